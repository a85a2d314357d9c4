// The paths of a lattice that weigh no more than a bound, where weights are whole numbers of any size.
import type { Budget } from '../util/budget';
import { filled } from '../util/collections';
import { incoming, trim } from './automaton';
import { plain, reweighed, weightedPartOf, type Lattice, type WeightedLattice } from './lattice';
import type { Reader } from './product';
import { shortestDistances, type Arithmetic, type Reached } from './shortest-distance';

export type HeavyLattice = WeightedLattice<bigint>;

export const WHOLES: Arithmetic<bigint> = {
  plus: (a, b) => a + b,
  compare: (a, b) => (a < b ? -1 : Number(a > b)),
};

export function weightless(lattice: Lattice): HeavyLattice {
  const { starts, final, label } = lattice;
  const [weight, startWeight, finalWeight] = [label, starts, final].map(({ length }) => filled(length, 0n));
  return { ...plain(lattice), weight, startWeight, finalWeight };
}

/** Each string gains `weight` for every unit that the reader charges it. */
export function charged<State>(
  lattice: HeavyLattice,
  reader: Reader<State, number>,
  weight: bigint,
  budget: Budget,
): HeavyLattice {
  const multiples: bigint[] = [];
  const join = (own: bigint, count: number): bigint =>
    count === 0 ? own : own + (multiples[count] ??= weight * BigInt(count));
  return reweighed(lattice, reader, join, budget);
}

/**
 * Keeps the arcs that lie on some path within the bound, or with `'least'`, just the lightest paths. Undefined if
 * no path is left.
 */
export function within(
  whole: HeavyLattice,
  bound: bigint | 'least',
  budget: Budget,
): { lattice: HeavyLattice; least: bigint } | undefined {
  const { first, target, weight } = whole;
  budget.spend(2 * target.length);
  const toGo = distancesToGo(whole);
  const entries = new Map<number, bigint>();
  let least: bigint | undefined;
  for (const [at, state] of whole.starts.entries()) {
    const [own, rest] = [whole.startWeight[at], toGo[state]];
    if (rest === undefined || own > (entries.get(state) ?? own)) continue;
    entries.set(state, own);
    if (least === undefined || own + rest < least) least = own + rest;
  }
  const most = bound === 'least' ? least : bound;
  if (least === undefined || most === undefined || least > most) return undefined;
  const fits = (spent: bigint, state: number): boolean =>
    toGo[state] !== undefined && spent + toGo[state] <= most;
  const starts = [...entries].filter(([state, own]) => fits(own, state));
  const allowed = filled(target.length, false);
  const final = filled(whole.final.length, false);
  const spent: bigint[] = [];
  const onward = (state: number, emit: (next: number, weight: bigint) => void): void => {
    final[state] = whole.final[state] && spent[state] + whole.finalWeight[state] <= most;
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      allowed[arc] = fits(spent[state] + weight[arc], target[arc]);
      if (allowed[arc]) emit(target[arc], weight[arc]);
    }
  };
  shortestDistances(
    WHOLES,
    starts.map(([state, distance]) => ({ state, distance })),
    onward,
    spent,
  );
  const kept = {
    ...whole,
    final,
    starts: starts.map(([state]) => state),
    startWeight: starts.map(([, own]) => own),
  };
  return { lattice: weightedPartOf(kept, trim(kept, allowed)), least };
}

function distancesToGo(lattice: HeavyLattice): (bigint | undefined)[] {
  const { first, arc, source } = incoming(lattice);
  const ends: Reached<bigint>[] = [];
  lattice.final.forEach(
    (isFinal, state) => isFinal && ends.push({ state, distance: lattice.finalWeight[state] }),
  );
  const toGo = filled<bigint | undefined>(lattice.final.length, undefined);
  const back = (state: number, emit: (next: number, weight: bigint) => void): void => {
    for (let slot = first[state]; slot < first[state + 1]; slot++)
      emit(source[slot], lattice.weight[arc[slot]]);
  };
  shortestDistances(WHOLES, ends, back, toGo);
  return toGo;
}
