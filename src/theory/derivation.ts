// Grammars that run Eval several times and hand each winner on: Harmonic Serialism, and levels. Only their types are
// here, so that the page fetches their work with the kind of Gen that needs it.
import type { Ranking } from '../language/analysis';
import type { Form, Problem } from './candidates';
import type { Erc } from './ranking/erc';
import type { Result, Verdict } from './results';
import type { Harmonic } from './weights/harmonic';

/** Some total orders that all derive the same outputs by the same steps. */
export interface Course {
  conditions: Erc[];
  /** In order. */
  outputs: Form[];
  /** Set if it was given up while it was still going, as the sentence that says so. */
  endless?: string;
}

export interface Derived {
  readonly kind: 'derived';
  readonly hasLevels: boolean;
  /** Set if each step is weighed, and not ranked. */
  readonly harmonic?: Harmonic;
  /** With levels, that of the first. */
  readonly ranking: Ranking;
  /** Only without levels. */
  reranked(ranking: Ranking): Derived;
  evaluate(problem: Problem): { verdict(limit?: number): Verdict; result(limit?: number): Result };
  /**
   * Only without levels. Each total order that meets `fixed` meets the conditions of just one of these.
   * @param wanted if given, a course stops at the first output that none of them fits, and an endless one is no failure
   */
  courses(problem: Problem, fixed: readonly Erc[], wanted?: readonly Form[]): Course[];
}

/** The sentence that refuses a question. */
export function notForDerivations(subject: string): string {
  return `${subject} does not apply to a derivation, which “serial” and “level” make.`;
}
