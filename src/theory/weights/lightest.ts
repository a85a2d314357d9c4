// The candidates with the least weighted sum of violations, for any kind of Gen. Weights are whole numbers of any
// size, so every sum is exact.
//
// Ranking the constraints by weight gives a candidate, and so a bound. A constraint of which one more violation would
// pass the bound simply winnows. The others are charged to the set's lattice in turn, and after each, whatever has
// passed the bound is cut away, so the product of all their machines is never made.
import { charged, weightless, WHOLES, within, type HeavyLattice } from '../../automata/bounded-paths';
import { isEmpty, layered, trimLattice } from '../../automata/lattice';
import { productOf, type Reader } from '../../automata/product';
import type { Budget } from '../../util/budget';
import type { CandidateSet, Criterion, Scale, Term, Weighed } from '../candidates';
import { capOf } from '../criteria';
import type { EvalNode } from '../eval-node';
import { listedProfiles, sumUnder } from './profiles';

const FIRST_REACH = 4;

/** The terms that can decide anything, heaviest first. */
export function termsOf(criteria: readonly Criterion[], weights: readonly bigint[]): Term[] {
  return criteria
    .map((criterion, at) => ({ criterion, weight: weights[at] }))
    .filter(({ criterion, weight }) => weight !== 0n && capOf(criterion.comparison) > 0)
    .sort((a, b) => WHOLES.compare(b.weight, a.weight));
}

/** Only the rows of a listed tableau may have negative weights. The set must not be empty. */
export function lightest(node: EvalNode, terms: readonly Term[], budget: Budget): CandidateSet {
  if (node.set.rows) return lightestRows(node, terms, budget);
  let [ranked, bound] = [node, 0n];
  for (const { criterion, weight } of terms) {
    const { after, cost } = ranked.winnow(criterion);
    ranked = after;
    bound += weight * BigInt(cost[0]);
  }
  const found = lightestWithin(node, terms, bound, budget);
  if (!found) throw new Error('The candidate that set the bound was lost.');
  return found;
}

/** The same for a set that is not listed, unless the least sum is over the bound. */
export function lightestWithin(
  node: EvalNode,
  terms: readonly Term[],
  bound: bigint,
  budget: Budget,
): CandidateSet | undefined {
  if (bound < 0n) return undefined;
  if (terms.length === 0) return node.set;
  const [{ criterion, weight }, ...others] = terms;
  const { after, cost } = node.winnow(criterion);
  const left = bound - weight * BigInt(cost[0]);
  if (left < weight || others.length === 0 || node.set.isOne?.())
    return lightestWithin(after, others, left, budget);
  return weigh(node.set, terms, bound, budget)?.survivors;
}

function lightestRows(node: EvalNode, terms: readonly Term[], budget: Budget): CandidateSet {
  const rows = listedProfiles(node, budget).rows;
  const sums = rows.map(({ counts }) => sumUnder(terms, counts));
  budget.spend(rows.length * terms.length);
  const least = sums.reduce((a, b) => (b < a ? b : a));
  return node.set.among?.(rows.filter((_, at) => sums[at] === least).map(({ form }) => form)) ?? node.set;
}

function weigh(
  whole: CandidateSet,
  terms: readonly Term[],
  bound: bigint,
  budget: Budget,
): Weighed | undefined {
  const scale = narrowedScale(whole, terms, bound, budget);
  if (!scale) return undefined;
  for (let reach = FIRST_REACH; ; reach *= 2) {
    const lattice = chargedWithin(scale, terms, reach, bound, budget);
    const best =
      lattice && (scale.search ? scale.search(lattice, terms) : lightestPaths(scale, lattice, budget));
    if (!best || best.sum > bound) return undefined;
    if (terms.every(({ criterion }) => isExact(scale, best.survivors, criterion, reach, budget))) return best;
  }
}

/** Where a lattice grows with the constraints that are to read it, it is cut down as each is brought in. */
function narrowedScale(
  whole: CandidateSet,
  terms: readonly Term[],
  bound: bigint,
  budget: Budget,
): Scale | undefined {
  let scale = scaleOf(whole, terms.slice(0, 1));
  for (let count = 1; scale.grows && count < terms.length; count++) {
    const lattice = chargedWithin(scale, terms.slice(0, count), FIRST_REACH, bound, budget);
    if (!lattice) return undefined;
    scale = scaleOf(scale.holding(lattice), terms.slice(0, count + 1));
  }
  return scale;
}

function scaleOf(set: CandidateSet, terms: readonly Term[]): Scale {
  if (!set.scale) throw new Error('A set that is not listed must have a scale.');
  return set.scale(terms.map(({ criterion }) => criterion));
}

function chargedWithin(
  scale: Scale,
  terms: readonly Term[],
  reach: number,
  bound: bigint,
  budget: Budget,
): HeavyLattice | undefined {
  // Those with no memory cut the most and add no state. Those that count distances add the most.
  const turn = ({ criterion }: Term): number =>
    scale.isBoundless?.(criterion) ? 2 : Number(!scale.isLocal?.(criterion));
  const queue = terms.toSorted((a, b) => turn(a) - turn(b));
  let lattice: HeavyLattice | undefined = weightless(scale.lattice);
  for (const [at, { criterion, weight }] of queue.entries()) {
    const reader = scale.reader(criterion, reach, lattice);
    const cap = capOf(criterion.comparison);
    lattice = charged(lattice, cap < Infinity ? capping(reader, cap) : reader, weight, budget);
    if (at + 1 === queue.length || turn(queue[at + 1]) > 0) lattice = within(lattice, bound, budget)?.lattice;
    if (!lattice) return undefined;
  }
  return lattice;
}

function lightestPaths(scale: Scale, whole: HeavyLattice, budget: Budget): Weighed | undefined {
  const best = within(whole, 'least', budget);
  return best && { survivors: scale.holding(best.lattice), sum: best.least };
}

/** A string costs what its cheapest path does, so a cap is one more path, which pays it at once and reads nothing. */
function capping(reader: Reader<unknown, number>, cap: number): Reader<unknown, number> {
  return {
    zero: 0,
    starts: [...reader.starts, { state: null, weight: cap }],
    key: (state) => (state === null ? 0 : 1 + reader.key(state)),
    read: (state, label, emit) => (state === null ? emit(null, 0) : reader.read(state, label, emit)),
    finalWeight: (state) => (state === null ? 0 : reader.finalWeight(state)),
  };
}

/** The reader for `align` never overcharges, and is right about a string that it charges less than `reach` at each place. */
function isExact(
  scale: Scale,
  survivors: CandidateSet,
  criterion: Criterion,
  reach: number,
  budget: Budget,
): boolean {
  if (!scale.isBoundless?.(criterion) || capOf(criterion.comparison) <= reach) return true;
  const own = scaleOf(survivors, [{ criterion, weight: 1n }]);
  const reader = own.reader(criterion, reach, own.lattice);
  const reaching: Reader<[state: unknown, hasReached: boolean], number> = {
    zero: 0,
    starts: reader.starts.map(({ state }) => ({ state: [state, false], weight: 0 })),
    key: ([state, hasReached]) => 2 * reader.key(state) + Number(hasReached),
    read: ([state, hasReached], label, emit) =>
      reader.read(state, label, (next, count) => emit([next, hasReached || count >= reach], 0)),
    finalWeight: ([state, hasReached]) => (hasReached ? reader.finalWeight(state) : undefined),
  };
  const doubtful = trimLattice(layered(own.lattice, productOf(own.lattice, reaching, budget)));
  return isEmpty(doubtful) || own.holding(doubtful).isEmpty();
}
