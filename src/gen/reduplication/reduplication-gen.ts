// Reduplication by Correspondence Theory (McCarthy and Prince 1995). An input with RED has a folded lattice of
// candidates; any other is a plain string, which satisfies every constraint on BR, RED or BASE.
import { shortestString } from '../../automata/automaton';
import { isEmpty, type Lattice } from '../../automata/lattice';
import { Document, Unreadable, type Word } from '../../language/document';
import { joinSymbols } from '../../language/forms';
import { readLoneInput, type InputStatement } from '../../language/inputs';
import { ruleWithReduplication } from '../../language/mistakes/grammar';
import { notWith } from '../../language/mistakes/phonology';
import { cite } from '../../language/mistakes/suggest';
import type { InputPart } from '../../language/parts';
import { phonologyScope } from '../../language/phonology';
import { quote } from '../../language/quotes';
import { Scope } from '../../language/scope';
import type { Line } from '../../language/statements';
import type { Form, Problem } from '../../theory/candidates';
import type { Reading } from '../../theory/kind';
import type { Parser } from '../../theory/parsing';
import { lazily } from '../../util/collections';
import { freeAssessor, joinedAssessor, labelledAssessor, type Assessor } from '../pairs/assessor';
import { Assessors } from '../pairs/assessors';
import { ownSymbols } from '../pairs/input-lattice';
import { PairModel, type RuleConstraint } from '../pairs/model';
import { PairAnalysis, type PairSet } from '../pairs/pair-analysis';
import type { PairGen } from '../pairs/pair-gen';
import { joiningFor } from '../pairs/syllables/joining';
import { FoldedGen } from './folded-gen';
import { FoldedSet, type Setting } from './folded-set';
import { GrammarFilter } from './grammar-filter';
import { HYPHEN, locationOfRed, readMorphemes, RED, redsIn, spellMorphemes, type Morphemes } from './input';
import * as mistake from './mistakes';
import { whyNotReduplicated } from './reasons';
import { StemParser } from './stem-parser';
import { viewOf, type Domain } from './tracks';
import type { DomainConstraint } from './unfold';

const REDUPLICATE = 'reduplicate';

const NARROW_DOMAINS: Domain[] = ['BR', 'RED', 'BASE'];

