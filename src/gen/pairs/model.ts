// Reading the parts that every analysis over strings of pairs has: symbols, Gen's lines, constraints and forms.
// What they compile to is reused for as long as the text that it comes from is unchanged.
import { readWholePattern } from '../../language/bodies';
import { ConstraintReader } from '../../language/constraints';
import { FormSplitter, unbracketed } from '../../language/forms';
import { labelsOfShapes, noGenLines, readGenLines } from '../../language/gen-lines';
import { HiddenStructure } from '../../language/hidden';
import type { InputStatement, WrittenForm } from '../../language/inputs';
import { PHONOLOGY_STATEMENTS } from '../../language/inventory';
import { isSyllableLabel, labelsToWrite } from '../../language/labels';
import { lettersOfForms } from '../../language/letters';
import * as mistake from '../../language/mistakes/bodies';
import { GEN_KEYWORDS, genLinesOf, soleStatement, type ConstraintStatement } from '../../language/outline';
import { PartReader, plainPart, type InputPart } from '../../language/parts';
import { atomOf, labelsIn, type Pattern } from '../../language/pattern';
import { PROSODY_KEYWORDS, readProsody } from '../../language/prosody';
import type { Rule } from '../../language/rules';
import type { Scope } from '../../language/scope';
import { standardNamed } from '../../language/standard/names';
import { blockLines, type Line } from '../../language/statements';
import { compareText } from '../../language/text';
import { Tokens } from '../../language/tokens';
import type { Form } from '../../theory/candidates';
import type { Reading } from '../../theory/kind';
import { lazily, Recent } from '../../util/collections';
import { assessorOf } from './assessor';
import type { PairConstraint } from './assessors';
import { PRIORITY } from './input-lattice';
import { PairGen } from './pair-gen';
import { PairSpace } from './pair-space';

const COMPILED_KEPT = 600;
/** Reading these brings in a built-in class, or notes a place in the text. */
const LEAVES_A_TRACE = /\b(?:C|V|BR|RED|BASE)\b/;

/** Stands in for a rule that could not be read. */
const UNREAD: Rule = {
  body: { kind: 'match', target: atomOf([]) },
  holding: [],
  comparison: { by: 'count' },
  text: '',
};

export interface RuleConstraint extends PairConstraint {
  rule: Rule;
}

export class PairModel {
  readonly space: PairSpace;
  /** The lines that `readGen` has read. */
  lines = noGenLines();
  /** The labels that its constraints and shapes test. */
  private readonly tested = new Set<string>();
  private readonly constraints: ConstraintReader;
  private readonly parts: PartReader;
  private readonly splitter: FormSplitter;
  private readonly hidden: HiddenStructure;
  /** What has been compiled under these declarations. */
  private readonly compiled: Recent;

  constructor(
    readonly reading: Reading,
    readonly scope: Scope,
    /** Any other text that gives the scope's names their meaning. */
    extraContext = '',
    /** With reduplication: the mark between morphemes. */
    private readonly hyphen?: string,
  ) {
    const { outline } = reading;
    const { statements, document, genVariant } = outline;
    const { inventory, labels } = scope;
    const lines = labels ? genLinesOf(outline) : [];
    const prosody = readProsody(scope, lines);
    if (prosody)
      inventory.prosody = { feet: prosody.feet !== undefined, singleSegments: prosody.singleSegments };
    const declarations = [
      ...statements.filter(({ keyword }) => PHONOLOGY_STATEMENTS.includes(keyword.text)),
      ...lines.filter(({ keyword }) => PROSODY_KEYWORDS.includes(keyword.text)),
    ];
    const texts = declarations.map(({ span }) => document.slice(span));
    const context = JSON.stringify([
      genVariant,
      inventory.names,
      texts,
      labels?.implicit,
      labels?.slots,
      extraContext,
    ]);
    this.compiled = reading.reuse(`pairs ${context}`, () => new Recent(COMPILED_KEPT));
    this.space = this.reuse('space', () => new PairSpace(inventory, labels, prosody));
    this.splitter = new FormSplitter(inventory);
    this.hidden = new HiddenStructure(outline, inventory);
    this.constraints = new ConstraintReader(scope, outline);
    this.parts = new PartReader(document, inventory, this.splitter, labels?.morphemes.values() ?? [], hyphen);
  }

  /** The labels that must be written on the symbols of an input. */
  get asked(): Set<string> {
    const isOfInput = (name: string): boolean =>
      !isSyllableLabel(name) && !['Swapped', 'Fused', 'Split'].includes(name);
    return labelsToWrite([...this.tested].filter(isOfInput));
  }

  reuse<T>(key: string, make: () => T): T {
    return this.compiled.reuse(key, make);
  }

