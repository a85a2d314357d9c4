// Reading the parts that every analysis over strings of pairs has: symbols, Gen's lines, constraints and forms.
// What they compile to is reused for as long as the text that it comes from is unchanged.
import { trim } from '../../automata/automaton';
import { isEmpty, isFree, product, weightedPartOf } from '../../automata/lattice';
import { readRule, type Rule } from '../../language/bodies';
import { FormSplitter } from '../../language/forms';
import { GEN_KEYWORDS, readGenLines, readWholePattern } from '../../language/gen-lines';
import { HiddenStructure } from '../../language/hidden';
import type { InputStatement, WrittenForm } from '../../language/inputs';
import { SYMBOL_STATEMENTS } from '../../language/inventory';
import * as mistake from '../../language/mistakes/bodies';
import { soleStatement, type ConstraintStatement } from '../../language/outline';
import { fixedSet, type Pattern } from '../../language/pattern';
import type { Scope } from '../../language/scope';
import { blockLines, type Line } from '../../language/statements';
import { Tokens } from '../../language/tokens';
import type { Form } from '../../theory/candidates';
import type { Reading } from '../../theory/kind';
import { lazily, Recent, remember } from '../../util/collections';
import { assessorOf, type Assessor } from './assessor';
import type { PairConstraint } from './assessors';
import { PairGen } from './pair-gen';
import { PairSpace } from './pair-space';

const REVIEW_STEPS = 300_000;
const COMPILED_KEPT = 300;

/** Stands in for a rule that could not be read. */
const UNREAD: Rule = {
  body: { kind: 'match', target: { kind: 'symbols', output: fixedSet([]) } },
  comparison: { by: 'count' },
  text: '',
};

export interface RuleConstraint extends PairConstraint {
  rule: Rule;
}

const violability = new WeakMap<PairGen, WeakMap<Assessor, boolean>>();

export class PairModel {
  readonly space: PairSpace;
  private readonly splitter: FormSplitter;
  private readonly hidden: HiddenStructure;
  /** What has been compiled under these declarations. */
  private readonly compiled: Recent;

  constructor(
    readonly reading: Reading,
    readonly scope: Scope,
    /** Any other text that gives the scope's names their meaning. */
    extraContext = '',
    private readonly hasDomains = false,
  ) {
    const { statements, document, genVariant } = reading.outline;
    const declarations = statements.filter(({ keyword }) => SYMBOL_STATEMENTS.includes(keyword.text));
    const texts = declarations.map(({ span }) => document.slice(span));
    const context = JSON.stringify([genVariant, scope.inventory.names, texts, extraContext]);
    this.compiled = reading.reuse(`pairs ${context}`, () => new Recent(COMPILED_KEPT));
    this.space = this.reuse('space', () => new PairSpace(scope.inventory));
    this.splitter = new FormSplitter(scope.inventory);
    this.hidden = new HiddenStructure(reading.outline, scope.inventory);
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
    const key = JSON.stringify([lines.map(({ span }) => outline.document.slice(span)), insertedMarks]);
    return this.reuse(`gen ${key}`, () => lazily(() => new PairGen(this.space, read, budget, insertedMarks)));
  }

  readConstraint(statement: ConstraintStatement): RuleConstraint {
    const { document } = this.scope;
    const rule = document.recover(() => readRule(this.scope, statement)) ?? UNREAD;
    if (rule.domain && !this.hasDomains) document.error(mistake.domainWithoutReduplication(rule.domain));
    const assessor = this.reuse(`rule ${rule.text}`, () => assessorOf(this.space, rule, this.reading.budget));
    return { statement, rule, assessor, comparison: rule.comparison };
  }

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
  readForm({ document }: InputStatement, form: WrittenForm): Form {
    return document.recover(() => this.splitter.split(document, form)) ?? { text: form.text, symbols: [] };
  }

  /** An attested form, a `try` row or a form to parse, with what it leaves open. */
  readOutput(input: InputStatement, written: WrittenForm): Form {
    const form = this.readForm(input, written);
    const open = this.hidden.leftOpenBy(form.symbols);
    return open ? { ...form, open } : form;
  }

  /** Warns of each constraint that no string of Gen's pairs and shapes violates. It cannot judge `ban rule`. */
  warnOfIdle(gen: () => PairGen, constraints: readonly PairConstraint[]): void {
    const { budget } = this.reading;
    const built = budget.attempt(REVIEW_STEPS, gen);
    if (!built) return;
    const known = remember(violability, built, () => new WeakMap<Assessor, boolean>());
    for (const { statement, assessor } of constraints.filter((one) => !('tags' in one))) {
      const check = (): boolean =>
        budget.attempt(REVIEW_STEPS, () => this.canViolate(built, assessor)) ?? true;
      if (!remember(known, assessor, check)) this.scope.document.warn(mistake.neverViolated(statement.name));
    }
  }

  private canViolate(gen: PairGen, assessor: Assessor): boolean {
    const machine = assessor.machine(1, false);
    const whole = product(gen.everything([machine]), machine, this.reading.budget);
    const useful = weightedPartOf(whole, trim(whole));
    return isEmpty(useful) || !isFree(useful);
  }
}
