// The best paths when all costs from `cap` upwards are alike, by lenient composition (Frank and Satta 1998; Karttunen
// 1998): for each cost in turn, the inputs that can be had at that cost keep only those paths, and are set aside. The
// inputs that remain keep every path. Each round determinises one set of inputs.
import { EPSILON, explore, relabel, stateCount, type Automaton } from '../automaton';
import type { Budget } from '../../util/budget';
import { follow } from '../determinize';
import { canonical, minimize } from '../minimize';
import { union } from '../regular';
import type { Weights } from './weights';

export function bestUpTo(weighted: Automaton, weights: Weights, cap: number, budget: Budget): Automaton {
  const settled: Automaton[] = [];
  let rest = weighted;
  for (let cost = 0; cost < cap && weights.heaviest(rest) > 0; cost++) {
    const cheap = costingAtMost(rest, weights, cost, budget);
    const inputs = canonical(
      relabel(cheap, (label) => weights.input(label)),
      budget,
    );
    settled.push(cheap);
    rest = withoutInputs(rest, weights, inputs, budget);
  }
  return union([...settled, rest], budget);
}

function costingAtMost(weighted: Automaton, weights: Weights, most: number, budget: Budget): Automaton {
  return alongside(weighted, budget, {
    next: (spent, label) =>
      spent + weights.weight(label) <= most ? spent + weights.weight(label) : undefined,
    accepts: () => true,
  });
}

function withoutInputs(weighted: Automaton, weights: Weights, inputs: Automaton, budget: Budget): Automaton {
  return alongside(weighted, budget, {
    next: (state, label) =>
      weights.input(label) === EPSILON ? state : follow(inputs, state, weights.input(label)),
    accepts: (state) => state < 0 || !inputs.final[state],
  });
}

/** A deterministic test of strings, which starts in state 0 and rejects where it has no next state. */
interface Test {
  next(state: number, label: number): number | undefined;
  accepts(state: number): boolean;
}

/** The canonical automaton for the strings that pass. */
function alongside(weighted: Automaton, budget: Budget, test: Test): Automaton {
  const { first, label, target, final } = weighted;
  const { automaton } = explore<[own: number, tested: number]>(
    {
      starts: [[0, 0]],
      key: ([own, tested]) => tested * stateCount(weighted) + own,
      isFinal: ([own, tested]) => final[own] && test.accepts(tested),
      arcs([own, tested], emit) {
        for (let arc = first[own]; arc < first[own + 1]; arc++) {
          const next = test.next(tested, label[arc]);
          if (next !== undefined) emit(label[arc], [target[arc], next]);
        }
      },
    },
    budget,
  );
  return minimize(automaton, budget);
}
