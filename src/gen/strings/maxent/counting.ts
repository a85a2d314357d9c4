// From an input's lattice to an automaton with one path for each candidate, whose arcs bear their counts.
import { stateCount, trim } from '../../../automata/automaton';
import { determinize } from '../../../automata/determinize';
import {
  flat,
  isMemoryless,
  reweighed,
  weightedPartOf,
  type Lattice,
  type WeightedLattice,
} from '../../../automata/lattice';
import { readerOf, type Machine } from '../../../automata/machine';
import { passing, productOf, type Reader, type Test } from '../../../automata/product';
import { NOTHING } from '../../../language/pattern';
import { capOf } from '../../../theory/criteria';
import { NO_COUNTS, Profiles } from '../../../theory/maxent/profiles';
import { blaming, NoAnswer, type Budget } from '../../../util/budget';
import { filled, remember } from '../../../util/collections';
import type { Assessors, PairConstraint } from '../../pairs/assessors';
import type { PairSpace } from '../../pairs/pair-space';
import { EndlessLag, onePathReader } from './one-path';

const FIRST_REACH = 16;

/** It counts some of the constraints, and its profiles have a column for each of those. */
export class Counter {
  readonly profiles: Profiles;
  readonly constraints: PairConstraint[];
  /** Those that look at one pair at a time need no product. */
  private readonly simple = new Map<number, Machine>();
  private readonly ofPairs = new Map<number, number>();

  /** @param ordersPairs whether an insertion is kept from standing directly before a deletion */
  constructor(
    readonly assessors: Assessors,
    private readonly indices: readonly number[],
    private readonly ordersPairs: boolean,
  ) {
    this.profiles = new Profiles(indices.length);
    this.constraints = indices.map((index) => assessors.constraints[index]);
    this.constraints.forEach(({ assessor, comparison, statement }, column) => {
      if (!assessor.finiteState || capOf(comparison) < Infinity) return;
      const machine = blaming(statement.name.text, () => assessor.machine(1, false));
      if (isMemoryless(machine) && machine.starts[0].weight + machine.finalWeight[0] === 0)
        this.simple.set(column, machine);
    });
  }

  /** With further columns, for all the other constraints that can always be counted. */
  widened(): Counter {
    const others = this.assessors.constraints.flatMap(({ assessor }, index) =>
      assessor.finiteState && !assessor.unweighable && !this.indices.includes(index) ? index : [],
    );
    return new Counter(this.assessors, [...this.indices, ...others], this.ordersPairs);
  }

  count(lattice: Lattice): WeightedLattice {
    const { profiles } = this;
    const { budget } = this.assessors;
    const plain = this.eachOnce(lattice);
    let counted: WeightedLattice = {
      ...plain,
      weight: plain.label.map((pair) => this.profileOf(pair)),
      startWeight: filled(plain.starts.length, NO_COUNTS),
      finalWeight: filled(stateCount(plain), NO_COUNTS),
    };
    this.constraints.forEach((constraint, column) => {
      if (this.simple.has(column)) return;
      const join = (profile: number, count: number): number => profiles.with(profile, column, count);
      const whole = naming(constraint, () =>
        reweighed(counted, readerFor(constraint, plain, budget), join, budget),
      );
      counted = weightedPartOf(whole, trim(whole));
    });
    return counted;
  }

  private profileOf(pair: number): number {
    return remember(this.ofPairs, pair, () =>
      [...this.simple].reduce(
        (profile, [column, { weight, classes }]) =>
          this.profiles.with(profile, column, weight[classes.of(pair)]),
        NO_COUNTS,
      ),
    );
  }

  private eachOnce(lattice: Lattice): Lattice {
    const { space, budget } = this.assessors;
    const single = determinize(lattice, budget);
    return flat(trim(this.ordersPairs ? passing(single, deletionsFirst(space), budget) : single).automaton);
  }
}

function deletionsFirst(space: PairSpace): Test {
  return {
    next(hasInserted, pair) {
      const { input, output } = space.record(pair);
      if (hasInserted && input !== NOTHING && output === NOTHING) return undefined;
      return Number(input === NOTHING && output !== NOTHING);
    },
    accepts: () => true,
  };
}

/** Thrown where the memory that a constraint needs has no bound. */
class EndlessCount extends Error {}

function naming<T>({ statement }: PairConstraint, work: () => T): T {
  const name = statement.name.text;
  try {
    return blaming(name, work);
  } catch (error) {
    if (!(error instanceof EndlessCount || error instanceof EndlessLag)) throw error;
    const cause =
      error instanceof EndlessCount
        ? 'it counts distances, and Gen can make them as long as it likes'
        : 'its pattern has ways through a candidate whose costs drift apart without end';
    throw new NoAnswer(
      `MaxEnt cannot sum over these candidates under ${name}: ${cause}. ` +
        `Give ${name} a bound such as “at most 3”, or let Gen insert less.`,
      name,
    );
  }
}

function readerFor(
  { assessor, comparison }: PairConstraint,
  lattice: Lattice,
  budget: Budget,
): Reader<number, number> {
  const cap = capOf(comparison);
  if (!assessor.finiteState) return capping(readerOf(exactMachine(assessor, lattice, cap, budget)), cap);
  const machine = assessor.machine(1, false);
  if (!assessor.unweighable) return capping(readerOf(machine), cap);
  const heaviest = [...machine.weight, ...machine.starts.map(({ weight }) => weight)].reduce(
    (a, b) => Math.max(a, b),
    1,
  );
  const longestLag = heaviest * (stateCount(lattice) + machine.finalWeight.length + 2);
  return capping(onePathReader(machine, cap, longestLag, budget), cap);
}

/** For `align`. A count that passes the number of states has gone round a loop, and so has no bound. */
function exactMachine(
  assessor: PairConstraint['assessor'],
  lattice: Lattice,
  cap: number,
  budget: Budget,
): Machine {
  for (let reach = FIRST_REACH; ; reach *= 4) {
    const machine = assessor.machine(Math.min(reach, Math.max(cap, 1)), false);
    if (reach >= cap || productOf(lattice, readerOf(machine), budget).weight.every((count) => count < reach))
      return machine;
    if (cap === Infinity && reach > stateCount(lattice)) throw new EndlessCount();
  }
}

/** It charges nothing beyond the cap. */
function capping(reader: Reader<number, number>, cap: number): Reader<number, number> {
  if (cap === Infinity) return reader;
  const width = cap + 1;
  return {
    zero: 0,
    starts: reader.starts.map(({ state, weight }) => ({
      state: state * width + Math.min(weight, cap),
      weight: Math.min(weight, cap),
    })),
    key: (state) => state,
    read(state, label, emit) {
      const spent = state % width;
      reader.read(Math.floor(state / width), label, (next, weight) => {
        const charge = Math.min(weight, cap - spent);
        emit(next * width + spent + charge, charge);
      });
    },
    finalWeight(state) {
      const weight = reader.finalWeight(Math.floor(state / width));
      return weight === undefined ? undefined : Math.min(weight, cap - (state % width));
    },
  };
}
