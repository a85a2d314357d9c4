// The product of a folded lattice with a machine that reads unfolded words. Within the fold, a machine over the whole
// word runs twice at once: over the early part from where it stands, and over the late part from a guess at where the
// early part will leave it. The guess is checked at the close, so paths match the machine's runs one for one. With q states
// the lattice grows at most q³-fold. A machine for BR, RED or BASE reads one track, and needs no guess.
import {
  isMemoryless,
  trimLattice,
  weighted,
  type Lattice,
  type WeightedLattice,
} from '../../automata/lattice';
import { NOT_FINAL, type Machine } from '../../automata/machine';
import type { Budget } from '../../util/budget';
import { PairNumbering } from '../../util/numbering';
import { Scratch } from '../../util/scratch';
import type { Labels } from '../pairs/pair';
import type { PairSpace } from '../pairs/pair-space';
import { classesSeen, isLate, type Domain, type Side } from './tracks';

export interface Fold {
  space: PairSpace;
  side: Side;
  budget: Budget;
}

type MaybeWeighted = Lattice & Partial<WeightedLattice>;

/** The role of a pair: which run of the machine it moves, or whether it makes or checks the guess. */
const [MOVES_FIRST_RUN, MOVES_SECOND_RUN, GUESSES, CHECKS] = [0, 1, 2, 3];

function roleOf(labels: Labels, side: Side): number {
  if (labels.track === 'open') return GUESSES;
  if (labels.track === 'close') return CHECKS;
  return labels.track !== 'after' && isLate(labels, side) ? MOVES_SECOND_RUN : MOVES_FIRST_RUN;
}

/** Any weights that the lattice has are added to, which pools constraints of different domains. */
export function foldedProduct(
  lattice: MaybeWeighted,
  machine: Machine,
  domain: Domain,
  fold: Fold,
): WeightedLattice {
  const { space, budget } = fold;
  if (lattice.weight || !isMemoryless(machine))
    return productBy(lattice, machine, planOf(lattice, machine, domain, fold), budget);
  const seen = classesSeen(space, domain, machine);
  const weight = lattice.label.map((pair) => machine.weight[seen.of(pair)]);
  return weighted(lattice, machine, weight, budget);
}

/** How a machine reads a lattice. */
interface Plan {
  /** For each arc, the class of the pair that the machine sees, and the arc's role. */
  classes: number[];
  roles: number[];
  /** The states from which the second run may start. */
  guesses: number[];
}

function planOf(lattice: Lattice, machine: Machine, domain: Domain, { space, side, budget }: Fold): Plan {
  const runsTwice = domain === 'word' && machine.finalWeight.length > 1;
  const seen = classesSeen(space, domain, machine);
  const classes = lattice.label.map((pair) => seen.of(pair));
  const roles = lattice.label.map((pair) => (runsTwice ? roleOf(space.labels(pair), side) : MOVES_FIRST_RUN));
  return {
    classes,
    roles,
    guesses: runsTwice ? statesAfterEarlyPart(lattice, machine, classes, roles, budget) : [],
  };
}

/** Numbers the states of a product. Each is a state of the lattice, of each run, and the guess that is yet to be checked. */
class ProductStates {
  readonly inner: number[] = [];
  readonly firstRun: number[] = [];
  readonly secondRun: number[] = [];
  readonly guess: number[] = [];
  private readonly numbers = new PairNumbering();

  /** Makes one number of the runs and the guess. Most machines need only the first run, which stands for itself. */
  private readonly runs = new PairNumbering();

  private last = -1;

  /** The arcs of a state lead to one state many times running. */
  of(inner: number, firstRun: number, secondRun: number, guess: number): number {
    const { last } = this;
    const isLast =
      last >= 0 &&
      this.inner[last] === inner &&
      this.firstRun[last] === firstRun &&
      this.secondRun[last] === secondRun &&
      this.guess[last] === guess;
    return isLast ? last : (this.last = this.lookUp(inner, firstRun, secondRun, guess));
  }

  private lookUp(inner: number, firstRun: number, secondRun: number, guess: number): number {
    const runs =
      secondRun === 0 && guess === 0 ? ~firstRun : this.runs.of(this.runs.of(firstRun, secondRun), ~guess);
    const number = this.numbers.of(inner, runs);
    if (number === this.inner.length) {
      this.inner.push(inner);
      this.firstRun.push(firstRun);
      this.secondRun.push(secondRun);
      this.guess.push(guess);
    }
    return number;
  }
}

