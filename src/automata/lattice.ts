// Lattices, and their product with a machine (Ellison 1994, "product"). Only reachable pairs of states are made, so
// the cost is the size of the result.
import { explore, stateCount, trim, type Automaton, type Part } from './automaton';
import type { Budget } from '../util/budget';
import { filled, range } from '../util/collections';
import { determinize, follow } from './determinize';
import { NOT_FINAL, type Machine } from './machine';
import { PairNumbering } from '../util/numbering';
import { Scratch } from '../util/scratch';

/** An automaton whose states lie in layers. Paths start in layer 0, and an arc stays in its layer or enters the next. */
export interface Lattice extends Automaton {
  layer: number[];
}

export interface WeightedLattice extends Lattice {
  weight: number[];
  /** Parallel to `starts`. */
  startWeight: number[];
  /** For each state; it counts only where the state is final. */
  finalWeight: number[];
}

export interface Product extends WeightedLattice {
  /** For each state, the machine's state in it. */
  machineState: number[];
}

/** Whether a machine has one state and one arc for each class, as most faithfulness constraints do. */
export function isMemoryless({ starts, finalWeight, first }: Machine): boolean {
  return (
    starts.length === 1 &&
    finalWeight.length === 1 &&
    finalWeight[0] !== NOT_FINAL &&
    first.every((arc, slot) => arc === slot)
  );
}

/** The product with a memoryless machine is the lattice itself, with weights. */
export function weighted(
  lattice: Lattice,
  machine: Machine,
  weight: number[],
  budget: Budget,
): WeightedLattice {
  const { starts, final, first, label, target, layer } = lattice;
  budget.spend(final.length + label.length);
  const startWeight = filled(starts.length, machine.starts[0].weight);
  const finalWeight = filled(final.length, machine.finalWeight[0]);
  return { starts, final, first, label, target, layer, weight, startWeight, finalWeight };
}

const scratches = range(6).map(() => new Scratch());

export function product(lattice: Lattice, machine: Machine, budget: Budget): Product {
  const { classes } = machine;
  if (isMemoryless(machine)) {
    const weight = lattice.label.map((label) => machine.weight[classes.of(label)]);
    return Object.assign(weighted(lattice, machine, weight, budget), {
      machineState: filled(stateCount(lattice), 0),
    });
  }
  const { first: ownFirst, label: ownLabel, target: ownTarget } = lattice;
  const [lefts, rights, first, label, target, weight] = scratches.map((scratch) => scratch.begin());
  const numbers = new PairNumbering();
  const numberOf = (left: number, right: number): number => {
    const number = numbers.of(left, right);
    if (number === lefts.length) {
      lefts.push(left);
      rights.push(right);
    }
    return number;
  };
  const starts = lattice.starts.flatMap((left) => machine.starts.map(({ state }) => numberOf(left, state)));
  first.push(0);
  for (let state = 0; state < lefts.length; state++) {
    const left = lefts.at(state);
    const row = rights.at(state) * classes.count;
    for (let arc = ownFirst[left]; arc < ownFirst[left + 1]; arc++) {
      const slot = row + classes.of(ownLabel[arc]);
      for (let step = machine.first[slot]; step < machine.first[slot + 1]; step++) {
        label.push(ownLabel[arc]);
        target.push(numberOf(ownTarget[arc], machine.target[step]));
        weight.push(machine.weight[step]);
      }
    }
    first.push(label.length);
    budget.spend(1 + ownFirst[left + 1] - ownFirst[left]);
    budget.checkSize(lefts.length, label.length);
  }
  const [latticeState, machineState] = [lefts.finish(), rights.finish()];
  const finalWeight = machineState.map((right) => machine.finalWeight[right]);
  return {
    starts,
    final: latticeState.map((left, state) => lattice.final[left] && finalWeight[state] !== NOT_FINAL),
    first: first.finish(),
    label: label.finish(),
    target: target.finish(),
    layer: latticeState.map((left) => lattice.layer[left]),
    weight: weight.finish(),
    startWeight: lattice.starts.flatMap(() => machine.starts.map((start) => start.weight)),
    finalWeight,
    machineState,
  };
}

/** A lattice of one layer, for strings whose locations do not matter. */
export function flat(automaton: Automaton): Lattice {
  return { ...automaton, layer: filled(stateCount(automaton), 0) };
}

/** A part of a lattice, as a lattice. */
export function partOf(lattice: Lattice, { automaton, oldState }: Part): Lattice {
  const { starts, final, first, label, target } = automaton;
  return { starts, final, first, label, target, layer: oldState.map((state) => lattice.layer[state]) };
}

export function weightedPartOf(whole: WeightedLattice, part: Part): WeightedLattice {
  const startWeights = new Map(whole.starts.map((state, index) => [state, whole.startWeight[index]]));
  return {
    ...partOf(whole, part),
    weight: part.oldArc.map((arc) => whole.weight[arc]),
    startWeight: part.automaton.starts.map((state) => startWeights.get(part.oldState[state]) ?? 0),
    finalWeight: part.oldState.map((state) => whole.finalWeight[state]),
  };
}

export function trimLattice(lattice: Lattice, allowed?: readonly boolean[]): Lattice {
  return partOf(lattice, trim(lattice, allowed));
}

/** The strings of a lattice that a machine accepts, whatever they cost. */
export function filter(lattice: Lattice, machine: Machine, budget: Budget): Lattice {
  return trimLattice(product(lattice, machine, budget));
}

/** The strings of a lattice that another automaton lacks. */
export function subtract(lattice: Lattice, other: Automaton, budget: Budget): Lattice {
  const unwanted = determinize(other, budget);
  const { automaton, states } = explore<[number, number]>(
    {
      starts: lattice.starts.map((state) => [state, 0]),
      key: ([left, right]) => (right + 1) * stateCount(lattice) + left,
      isFinal: ([left, right]) => lattice.final[left] && !unwanted.final[right],
      arcs([left, right], emit) {
        for (let arc = lattice.first[left]; arc < lattice.first[left + 1]; arc++) {
          emit(lattice.label[arc], [lattice.target[arc], follow(unwanted, right, lattice.label[arc])]);
        }
      },
    },
    budget,
  );
  return trimLattice({ ...automaton, layer: states.map(([state]) => lattice.layer[state]) });
}

/** For a trimmed automaton. */
export function isEmpty(automaton: Automaton): boolean {
  return stateCount(automaton) === 0;
}

/** Whether nothing in the lattice costs anything. */
export function isFree(lattice: WeightedLattice): boolean {
  return (
    lattice.weight.every((weight) => weight === 0) &&
    lattice.startWeight.every((weight) => weight === 0) &&
    lattice.finalWeight.every((weight, state) => weight === 0 || !lattice.final[state])
  );
}
