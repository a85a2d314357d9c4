// The profiles that are the only best under some positive weights: the corners of the hull of all of them.
//
// The corners that are known part the weights into regions, in each of which one of them is best. The least sum is
// concave in the weights, so if no candidate beats them at any vertex of a region, none does anywhere (Benson 1998).
// The vertices are kept by the double description method, in whole numbers.
import type { Budget } from '../../util/budget';
import { filled, range } from '../../util/collections';
import type { Criterion } from '../candidates';
import { EvalNode } from '../eval-node';
import { compareProfiles, type Optimum } from '../optima';
import { lightestWithin, termsOf } from './lightest';
import { dot, reduced, type Vector } from './profiles';

/** Weights, and after them the least sum that a known profile has there. */
interface Vertex {
  point: Vector;
  /** A bit for each weight that is 0, and then for each profile that has that sum. */
  tight: bigint;
}

/** For a set that is neither empty nor listed. Each node holds all the candidates with its profile. */
export function hullOf(gen: EvalNode, criteria: readonly Criterion[], budget: Budget): Optimum[] {
  const size = criteria.length;
  const found = [firstBy(gen, criteria)];
  const all = (1n << BigInt(size + 1)) - 1n;
  let open: Vertex[] = range(size).map((at) => ({
    point: [...filled(size, 0n).with(at, 1n), BigInt(found[0].costs[at][0])],
    tight: all ^ (1n << BigInt(at)),
  }));
  let settled: Vertex[] = [];
  while (open.length > 0) {
    const [{ point }] = open;
    const better = lightestWithin(gen, termsOf(criteria, point), point[size] - 1n, budget);
    if (!better) {
      settled.push(...open.splice(0, 1));
      continue;
    }
    const corner = firstBy(new EvalNode(better), criteria);
    const plane = [...corner.costs.map(([count]) => BigInt(count)), -1n];
    [settled, open] = cut(settled, open, plane, 1n << BigInt(size + found.length), budget);
    found.push(corner);
  }
  return found.sort(compareProfiles);
}

/** The best under the order of declaration is a corner of any set of ties. */
function firstBy(node: EvalNode, criteria: readonly Criterion[]): Optimum {
  const costs = criteria.map((criterion) => {
    const { after, cost } = node.winnow(criterion);
    node = after;
    return cost;
  });
  return { node, costs };
}

/** Drops the vertices at which a new profile does better, and adds one on each edge from them to one where it does worse. */
function cut(
  settled: Vertex[],
  open: Vertex[],
  plane: Vector,
  bit: bigint,
  budget: Budget,
): [Vertex[], Vertex[]] {
  const size = plane.length - 1;
  const downward: Vertex = { point: [...filled(size, 0n), -1n], tight: (1n << BigInt(size)) - 1n };
  const vertices = [...settled, ...open, downward];
  const sides = new Map(vertices.map((vertex) => [vertex, dot(plane, vertex.point)]));
  const sideOf = (vertex: Vertex): bigint => sides.get(vertex) ?? 0n;

  const fresh: Vertex[] = [];
  for (const lost of open.filter((vertex) => sideOf(vertex) < 0n)) {
    budget.spend(vertices.length);
    const near = vertices.filter((other) => other !== lost && hasBits(other.tight & lost.tight, size - 1));
    for (const kept of near.filter((vertex) => sideOf(vertex) > 0n)) {
      budget.spend(near.length);
      const shared = lost.tight & kept.tight;
      if (near.some((other) => other !== kept && (other.tight & shared) === shared)) continue;
      const point = lost.point.map((entry, at) => entry * sideOf(kept) - kept.point[at] * sideOf(lost));
      fresh.push({ point: reduced(point), tight: shared | bit });
    }
    budget.checkSize(vertices.length + fresh.length, 0);
  }
  const left = (some: Vertex[]): Vertex[] =>
    some
      .filter((vertex) => sideOf(vertex) >= 0n)
      .map((vertex) => (sideOf(vertex) === 0n ? { ...vertex, tight: vertex.tight | bit } : vertex));
  return [left(settled), [...left(open), ...fresh]];
}

function hasBits(bits: bigint, wanted: number): boolean {
  for (; wanted > 0 && bits !== 0n; wanted--) bits &= bits - 1n;
  return wanted <= 0;
}
