// The cheapest paths of a weighted lattice, every tie kept: LabelNodes and Prune of Ellison 1994, for one constraint.
// An arc survives when it is on a best path to its target. Unlike the printed Prune, this compares across final
// states and trims dead ends. Cycles of weight zero survive. The cost is that of the search for distances.
import { stateCount, trim, type Part } from './automaton';
import type { Budget } from '../util/budget';
import { filled } from '../util/collections';
import type { WeightedLattice } from './lattice';
import { NUMBERS, shortestDistances, type Reached } from './shortest-distance';

export interface BestPaths extends Part {
  /** The cost: one number, or one for each layer in the order of comparison. */
  cost: number[];
}

/**
 * Lowers `distance` to the cost of the best path from the entries, and lists the states reached.
 * With `oneLayer` it follows no arc that leaves a layer.
 */
export function labelNodes(
  lattice: WeightedLattice,
  entries: readonly Reached[],
  distance: number[],
  oneLayer: boolean,
): Reached[] {
  const { first, target, weight, layer } = lattice;
  const arcs = (state: number, emit: (next: number, weight: number) => void): void => {
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      if (!oneLayer || layer[target[arc]] === layer[state]) emit(target[arc], weight[arc]);
    }
  };
  return shortestDistances(NUMBERS, entries, arcs, distance);
}

export function startEntries(lattice: WeightedLattice): Reached[] {
  return lattice.starts.map((state, index) => ({ state, distance: lattice.startWeight[index] }));
}

/** The starts that are a best way into their state, and the final states that end a best path, with its cost. */
export function bestEnds(
  lattice: WeightedLattice,
  distance: readonly number[],
): { starts: number[]; final: boolean[]; cost: number } {
  const total = (state: number): number =>
    lattice.final[state] ? distance[state] + lattice.finalWeight[state] : Infinity;
  let cost = Infinity;
  for (let state = 0; state < distance.length; state++) cost = Math.min(cost, total(state));
  return {
    starts: lattice.starts.filter((state, index) => lattice.startWeight[index] === distance[state]),
    final: lattice.final.map((isFinal, state) => isFinal && total(state) === cost),
    cost,
  };
}

/** The paths of least total weight. If there is no path, the result is empty and costs Infinity. */
export function bestPaths(lattice: WeightedLattice, budget: Budget): BestPaths {
  const { first, label, target, weight } = lattice;
  budget.spend(target.length);
  const distance = filled(stateCount(lattice), Infinity);
  const tight = filled(target.length, false);
  for (const { state } of labelNodes(lattice, startEntries(lattice), distance, false)) {
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      tight[arc] = distance[state] + weight[arc] === distance[target[arc]];
    }
  }
  const { starts, final, cost } = bestEnds(lattice, distance);
  return { ...trim({ starts, final, first, label, target }, tight), cost: [cost] };
}
