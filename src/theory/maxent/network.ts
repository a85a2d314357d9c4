// An automaton laid out for summing: one start, one end, and its states grouped into components that reach each other.
import { stateCount } from '../../automata/automaton';
import type { Weighted } from '../../automata/product';
import { filled } from '../../util/collections';

export const END = 0;
/** The origin of an arc that stands for starting or for ending. */
export const NO_ARC = -1;

/** The start is the last state. An arc stays in its component or leads to an earlier one. */
export interface Network {
  /** Component `c` has the states from `bounds[c]` up to `bounds[c + 1]`. The end is in none. */
  bounds: Int32Array;
  /** A state's arcs within its component come first, up to `leaving`. */
  first: Int32Array;
  leaving: Int32Array;
  target: Int32Array;
  profile: Int32Array;
  /** The logarithm of how many of the automaton's arcs it stands for. */
  logTimes: Float64Array;
  /** The first of those. */
  origin: Int32Array;
  /** For each state of the automaton, its number here. */
  place: number[];
}

/**
 * @param automaton trimmed, with a profile for each weight
 * @param merges whether arcs that differ only in their labels become one
 */
export function networkOf(automaton: Weighted<number>, merges = false): Network {
  const { order, bounds } = componentsOf(automaton);
  const place = filled(order.length, 0);
  order.forEach((state, at) => (place[state] = at + 1));
  const room = automaton.target.length + order.length + automaton.starts.length;
  const [first, leaving] = [new Int32Array(order.length + 3), new Int32Array(order.length + 2)];
  const [target, profile, origin] = [new Int32Array(room), new Int32Array(room), new Int32Array(room)];
  const times = new Float64Array(room);
  const [latest, earlier] = [filled(order.length + 1, -1), new Int32Array(room)];
  let size = 0;
  const add = (from: number, to: number, own: number, arc: number): void => {
    let same = merges ? latest[to] : -1;
    while (same >= first[from] && profile[same] !== own) same = earlier[same];
    if (same >= first[from]) return void times[same]++;
    earlier[size] = latest[to];
    latest[to] = size;
    target[size] = to;
    profile[size] = own;
    origin[size] = arc;
    times[size++] = 1;
  };
  const addArcs = (from: number, low: number, within: boolean): void => {
    const state = order[from - 1];
    for (let arc = automaton.first[state]; arc < automaton.first[state + 1]; arc++) {
      const to = place[automaton.target[arc]];
      if (to >= low === within) add(from, to, automaton.weight[arc], arc);
    }
  };
  for (let component = 0; component + 1 < bounds.length; component++) {
    for (let from = bounds[component]; from < bounds[component + 1]; from++) {
      addArcs(from, bounds[component], true);
      leaving[from] = size;
      addArcs(from, bounds[component], false);
      const state = order[from - 1];
      if (automaton.final[state]) add(from, END, automaton.finalWeight[state], NO_ARC);
      first[from + 1] = size;
    }
  }
  const start = order.length + 1;
  leaving[start] = size;
  automaton.starts.forEach((state, at) => add(start, place[state], automaton.startWeight[at], NO_ARC));
  first[start + 1] = size;
  return {
    bounds: Int32Array.from([...bounds, start + 1]),
    first,
    leaving,
    target: target.slice(0, size),
    profile: profile.slice(0, size),
    logTimes: times.slice(0, size).map(Math.log),
    origin: origin.slice(0, size),
    place,
  };
}

export function startOf({ leaving }: Network): number {
  return leaving.length - 1;
}

/** Tarjan's search, without recursion. The bounds count from 1. */
function componentsOf(automaton: Weighted<number>): { order: number[]; bounds: number[] } {
  const { first, target } = automaton;
  const count = stateCount(automaton);
  const [found, low, next] = [filled(count, 0), filled(count, 0), first.slice()];
  const [order, open, path, bounds]: number[][] = [[], [], [], [1]];
  let clock = 0;
  const enter = (state: number): void => {
    found[state] = low[state] = ++clock;
    open.push(state);
    path.push(state);
  };
  for (const start of automaton.starts) {
    if (found[start] === 0) enter(start);
    while (path.length > 0) {
      const state = path[path.length - 1];
      if (next[state] < first[state + 1]) {
        const to = target[next[state]];
        if (found[to] === 0) enter(to);
        else {
          low[state] = Math.min(low[state], low[to]);
          next[state]++;
        }
        continue;
      }
      path.pop();
      if (low[state] < found[state]) continue;
      for (const member of open.splice(open.lastIndexOf(state))) {
        low[member] = count + 1;
        order.push(member);
      }
      bounds.push(order.length + 1);
    }
  }
  return { order, bounds };
}
