// Weighted automata that read classes of labels: the form that Ellison 1994 gives to a constraint. A machine may be
// nondeterministic, and a string costs what its cheapest path does. One with no weights is simply a filter.
import type { Budget } from '../util/budget';
import { Numbering, range, remember } from '../util/collections';
import { ListNumbering } from '../util/numbering';
import { arcsFrom, type Automaton } from './automaton';
import { Classes, jointClasses } from './classes';
import { follow } from './determinize';
import { canonical } from './minimize';
import { productOf, spelled, type Reader } from './product';
import { anyString } from './regular';

export const NOT_FINAL = -1;

export interface Start {
  state: number;
  weight: number;
}

/** With `slot = state * classes.count + class`, the arcs are those from `first[slot]` up to `first[slot + 1]`. */
export interface Machine {
  classes: Classes;
  starts: Start[];
  /** For each state, the cost of ending there, or NOT_FINAL. */
  finalWeight: number[];
  first: number[];
  target: number[];
  weight: number[];
}

/** A machine given by what each state does. States are any distinct numbers. */
export interface MachineDescription {
  starts: Start[];
  arcs(state: number, labelClass: number, emit: (next: number, weight: number) => void): void;
  finalWeight(state: number): number;
}

export function buildMachine(classes: Classes, description: MachineDescription, budget: Budget): Machine {
  const states = new Numbering<number>();
  const starts = description.starts.map(({ state, weight }) => ({ state: states.of(state), weight }));
  const machine: Machine = { classes, starts, finalWeight: [], first: [0], target: [], weight: [] };
  const emit = (next: number, weight: number): void => {
    machine.target.push(states.of(next));
    machine.weight.push(weight);
  };
  for (const state of states.keys) {
    const arcsBefore = machine.target.length;
    for (let labelClass = 0; labelClass < classes.count; labelClass++) {
      description.arcs(state, labelClass, emit);
      machine.first.push(machine.target.length);
    }
    machine.finalWeight.push(description.finalWeight(state));
    budget.spend(classes.count + machine.target.length - arcsBefore);
    budget.checkSize(states.keys.length, Math.max(machine.first.length, machine.target.length));
  }
  return machine;
}

/** One that accepts every string for nothing. */
export function freeMachine(): Machine {
  return {
    classes: new Classes(1, () => 0),
    starts: [{ state: 0, weight: 0 }],
    finalWeight: [0],
    first: [0, 1],
    target: [0],
    weight: [0],
  };
}

export function eachArc(
  machine: Machine,
  state: number,
  labelClass: number,
  visit: (next: number, weight: number) => void,
): void {
  const slot = state * machine.classes.count + labelClass;
  for (let arc = machine.first[slot]; arc < machine.first[slot + 1]; arc++) {
    visit(machine.target[arc], machine.weight[arc]);
  }
}

/** The weights at the start, at each label and at the end, if it is plain that just one path accepts a string. */
export function weightsOfOnlyPath(machine: Machine, labels: readonly number[]): number[] | undefined {
  type Path = Start & { before?: Path };
  const { first, target, weight, classes, finalWeight } = machine;
  let paths: Path[] = machine.starts;
  for (const label of labels) {
    const onward: Path[] = [];
    for (const before of paths) {
      const slot = before.state * classes.count + classes.of(label);
      for (let arc = first[slot]; arc < first[slot + 1]; arc++)
        onward.push({ state: target[arc], weight: weight[arc], before });
    }
    if (onward.length > finalWeight.length) return undefined;
    paths = onward;
  }
  const ending = paths.filter(({ state }) => finalWeight[state] !== NOT_FINAL);
  if (ending.length !== 1) return undefined;
  const weights = [finalWeight[ending[0].state]];
  for (let path: Path | undefined = ending[0]; path; path = path.before) weights.push(path.weight);
  return weights.reverse();
}

/** @param classOf the class of each label, where labels are not those that the machine was made for */
export function readerOf(
  machine: Machine,
  classOf = (label: number) => machine.classes.of(label),
): Reader<number, number> {
  return {
    zero: 0,
    starts: machine.starts,
    key: (state) => state,
    read: (state, label, emit) => eachArc(machine, state, classOf(label), emit),
    finalWeight: (state) =>
      machine.finalWeight[state] === NOT_FINAL ? undefined : machine.finalWeight[state],
  };
}

