// The openings of total orders under which none of the known optima wins; see optima.ts.
//
// The search is breadth first. A node with fewer criteria and an optimum in common stands for a larger set, so a score
// that cannot be bettered there cannot be bettered here, and few nodes need any winnowing.
import type { Budget } from '../automata/budget';
import { compareLists, filled, range, sortShort } from '../automata/collections';
import type { Criterion, Score } from './candidates';
import type { Stage } from './stage';

/** What is left of the known optima after some criteria. */
interface Node {
  opening: number[];
  /** A bit for each criterion of the opening. Criteria that are thirty apart share one. */
  bits: number;
  alive: number[];
  /** For each criterion, the standing that is best in the true set; NONE if no known optimum left has it. */
  best: number[];
}

const NONE = -1;
const BITS = 30;

/** For each optimum, how many others do better on a criterion. These are quicker to compare than scores. */
function standingsOn(known: readonly Score[][], index: number): number[] {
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
  start: Stage,
  criteria: readonly Criterion[],
  known: readonly Score[][],
  budget: Budget,
): Generator<number[]> {
  const standings = criteria.map((_, index) => standingsOn(known, index));
  const nodesWith = known.map((): Node[] => []);
  const isOpened = filled(criteria.length, false);
  const queue: Node[] = [{ opening: [], bits: 0, alive: range(known.length), best: [] }];
  for (let next = 0; next < queue.length; next++) {
    const node = queue[next];
    const { opening, alive } = node;
    const earlier = shortestOf(nodesWith, alive);
    budget.spend(1 + ((alive.length + earlier.length) >> 2));
    markOnly(opening, isOpened);
    const larger = largerThan(node, isOpened, earlier);
    if (!larger) continue;
    budget.spend(criteria.length * (1 + (alive.length >> 2)));
    budget.checkSize(0, queue.length);
    node.best = filled(criteria.length, NONE);
    for (let index = 0; index < criteria.length; index++) {
      const leader = leaderOf(alive, standings[index]);
      const least = (node.best[index] = standings[index][leader]);
      if (isOpened[index]) continue;
      const score = known[leader][index];
      const isSettled = isPerfect(score) || isBestIn(larger, index, least);
      if (!isSettled && compareLists(trueScore(start, criteria, opening, index), score) < 0) {
        node.best[index] = NONE;
        yield [...opening, index];
      } else {
        const left = withStanding(alive, standings[index], least);
        const bits = node.bits | (1 << (index % BITS));
        if (left !== alive) queue.push({ opening: opening.concat(index), bits, alive: left, best: [] });
      }
    }
    for (let at = 0; at < alive.length; at++) nodesWith[alive[at]].push(node);
  }
}

// The helpers below run for every node and criterion, so they make no closures or iterators.

function markOnly(indices: readonly number[], marks: boolean[]): void {
  for (let index = 0; index < marks.length; index++) marks[index] = false;
  for (let at = 0; at < indices.length; at++) marks[indices[at]] = true;
}

/** A larger node has all of these optima, so the nodes of any one of them will do. */
function shortestOf(nodesWith: readonly Node[][], alive: readonly number[]): Node[] {
  let shortest = nodesWith[alive[0]];
  for (let at = 1; at < alive.length; at++)
    if (nodesWith[alive[at]].length < shortest.length) shortest = nodesWith[alive[at]];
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

function isPerfect(score: Score): boolean {
  for (let at = 0; at < score.length; at++) if (score[at] !== 0) return false;
  return true;
}

function isBestIn(nodes: readonly Node[], index: number, standing: number): boolean {
  for (let at = 0; at < nodes.length; at++) if (nodes[at].best[index] === standing) return true;
  return false;
}

function trueScore(
  start: Stage,
  criteria: readonly Criterion[],
  opening: readonly number[],
  index: number,
): Score {
  let stage = start;
  for (let at = 0; at < opening.length; at++) stage = stage.winnow(criteria[opening[at]]).after;
  return stage.winnow(criteria[index]).score;
}

/** The earlier nodes that used only criteria of this one. Undefined if one has the same optima, and so covers it. */
function largerThan(
  { bits, alive }: Node,
  isOpened: readonly boolean[],
  earlier: readonly Node[],
): Node[] | undefined {
  const larger: Node[] = [];
  for (let at = earlier.length - 1; at >= 0; at--) {
    if ((earlier[at].bits & ~bits) !== 0 || !areAllMarked(earlier[at].opening, isOpened)) continue;
    if (earlier[at].alive.length === alive.length) return undefined;
    larger.push(earlier[at]);
  }
  return larger;
}

function areAllMarked(indices: readonly number[], marks: readonly boolean[]): boolean {
  for (let at = 0; at < indices.length; at++) if (!marks[indices[at]]) return false;
  return true;
}
