// Elementary ranking conditions (Prince 2002), and Recursive Constraint Demotion over them (Tesar and Smolensky 2000).
// Constraints are their indices in order of declaration. Each stratum costs one pass over the conditions still unmet.
import type { Budget } from '../../util/budget';
import { compareLists, filled } from '../../util/collections';
import type { Cost } from '../candidates';

/** Some constraint of `w` dominates all of `l`. With no `w` it is never met, so a tie is a failure. */
export interface Erc {
  w: readonly number[];
  l: readonly number[];
}

/** Highest first. */
export type Strata = number[][];

/** How many constraints there are to rank, and the meter for the work. */
export interface Con {
  size: number;
  budget: Budget;
}

/** What it takes for one profile to beat another. */
export function ercOf(winner: readonly Cost[], loser: readonly Cost[]): Erc {
  const w: number[] = [];
  const l: number[] = [];
  for (let index = 0; index < winner.length; index++) {
    const order = compareLists(winner[index], loser[index]);
    if (order !== 0) (order < 0 ? w : l).push(index);
  }
  return { w, l };
}

export function dominates(higher: number, lower: number): Erc {
  return { w: [higher], l: [lower] };
}

export function isTie({ w, l }: Erc): boolean {
  return w.length === 0 && l.length === 0;
}

export function ercKey({ w, l }: Erc): string {
  let key = '';
  for (let at = 0; at < w.length; at++) key += `${w[at]}W`;
  for (let at = 0; at < l.length; at++) key += `${l[at]}L`;
  return key;
}

/** The level of a constraint that cannot be ranked. */
export const UNRANKED = 0x3fffffff;

/**
 * For each constraint, the number of the highest stratum that it can have.
 * @param unmet is cut down to the conditions that are left when no more can be ranked
 * @param barred constraints that are not to be ranked
 */
function rankAll(unmet: Erc[], { size, budget }: Con, barred: readonly number[]): number[] {
  // Whatever a round holds down is put on the next level, and the rest stay where they are.
  const levels = filled(size, 0);
  for (let round = 0, left = size; ; round++) {
    budget.spend(1 + ((unmet.length + size) >> 3));
    let held = holdDown(barred, levels, round);
    let kept = 0;
    for (let at = 0; at < unmet.length; at++) {
      const erc = unmet[at];
      if (round > 0 && hasRanked(erc.w, levels, round)) continue;
      unmet[kept++] = erc;
      held += holdDown(erc.l, levels, round);
    }
    while (unmet.length > kept) unmet.pop();
    if (held === left) {
      for (let index = 0; index < size; index++) if (levels[index] > round) levels[index] = UNRANKED;
      return levels;
    }
    left = held;
  }
}

/** Says how many were not yet held down in this round. */
function holdDown(constraints: readonly number[], levels: number[], round: number): number {
  let count = 0;
  for (let at = 0; at < constraints.length; at++) {
    if (levels[constraints[at]] !== round) continue;
    levels[constraints[at]]++;
    count++;
  }
  return count;
}

function hasRanked(constraints: readonly number[], levels: readonly number[], round: number): boolean {
  for (let at = 0; at < constraints.length; at++) if (levels[constraints[at]] < round) return true;
  return false;
}

/** The levels that demotion gives, with UNRANKED for what it cannot rank. */
export function levelsUnder(ercs: readonly Erc[], con: Con, barred: readonly number[]): number[] {
  return rankAll(ercs.slice(), con, barred);
}

export interface Demotion {
  /** Every constraint that can be ranked, each as high as it can be. */
  strata: Strata;
  /** The conditions that are left when no more can be ranked. */
  unmet: readonly Erc[];
}

/** @param barred constraints that are not to be ranked */
export function demote(ercs: readonly Erc[], con: Con, barred: readonly number[] = []): Demotion {
  const unmet = ercs.slice();
  const strata: Strata = [];
  rankAll(unmet, con, barred).forEach((level, index) => {
    if (level !== UNRANKED) (strata[level] ??= []).push(index);
  });
  return { strata, unmet };
}

/** Whether some total order meets the conditions. */
export function isConsistent(ercs: readonly Erc[], con: Con): boolean {
  const unmet = ercs.slice();
  rankAll(unmet, con, []);
  return unmet.length === 0;
}

/** Strata all of whose total orders meet the conditions, if any order does. */
export function stratify(ercs: readonly Erc[], con: Con): Strata | undefined {
  const { strata, unmet } = demote(ercs, con);
  return unmet.length === 0 ? strata : undefined;
}

/** For each constraint, the number of its stratum; Infinity if it has none. */
export function levelsOf(strata: Strata, size: number): number[] {
  const levels = filled(size, Infinity);
  strata.forEach((stratum, level) => stratum.forEach((index) => (levels[index] = level)));
  return levels;
}

/** Whether every total order that fits these levels meets the condition. */
export function isMet({ w, l }: Erc, levels: readonly number[]): boolean {
  let top = Infinity;
  for (const index of w) top = Math.min(top, levels[index]);
  return top < Infinity && l.every((index) => levels[index] > top);
}
