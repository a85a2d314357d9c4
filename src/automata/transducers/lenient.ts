// The best paths when all costs from `cap` upwards are alike, by lenient composition (Frank and Satta 1998; Karttunen
// 1998): for each cost in turn, the inputs that can be had at that cost keep only those paths, and are set aside. The
// inputs that remain keep every path. Each round determinises one set of inputs.
import { relabel, type Automaton } from '../automaton';
import type { Budget } from '../../util/budget';
import { canonical, minimize } from '../minimize';
import { outside, union } from '../regular';
import { passing, type Test } from '../product';
import type { Weights } from './weights';

export function bestUpTo(weighted: Automaton, weights: Weights, cap: number, budget: Budget): Automaton {
  const settled: Automaton[] = [];
  const inputOf = (label: number): number => weights.input(label);
  let rest = weighted;
  for (let cost = 0; cost < cap && weights.heaviest(rest) > 0; cost++) {
    const cheap = minimize(passing(rest, costingAtMost(cost, weights), budget), budget);
    const inputs = canonical(relabel(cheap, inputOf), budget);
    settled.push(cheap);
    rest = minimize(passing(rest, outside(inputs, inputOf), budget), budget);
  }
  return union([...settled, rest], budget);
}

function costingAtMost(most: number, weights: Weights): Test {
  return {
    next: (spent, label) =>
      spent + weights.weight(label) <= most ? spent + weights.weight(label) : undefined,
    accepts: () => true,
  };
}