/** The same machine, on just the paths that cost more than `cost`. */
export function exceeding(machine: Machine, cost: number, budget: Budget): Machine {
  const width = cost + 2;
  const stateOf = (own: number, spent: number): number => own * width + Math.min(spent, cost + 1);
  const description: MachineDescription = {
    starts: machine.starts.map(({ state, weight }) => ({ state: stateOf(state, weight), weight })),
    arcs: (state, labelClass, emit) =>
      eachArc(machine, Math.floor(state / width), labelClass, (next, weight) =>
        emit(stateOf(next, (state % width) + weight), weight),
      ),
    finalWeight(state) {
      const weight = machine.finalWeight[Math.floor(state / width)];
      return weight !== NOT_FINAL && (state % width) + weight > cost ? weight : NOT_FINAL;
    },
  };
  return buildMachine(machine.classes, description, budget);
}

/** The machine that charges what both do, for the labels below `labelCount`. */
export function addMachines(a: Machine, b: Machine, labelCount: number, budget: Budget): Machine {
  const labels = range(labelCount).filter((label) => a.classes.foresees(label) && b.classes.foresees(label));
  const { classes, example } = jointClasses([a.classes, b.classes], labels, budget);
  return sumOver(classes, a, b, (own) => [a.classes.of(example[own]), b.classes.of(example[own])], budget);
}

/** The same over some classes. @param within gives each machine's class for one of them */
export function sumOver(
  classes: Classes,
  a: Machine,
  b: Machine,
  within: (labelClass: number) => [number, number],
  budget: Budget,
): Machine {
  const width = b.finalWeight.length;
  const description: MachineDescription = {
    starts: a.starts.flatMap((p) =>
      b.starts.map((q) => ({ state: p.state * width + q.state, weight: p.weight + q.weight })),
    ),
    arcs(state, labelClass, emit) {
      const [inA, inB] = within(labelClass);
      eachArc(a, Math.floor(state / width), inA, (p, first) =>
        eachArc(b, state % width, inB, (q, second) => emit(p * width + q, first + second)),
      );
    },
    finalWeight(state) {
      const weights = [a.finalWeight[Math.floor(state / width)], b.finalWeight[state % width]];
      return weights.includes(NOT_FINAL) ? NOT_FINAL : weights[0] + weights[1];
    },
  };
  return buildMachine(classes, description, budget);
}

/**
 * The least machine that puts the same weights at the same places. It is the canonical automaton of strings in
 * which each label carries its weight, and a boundary label at either end carries the start's and the finish's.
 */
export function simplifyMachine(machine: Machine, budget: Budget): Machine {
  const boundary = machine.classes.count;
  const width = boundary + 1;
  const paths = productOf(anyString(range(boundary)), readerOf(machine, Number), budget);
  const spell = (labelClass: number, weight: number): number =>
    weight * width + (labelClass < 0 ? boundary : labelClass);
  const { first, label, target } = canonical(spelled(paths, spell), budget);
  const eachOf = (state: number, wanted: number, visit: (next: number, weight: number) => void): void => {
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      if (label[arc] % width === wanted) visit(target[arc], Math.floor(label[arc] / width));
    }
  };
  const starts: Start[] = [];
  eachOf(0, boundary, (state, weight) => starts.push({ state, weight }));
  const finalWeight = (state: number): number => {
    const weights: number[] = [];
    eachOf(state, boundary, (_, weight) => weights.push(weight));
    return weights[0] ?? NOT_FINAL;
  };
  return buildMachine(machine.classes, { starts, arcs: eachOf, finalWeight }, budget);
}

/** A canonical automaton as a filter. Labels that it treats alike in every state share a class. */
export function filterOf(automaton: Automaton, budget: Budget): Machine {
  const moves = new Map<number, number[]>();
  automaton.final.forEach((_, state) => {
    for (const arc of arcsFrom(automaton, state))
      remember(moves, automaton.label[arc], () => []).push(state, automaton.target[arc]);
  });
  const kinds = new ListNumbering();
  const example = [-1];
  kinds.of([]);
  for (const [label, own] of moves) example[kinds.of(own)] ??= label;
  const description: MachineDescription = {
    starts: [{ state: 0, weight: 0 }],
    arcs(state, labelClass, emit) {
      const next = follow(automaton, state, example[labelClass]);
      if (next >= 0) emit(next, 0);
    },
    finalWeight: (state) => (automaton.final[state] ? 0 : NOT_FINAL),
  };
  return buildMachine(
    new Classes(kinds.size, (label) => kinds.of(moves.get(label) ?? [])),
    description,
    budget,
  );
}
