// Lattices, and their products with machines.
import { stateCount, trim, type Automaton, type Part } from './automaton';
import type { Budget } from '../util/budget';
import { filled } from '../util/collections';
import { determinize } from './determinize';
import { NOT_FINAL, readerOf, type Machine } from './machine';
import { passing, productOf, type Product, type Reader, type Weighted } from './product';
import { outside } from './regular';

/** An automaton whose states lie in layers. Paths start in layer 0, and an arc stays in its layer or enters the next. */
export interface Lattice extends Automaton {
  layer: number[];
}

export interface WeightedLattice<W = number> extends Lattice, Weighted<W> {}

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

export function product(lattice: Lattice, machine: Machine, budget: Budget): WeightedLattice {
  if (!isMemoryless(machine)) return layered(lattice, productOf(lattice, readerOf(machine), budget));
  const weight = lattice.label.map((label) => machine.weight[machine.classes.of(label)]);
  return weighted(lattice, machine, weight, budget);
}

/** A product with a lattice, in the lattice's layers. */
export function layered<W>(lattice: Lattice, whole: Product<unknown, W>): WeightedLattice<W> {
  const { starts, final, first, label, target, weight, startWeight, finalWeight } = whole;
  const layer = whole.oldState.map((state) => lattice.layer[state]);
  return { starts, final, first, label, target, layer, weight, startWeight, finalWeight };
}

/** The product with a lattice that has weights already, each of which is joined with the reader's. */
export function reweighed<State, W>(
  lattice: WeightedLattice<W>,
  reader: Reader<State, number>,
  join: (own: W, added: number) => W,
  budget: Budget,
): WeightedLattice<W> {
  const whole = productOf(lattice, reader, budget);
  return {
    ...layered(lattice, whole),
    weight: whole.oldArc.map((old, arc) => join(lattice.weight[old], whole.weight[arc])),
    startWeight: lattice.startWeight.flatMap((own) => reader.starts.map(({ weight }) => join(own, weight))),
    finalWeight: whole.oldState.map((old, state) => join(lattice.finalWeight[old], whole.finalWeight[state])),
  };
}

/** A lattice of one layer, for strings whose locations do not matter. */
export function flat(automaton: Automaton): Lattice {
  return { ...automaton, layer: filled(stateCount(automaton), 0) };
}

/** Without any weights that it has. */
export function plain({ starts, final, first, label, target, layer }: Lattice): Lattice {
  return { starts, final, first, label, target, layer };
}

/** A part of a lattice, as a lattice. */
export function partOf(lattice: Lattice, { automaton, oldState }: Part): Lattice {
  const { starts, final, first, label, target } = automaton;
  return { starts, final, first, label, target, layer: oldState.map((state) => lattice.layer[state]) };
}

export function weightedPartOf<W>(whole: WeightedLattice<W>, part: Part): WeightedLattice<W> {
  const startIndex = new Map(whole.starts.map((state, index) => [state, index]));
  return {
    ...partOf(whole, part),
    weight: part.oldArc.map((arc) => whole.weight[arc]),
    startWeight: part.automaton.starts.map(
      (state) => whole.startWeight[startIndex.get(part.oldState[state]) ?? 0],
    ),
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
  return trimLattice(layered(lattice, passing(lattice, outside(determinize(other, budget)), budget)));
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