export class ReduplicationGen extends PairAnalysis {
  readonly views = ['correspondence'];
  readonly pairGen: () => PairGen;
  readonly constraints: DomainConstraint[];
  /** For inputs with no RED. */
  readonly assessors: Assessors;
  readonly parser: Parser;
  private readonly grammar: GrammarFilter;
  private readonly foldedGen: () => FoldedGen;

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const scope = phonologyScope(outline, [HYPHEN], reading.letters);
    const { inventory } = scope;
    const hyphen = inventory.numberOf(HYPHEN) ?? 0;
    const model = new PairModel(reading, scope, REDUPLICATE, HYPHEN);
    const lines = model.genLines([REDUPLICATE]);
    for (const { keyword, rest } of lines.filter((line) => line.keyword.text === REDUPLICATE)) {
      if (rest.from < rest.to) outline.document.error(mistake.wordsAfterReduplicate(rest));
      if (!inventory.marks.has(hyphen)) outline.document.error(mistake.hyphenAsSegment(keyword));
    }
    refuseUnbuilt(scope, lines);
    super(model);
    this.grammar = new GrammarFilter(model, lines);
    this.pairGen = model.readGen(this.grammar.otherLines, [REDUPLICATE], this.grammar.marks);
    this.foldedGen = lazily(() => new FoldedGen(this.pairGen(), hyphen, budget));
    const satisfied = model.reuse('satisfied', freeAssessor);
    this.constraints = outline.constraints.map((statement): DomainConstraint => {
      const { body } = statement;
      if (body && /^ban\s+rule\s/.test(outline.document.slice(body))) {
        outline.document.error(ruleWithReduplication(body));
        return { statement, assessor: satisfied, comparison: { by: 'count' }, domain: 'word', reads: 'word' };
      }
      const constraint = model.readConstraint(statement);
      const domain = NARROW_DOMAINS.find((name) => name === constraint.rule.domain?.text) ?? 'word';
      return { ...constraint, domain, ...readerOfDomain(model, constraint, domain) };
    });
    const plain = this.constraints.map((one) =>
      one.domain === 'word' ? one : { ...one, assessor: satisfied },
    );
    this.assessors = new Assessors(model.space, plain, budget, model.scope.classes());
    this.parser = new StemParser(model, model.readLexicon());
  }

  /** A form that holds RED is read as it would be written. */
  override problemOf(form: Form): Problem {
    if (!form.symbols.includes(RED)) return super.problemOf(form);
    return this.problem(readLoneInput(new Document(quote(form.symbols.join(' ')), '--input')));
  }

  protected override problemIn(input: InputStatement): Problem {
    const { document } = input;
    const [misplaced] = [...input.attested, ...input.tries].flatMap((form) => redsIn(document, form));
    if (misplaced) throw new Unreadable(mistake.redInOutput(misplaced));
    const morphemes = readMorphemes(this.model, input);
    return morphemes ? this.reduplicated(this.labelled(morphemes)) : super.problemIn(input);
  }

  protected override candidatesFor(input: Lattice): PairSet {
    return this.setOf(this.grammar.plain(this.pairGen().lattice(input)));
  }

  protected override whyNot(input: Lattice, output?: Form): string {
    const makesSome = (): boolean => !isEmpty(this.pairGen().lattice(input));
    return this.grammar.whyNot(makesSome, output) ?? super.whyNot(input, output);
  }

  /** Hyphens already show where they part morphemes. */
  protected override showsMorphemes(parts: readonly InputPart[]): boolean {
    const isNamed = parts.length > 1 && parts.some(({ name }) => name !== undefined);
    return isNamed || parts.slice(0, -1).some(({ allomorphs }) => allomorphs[0].at(-1) !== HYPHEN);
  }

  /** Unless a root is written, the base starts with it. */
  private labelled({ side, before, base, after }: Morphemes<InputPart>): Morphemes {
    const areShown = [before, base, after].some(
      (parts) => this.showsMorphemes(parts) || parts.some(({ name }) => name !== undefined),
    );
    const pairs = shortestString(this.inputOf([...before, ...base, ...after], areShown, before.length)) ?? [];
    const take = (parts: InputPart[]): number[] =>
      pairs.splice(
        0,
        ownSymbols(
          this.model.space,
          parts.flatMap(({ allomorphs }) => allomorphs[0]),
        ).length,
      );
    return { side, before: take(before), base: take(base), after: take(after) };
  }

  private reduplicated(morphemes: Morphemes): Problem {
    const { constraints, assessors } = this;
    const { space, budget } = assessors;
    const symbols = spellMorphemes(morphemes, space);
    const place = { side: morphemes.side, red: locationOfRed(morphemes), last: symbols.length };
    const setting: Setting = { space, budget, assessors, constraints, ...place };
    const made = lazily(() => this.foldedGen().candidates(morphemes));
    const candidates = (): PairSet => {
      const set = new FoldedSet(this.grammar.folded(made(), setting), setting);
      for (const one of constraints)
        new Assessors(space, [one], budget).checkWeighableBy((machine) => set.example(machine, one.reads));
      return set;
    };
    const whyNot = (output?: Form): string =>
      this.grammar.whyNot(() => !made().isEmpty(), output) ??
      whyNotReduplicated(this.foldedGen(), morphemes, setting, output);
    return this.posed({ text: joinSymbols(symbols), symbols }, candidates, whyNot);
  }
}

function refuseUnbuilt({ document, labels }: Scope, lines: readonly Line[]): void {
  const refuse = (word: Word, advice: string): void =>
    document.error(notWith(word, cite(REDUPLICATE), advice));
  for (const { keyword } of lines)
    if (['swap', 'fuse', 'split'].includes(keyword.text)) refuse(keyword, 'Remove one of the two lines.');
  for (const { name, allomorphs, movable } of labels?.morphemes.values() ?? []) {
    if (movable) refuse({ ...allomorphs[0], text: 'movable' }, `Write ${name} in its place in each input.`);
    else if (allomorphs.length > 1) refuse({ ...allomorphs[1], text: '|' }, `Give ${name} one form.`);
  }
}

/** The syllable labels within a domain depend on the whole word, so a constraint that tests them reads all of it. */
function readerOfDomain(
  model: PairModel,
  { rule, assessor }: RuleConstraint,
  domain: Domain,
): Pick<DomainConstraint, 'assessor' | 'reads'> {
  const { space, reading } = model;
  const join =
    domain === 'word'
      ? undefined
      : joiningFor(space, assessor.patterns, reading.budget, viewOf(space, domain));
  if (!join) return { assessor, reads: domain };
  const make = (): Assessor =>
    joinedAssessor(labelledAssessor(space, rule, reading.budget), join, reading.budget);
  return { assessor: model.reuse(`within ${rule.text}`, make), reads: 'all' };
}
