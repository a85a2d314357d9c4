// The regular operations. Each takes and gives canonical automata: minimal, deterministic, with start state 0.
import { chain, EPSILON, stateCount, type Automaton } from './automaton';
import type { Budget } from '../util/budget';
import { filled } from '../util/collections';
import { follow } from './determinize';
import { canonical, minimize } from './minimize';
import { passing, type Test } from './product';

const EMPTY_STRING: Automaton = chain([]);

/** Any one of these labels, which are in order. */
export function oneOf(labels: readonly number[]): Automaton {
  const { length } = labels;
  return {
    starts: [0],
    final: [false, true],
    first: [0, length, length],
    label: [...labels],
    target: filled(length, 1),
  };
}

/** Every string over these labels. It is canonical if they are in order. */
export function anyString(labels: readonly number[]): Automaton {
  const { length } = labels;
  return { starts: [0], final: [true], first: [0, length], label: [...labels], target: filled(length, 0) };
}

interface Wiring {
  starts: number[];
  /** The part that may follow this one, or -1. */
  next(part: number): number;
  mayEnd(part: number): boolean;
}

/** Lays the parts side by side and joins them with ε-arcs. */
function wire(parts: readonly Automaton[], wiring: Wiring, budget: Budget): Automaton {
  const offsets = [0];
  for (const part of parts) offsets.push(offsets[offsets.length - 1] + stateCount(part));
  const starts = wiring.starts.map((part) => offsets[part]);
  const whole: Automaton = { starts, final: [], first: [0], label: [], target: [] };
  parts.forEach((part, index) => {
    budget.checkSize(offsets[index + 1], whole.label.length + part.label.length);
    part.final.forEach((isFinal, state) => {
      for (let arc = part.first[state]; arc < part.first[state + 1]; arc++) {
        whole.label.push(part.label[arc]);
        whole.target.push(offsets[index] + part.target[arc]);
      }
      if (isFinal && wiring.next(index) >= 0) {
        whole.label.push(EPSILON);
        whole.target.push(offsets[wiring.next(index)]);
      }
      whole.final.push(isFinal && wiring.mayEnd(index));
      whole.first.push(whole.label.length);
    });
  });
  return canonical(whole, budget);
}

export function union(parts: readonly Automaton[], budget: Budget): Automaton {
  if (parts.length === 1) return parts[0];
  return wire(parts, { starts: [...parts.keys()], next: () => -1, mayEnd: () => true }, budget);
}

export function concatenate(all: readonly Automaton[], budget: Budget): Automaton {
  const parts = all.filter((part) => part !== EMPTY_STRING);
  if (parts.length < 2) return parts[0] ?? EMPTY_STRING;
  const last = parts.length - 1;
  const next = (part: number): number => (part < last ? part + 1 : -1);
  return wire(parts, { starts: [0], next, mayEnd: (part) => part === last }, budget);
}

/** From `least` to `most` copies; `most` may be infinite. */
export function repeat(part: Automaton, least: number, most: number, budget: Budget): Automaton {
  const copies = most === Infinity ? Math.max(least, 1) : most;
  const afterLast = most === Infinity ? copies : -1;
  const next = (copy: number): number => (copy < copies ? copy + 1 : afterLast);
  const parts = [EMPTY_STRING, ...filled(copies, part)];
  return wire(parts, { starts: [0], next, mayEnd: (copy) => copy >= least }, budget);
}

/**
 * The test that a deterministic automaton accepts a string.
 * @param side what it reads for a label, which may be EPSILON
 */
export function inside(automaton: Automaton, side = (label: number) => label): Test {
  const { next } = outside(automaton, side);
  return {
    next(state, label) {
      const after = next(state, label);
      return after === -1 ? undefined : after;
    },
    accepts: (state) => automaton.final[state],
  };
}

/** The opposite of `inside`. */
export function outside(automaton: Automaton, side = (label: number) => label): Test {
  return {
    next: (state, label) => (side(label) === EPSILON ? state : follow(automaton, state, side(label))),
    accepts: (state) => state < 0 || !automaton.final[state],
  };
}

export function intersection(a: Automaton, b: Automaton, budget: Budget): Automaton {
  return minimize(passing(a, inside(b), budget), budget);
}

export function difference(a: Automaton, b: Automaton, budget: Budget): Automaton {
  return minimize(passing(a, outside(b), budget), budget);
}
