// What a machine charges one candidate, place by place.
import { chain, shortestPath } from '../../automata/automaton';
import { product, weightedPartOf } from '../../automata/lattice';
import { NOT_FINAL, type Machine } from '../../automata/machine';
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
  const plain = chargesOfOnlyPath(machine, candidate.pairs);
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

/** The same without a search, if the machine never has a choice. */
function chargesOfOnlyPath(machine: Machine, pairs: readonly number[]): number[] | undefined {
  const { starts, first, classes } = machine;
  if (starts.length !== 1) return undefined;
  let { state } = starts[0];
  const charges = [starts[0].weight];
  for (const pair of pairs) {
    const slot = state * classes.count + classes.of(pair);
    if (first[slot + 1] - first[slot] !== 1) return undefined;
    charges.push(machine.weight[first[slot]]);
    state = machine.target[first[slot]];
  }
  return machine.finalWeight[state] === NOT_FINAL ? undefined : [...charges, machine.finalWeight[state]];
}
