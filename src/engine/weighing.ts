// The way in to all that has weights. The page fetches it when a text first needs it, so nothing that a first
// tableau imports may import more of the weighted theories than their types.
import type { Weighting } from '../language/theories';
import type { Constraint } from '../theory/candidates';
import { Harmonic } from '../theory/weights/harmonic';
import { Probable } from '../theory/weights/probable';

export { readWeighting, weightedNames } from '../language/weighting';
export { harmonicTableau } from '../theory/weights/harmonic-tableau';

/** Undefined under `ot`. */
export function weightedGrammar(
  constraints: readonly Constraint[],
  weighting: Weighting,
): Harmonic | Probable | undefined {
  if (weighting.theory === 'ot') return undefined;
  return new (weighting.theory === 'harmonic' ? Harmonic : Probable)(constraints, weighting);
}
