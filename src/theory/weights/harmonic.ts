// Harmonic Grammar (Legendre, Miyata and Smolensky 1990): the winners have the least weighted sum of violations.
import type { Budget } from '../../util/budget';
import { decimalOf, inOneUnit, readDecimal, toNumber, type Decimal } from '../../util/decimal';
import type { Criterion, Problem, Term } from '../candidates';
import { capped, ownCriteria, plainCriteria } from '../criteria';
import type { EvalNode } from '../eval-node';
import { Evaluation, type Entry } from '../evaluation';
import type { Row } from '../results';
import { lightest, termsOf } from './lightest';
import { Weighted } from './weighted';

const ZERO: Decimal = { units: 0n, places: 0 };

export class Harmonic extends Weighted {
  readonly kind = 'harmonic';
  readonly criteria: Criterion[] = ownCriteria(this.constraints);
  /** The weights, as whole numbers of one unit. */
  readonly whole = inOneUnit(this.entries.map((entry) => (entry && readDecimal(entry.value)) ?? ZERO));
  readonly terms: Term[] = termsOf(this.criteria, this.whole.units);

  /** @param ends given where the winners are found in another way, as by a derivation */
  evaluate(
    problem: Problem,
    gen: EvalNode,
    budget: Budget,
    ends = this.winnersOf(gen, budget),
  ): HarmonicEvaluation {
    return new HarmonicEvaluation(problem, gen, this, budget, ends);
  }

  /** One set, or none if there is no candidate. */
  winnersOf(node: EvalNode, budget: Budget): EvalNode[] {
    return node.set.isEmpty() ? [] : [node.narrow(this.key, () => lightest(node, this.terms, budget))];
  }

  /** What each constraint takes from the harmony of a candidate with these counts, in one unit. */
  penalties(counts: readonly number[]): { units: bigint[]; places: number } {
    const marks = inOneUnit(
      counts.map((count, at) => decimalOf(capped(count, this.constraints[at].comparison))),
    );
    return {
      units: marks.units.map((count, at) => count * this.whole.units[at]),
      places: marks.places + this.whole.places,
    };
  }

  harmony(counts: readonly number[]): Decimal {
    const { units, places } = this.penalties(counts);
    return { units: units.reduce((total, penalty) => total - penalty, 0n), places };
  }
}

export class HarmonicEvaluation extends Evaluation {
  constructor(
    problem: Problem,
    gen: EvalNode,
    readonly grammar: Harmonic,
    budget: Budget,
    ends: EvalNode[],
  ) {
    const { constraints } = grammar;
    super(problem, gen, { constraints, strata: [], tieBreakers: plainCriteria(constraints) }, budget, ends);
  }

  protected override bestOf(node: EvalNode): EvalNode[] {
    return this.grammar.winnersOf(node, this.budget);
  }

  protected override rowOf(entry: Entry, limit: number): Row {
    return { ...super.rowOf(entry, limit), harmony: toNumber(this.grammar.harmony(entry.candidate.counts)) };
  }
}
