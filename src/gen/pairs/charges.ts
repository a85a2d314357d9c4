// What a machine charges one candidate, place by place.
import { chain, shortestPath } from '../../automata/automaton';
import { product, weightedPartOf } from '../../automata/lattice';
import { weightsOfOnlyPath, type Machine } from '../../automata/machine';
import type { Comparison } from '../../language/analysis';
import type { Budget } from '../../util/budget';
import { prune } from './prune';

/** One candidate. `locations` is parallel to `pairs`, and never rises by more than one. */
export interface PairString {
  pairs: readonly number[];
  locations: readonly number[];
}

/** What the machine's best path charges at the start, at each pair, and at the end. */
export function chargesAlong(
  machine: Machine,
  candidate: PairString,
  comparison: Comparison,
  budget: Budget,
): number[] {
  budget.spend(candidate.pairs.length);
  const plain = weightsOfOnlyPath(machine, candidate.pairs);
  if (plain) return plain;
  const weighted = product(
    { ...chain(candidate.pairs), layer: [0, ...candidate.locations] },
    machine,
    budget,
  );
  const best = weightedPartOf(weighted, prune(weighted, comparison, budget));
  const path = shortestPath(best);
  if (!path) return [];
  const start = best.startWeight[best.starts.indexOf(path.start)];
  return [start, ...path.arcs.map((arc) => best.weight[arc]), best.finalWeight[path.end]];
}
