// What the paths of a folded lattice write, and which of them write a given word.
import { EPSILON, explore } from '../../automata/automaton';
import { trimLattice, type Lattice } from '../../automata/lattice';
import { EARLY, LATE, onTape, TwoTapes } from '../../automata/two-tapes';
import { NOTHING } from '../../language/pattern';
import type { Form } from '../../theory/candidates';
import type { Fold } from './folded-product';
import { HYPHEN } from './input';
import { isLate } from './tracks';

/** For each arc, the symbol that it adds to the early part of the word and to the late part, or NOTHING. */
function partsWritten({ label }: Lattice, { space, side }: Fold): number[][] {
  return [false, true].map((late) =>
    label.map((pair) => (isLate(space.labels(pair), side) === late ? space.output(pair) : NOTHING)),
  );
}

/** @param lattice trimmed */
export function wordsOf(lattice: Lattice, { space, side, budget }: Fold): TwoTapes {
  const label = lattice.label.map((pair) => {
    const symbol = space.output(pair);
    return symbol === NOTHING ? EPSILON : onTape(isLate(space.labels(pair), side) ? LATE : EARLY, symbol);
  });
  return new TwoTapes({ ...lattice, label }, space.spelling, budget);
}

/** A state of the lattice, where the word's late part starts, and how far each part has been written. */
type Place = [state: number, split: number, inEarly: number, inLate: number];

/** The paths that write a form. Any of its hyphens may be the one between base and reduplicant. */
export function writing(lattice: Lattice, form: Form, fold: Fold): Lattice {
  const word = fold.space.symbolsOf(form);
  const splits = form.symbols.flatMap((name, at) =>
    name === HYPHEN ? at + Number(fold.side === 'suffix') : [],
  );
  const [early, late] = partsWritten(lattice, fold);
  const { automaton, states } = explore<Place>(
    {
      starts: lattice.starts.flatMap((state) => splits.map((split): Place => [state, split, 0, split])),
      key: (place) => place.join(),
      isFinal: ([state, split, i, j]) => lattice.final[state] && i === split && j === word.length,
      arcs([state, split, i, j], emit) {
        fold.budget.spend(lattice.first[state + 1] - lattice.first[state]);
        for (let arc = lattice.first[state]; arc < lattice.first[state + 1]; arc++) {
          if (early[arc] !== NOTHING && (i === split || early[arc] !== word[i])) continue;
          if (late[arc] !== NOTHING && late[arc] !== word[j]) continue;
          const [nextI, nextJ] = [i + Number(early[arc] !== NOTHING), j + Number(late[arc] !== NOTHING)];
          emit(lattice.label[arc], [lattice.target[arc], split, nextI, nextJ]);
        }
      },
    },
    fold.budget,
  );
  return trimLattice({ ...automaton, layer: states.map(([state]) => lattice.layer[state]) });
}
