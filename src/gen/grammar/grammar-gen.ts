// Gen beyond the finite state (Albro 2000): the strings of pairs that Gen's lines allow and whose output a grammar yields.
import { filter, isEmpty, type Lattice } from '../../automata/lattice';
import { nodesOf, type Derivation } from '../../grammars/derivation';
import { treeOf } from '../../grammars/picture';
import type { Comparison } from '../../language/analysis';
import { categoryNames, readGrammar } from '../../language/grammar';
import type { InputStatement } from '../../language/inputs';
import { readInventory } from '../../language/inventory';
import * as mistake from '../../language/mistakes/grammar';
import { cite } from '../../language/mistakes/suggest';
import { statementsOf } from '../../language/outline';
import { Scope } from '../../language/scope';
import { listInWords, type Span } from '../../language/text';
import type { Candidate, Criterion, Form, Problem } from '../../theory/candidates';
import type { Elimination } from '../../theory/eval-node';
import type { Evaluation } from '../../theory/evaluation';
import type { Gen, Reading } from '../../theory/kind';
import { lazily } from '../../util/collections';
import { Assessors } from '../pairs/assessors';
import { LatticeSet } from '../pairs/lattice-set';
import { PairModel } from '../pairs/model';
import { outputMachine } from '../pairs/outputs';
import type { PairGen } from '../pairs/pair-gen';
import { whyNot, whyUnshaped } from '../pairs/reasons';
import { chartSteps } from './chart-steps';
import type { Charted, ChartStep } from './charted';
import { GrammarSet, type DerivationAssessor } from './grammar-set';
import { letteringOf, type DerivationPicture } from './pictures';
import { readGrammarConstraint, type GrammarConstraint } from './rule-constraints';
import { GrammarShape, readShapeLines, reduceToOne } from './shapes';

export class GrammarGen implements Gen, DerivationAssessor, Charted {
  readonly views: string[];
  readonly comparable = true;
  readonly comparisons: Comparison[];
  readonly model: PairModel;
  readonly pairGen: () => PairGen;
  readonly constraints: GrammarConstraint[];
  readonly assessors: Assessors;
  readonly ruleSpans?: Span[];
  private readonly shapes: GrammarShape[];
  private readonly lettering = lazily(() => letteringOf(this.assessors, this.pairGen().pairsReading.flat()));

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const { document } = outline;
    const scope = new Scope(outline, readInventory(outline));
    const model = new PairModel(reading, scope);
    const names = categoryNames(outline);
    const { shapes, others } = readShapeLines(scope, model.genLines(), names);
    const grammar = readGrammar(
      outline,
      scope,
      shapes.map(({ start }) => start),
    );
    this.model = model;
    this.ruleSpans = grammar?.written.map(({ span }) => span);
    this.shapes = grammar ? shapes.map((line) => new GrammarShape(model.space, grammar, line)) : [];
    const marks = this.shapes.flatMap(({ named }) =>
      named.filter((symbol) => scope.inventory.marks.has(symbol)),
    );
    this.pairGen = model.readGen(others, [], marks);
    this.constraints = outline.constraints.map((statement) =>
      readGrammarConstraint(model, grammar, statement),
    );
    this.comparisons = this.constraints.map(({ comparison }) => comparison);
    this.assessors = new Assessors(model.space, this.constraints, budget, scope.classes());
    model.readLexicon();
    this.views = shapes.length > 0 ? ['chart'] : [];
    if (grammar && shapes.length === 0 && document.sound) {
      document.warn(
        mistake.unusedGrammar(statementsOf(outline, 'grammar')[0].keyword, grammar.categories[0].name),
      );
    }
  }

  problem(input: InputStatement): Problem {
    return { ...this.problemOf(this.model.readForm(input, input.form)), ...this.model.asWritten(input) };
  }

  problemOf(form: Form): Problem {
    return this.model.problemOf(
      form,
      (symbols) => this.candidatesFor(symbols),
      (symbols, output) => this.whyNot(symbols, output),
    );
  }

  review(): void {
    this.model.warnOfIdle(
      this.pairGen,
      this.constraints.filter(({ tags }) => !tags),
    );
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

  private candidatesFor(input: readonly number[]): GrammarSet | LatticeSet {
    const { assessors } = this;
    const whole = this.pairGen().lattice(input);
    if (this.shapes.length === 0) {
      assessors.checkWeighable(whole);
      return new LatticeSet(whole, assessors);
    }
    const { shape, lattice } = reduceToOne(this.shapes, whole, assessors.budget);
    const set = this.fitting(shape, lattice, input);
    assessors.checkWeighableBy((machine) => set.accepted(machine).derivation()?.tuple[0]);
    return set;
  }

  private fitting(shape: GrammarShape, lattice: Lattice, input: readonly number[]): GrammarSet {
    return new GrammarSet(this, input.length, shape.over(lattice), lattice);
  }

  private whyNot(input: readonly number[], output?: Form): string {
    const { space, budget } = this.assessors;
    const whole = this.pairGen().lattice(input);
    const lattice = output ? filter(whole, outputMachine(space, output, budget), budget) : whole;
    if (isEmpty(lattice)) return whyNot(this.pairGen(), input, output, budget);
    const unmet = this.shapes.find((shape) => this.fitting(shape, lattice, input).isEmpty());
    const lines = listInWords((unmet ? [unmet] : this.shapes).map(({ text }) => cite(text)));
    return whyUnshaped(lines, output);
  }
}
