// The whole product of Ellison 1994: Gen's lattice with every constraint at once, each arc bearing a list of marks and
// each state the best list that reaches it (LabelNodes). The best paths are found by pruning this same product one
// criterion at a time, so they are right for capped and directional criteria too. Its size is that of the lattice
// times those of all the machines at worst, which is why Eval never builds it.
import { shortestPath, type Part } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { weightedPartOf, type Lattice, type WeightedLattice } from '../../automata/lattice';
import type { Machine } from '../../automata/machine';
import type { Comparison } from '../../language/analysis';
import { reachesCap } from '../../theory/criteria';
import { shortestDistances, VECTORS } from '../../automata/shortest-distance';
import { sideBySide, type VectorLattice } from '../../automata/side-by-side';
import type { Cost } from '../../theory/candidates';
import type { AutomatonPicture, Standing } from './automaton-picture';
import { candidateLabeller } from './pair-labels';
import { pictureOf } from './picturing';
import { prune } from './prune';
import type { Assessors } from './assessors';

export interface Factor {
  machine: Machine;
  comparison: Comparison;
}

function labelNodes({ starts, startWeight, first, target, weight }: VectorLattice): Cost[] {
  const best: Cost[] = [];
  const entries = starts.map((state, index) => ({ state, distance: startWeight[index] }));
  const arcs = (state: number, emit: (next: number, cost: Cost) => void): void => {
    for (let arc = first[state]; arc < first[state + 1]; arc++) emit(target[arc], weight[arc]);
  };
  shortestDistances(VECTORS, entries, arcs, best);
  return best;
}

function bestPart(product: VectorLattice, factors: readonly Factor[], budget: Budget): Part {
  const everything = {
    automaton: product,
    oldState: [...product.final.keys()],
    oldArc: [...product.label.keys()],
  };
  return factors.reduce<Part>((part, { comparison }, index) => {
    const weighted: WeightedLattice = {
      ...product,
      weight: product.weight.map((cost) => cost[index]),
      startWeight: product.startWeight.map((cost) => cost[index]),
      finalWeight: product.finalWeight.map((cost) => cost[index]),
    };
    const best = prune(weightedPartOf(weighted, part), comparison, budget);
    if (reachesCap(best.cost[0], comparison)) return part;
    return {
      automaton: best.automaton,
      oldState: best.oldState.map((state) => part.oldState[state]),
      oldArc: best.oldArc.map((arc) => part.oldArc[arc]),
    };
  }, everything);
}

function costOfOnePath(product: VectorLattice, { automaton, oldState, oldArc }: Part): Cost {
  const path = shortestPath(automaton);
  if (!path) return [];
  const ends = VECTORS.plus(
    product.startWeight[product.starts.indexOf(oldState[path.start])],
    product.finalWeight[oldState[path.end]],
  );
  return path.arcs.reduce((cost, arc) => VECTORS.plus(cost, product.weight[oldArc[arc]]), ends);
}

/** The lattice must not be empty. `cost` is that of a best path. */
export function productPicture(
  assessors: Assessors,
  lattice: Lattice,
  factors: readonly Factor[],
): { picture: AutomatonPicture; cost: Cost } {
  const { space, budget } = assessors;
  const machines = factors.map(({ machine }) => machine);
  const product = sideBySide(lattice, machines, budget);
  const labels = labelNodes(product);
  const best = bestPart(product, factors, budget);
  const [bestStates, bestArcs] = [new Set(best.oldState), new Set(best.oldArc)];
  const bestEnds = new Set(best.oldState.filter((_, state) => best.automaton.final[state]));
  const standing = (isBest: boolean): Standing => (isBest ? 'kept' : 'plain');
  const picture = pictureOf(
    {
      automaton: product,
      state: (state) => ({
        standing: standing(bestStates.has(state)),
        best: labels[state],
        start: product.startWeight[product.starts.indexOf(state)],
        end: product.final[state]
          ? { cost: product.finalWeight[state], standing: standing(bestEnds.has(state)) }
          : undefined,
      }),
      arc: (arc) => ({
        pair: product.label[arc],
        cost: product.weight[arc],
        standing: standing(bestArcs.has(arc)),
      }),
    },
    space,
    candidateLabeller(assessors),
    budget,
  );
  return { picture, cost: costOfOnePath(product, best) };
}
