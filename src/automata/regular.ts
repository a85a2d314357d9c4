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
  /** The part that may follow this one, if there is such a part. */
  next(part: number): number;
  mayEnd(part: number): boolean;
}

/** Lays the parts side by side, and joins them with arcs that have the label `link`. */
export function wired(parts: readonly Automaton[], wiring: Wiring, link: number, budget: Budget): Automaton {
  const offsets = [0];
  for (const part of parts) offsets.push(offsets[offsets.length - 1] + stateCount(part));
  const startsOf = (part: number): number[] =>
    parts[part]?.starts.map((start) => offsets[part] + start) ?? [];
  const whole: Automaton = {
    starts: wiring.starts.flatMap(startsOf),
    final: [],
    first: [0],
    label: [],
    target: [],
  };
  const add = (label: number, target: number): void => {
    whole.label.push(label);
    whole.target.push(target);
  };
  parts.forEach((part, index) => {
    budget.checkSize(offsets[index + 1], whole.label.length + part.label.length);
    part.final.forEach((isFinal, state) => {
      for (let arc = part.first[state]; arc < part.first[state + 1]; arc++)
        add(part.label[arc], offsets[index] + part.target[arc]);
      if (isFinal) for (const start of startsOf(wiring.next(index))) add(link, start);
      whole.final.push(isFinal && wiring.mayEnd(index));
      whole.first.push(whole.label.length);
    });
  });
  return whole;
}

function wire(parts: readonly Automaton[], wiring: Wiring, budget: Budget): Automaton {
  return canonical(wired(parts, wiring, EPSILON, budget), budget);
}

export function anyOf(parts: readonly unknown[]): Wiring {
  return { starts: [...parts.keys()], next: () => -1, mayEnd: () => true };
}

export function inTurn({ length }: readonly unknown[]): Wiring {
  return { starts: [0], next: (part) => part + 1, mayEnd: (part) => part === length - 1 };
}

export function union(parts: readonly Automaton[], budget: Budget): Automaton {
  if (parts.length === 1) return parts[0];
  return wire(parts, anyOf(parts), budget);
}

export function concatenate(all: readonly Automaton[], budget: Budget): Automaton {
  const parts = all.filter((part) => part !== EMPTY_STRING);
  if (parts.length < 2) return parts[0] ?? EMPTY_STRING;
  return wire(parts, inTurn(parts), budget);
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
