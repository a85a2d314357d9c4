// Intersecting a grammar with an automaton, for callers that need no more of the chart than its result.
import { chain, type Automaton } from '../automata/automaton';
import type { Budget } from '../util/budget';
import { filled } from '../util/collections';
import type { WeightedLattice } from '../automata/lattice';
import { Chart, type Intersection } from './chart';
import { factored } from './factor';
import type { Mcfg } from './mcfg';
import { recover } from './recovery';

export function unweighted({ starts, final, first, label, target }: Automaton): WeightedLattice {
  const zeros = filled(final.length, 0);
  const [weight, startWeight] = [filled(label.length, 0), filled(starts.length, 0)];
  return { starts, final, first, label, target, layer: zeros, weight, startWeight, finalWeight: zeros };
}

/** A chart that a grammar of modest size can be recovered from. */
export function chartFor(task: Intersection, budget: Budget): Chart {
  return new Chart({ ...task, grammar: factored(task.grammar) }, budget);
}

/** After `findBest`, the grammar of all the best derivations. */
export function recoverTies(chart: Chart, budget: Budget): Mcfg {
  chart.findTies();
  return recover(chart, budget);
}

/** The grammar of the cheapest derivations and their cost, or undefined if the two have no string in common. */
export function intersect(task: Intersection, budget: Budget): { grammar: Mcfg; cost: number[] } | undefined {
  const chart = chartFor(task, budget);
  const cost = chart.findBest();
  return cost && { grammar: recoverTies(chart, budget), cost };
}

export function recognises(grammar: Mcfg, labels: number[], budget: Budget): boolean {
  return new Chart({ grammar, automaton: unweighted(chain(labels)) }, budget).findBest() !== undefined;
}
