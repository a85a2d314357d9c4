import { bestPaths, type BestPaths } from '../../automata/best-paths';
import type { Budget } from '../../util/budget';
import { directionalBestPaths } from '../../automata/directional';
import type { WeightedLattice } from '../../automata/lattice';
import type { Comparison } from '../../language/analysis';
import { isDirectional } from '../../theory/criteria';

/** The best paths by direction, or else by their total, which is not capped here. */
export function prune(lattice: WeightedLattice, comparison: Comparison, budget: Budget): BestPaths {
  return isDirectional(comparison)
    ? directionalBestPaths(lattice, comparison.by, budget)
    : bestPaths(lattice, budget);
}
