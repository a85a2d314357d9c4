// One graph for a lattice and several machines, with a vector on each arc of what every machine charges there (Ellison
// 1994, (11)). It is trimmed after each machine, so wrong guesses do not multiply. A string has a path for each way in
// which the machines can read it, and its own counts are the least of those. At worst the sizes of all parts multiply.
import type { Budget } from '../util/budget';
import { trim } from './automaton';
import { reweighed, weightedPartOf, type Lattice, type WeightedLattice } from './lattice';
import { readerOf, type Machine } from './machine';

export type VectorLattice = WeightedLattice<readonly number[]>;

export function sideBySide(lattice: Lattice, machines: readonly Machine[], budget: Budget): VectorLattice {
  const free: VectorLattice = {
    ...lattice,
    weight: lattice.label.map(() => []),
    startWeight: lattice.starts.map(() => []),
    finalWeight: lattice.final.map(() => []),
  };
  return machines.reduce((graph, machine) => {
    const reader = { ...readerOf(machine), starts: cheapestStarts(machine) };
    const whole = reweighed(graph, reader, (counts, count) => [...counts, count], budget);
    return weightedPartOf(whole, trim(whole));
  }, free);
}

function cheapestStarts({ starts }: Machine): Machine['starts'] {
  return starts.map(({ state }) => ({
    state,
    weight: Math.min(...starts.filter((start) => start.state === state).map(({ weight }) => weight)),
  }));
}
