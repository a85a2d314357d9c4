// The whole product of Ellison 1994: Gen's lattice with every constraint at once, each arc bearing a list of marks and
// each state the best list that reaches it (LabelNodes). The best paths are found by pruning this same product one
// criterion at a time, so they are right for capped and directional criteria too. Its size is that of the lattice
// times those of all the machines at worst, which is why Eval never builds it.
import { explore, shortestPath, trim, type Part } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { compareLists, Heap } from '../../util/collections';
import { weightedPartOf, type Lattice, type WeightedLattice } from '../../automata/lattice';
import { eachArc, NOT_FINAL, type Machine } from '../../automata/machine';
import type { Comparison } from '../../language/analysis';
import { reachesCap } from '../../theory/criteria';
import { addCosts, type AutomatonPicture, type Cost, type Standing } from './automaton-picture';
import { startWeight } from './machine-picture';
import { candidateLabeller } from './pair-labels';
import { pictureOf } from './picturing';
import { prune } from './prune';
import type { Assessors } from './assessors';

export interface Factor {
  machine: Machine;
  comparison: Comparison;
}

interface Product extends Lattice {
  arcCost: Cost[];
  /** For each state; they count only where it is a start, or final. */
  startCost: Cost[];
  endCost: Cost[];
}

/** Every way of taking one item from each list. */
function choices<T>(lists: readonly T[][], budget: Budget): T[][] {
  return lists.reduce<T[][]>(
    (sofar, list) => {
      budget.spend(sofar.length * list.length);
      budget.checkSize(sofar.length * list.length, 0);
      return sofar.flatMap((chosen) => list.map((item) => [...chosen, item]));
    },
    [[]],
  );
}

function multiply(lattice: Lattice, machines: readonly Machine[], budget: Budget): Product {
  const costs: Cost[] = [];
  const movesOn = (pair: number, states: number[]) =>
    machines.map((machine, index) => {
      const moves: { next: number; weight: number }[] = [];
      eachArc(machine, states[index], machine.classes.of(pair), (next, weight) =>
        moves.push({ next, weight }),
      );
      return moves;
    });
  const endCost = ([, ...states]: number[]): Cost =>
    machines.map(({ finalWeight }, index) => finalWeight[states[index]]);
  const whole = explore<number[]>(
    {
      starts: choices(
        [lattice.starts, ...machines.map(({ starts }) => starts.map(({ state }) => state))],
        budget,
      ),
      key: (tuple) => tuple.join(),
      isFinal: (tuple) => lattice.final[tuple[0]] && !endCost(tuple).includes(NOT_FINAL),
      arcs([own, ...states], emit) {
        for (let arc = lattice.first[own]; arc < lattice.first[own + 1]; arc++) {
          for (const moves of choices(movesOn(lattice.label[arc], states), budget)) {
            costs.push(moves.map(({ weight }) => weight));
            emit(lattice.label[arc], [lattice.target[arc], ...moves.map(({ next }) => next)]);
          }
        }
      },
    },
    budget,
  );
  const { automaton, oldState, oldArc } = trim(whole.automaton);
  const tuples = oldState.map((state) => whole.states[state]);
  return {
    ...automaton,
    layer: tuples.map(([own]) => lattice.layer[own]),
    arcCost: oldArc.map((arc) => costs[arc]),
    startCost: tuples.map(([, ...states]) =>
      machines.map((machine, index) => startWeight(machine, states[index])),
    ),
    endCost: tuples.map(endCost),
  };
}

function labelNodes(product: Product): Cost[] {
  const best: Cost[] = [];
  const queue = new Heap<{ state: number; cost: Cost }>((a, b) => compareLists(a.cost, b.cost));
  for (const state of product.starts) queue.push({ state, cost: product.startCost[state] });
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { state, cost } = next;
    if (state in best) continue;
    best[state] = cost;
    for (let arc = product.first[state]; arc < product.first[state + 1]; arc++) {
      queue.push({ state: product.target[arc], cost: addCosts(cost, product.arcCost[arc]) });
    }
  }
  return best;
}

function bestPart(product: Product, factors: readonly Factor[], budget: Budget): Part {
  const everything = {
    automaton: product,
    oldState: [...product.final.keys()],
    oldArc: [...product.label.keys()],
  };
  return factors.reduce<Part>((part, { comparison }, index) => {
    const weighted: WeightedLattice = {
      ...product,
      weight: product.arcCost.map((cost) => cost[index]),
      startWeight: product.starts.map((state) => product.startCost[state][index]),
      finalWeight: product.endCost.map((cost) => cost[index]),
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

function costOfOnePath(product: Product, { automaton, oldState, oldArc }: Part): Cost {
  const path = shortestPath(automaton);
  if (!path) return [];
  const ends = addCosts(product.startCost[oldState[path.start]], product.endCost[oldState[path.end]]);
  return path.arcs.reduce((cost, arc) => addCosts(cost, product.arcCost[oldArc[arc]]), ends);
}

/** The lattice must not be empty. `cost` is that of a best path. */
export function productPicture(
  assessors: Assessors,
  lattice: Lattice,
  factors: readonly Factor[],
): { picture: AutomatonPicture; cost: Cost } {
  const { space, budget } = assessors;
  const product = multiply(
    lattice,
    factors.map(({ machine }) => machine),
    budget,
  );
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
        start: product.starts.includes(state) ? product.startCost[state] : undefined,
        end: product.final[state]
          ? { cost: product.endCost[state], standing: standing(bestEnds.has(state)) }
          : undefined,
      }),
      arc: (arc) => ({
        pair: product.label[arc],
        cost: product.arcCost[arc],
        standing: standing(bestArcs.has(arc)),
      }),
    },
    space,
    candidateLabeller(assessors),
    budget,
  );
  return { picture, cost: costOfOnePath(product, best) };
}
