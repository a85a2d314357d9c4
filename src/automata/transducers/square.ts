// The most that a rival can still gain on a candidate. The two read the same input side by side, in a graph of pairs
// of states whose arcs weigh the rival's cost less the candidate's, and Bellman and Ford's algorithm runs backwards
// over it. The graph is at worst the square of the transducer.
import { EPSILON, explore, finalStates, incoming, stateCount, type Automaton } from '../automaton';
import type { Budget } from '../../util/budget';
import type { Moves } from './moves';

/** Stands for infinity, so that sums stay small integers. */
const FAR = 0x1fffffff;

export class Square {
  private readonly size: number;
  private readonly prospects = new Map<number, number>();

  /** @param horizon a gain of more than this counts as having no bound */
  constructor(
    private readonly moves: Moves,
    horizon: number,
    budget: Budget,
  ) {
    this.size = stateCount(moves.automaton);
    const { automaton, states } = this.sideBySide(budget);
    leastToEnd(automaton, horizon, budget).forEach((least, state) => {
      if (least < FAR) this.prospects.set(states[state], least === -FAR ? -Infinity : least);
    });
  }

  /**
   * A lower bound on the rival's further cost less the candidate's, over all the endings of the input that both can
   * read. It is Infinity if there is none.
   */
  prospect(own: number, rival: number): number {
    return this.prospects.get(own * this.size + rival) ?? Infinity;
  }

  /** True only if, for every input, all paths cost the same: the exactness of Gerdemann and Hulden 2012. */
  allPathsTie(): boolean {
    return this.moves.initial.every(({ target, inserting }) => inserting + this.prospect(0, target) >= 0);
  }

  private sideBySide(budget: Budget): { automaton: Automaton; states: number[] } {
    const { moves, size } = this;
    const { final } = moves.automaton;
    const isFinal = (pair: number): boolean => final[Math.floor(pair / size)] && final[pair % size];
    const arcs = (pair: number, emit: (difference: number, next: number) => void): void => {
      const rival = pair % size;
      for (const { input, weight, target } of moves.arcs[Math.floor(pair / size)]) {
        if (input === EPSILON) emit(0 - weight, target * size + rival);
        else
          for (const move of moves.on(rival, input))
            emit(move.reading + move.inserting - weight, target * size + move.target);
      }
    };
    const starts = moves.initial.map(({ target }) => target);
    return explore({ starts, key: (pair) => pair, isFinal, arcs }, budget);
  }
}

/** For each state, the least sum of labels on a way to the end: FAR if there is none, and -FAR past the horizon. */
function leastToEnd(graph: Automaton, horizon: number, budget: Budget): number[] {
  const { label, final } = graph;
  const { first, arc, source } = incoming(graph);
  const least = final.map((isFinal): number => (isFinal ? 0 : FAR));
  const waiting = final.slice();
  let round = finalStates(graph);
  while (round.length > 0) {
    const next: number[] = [];
    for (const state of round) {
      waiting[state] = false;
      budget.spend(first[state + 1] - first[state]);
      for (let i = first[state]; i < first[state + 1]; i++) {
        const sum = least[state] + label[arc[i]];
        const bound = sum < -horizon ? -FAR : sum;
        if (bound >= least[source[i]]) continue;
        least[source[i]] = bound;
        if (!waiting[source[i]]) next.push(source[i]);
        waiting[source[i]] = true;
      }
    }
    round = next;
  }
  return least;
}
