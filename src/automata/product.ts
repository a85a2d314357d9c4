// The product of an automaton with a reader of its labels, for any kind of weight (Ellison 1994, "product"). A path of
// the result is a path of each on one string, and bears the reader's weights. Only reachable pairs of states are made,
// breadth first, so the cost is the size of the result.
import type { Budget } from '../util/budget';
import { PairNumbering } from '../util/numbering';
import { Scratch } from '../util/scratch';
import { stateCount, type Automaton } from './automaton';

const FIRST_ROOM = 16;

export interface Weighted<W> extends Automaton {
  weight: W[];
  /** Parallel to `starts`. */
  startWeight: W[];
  /** For each state; it counts only where the state is final. */
  finalWeight: W[];
}

/** A weighted automaton given by what each state does. It may be nondeterministic, and have no end of states. */
export interface Reader<State, W> {
  /** The weight of what is free. */
  zero: W;
  starts: readonly { state: State; weight: W }[];
  /** A 32-bit integer. States with equal keys are one state. */
  key(state: State): number;
  read(state: State, label: number, emit: (next: State, weight: W) => void): void;
  /** Undefined if the state is not final. */
  finalWeight(state: State): W | undefined;
}

/** Its starts are each of the automaton's with each of the reader's in turn. Where it is not final, ending is free. */
export interface Product<State, W> extends Weighted<W> {
  /** The automaton's state in each state, and its arc in each arc. */
  oldState: number[];
  oldArc: number[];
  readerState: State[];
}

export function productOf<State, W>(
  automaton: Automaton,
  reader: Reader<State, W>,
  budget: Budget,
): Product<State, W> {
  const numbers = new PairNumbering();
  const oldState: number[] = [];
  const readerState: State[] = [];
  let last = -1;
  const numberOf = (own: number, other: State): number => {
    // The arcs of a state lead to one state many times running.
    if (last >= 0 && own === oldState[last] && other === readerState[last]) return last;
    last = numbers.of(own, reader.key(other));
    if (last === oldState.length) {
      oldState.push(own);
      readerState.push(other);
    }
    return last;
  };
  const starts = automaton.starts.flatMap((own) => reader.starts.map(({ state }) => numberOf(own, state)));
  const startWeight = automaton.starts.flatMap(() => reader.starts.map(({ weight }) => weight));
  const first = [0];
  const [oldArcs, targets] = [new Scratch(FIRST_ROOM), new Scratch(FIRST_ROOM)];
  const [weight, finalWeight]: W[][] = [[], []];
  const final: boolean[] = [];
  let arc = 0;
  const emit = (next: State, charge: W): void => {
    oldArcs.push(arc);
    targets.push(numberOf(automaton.target[arc], next));
    weight.push(charge);
  };
  for (let state = 0; state < oldState.length; state++) {
    const own = oldState[state];
    const end = automaton.first[own + 1];
    for (arc = automaton.first[own]; arc < end; arc++)
      reader.read(readerState[state], automaton.label[arc], emit);
    const ending = automaton.final[own] ? reader.finalWeight(readerState[state]) : undefined;
    first.push(targets.length);
    final.push(ending !== undefined);
    finalWeight.push(ending ?? reader.zero);
    budget.spend(1 + end - automaton.first[own]);
    budget.checkSize(oldState.length, targets.length);
  }
  const [oldArc, target] = [oldArcs.finish(), targets.finish()];
  const label = oldArc.map((old) => automaton.label[old]);
  return {
    starts,
    final,
    first,
    label,
    target,
    weight,
    startWeight,
    finalWeight,
    oldState,
    oldArc,
    readerState,
  };
}

/** A deterministic test of strings, which starts in state 0 and rejects where it has no next state. */
export interface Test {
  next(state: number, label: number): number | undefined;
  accepts(state: number): boolean;
}

/** The strings that pass a test, untrimmed. */
export function passing(automaton: Automaton, test: Test, budget: Budget): Product<number, number> {
  const reader: Reader<number, number> = {
    zero: 0,
    starts: [{ state: 0, weight: 0 }],
    key: (state) => state,
    read(state, label, emit) {
      const next = test.next(state, label);
      if (next !== undefined) emit(next, 0);
    },
    finalWeight: (state) => (test.accepts(state) ? 0 : undefined),
  };
  return productOf(automaton, reader, budget);
}

/** What `spelled` gives in place of a label for the first and the last arc of every path. */
export const [OPENING, CLOSING] = [-1, -2];

/** Weights written into labels, so that a weighted automaton can be determinised and minimised as a plain one. */
export function spelled<W>(whole: Weighted<W>, spell: (label: number, weight: W) => number): Automaton {
  const [before, after] = [stateCount(whole), stateCount(whole) + 1];
  const [first, label, target]: number[][] = [[0], [], []];
  const add = (plain: number, weight: W, next: number): void => {
    label.push(spell(plain, weight));
    target.push(next);
  };
  whole.final.forEach((isFinal, state) => {
    for (let arc = whole.first[state]; arc < whole.first[state + 1]; arc++)
      add(whole.label[arc], whole.weight[arc], whole.target[arc]);
    if (isFinal) add(CLOSING, whole.finalWeight[state], after);
    first.push(label.length);
  });
  whole.starts.forEach((state, index) => add(OPENING, whole.startWeight[index], state));
  first.push(label.length, label.length);
  return { starts: [before], final: [...whole.final.map(() => false), false, true], first, label, target };
}
