// The automaton as the chart reads it: from a state, over a terminal, a move to each other state by the cheapest arcs.
// Weights can be pushed towards the start, so that each state's cheapest way out is free. The chart's order of work
// then looks ahead, as A* does, and never enters a dead end.
import { finalStates, incoming, stateCount } from '../automata/automaton';
import type { Budget } from '../util/budget';
import { filled, remember } from '../util/collections';
import { isFree, type WeightedLattice } from '../automata/lattice';
import { shortestDistances } from '../automata/shortest-distance';
import type { Terminal } from './mcfg';
import { Move, Reading } from './records';
import { NONE, Rows } from './rows';
import { ENTRY, EXIT } from './slots';
import type { Weights } from './weights';

export class Scanner {
  /** A further state, before ENTRY and after EXIT. */
  readonly outside: number;
  readonly moves: Rows;
  /** Whether some arc was passed over for a cheaper one. */
  hasCut = false;
  private readonly readings: Rows;
  private readonly readByMove = new Map<number, Terminal>();
  private readonly readByLabels = new Map<string, Terminal>();
  /** For each state, the cost of its cheapest way out, if it has one. */
  private readonly toGo: (number | undefined)[];
  /** For each state, the latest move into it. */
  private readonly lastMove: number[];

  constructor(
    private readonly automaton: WeightedLattice,
    private readonly terminals: readonly Terminal[],
    private readonly weights: Weights,
    pushed: boolean,
    private readonly budget: Budget,
  ) {
    this.outside = stateCount(automaton);
    this.toGo = pushed && !isFree(automaton) ? [...this.distances(), 0] : filled(this.outside + 1, 0);
    this.moves = new Rows(Move.width, this.outside, 0);
    this.readings = new Rows(Reading.width, this.outside);
    this.lastMove = filled(this.outside + 1, NONE);
  }

  /** NONE if there is no move. */
  firstMove(state: number, terminal: number): number {
    const { readings } = this;
    const known = readings.size;
    const reading = readings.of(state, terminal);
    if (reading === known) {
      readings.set(reading, Reading.firstMove, NONE);
      this.findMoves(reading, state, this.terminals[terminal]);
    }
    return readings.get(reading, Reading.firstMove);
  }

  /** The labels of a terminal that a move reads. */
  terminalRead(move: number): Terminal {
    const { moves, readings } = this;
    const reading = moves.get(move, Move.reading);
    const whole = this.terminals[readings.get(reading, Reading.terminal)];
    if (whole.labels.length <= 1) return whole;
    return remember(this.readByMove, move, () => {
      const { first, label, target } = this.automaton;
      const source = readings.get(reading, Reading.source);
      const read = new Set<number>();
      this.budget.spend(first[source + 1] - first[source]);
      for (let arc = first[source]; arc < first[source + 1]; arc++) {
        if (target[arc] !== moves.get(move, Move.target) || !includes(whole.labels, label[arc])) continue;
        if (this.pushed(source, target[arc], this.costOf(arc)) === moves.get(move, Move.weight))
          read.add(label[arc]);
      }
      const labels = [...read].sort((a, b) => a - b);
      return labels.length === whole.labels.length
        ? whole
        : remember(this.readByLabels, labels.join(), () => ({ labels }));
    });
  }

  private findMoves(reading: number, state: number, terminal: Terminal): void {
    const { automaton, weights } = this;
    if (terminal === ENTRY) {
      const { starts, startWeight } = automaton;
      for (let i = 0; i < starts.length; i++)
        this.addMove(reading, starts[i], weights.charge(startWeight[i], 0));
    } else if (terminal === EXIT) {
      if (automaton.final[state]) this.addMove(reading, this.outside, this.finalCost(state));
    } else {
      const { first, label, target } = automaton;
      this.budget.spend(first[state + 1] - first[state]);
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        if (includes(terminal.labels, label[arc])) this.addMove(reading, target[arc], this.costOf(arc));
      }
    }
  }

  private addMove(reading: number, target: number, cost: number): void {
    const { moves, readings } = this;
    if (this.toGo[target] === undefined) return;
    const weight = this.pushed(readings.get(reading, Reading.source), target, cost);
    const rival = this.lastMove[target];
    if (rival === NONE || moves.get(rival, Move.reading) !== reading) {
      this.lastMove[target] = moves.add(target, weight, readings.get(reading, Reading.firstMove), reading);
      readings.set(reading, Reading.firstMove, this.lastMove[target]);
    } else if (weight !== moves.get(rival, Move.weight)) {
      this.hasCut = true;
      if (this.weights.compare(weight, moves.get(rival, Move.weight)) < 0)
        moves.set(rival, Move.weight, weight);
    }
  }

  private costOf(arc: number): number {
    const { weight, layer, target } = this.automaton;
    return this.weights.charge(weight[arc], layer[target[arc]]);
  }

  private finalCost(state: number): number {
    return this.weights.charge(this.automaton.finalWeight[state], this.automaton.layer[state]);
  }

  private pushed(source: number, target: number, cost: number): number {
    const { weights, toGo } = this;
    return weights.minus(weights.plus(cost, toGo[target] ?? 0), toGo[source] ?? 0);
  }

  private distances(): (number | undefined)[] {
    const { automaton, weights } = this;
    const { first, arc, source } = incoming(automaton);
    this.budget.spend(arc.length);
    const toGo = filled<number | undefined>(this.outside, undefined);
    const ends = finalStates(automaton).map((state) => ({ state, distance: this.finalCost(state) }));
    const arcs = (state: number, emit: (next: number, weight: number) => void): void => {
      for (let i = first[state]; i < first[state + 1]; i++) emit(source[i], this.costOf(arc[i]));
    };
    shortestDistances(weights, ends, arcs, toGo);
    return toGo;
  }
}

function includes(sorted: readonly number[], wanted: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] === wanted;
}
