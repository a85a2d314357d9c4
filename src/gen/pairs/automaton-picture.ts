// An automaton over pairs as plain data for a view, and the path that a candidate takes through it.
import { compareLists } from '../../util/collections';
import type { Cost, Picture, Piece } from '../../theory/candidates';
import { VECTORS } from '../../automata/shortest-distance';

/** `kept` lies on a survivor or a best path, and `cut` only on candidates that were just eliminated. */
export type Standing = 'plain' | 'kept' | 'cut';

export interface PictureState {
  standing: Standing;
  /** What is charged for starting here; absent if no path does. */
  start?: Cost;
  /** Under MaxEnt, the chance of starting here. `end` has that of stopping here, once here. */
  startProbability?: number;
  end?: { cost: Cost; standing: Standing; probability?: number };
  /** The cost of the best way here. */
  best?: Cost;
}

export interface PictureArc {
  from: number;
  to: number;
  label: string;
  /** For each of its steps, the pairs that it can read, as `pieceKey` writes them. */
  reads: string[][];
  cost: Cost;
  standing: Standing;
  /** Under MaxEnt, the chance that a candidate which has come to its source goes on by it. */
  probability?: number;
}

/** Each cost has an entry for each criterion that the automaton weighs; often there is none. */
export interface AutomatonPicture extends Picture {
  kind: 'automaton';
  states: PictureState[];
  arcs: PictureArc[];
}

export function pieceKey({ change, from = '', text, underlying }: Piece): string {
  return `${change} ${underlying ? text : from} ${text}`;
}

export interface Trace {
  start: number;
  arcs: number[];
  end: number;
  cost: Cost;
}

/** The cheapest path that reads these pieces, if any does. */
export function trace({ states, arcs }: AutomatonPicture, pieces: readonly Piece[]): Trace | undefined {
  const keys = pieces.map(pieceKey);
  const leaving = states.map((): number[] => []);
  arcs.forEach(({ from }, index) => leaving[from].push(index));
  const reached = [...keys, ''].map(() => new Map<number, Trace>());
  const offer = (read: number, path: Trace): void => {
    const known = reached[read].get(path.end);
    if (!known || compareLists(path.cost, known.cost) < 0) reached[read].set(path.end, path);
  };
  states.forEach(
    ({ start }, state) => start && offer(0, { start: state, arcs: [], end: state, cost: start }),
  );
  reached.forEach((paths, read) => {
    for (const path of paths.values()) {
      for (const index of leaving[path.end]) {
        const { reads, to, cost } = arcs[index];
        if (!reads.every((pairs, step) => pairs.includes(keys[read + step]))) continue;
        const longer = { ...path, arcs: [...path.arcs, index], end: to, cost: VECTORS.plus(path.cost, cost) };
        offer(read + reads.length, longer);
      }
    }
  });
  const finished = [...reached[keys.length].values()].flatMap((path) => {
    const { end } = states[path.end];
    return end ? [{ ...path, cost: VECTORS.plus(path.cost, end.cost) }] : [];
  });
  return finished.sort((a, b) => compareLists(a.cost, b.cost)).at(0);
}