const scratches = [new Scratch(), new Scratch(), new Scratch()];

function productBy(lattice: MaybeWeighted, machine: Machine, plan: Plan, budget: Budget): WeightedLattice {
  const { classes, roles, guesses } = plan;
  const states = new ProductStates();
  const made = startsOf(lattice, machine, states);
  const { first, label, target, weight } = lattice;
  const [labels, targets, weights] = scratches.map((scratch) => scratch.begin());
  const add = (arc: number, to: number, cost: number): void => {
    labels.push(label[arc]);
    targets.push(to);
    weights.push(weight ? weight[arc] + cost : cost);
  };
  for (let state = 0; state < states.inner.length; state++) {
    const inner = states.inner[state];
    const firstRun = states.firstRun[state];
    const secondRun = states.secondRun[state];
    const guess = states.guess[state];
    for (let arc = first[inner]; arc < first[inner + 1]; arc++) {
      const next = target[arc];
      if (roles[arc] === GUESSES) {
        for (const fresh of guesses) add(arc, states.of(next, firstRun, fresh, fresh), 0);
      } else if (roles[arc] === CHECKS) {
        if (firstRun === guess) add(arc, states.of(next, secondRun, 0, 0), 0);
      } else {
        const isFirst = roles[arc] === MOVES_FIRST_RUN;
        const slot = (isFirst ? firstRun : secondRun) * machine.classes.count + classes[arc];
        for (let move = machine.first[slot]; move < machine.first[slot + 1]; move++) {
          const run = machine.target[move];
          const to = states.of(next, isFirst ? run : firstRun, isFirst ? secondRun : run, guess);
          add(arc, to, machine.weight[move]);
        }
      }
    }
    made.first.push(labels.length);
    made.final.push(lattice.final[inner] && machine.finalWeight[firstRun] !== NOT_FINAL);
    made.finalWeight.push(machine.finalWeight[firstRun] + (lattice.finalWeight?.[inner] ?? 0));
    made.layer.push(lattice.layer[inner]);
    budget.spend(1 + first[inner + 1] - first[inner]);
    budget.checkSize(states.inner.length, labels.length);
  }
  return Object.assign(made, { label: labels.finish(), target: targets.finish(), weight: weights.finish() });
}

/** A product that has only its starts so far. */
function startsOf(lattice: MaybeWeighted, machine: Machine, states: ProductStates): WeightedLattice {
  const starts = lattice.starts.flatMap((inner) =>
    machine.starts.map(({ state }) => states.of(inner, state, 0, 0)),
  );
  const startWeight = lattice.starts.flatMap((_, index) =>
    machine.starts.map(({ weight }) => weight + (lattice.startWeight?.[index] ?? 0)),
  );
  return {
    starts,
    startWeight,
    final: [],
    finalWeight: [],
    layer: [],
    first: [0],
    label: [],
    target: [],
    weight: [],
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

/** The only guesses worth making: the states in which the early part of some candidate leaves the machine. */
function statesAfterEarlyPart(
  lattice: Lattice,
  machine: Machine,
  classes: readonly number[],
  roles: readonly number[],
  budget: Budget,
): number[] {
  const width = machine.finalWeight.length;
  const found = new Set<number>();
  const reached = new Set(
    lattice.starts.flatMap((inner) => machine.starts.map(({ state }) => inner * width + state)),
  );
  for (const key of reached) {
    const [inner, run] = [Math.floor(key / width), key % width];
    for (let arc = lattice.first[inner]; arc < lattice.first[inner + 1]; arc++) {
      const next = lattice.target[arc] * width;
      const slot = run * machine.classes.count + classes[arc];
      if (roles[arc] === CHECKS) found.add(run);
      else if (roles[arc] !== MOVES_FIRST_RUN) reached.add(next + run);
      else
        for (let move = machine.first[slot]; move < machine.first[slot + 1]; move++)
          reached.add(next + machine.target[move]);
    }
    budget.spend(1 + lattice.first[inner + 1] - lattice.first[inner]);
    budget.checkSize(reached.size, 0);
  }
  return [...found];
}
