// What the paths of a folded lattice write, and which of them write a given word.
import { EPSILON } from '../../automata/automaton';
import { layered, trimLattice, type Lattice } from '../../automata/lattice';
import { productOf, type Reader } from '../../automata/product';
import { EARLY, LATE, onTape, TwoTapes } from '../../automata/two-tapes';
import { NOTHING } from '../../language/pattern';
import type { Form } from '../../theory/candidates';
import { ListNumbering } from '../../util/numbering';
import type { Fold } from './folded-product';
import { HYPHEN } from './input';
import { isLate } from './tracks';

/** @param lattice trimmed */
export function wordsOf(lattice: Lattice, { space, side, budget }: Fold): TwoTapes {
  const label = lattice.label.map((pair) => {
    const symbol = space.output(pair);
    return symbol === NOTHING ? EPSILON : onTape(isLate(space.labels(pair), side) ? LATE : EARLY, symbol);
  });
  return new TwoTapes({ ...lattice, label }, space.spelling, budget);
}

/** Where the word's late part starts, and how far each part has been written. */
type Place = [split: number, inEarly: number, inLate: number];

/** The paths that write a form. Any of its hyphens may be the one between base and reduplicant. */
export function writing(lattice: Lattice, form: Form, { space, side, budget }: Fold): Lattice {
  const word = space.symbolsOf(form);
  const splits = form.symbols.flatMap((name, at) => (name === HYPHEN ? at + Number(side === 'suffix') : []));
  const places = new ListNumbering();
  const reader: Reader<Place, number> = {
    zero: 0,
    starts: splits.map((split) => ({ state: [split, 0, split], weight: 0 })),
    key: (place) => places.of(place),
    read([split, i, j], pair, emit) {
      const { output, labels } = space.record(pair);
      const late = isLate(labels, side);
      if (output === NOTHING) emit([split, i, j], 0);
      else if (late && output === word[j]) emit([split, i, j + 1], 0);
      else if (!late && i < split && output === word[i]) emit([split, i + 1, j], 0);
    },
    finalWeight: ([split, i, j]) => (i === split && j === word.length ? 0 : undefined),
  };
  return trimLattice(layered(lattice, productOf(lattice, reader, budget)));
}
