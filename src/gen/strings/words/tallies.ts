// A transducer whose arcs also say what every constraint charges there: its product with each constraint's machine
// (Ellison 1994), with the charges kept side by side and never added into one number. A machine may have several paths
// for a candidate, so a candidate's counts are the least of its paths here.
import { explore, stateCount, trim, type Automaton } from '../../../automata/automaton';
import type { Budget } from '../../../util/budget';
import { Numbering } from '../../../util/collections';
import { eachArc, NOT_FINAL, type Machine } from '../../../automata/machine';
import { canonical } from '../../../automata/minimize';

/** These stand in place of a pair on the first and the last arc of every path. */
const OPENING = -1;
export const CLOSING = -2;

export interface Tally {
  pair: number;
  /** Parallel to the machines. */
  counts: number[];
}

export interface Tallied {
  /** Canonical. A label is an index into `tallies`. */
  automaton: Automaton;
  tallies: Tally[];
}

/** @param transducer canonical, and labelled by pairs */
export function tallied(transducer: Automaton, machines: readonly Machine[], budget: Budget): Tallied {
  return machines.reduce((paths, machine) => charged(paths, machine, budget), framed(transducer, budget));
}

function framed({ first, label, target, final }: Automaton, budget: Budget): Tallied {
  const [BEFORE, AFTER] = [-1, -2];
  const pairs = new Numbering<number>();
  const arcs = (state: number, emit: (label: number, next: number) => void): void => {
    if (state === BEFORE) emit(pairs.of(OPENING), 0);
    if (state < 0) return;
    for (let arc = first[state]; arc < first[state + 1]; arc++) emit(pairs.of(label[arc]), target[arc]);
    if (final[state]) emit(pairs.of(CLOSING), AFTER);
  };
  const isFinal = (state: number): boolean => state === AFTER;
  const { automaton } = explore({ starts: [BEFORE], key: Number, isFinal, arcs }, budget);
  return { automaton, tallies: pairs.keys.map((pair) => ({ pair, counts: [] })) };
}

function charged({ automaton, tallies }: Tallied, machine: Machine, budget: Budget): Tallied {
  const { first, label, target, final } = automaton;
  const size = stateCount(automaton);
  const labels = new Numbering<number>();
  const arcs = (state: number, emit: (label: number, next: number) => void): void => {
    const [own, other] = [state % size, Math.floor(state / size)];
    for (let arc = first[own]; arc < first[own + 1]; arc++) {
      const { pair } = tallies[label[arc]];
      const go = (next: number, weight: number): void =>
        emit(labels.of(weight * tallies.length + label[arc]), next * size + target[arc]);
      if (pair === OPENING) for (const start of machine.starts) go(start.state, start.weight);
      else if (pair !== CLOSING) eachArc(machine, other, machine.classes.of(pair), go);
      else if (machine.finalWeight[other] !== NOT_FINAL) go(0, machine.finalWeight[other]);
    }
  };
  const isFinal = (state: number): boolean => final[state % size];
  const product = explore({ starts: [0], key: Number, isFinal, arcs }, budget).automaton;
  return {
    automaton: canonical(trim(product).automaton, budget),
    tallies: labels.keys.map((key) => {
      const { pair, counts } = tallies[key % tallies.length];
      return { pair, counts: [...counts, Math.floor(key / tallies.length)] };
    }),
  };
}
