// The least weight of a path to each state, for any kind of weight (Dijkstra 1959). States are settled in order of
// distance, which is right so long as adding a weight never makes a sum less or reverses the order of two sums. The
// cost is O(m log m) in the arcs that are reached, whatever the size of the weights.
import { compareLists, Heap } from '../util/collections';

/** How weights add along a path, and which of two is better. */
export interface Arithmetic<W> {
  plus(a: W, b: W): W;
  compare(a: W, b: W): number;
}

export const NUMBERS: Arithmetic<number> = { plus: (a, b) => a + b, compare: (a, b) => a - b };

/** Lists of one length, in lexicographic order. */
export const VECTORS: Arithmetic<readonly number[]> = {
  plus: (a, b) => a.map((count, index) => count + b[index]),
  compare: compareLists,
};

export interface Reached<W = number> {
  state: number;
  distance: W;
}

/**
 * The states that can be reached from the entries, nearest first.
 * @param known for each state, the distance to beat; it is lowered in place
 */
export function shortestDistances<W>(
  weights: Arithmetic<W>,
  entries: readonly Reached<W>[],
  arcs: (state: number, emit: (next: number, weight: W) => void) => void,
  known: (W | undefined)[] = [],
): Reached<W>[] {
  const queue = new Heap<Reached<W>>((a, b) => weights.compare(a.distance, b.distance));
  const settled: Reached<W>[] = [];
  let from: Reached<W> | undefined;
  const offer = (state: number, weight: W): void => {
    const distance = from ? weights.plus(from.distance, weight) : weight;
    const best = known[state];
    if (best !== undefined && weights.compare(distance, best) >= 0) return;
    known[state] = distance;
    // What is as near as the state in hand cannot be bettered, so it skips the queue.
    if (from && weights.compare(distance, from.distance) === 0) settled.push({ state, distance });
    else queue.push({ state, distance });
  };
  for (const { state, distance } of entries) offer(state, distance);
  for (let nearest = queue.pop(); nearest; nearest = queue.pop()) {
    if (known[nearest.state] !== nearest.distance) continue;
    for (let at = settled.push(nearest) - 1; at < settled.length; at++)
      arcs((from = settled[at]).state, offer);
  }
  return settled;
}

export function atZero(states: readonly number[]): Reached[] {
  return states.map((state) => ({ state, distance: 0 }));
}
