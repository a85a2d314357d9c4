// The best paths when layers are compared one after another: directional evaluation (Eisner 2000, section 3) for one
// input. An arc's weight lies in the layer that it enters. In a trimmed lattice every way out of a layer can be
// completed, so keeping the cheapest exits of each layer in turn is exact. Each arc is searched once.
import { incoming, reverse, stateCount, trim } from './automaton';
import { bestEnds, labelNodes, startEntries, type BestPaths } from './best-paths';
import type { Budget } from '../util/budget';
import { filled } from '../util/collections';
import { weightedPartOf, type WeightedLattice } from './lattice';

export type Direction = 'left-to-right' | 'right-to-left';

interface Sweep {
  starts: number[];
  final: boolean[];
  kept: boolean[];
  cost: number[];
}

interface Exit {
  arc: number;
  /** The cost within the layer that is left, and that carried into the next. */
  leaving: number;
  entering: number;
}

/** The lattice must have a path, and all its final states must lie in one layer. */
export function directionalBestPaths(
  whole: WeightedLattice,
  direction: Direction,
  budget: Budget,
): BestPaths {
  budget.spend(2 * whole.target.length);
  const useful = trim(whole);
  const lattice = weightedPartOf(whole, useful);
  const { starts, final, kept, cost } =
    direction === 'left-to-right' ? sweep(lattice, false) : sweepBackwards(lattice);
  const best = trim({ ...lattice, starts, final }, kept);
  return {
    automaton: best.automaton,
    oldState: best.oldState.map((state) => useful.oldState[state]),
    oldArc: best.oldArc.map((arc) => useful.oldArc[arc]),
    cost,
  };
}

function sweep(lattice: WeightedLattice, paysOnLeaving: boolean): Sweep {
  const { first, target, weight, layer } = lattice;
  const distance = filled(stateCount(lattice), Infinity);
  const kept = filled(target.length, false);
  const cost: number[] = [];
  let entries = startEntries(lattice);
  let exits: Exit[] = [];
  do {
    const reached = labelNodes(lattice, entries, distance, true);
    for (const { arc, entering } of exits) kept[arc] = entering === distance[target[arc]];
    exits = [];
    for (const { state } of reached) {
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        const entering = paysOnLeaving ? 0 : weight[arc];
        if (layer[target[arc]] === layer[state])
          kept[arc] = distance[state] + weight[arc] === distance[target[arc]];
        else exits.push({ arc, leaving: distance[state] + weight[arc] - entering, entering });
      }
    }
    const least = exits.reduce((best, exit) => Math.min(best, exit.leaving), Infinity);
    if (exits.length > 0) cost.push(least);
    exits = exits.filter((exit) => exit.leaving === least);
    entries = exits.map(({ arc, entering }) => ({ state: target[arc], distance: entering }));
  } while (exits.length > 0);
  const ends = bestEnds(lattice, distance);
  return { starts: ends.starts, final: ends.final, kept, cost: [...cost, ends.cost] };
}

function sweepBackwards(lattice: WeightedLattice): Sweep {
  const into = incoming(lattice);
  const reversed = reverse(lattice, into);
  const finalWeight = filled(stateCount(lattice), 0);
  lattice.starts.forEach((state, index) => (finalWeight[state] = lattice.startWeight[index]));
  const mirror: WeightedLattice = {
    ...reversed,
    layer: lattice.layer,
    weight: into.arc.map((arc) => lattice.weight[arc]),
    startWeight: reversed.starts.map((state) => lattice.finalWeight[state]),
    finalWeight,
  };
  const swept = sweep(mirror, true);
  const kept = filled(lattice.target.length, false);
  into.arc.forEach((arc, slot) => (kept[arc] = swept.kept[slot]));
  const final = filled(stateCount(lattice), false);
  for (const state of swept.starts) final[state] = true;
  return { starts: lattice.starts.filter((state) => swept.final[state]), final, kept, cost: swept.cost };
}
