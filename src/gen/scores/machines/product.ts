import type { Automaton } from '../../../automata/automaton';
import type { WeightedLattice } from '../../../automata/lattice';
import { productOf, type Product, type Reader } from '../../../automata/product';
import type { Budget } from '../../../util/budget';
import { REJECT, type Scanner } from './scanner';

/** The product of an automaton with scanners. It has no layers. */
export function product<State>(
  automaton: Automaton,
  from: readonly Scanner<State>[],
  budget: Budget,
): Product<Scanner<State>, number> & WeightedLattice {
  const reader: Reader<Scanner<State>, number> = {
    zero: 0,
    starts: from.map((state) => ({ state, weight: 0 })),
    key: ({ id }) => id,
    read(scanner, label, emit) {
      const move = scanner.step(label);
      if (move) emit(move.to, move.weight);
    },
    finalWeight: ({ finalWeight }) => (finalWeight === REJECT ? undefined : finalWeight),
  };
  return { ...productOf(automaton, reader, budget), layer: [] };
}
