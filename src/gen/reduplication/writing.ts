// What the paths of a folded lattice write, and which of them write a given word.
import { EPSILON } from '../../automata/automaton';
import { layered, trimLattice, type Lattice } from '../../automata/lattice';
import { passing, productOf, type Reader, type Test } from '../../automata/product';
import { EARLY, LATE, onTape, TwoTapes } from '../../automata/two-tapes';
import { NOTHING } from '../../language/pattern';
import type { Form } from '../../theory/candidates';
import { advance, NO_FIT } from '../../theory/fitting';
import { range } from '../../util/collections';
import { ListNumbering } from '../../util/numbering';
import { Tuples } from '../pairs/outputs';
import type { Fold } from './folded-product';
import { HYPHEN } from './input';
import { isLate, type Side } from './tracks';

/** @param lattice trimmed */
export function wordsOf(lattice: Lattice, { space, side, budget }: Fold): TwoTapes {
  const label = lattice.label.map((pair) => {
    const symbol = space.output(pair);
    return symbol === NOTHING ? EPSILON : onTape(isLate(space.labels(pair), side) ? LATE : EARLY, symbol);
  });
  return new TwoTapes({ ...lattice, label }, space.spelling, budget);
}

/** A form cut where the word's late part starts. */
interface Cut {
  form: Form;
  split: number;
}

/** Any of a form's hyphens may be the one between base and reduplicant, and a hidden one may be anywhere. */
function cutsOf(form: Form, side: Side): Cut[] {
  const splits = form.open?.marks.includes(HYPHEN)
    ? range(form.symbols.length + 1)
    : form.symbols.flatMap((name, at) => (name === HYPHEN ? at + Number(side === 'suffix') : []));
  return splits.map((split) => ({ form, split }));
}

/** How far one part of a form has been written after a pair. */
function written(cut: Cut, part: number, passed: number, pair: number, { space, side }: Fold): number {
  const symbol = space.output(pair);
  if (symbol === NOTHING || isLate(space.labels(pair), side) !== (part === LATE)) return passed;
  const next = advance(cut.form, passed, space.inventory.names[symbol]);
  return next > endOf(cut, part) ? NO_FIT : next;
}

function endOf({ form, split }: Cut, part: number): number {
  return part === LATE ? form.symbols.length : split;
}

/** Which cut is followed, and how far each part has been written. */
type Place = [cut: number, inEarly: number, inLate: number];

/** The paths that write what a form fits. */
export function writing(lattice: Lattice, form: Form, fold: Fold): Lattice {
  const cuts = cutsOf(form, fold.side);
  const places = new ListNumbering();
  const reader: Reader<Place, number> = {
    zero: 0,
    starts: cuts.map(({ split }, cut) => ({ state: [cut, 0, split], weight: 0 })),
    key: (place) => places.of(place),
    read([cut, inEarly, inLate], pair, emit) {
      const i = written(cuts[cut], EARLY, inEarly, pair, fold);
      const j = written(cuts[cut], LATE, inLate, pair, fold);
      if (i !== NO_FIT && j !== NO_FIT) emit([cut, i, j], 0);
    },
    finalWeight: ([cut, i, j]) => (i === cuts[cut].split && j === form.symbols.length ? 0 : undefined),
  };
  return trimLattice(layered(lattice, productOf(lattice, reader, fold.budget)));
}

/** The paths that write what none of the forms fits. Both parts of every cut are followed at once. */
export function writingNone(lattice: Lattice, forms: readonly Form[], fold: Fold): Lattice {
  const cuts = forms.flatMap((form) => cutsOf(form, fold.side));
  const states = new Tuples(cuts.flatMap(({ split }) => [0, split]));
  const isWritten = (state: number, cut: number): boolean =>
    [EARLY, LATE].every((part) => states.at(state)[2 * cut + part] === endOf(cuts[cut], part));
  const test: Test = {
    next: (state, pair) =>
      states.after(state, (passed, at) => written(cuts[at >> 1], at % 2, passed, pair, fold)),
    accepts: (state) => !cuts.some((_, cut) => isWritten(state, cut)),
  };
  return trimLattice(layered(lattice, passing(lattice, test, fold.budget)));
}
