// The theories, and what a text says of its weights. All of it is plain data.

export const THEORIES = ['ot', 'harmonic', 'maxent', 'noisy', 'stochastic'] as const;
export type Theory = (typeof THEORIES)[number];

export const WEIGHT_STATEMENTS = ['theory', 'weights', 'prior'];

/** A Gaussian prior, of which either part may be left to a default. */
export interface Prior {
  mean?: number;
  sd?: number;
}

export interface Weight extends Prior {
  name: string;
  /** An exact decimal, with no exponent. `Number` reads it. */
  value: string;
}

export interface Weighting {
  theory: Theory;
  /** The standard deviation of the noise under `noisy` and `stochastic`, and otherwise 0. */
  noise: number;
  /** In order of declaration. A constraint with no entry decides nothing, and is not fitted. */
  weights: Weight[];
  /** False if there is no `weights` at all, so that every constraint has the default. */
  isWritten: boolean;
  /** The `prior` line. */
  prior: Prior;
}

/** Whether weights pick the winners, and not a ranking. */
export function isWeighted({ weighting }: { weighting?: Weighting }): boolean {
  return weighting !== undefined && weighting.theory !== 'ot';
}
