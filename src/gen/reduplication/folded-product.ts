// The product of a folded lattice with a machine that reads unfolded words. Within the fold, a machine over the whole
// word runs twice at once: over the early part from where it stands, and over the late part from a guess at where the
// early part will leave it. The guess is checked at the close, so paths match the machine's runs one for one. With q states
// the lattice grows at most q³-fold. A machine for BR, RED or BASE reads one track, and needs no guess.
import { Classes } from '../../automata/classes';
import {
  layered,
  product,
  reweighed,
  trimLattice,
  type Lattice,
  type WeightedLattice,
} from '../../automata/lattice';
import { eachArc, NOT_FINAL, readerOf, type Machine } from '../../automata/machine';
import { productOf, type Reader } from '../../automata/product';
import { NUMBERS } from '../../automata/shortest-distance';
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { Labels } from '../pairs/pair';
import type { PairSpace } from '../pairs/pair-space';
import { classesSeen, isLate, readsBothParts, type Domain, type Side } from './tracks';

export interface Fold {
  space: PairSpace;
  side: Side;
  budget: Budget;
}

/** Where the two runs of a machine stand, and the guess that is yet to be checked. */
interface Runs {
  id: number;
  early: number;
  late: number;
  guess: number;
  /** By role and class, once they are needed. */
  moves: { next: Runs; weight: number }[][];
}

/** The role of a pair: which run of the machine it moves, or whether it makes or checks the guess. */
const [EARLY, LATE, GUESSES, CHECKS] = [0, 1, 2, 3];

function roleOf(labels: Labels, side: Side): number {
  if (labels.track === 'open') return GUESSES;
  if (labels.track === 'close') return CHECKS;
  return labels.track !== 'after' && isLate(labels, side) ? LATE : EARLY;
}

/** Any weights that the lattice has are added to, which pools constraints of different domains. */
export function foldedProduct(
  lattice: Lattice | WeightedLattice,
  machine: Machine,
  domain: Domain,
  fold: Fold,
): WeightedLattice {
  const { space, budget } = fold;
  const seen = { ...machine, classes: classesSeen(space, domain, machine) };
  const runsTwice = readsBothParts(domain) && machine.finalWeight.length > 1;
  if (!runsTwice && !('weight' in lattice)) return product(lattice, seen, budget);
  const charge = <State>(reader: Reader<State, number>): WeightedLattice =>
    'weight' in lattice
      ? reweighed(lattice, reader, NUMBERS.plus, budget)
      : layered(lattice, productOf(lattice, reader, budget));
  return runsTwice ? charge(runningTwice(lattice, seen, fold)) : charge(readerOf(seen));
}

/** What reads a folded lattice as the machine reads its domain. */
export function foldedReader(
  lattice: Lattice,
  machine: Machine,
  domain: Domain,
  fold: Fold,
): Reader<unknown, number> {
  const seen = { ...machine, classes: classesSeen(fold.space, domain, machine) };
  return readsBothParts(domain) && machine.finalWeight.length > 1
    ? runningTwice(lattice, seen, fold)
    : readerOf(seen);
}

function runningTwice(
  lattice: Lattice,
  machine: Machine,
  { space, side, budget }: Fold,
): Reader<Runs, number> {
  const roles = new Classes(4, (pair) => roleOf(space.labels(pair), side));
  const guesses = statesAfterEarlyPart(lattice, machine, roles, budget);
  const known = new Map<string, Runs>();
  const at = (early: number, late = 0, guess = 0): Runs =>
    remember(known, `${early} ${late} ${guess}`, () => ({ id: known.size, early, late, guess, moves: [] }));
  const movesOf = ({ early, late, guess }: Runs, role: number, pairClass: number): Runs['moves'][number] => {
    if (role === GUESSES) return guesses.map((fresh) => ({ next: at(early, fresh, fresh), weight: 0 }));
    if (role === CHECKS) return early === guess ? [{ next: at(late), weight: 0 }] : [];
    const moves: Runs['moves'][number] = [];
    eachArc(machine, role === EARLY ? early : late, pairClass, (run, weight) =>
      moves.push({ next: role === EARLY ? at(run, late, guess) : at(early, run, guess), weight }),
    );
    return moves;
  };
  return {
    zero: 0,
    starts: machine.starts.map(({ state, weight }) => ({ state: at(state), weight })),
    key: ({ id }) => id,
    read(runs, pair, emit) {
      const role = roles.of(pair);
      const pairClass = machine.classes.of(pair);
      const moves = (runs.moves[4 * pairClass + role] ??= movesOf(runs, role, pairClass));
      for (let move = 0; move < moves.length; move++) emit(moves[move].next, moves[move].weight);
    },
    finalWeight: ({ early }) =>
      machine.finalWeight[early] === NOT_FINAL ? undefined : machine.finalWeight[early],
  };
}

/** The candidates of a trimmed lattice that a machine accepts, whatever they cost. */
export function foldedFilter(lattice: Lattice, machine: Machine, domain: Domain, fold: Fold): Lattice {
  const { first, finalWeight } = machine;
  if (finalWeight.length !== 1 || finalWeight[0] === NOT_FINAL)
    return trimLattice(foldedProduct(lattice, machine, domain, fold));
  fold.budget.spend(lattice.label.length);
  const seen = classesSeen(fold.space, domain, machine);
  const allowed = lattice.label.map((pair) => first[seen.of(pair)] < first[seen.of(pair) + 1]);
  return allowed.includes(false) ? trimLattice(lattice, allowed) : lattice;
}

/**
 * The only guesses worth making: the states in which the early part of some candidate leaves the machine. It walks the
 * product without making its arcs, which would take as long again as the product that the guesses are for.
 */
function statesAfterEarlyPart(lattice: Lattice, machine: Machine, roles: Classes, budget: Budget): number[] {
  const { first, label, target } = lattice;
  const width = machine.finalWeight.length;
  const found = new Set<number>();
  const reached = new Set(
    lattice.starts.flatMap((own) => machine.starts.map(({ state }) => own * width + state)),
  );
  let last = -1;
  const reach = (key: number): unknown => key === last || reached.add((last = key));
  for (const key of reached) {
    const [own, run] = [Math.floor(key / width), key % width];
    for (let arc = first[own]; arc < first[own + 1]; arc++) {
      const role = roles.of(label[arc]);
      if (role === CHECKS) found.add(run);
      else if (role !== EARLY) reach(target[arc] * width + run);
      else {
        const slot = run * machine.classes.count + machine.classes.of(label[arc]);
        for (let move = machine.first[slot]; move < machine.first[slot + 1]; move++)
          reach(target[arc] * width + machine.target[move]);
      }
    }
    budget.spend(1 + first[own + 1] - first[own]);
    budget.checkSize(reached.size, 0);
  }
  return [...found];
}