  /** @param others keywords that the kind of Gen reads itself */
  genLines(others: readonly string[] = []): Line[] {
    const { gen, document } = this.reading.outline;
    return gen ? blockLines(document, gen, [...GEN_KEYWORDS, ...others]) : [];
  }

  readGen(
    lines: readonly Line[],
    others: readonly string[] = [],
    insertedMarks: readonly number[] = [],
  ): () => PairGen {
    const { outline, budget } = this.reading;
    const read = readGenLines(this.scope, lines, others);
    this.lines = read;
    for (const name of labelsOfShapes(read.shapes)) this.tested.add(name);
    const key = JSON.stringify([lines.map(({ span }) => outline.document.slice(span)), insertedMarks]);
    return this.reuse(`gen ${key}`, () => lazily(() => new PairGen(this.space, read, budget, insertedMarks)));
  }

  readConstraint(statement: ConstraintStatement): RuleConstraint {
    const { document } = this.scope;
    const rule = this.readRule(statement) ?? UNREAD;
    if (rule.domain && !this.hyphen) document.error(mistake.domainWithoutReduplication(rule.domain));
    const assessor = this.reuse(`rule ${rule.text}`, () => assessorOf(this.space, rule, this.reading.budget));
    for (const name of rule.body.kind === 'priority' ? [PRIORITY] : labelsIn(assessor.patterns))
      this.tested.add(name);
    return { statement, rule, assessor, comparison: rule.comparison };
  }

  /** A standard constraint that was sound is not read again when only the ranking or the inputs change. */
  private readRule(statement: ConstraintStatement): Rule | undefined {
    const { diagnostics } = this.scope.document;
    const standard = statement.body ? undefined : standardNamed(statement.name.text);
    if (!standard || LEAVES_A_TRACE.test(standard.definition)) return this.constraints.read(statement);
    const kept = this.reuse(
      `standard ${statement.name.text} ${this.besideStandards()}`,
      (): { rule?: Rule } => ({}),
    );
    if (kept.rule) return kept.rule;
    const reported = diagnostics.length;
    const rule = this.constraints.read(statement);
    if (diagnostics.length === reported) kept.rule = rule;
    return rule;
  }

  /** What else can make a standard constraint a mistake. */
  private readonly besideStandards = lazily(() => {
    const { gen, constraints, document } = this.reading.outline;
    return JSON.stringify([
      gen && document.slice(gen.span),
      constraints.flatMap(({ name, body }) => (body ? name.text : [])),
    ]);
  });

  /** The pattern of the `inputs` statement, if there is one. */
  readLexicon(): Pattern | undefined {
    const { document } = this.scope;
    const statement = soleStatement(this.reading.outline, 'inputs');
    if (!statement) return undefined;
    return document.recover(() => {
      const tokens = new Tokens(document, statement.rest);
      const pattern = readWholePattern(this.scope, tokens, 'inputs');
      tokens.finish();
      return pattern;
    });
  }

  /** A form that cannot be split is reported, and reads as empty. */
  readForm({ document }: InputStatement, form: WrittenForm, passedOver: readonly string[] = []): Form {
    return (
      document.recover(() => this.splitter.split(document, form, passedOver)) ?? {
        text: form.text,
        symbols: [],
      }
    );
  }

  /** An attested form, a `try` row or a form to parse, with what it leaves open. It may show its morphemes, and stand in `[ ]`. */
  readOutput(input: InputStatement, written: WrittenForm): Form {
    const { inventory, labels } = this.scope;
    const form = labels
      ? this.readForm(input, unbracketed(written, inventory), this.parts.boundaries)
      : this.readForm(input, written);
    const open = this.hidden.leftOpenBy(form.symbols);
    return open ? { ...form, open } : form;
  }

  /** The morphemes of an input, or of a stretch of it. One that cannot be read is reported, and reads as empty. */
  readParts(input: InputStatement, form: WrittenForm): InputPart[] {
    if (!this.scope.labels) return [plainPart(this.readForm(input, form).symbols)];
    return input.document.recover(() => this.parts.read(input.document, form)) ?? [plainPart([])];
  }

  lettersBeyond(input: string, outputs: readonly string[]): string[] {
    if (!this.scope.inventory.isImplied) return [];
    const own = this.ownLetters();
    return [...this.lettersOf([input], outputs)].filter((letter) => !own.has(letter)).sort(compareText);
  }

  private readonly ownLetters = lazily(() => {
    const { inputs } = this.reading.outline;
    return this.lettersOf(
      inputs.map(({ form }) => form.text),
      [],
    );
  });

  private lettersOf(inputs: readonly string[], outputs: readonly string[]): Set<string> {
    const { inventory, labels } = this.scope;
    return new Set(lettersOfForms(inventory, labels?.morphemes ?? new Map(), inputs, outputs));
  }

  /** Whether a word is more than the symbols that it seems to be made of. */
  isMorphemeName(word: string): boolean {
    return this.parts.isName(word);
  }
}
