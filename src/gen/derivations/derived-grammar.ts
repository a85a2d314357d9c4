import type { Ranking } from '../../language/analysis';
import type { Form, Problem } from '../../theory/candidates';
import type { Course, Derived } from '../../theory/derivation';
import type { Ranked } from '../../theory/grammar';
import type { Erc } from '../../theory/ranking/erc';
import type { Harmonic } from '../../theory/weights/harmonic';
import type { Derivation } from './derivation';
import type { Level } from './reading';

/** An input from beside the file may be read with more segments, so each brings its own Gen. */
export interface DerivedProblem extends Problem {
  derivation(ranked: Ranked, harmonic?: Harmonic): Derivation;
}

export class DerivedGrammar implements Derived {
  readonly kind = 'derived';

  constructor(
    private readonly levels: readonly Level[],
    private readonly ranked: Ranked,
    readonly harmonic?: Harmonic,
  ) {}

  get hasLevels(): boolean {
    return this.levels.length > 0;
  }

  get ranking(): Ranking {
    return (this.levels.at(0) ?? this.ranked).ranking;
  }

  reranked(ranking: Ranking): Derived {
    return new DerivedGrammar(this.levels, this.ranked.reranked(ranking), this.harmonic);
  }

  evaluate(problem: DerivedProblem): ReturnType<Derived['evaluate']> {
    return problem.derivation(this.ranked, this.harmonic).evaluate();
  }

  courses(problem: DerivedProblem, fixed: readonly Erc[], wanted?: readonly Form[]): Course[] {
    return problem.derivation(this.ranked).courses(fixed, wanted);
  }
}
