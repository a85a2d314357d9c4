// The prefixes of total orders under which none of the known optima wins; see optima.ts.
//
// The search is breadth first. A branch with fewer criteria and an optimum in common stands for a larger set, so a cost
// that cannot be bettered there cannot be bettered here, and few branches need any winnowing.
import type { Budget } from '../util/budget';
import { compareLists, filled, range, sortShort } from '../util/collections';
import type { Criterion, Cost } from './candidates';
import type { EvalNode } from './eval-node';

/** What is left of the known optima after some criteria. */
interface Branch {
  prefix: number[];
  /** A bit for each criterion of the prefix. Criteria that are thirty apart share one. */
  bits: number;
  alive: number[];
  /** For each criterion, the standing that is best in the true set; NONE if no known optimum left has it. */
  best: number[];
}

const NONE = -1;
const BITS = 30;

/** For each optimum, how many others do better on a criterion. These are quicker to compare than costs. */
function standingsOn(known: readonly Cost[][], index: number): number[] {
  const order = sortShort(range(known.length), (a, b) => compareLists(known[a][index], known[b][index]));
  const standings = filled(known.length, 0);
  for (let at = 1; at < order.length; at++) {
    const before = order[at - 1];
    const own = order[at];
    standings[own] = compareLists(known[before][index], known[own][index]) === 0 ? standings[before] : at;
  }
  return standings;
}

export function* gaps(
  start: EvalNode,
  criteria: readonly Criterion[],
  known: readonly Cost[][],
  budget: Budget,
): Generator<number[]> {
  const standings = criteria.map((_, index) => standingsOn(known, index));
  const branchesWith = known.map((): Branch[] => []);
  const isInPrefix = filled(criteria.length, false);
  const queue: Branch[] = [{ prefix: [], bits: 0, alive: range(known.length), best: [] }];
  for (let next = 0; next < queue.length; next++) {
    const branch = queue[next];
    const { prefix, alive } = branch;
    const earlier = shortestOf(branchesWith, alive);
    budget.spend(1 + ((alive.length + earlier.length) >> 2));
    flagOnly(prefix, isInPrefix);
    const larger = largerThan(branch, isInPrefix, earlier);
    if (!larger) continue;
    budget.spend(criteria.length * (1 + (alive.length >> 2)));
    budget.checkSize(0, queue.length);
    branch.best = filled(criteria.length, NONE);
    for (let index = 0; index < criteria.length; index++) {
      const leader = leaderOf(alive, standings[index]);
      const least = (branch.best[index] = standings[index][leader]);
      if (isInPrefix[index]) continue;
      const cost = known[leader][index];
      const isSettled = isPerfect(cost) || isBestIn(larger, index, least);
      if (!isSettled && compareLists(trueCost(start, criteria, prefix, index), cost) < 0) {
        branch.best[index] = NONE;
        yield [...prefix, index];
      } else {
        const left = withStanding(alive, standings[index], least);
        const bits = branch.bits | (1 << (index % BITS));
        if (left !== alive) queue.push({ prefix: prefix.concat(index), bits, alive: left, best: [] });
      }
    }
    for (let at = 0; at < alive.length; at++) branchesWith[alive[at]].push(branch);
  }
}

// The helpers below run for every branch and criterion, so they make no closures or iterators.

function flagOnly(indices: readonly number[], flags: boolean[]): void {
  for (let index = 0; index < flags.length; index++) flags[index] = false;
  for (let at = 0; at < indices.length; at++) flags[indices[at]] = true;
}

/** A larger branch has all of these optima, so the branches of any one of them will do. */
function shortestOf(branchesWith: readonly Branch[][], alive: readonly number[]): Branch[] {
  let shortest = branchesWith[alive[0]];
  for (let at = 1; at < alive.length; at++)
    if (branchesWith[alive[at]].length < shortest.length) shortest = branchesWith[alive[at]];
  return shortest;
}

function leaderOf(alive: readonly number[], standing: readonly number[]): number {
  let leader = alive[0];
  for (let at = 1; at < alive.length; at++) if (standing[alive[at]] < standing[leader]) leader = alive[at];
  return leader;
}

/** The list itself, if all of it has that standing. */
function withStanding(alive: number[], standing: readonly number[], wanted: number): number[] {
  let count = 0;
  for (let at = 0; at < alive.length; at++) if (standing[alive[at]] === wanted) count++;
  if (count === alive.length) return alive;
  const left = new Array<number>(count);
  for (let at = 0, to = 0; to < count; at++) if (standing[alive[at]] === wanted) left[to++] = alive[at];
  return left;
}

function isPerfect(cost: Cost): boolean {
  for (let at = 0; at < cost.length; at++) if (cost[at] !== 0) return false;
  return true;
}

function isBestIn(branches: readonly Branch[], index: number, standing: number): boolean {
  for (let at = 0; at < branches.length; at++) if (branches[at].best[index] === standing) return true;
  return false;
}

function trueCost(
  start: EvalNode,
  criteria: readonly Criterion[],
  prefix: readonly number[],
  index: number,
): Cost {
  let node = start;
  for (let at = 0; at < prefix.length; at++) node = node.winnow(criteria[prefix[at]]).after;
  return node.winnow(criteria[index]).cost;
}

/** The earlier branches that used only criteria of this one. Undefined if one has the same optima, and so covers it. */
function largerThan(
  { bits, alive }: Branch,
  isInPrefix: readonly boolean[],
  earlier: readonly Branch[],
): Branch[] | undefined {
  const larger: Branch[] = [];
  for (let at = earlier.length - 1; at >= 0; at--) {
    if ((earlier[at].bits & ~bits) !== 0 || !areAllFlagged(earlier[at].prefix, isInPrefix)) continue;
    if (earlier[at].alive.length === alive.length) return undefined;
    larger.push(earlier[at]);
  }
  return larger;
}

function areAllFlagged(indices: readonly number[], flags: readonly boolean[]): boolean {
  for (let at = 0; at < indices.length; at++) if (!flags[indices[at]]) return false;
  return true;
}
