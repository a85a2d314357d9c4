// What a fit reports, as plain data.
import type { Sampling } from '../results';

export interface FitOptions {
  /** For MaxEnt: the prior of a constraint whose entry has none. */
  mean?: number;
  sd?: number;
  /** Whether weights may be negative. */
  negative?: boolean;
  /** Whether to refit without each constraint. */
  test?: boolean;
  /** Into how many parts to deal the tokens for cross-validation. */
  folds?: number;
  /** For the gradual learner: Magri's update, and the schedule. */
  magri?: boolean;
  plasticities?: number[];
  /** How many at each plasticity. */
  data?: number;
}

export interface FittedInput {
  input: string;
  /** In proportions. `observed` is null in a tableau with no data. */
  outputs: { output: string; observed: number | null; predicted: number }[];
}

interface Fitted {
  weights: Record<string, number>;
  /** One for each input, in order. */
  results: FittedInput[];
  /** Sentences on how far to trust it. */
  notes: string[];
}

export interface MaxentFit extends Fitted {
  theory: 'maxent';
  /** Null for a weight on its bound. */
  errors: Record<string, number | null>;
  logLikelihood: number;
  objective: number;
  aic: number;
  bic: number;
  /** Whether this fit, and every refit, reached an optimum. */
  converged: boolean;
  /** The likelihood is null where the sum diverges without the constraint. */
  tests?: Record<string, { logLikelihood: number | null; p: number }>;
  /** The log likelihood of each fold under the fit to the others, and their sum. */
  crossValidation?: { folds: number[]; logLikelihood: number; seed: number };
}

/** The gradual learner's values after so many data, in the order of `weights`. */
export interface Snapshot {
  data: number;
  values: number[];
}

export interface GradualFit extends Fitted {
  theory: 'stochastic' | 'noisy';
  seed: number;
  /** The names of the values in a snapshot. */
  names: string[];
  history: Snapshot[];
  sampled?: Sampling;
}

/** The `partial` of a fit's progress. */
export type FitProgress = { objective: number } | { names: string[]; snapshot: Snapshot };
