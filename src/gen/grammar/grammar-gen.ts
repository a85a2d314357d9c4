// Gen beyond the finite state (Albro 2000): the strings of pairs that Gen's lines allow and whose output a grammar yields.
import { filter, isEmpty, type Lattice } from '../../automata/lattice';
import { nodesOf, type Derivation } from '../../grammars/derivation';
import { treeOf } from '../../grammars/picture';
import { categoryNames, readGrammar } from '../../language/grammar';
import * as mistake from '../../language/mistakes/grammar';
import { cite } from '../../language/mistakes/suggest';
import { statementsOf } from '../../language/outline';
import { phonologyScope } from '../../language/phonology';
import { listInWords, type Span } from '../../language/text';
import type { Candidate, Criterion, Form } from '../../theory/candidates';
import type { Elimination } from '../../theory/eval-node';
import type { Evaluation } from '../../theory/evaluation';
import type { Reading } from '../../theory/kind';
import type { Parser } from '../../theory/parsing';
import { lazily } from '../../util/collections';
import { Assessors } from '../pairs/assessors';
import { warnOfIdle } from '../pairs/idle';
import { LexiconParser } from '../pairs/lexicon-parser';
import { PairModel } from '../pairs/model';
import { outputMachine } from '../pairs/outputs';
import { PairAnalysis, type PairSet } from '../pairs/pair-analysis';
import type { PairGen } from '../pairs/pair-gen';
import { whyUnshaped } from '../pairs/reasons';
import { chartSteps } from './chart-steps';
import type { Charted, ChartStep } from './charted';
import { GrammarSet, type DerivationAssessor } from './grammar-set';
import { letteringOf, type DerivationPicture } from './pictures';
import { readGrammarConstraint, type GrammarConstraint } from './rule-constraints';
import { GrammarShape, readShapeLines, reduceToOne } from './shapes';

export class GrammarGen extends PairAnalysis implements DerivationAssessor, Charted {
  readonly views: string[];
  readonly parser: Parser;
  readonly pairGen: () => PairGen;
  readonly constraints: GrammarConstraint[];
  readonly assessors: Assessors;
  readonly ruleSpans?: Span[];
  private readonly shapes: GrammarShape[];
  private readonly lettering = lazily(() => letteringOf(this.assessors, this.possiblePairs()));

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const { document } = outline;
    const scope = phonologyScope(outline, [], reading.letters);
    const model = new PairModel(reading, scope);
    const names = categoryNames(outline);
    const { shapes, others } = readShapeLines(scope, model.genLines(), names);
    const grammar = readGrammar(
      outline,
      scope,
      shapes.map(({ start }) => start),
    );
    super(model);
    this.ruleSpans = grammar?.written.map(({ span }) => span);
    this.shapes = grammar ? shapes.map((line) => new GrammarShape(model.space, grammar, line)) : [];
    const marks = this.shapes.flatMap(({ named }) =>
      named.filter((symbol) => scope.inventory.marks.has(symbol)),
    );
    this.pairGen = model.readGen(others, [], marks);
    this.constraints = outline.constraints.map((statement) =>
      readGrammarConstraint(model, grammar, statement),
    );
    this.assessors = new Assessors(model.space, this.constraints, budget, scope.classes());
    this.parser = new LexiconParser(model, model.readLexicon());
    this.views = shapes.length > 0 ? ['chart'] : [];
    if (grammar && shapes.length === 0 && document.sound) {
      document.warn(
        mistake.unusedGrammar(statementsOf(outline, 'grammar')[0].keyword, grammar.categories[0].name),
      );
    }
  }

  review(): void {
    warnOfIdle(this.model, this.pairGen, this.constraints);
  }

  ruleWeight({ constraints }: Criterion): ((tag: number) => number) | undefined {
    const tags = constraints.flatMap((index) => this.constraints[index].tags ?? []);
    return tags.length > 0 ? (tag) => tags.reduce((uses, own) => uses + Number(own === tag), 0) : undefined;
  }

  candidate(derivation: Derivation): Candidate {
    const candidate = this.assessors.candidate(derivation.tuple[0]);
    const counts = this.constraints.map(({ tags }, index) =>
      tags ? nodesOf(derivation).filter(({ tag }) => tags.includes(tag)).length : candidate.counts[index],
    );
    const detail: DerivationPicture = { kind: 'derivation', nodes: treeOf(derivation, this.lettering()) };
    return { ...candidate, counts, detail };
  }

  charts({ gen }: Evaluation, steps: readonly Elimination[]): ChartStep[] {
    if (!(gen.set instanceof GrammarSet)) return [];
    return chartSteps(
      gen.set,
      steps.flatMap((step) =>
        step.before.set instanceof GrammarSet ? { ...step, set: step.before.set } : [],
      ),
    );
  }

  protected override candidatesFor(input: Lattice): PairSet {
    const { assessors } = this;
    const whole = this.pairGen().lattice(input);
    if (this.shapes.length === 0) return this.setOf(whole);
    const { shape, lattice } = reduceToOne(this.shapes, whole, assessors.budget);
    const set = this.fitting(shape, lattice, input);
    assessors.checkWeighableBy((machine) => set.accepted(machine).derivation()?.tuple[0]);
    return set;
  }

  private fitting(shape: GrammarShape, lattice: Lattice, input: Lattice): GrammarSet {
    return new GrammarSet(this, input.layer[input.final.indexOf(true)], shape.over(lattice), lattice);
  }

  protected override whyNot(input: Lattice, output?: Form): string {
    const { space, budget } = this.assessors;
    const whole = this.pairGen().lattice(input);
    const lattice = output ? filter(whole, outputMachine(space, output, budget), budget) : whole;
    if (isEmpty(lattice)) return super.whyNot(input, output);
    const unmet = this.shapes.find((shape) => this.fitting(shape, lattice, input).isEmpty());
    const lines = listInWords((unmet ? [unmet] : this.shapes).map(({ text }) => cite(text)));
    return whyUnshaped(lines, output);
  }
}
