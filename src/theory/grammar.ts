// What picks the winners among Gen's candidates. Whatever assumes one ranking, applied once, takes a `Ranked`.
import type { Budget } from '../util/budget';
import type { Ranking } from '../language/analysis';
import type { Constraint, Criterion, Problem } from './candidates';
import { criterionOf, plainCriteria, type Hierarchy } from './criteria';
import type { Derived } from './derivation';
import type { EvalNode } from './eval-node';
import { Evaluation } from './evaluation';
import type { Harmonic } from './weights/harmonic';
import type { Probable } from './weights/probable';

export type Grammar = Ranked | Derived | Harmonic | Probable;

export class Ranked implements Hierarchy {
  readonly kind = 'ranked';
  readonly strata: Criterion[][];
  readonly tieBreakers: Criterion[];

  constructor(
    readonly constraints: readonly Constraint[],
    readonly ranking: Ranking,
  ) {
    const indexOf = new Map(constraints.map(({ name }, index) => [name, index]));
    const indices = (term: string[]): number[] => term.flatMap((name) => indexOf.get(name) ?? []);
    this.strata = ranking.map((stratum) => stratum.map((term) => criterionOf(constraints, indices(term))));
    this.tieBreakers = plainCriteria(constraints);
  }

  /** Equal for grammars over the same constraints that differ at most in how they are written. */
  get key(): string {
    return JSON.stringify([this.kind, this.strata.map((stratum) => stratum.map(({ key }) => key).sort())]);
  }

  reranked(ranking: Ranking): Ranked {
    return new Ranked(this.constraints, ranking);
  }

  evaluate(problem: Problem, gen: EvalNode, budget: Budget): Evaluation {
    return new Evaluation(problem, gen, this, budget);
  }
}
