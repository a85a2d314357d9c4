// The input side of a weighted transducer. A candidate goes one arc at a time. All that matters about a rival is where
// it can be at the end of each location and at what cost, so its insertions are folded into the reading arc before
// them (Eisner 2000, section 3.4.4), by one search for shortest paths from each state.
import { EPSILON, stateCount, type Automaton } from '../automaton';
import type { Budget } from '../../util/budget';
import { range, remember } from '../../util/collections';
import { atZero, NUMBERS, shortestDistances, type Reached } from '../shortest-distance';
import type { Weights } from './weights';

/** The arcs from one state that differ only in what they write. */
export interface ParallelArcs {
  input: number;
  weight: number;
  target: number;
  labels: number[];
}

/** An arc that reads, and the cheapest insertions from there to `target`. */
export interface Move {
  target: number;
  reading: number;
  inserting: number;
}

export class Moves {
  readonly arcs: ParallelArcs[][];
  /** The moves of location 0, which read nothing. */
  readonly initial: Move[];
  private readonly insertions: Reached[][] = [];
  private readonly known: Move[][][] = [];

  /** @param automaton canonical, with its weights spelled into its labels */
  constructor(
    readonly automaton: Automaton,
    private readonly weights: Weights,
    private readonly budget: Budget,
  ) {
    this.arcs = range(stateCount(automaton)).map((state) => this.arcsFrom(state));
    this.initial = this.after(0, 0);
  }

  on(state: number, input: number): readonly Move[] {
    return (this.known[state] ??= this.movesFrom(state))[input];
  }

  private arcsFrom(state: number): ParallelArcs[] {
    const { automaton, weights } = this;
    const steps = new Map<number, ParallelArcs>();
    this.budget.spend(automaton.first[state + 1] - automaton.first[state]);
    for (let arc = automaton.first[state]; arc < automaton.first[state + 1]; arc++) {
      const [label, target] = [automaton.label[arc], automaton.target[arc]];
      const [input, weight] = [weights.input(label), weights.weight(label)];
      const key = (weight * (weights.inputCount + 1) + input + 1) * stateCount(automaton) + target;
      remember(steps, key, (): ParallelArcs => ({ input, weight, target, labels: [] })).labels.push(label);
    }
    return [...steps.values()];
  }

  private movesFrom(state: number): Move[][] {
    const moves = range(this.weights.inputCount).map((): Move[] => []);
    for (const { input, weight, target } of this.arcs[state]) {
      if (input !== EPSILON) for (const move of this.after(target, weight)) moves[input].push(move);
    }
    return moves;
  }

  private after(state: number, reading: number): Move[] {
    const reached = (this.insertions[state] ??= this.cheapestInsertions(state));
    this.budget.spend(reached.length);
    return reached.map(({ state, distance }) => ({ target: state, reading, inserting: distance }));
  }

  private cheapestInsertions(from: number): Reached[] {
    return shortestDistances(NUMBERS, atZero([from]), (state, emit) => {
      this.budget.spend(this.arcs[state].length);
      for (const { input, weight, target } of this.arcs[state]) if (input === EPSILON) emit(target, weight);
    });
  }
}
