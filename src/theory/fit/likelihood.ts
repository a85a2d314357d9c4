import type { Slopes } from './newton';

/** How probable MaxEnt makes some data. A datum is some of the candidates of one input. */
export interface Likelihood {
  /** One for each datum. */
  frequencies: Float64Array;
  /** Whether each datum is one candidate, so that there is one optimum. */
  isConvex: boolean;
  /** About how many rows or arcs one evaluation passes. */
  size: number;
  /** Where an evaluation is slow: frequencies that stand for these, and are 0 for most inputs. */
  thinned?(frequencies: Float64Array): Float64Array | undefined;
  /**
   * Minus the log likelihood of the data, had they these frequencies. Undefined where a sum diverges.
   * @param isRough whether the sums of inputs that have no frequency may go unchecked
   */
  loss(weights: Float64Array, frequencies: Float64Array, isRough?: boolean): Slopes | undefined;
}
