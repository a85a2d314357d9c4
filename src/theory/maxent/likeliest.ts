// The most probable outputs of a chain, by a best-first search over their beginnings. No output is more probable than
// its beginning, so they come in order, and the search ends where every beginning is too rare. It goes letter by
// letter, since different symbols can spell one text.
import type { Budget } from '../../util/budget';
import { Heap } from '../../util/collections';
import { END, startOf } from './network';
import type { Sum } from './sum';

/** Paths that will be at a state once they have written `owed`. */
interface Strand {
  state: number;
  owed: string;
  mass: number;
}

interface Beginning {
  text: string;
  probability: number;
  /** Absent if the output ends here. */
  strands?: Strand[];
}

/**
 * @param spellings what each arc writes. One that writes nothing leaves its component.
 * @param least the probability below which no output is wanted, which may rise as they come
 */
export function* likeliest(
  { network, chance }: Sum,
  spellings: readonly string[],
  least: () => number,
  budget: Budget,
): Generator<{ text: string; probability: number }> {
  const { first, target } = network;
  const start = startOf(network);
  const masses = new Float64Array(start + 1);
  const queue = new Heap<Beginning>((a, b) => b.probability - a.probability);
  queue.push({ text: '', probability: 1, strands: [{ state: start, owed: '', mass: 1 }] });
  for (let top = queue.pop(); top && top.probability >= least(); top = queue.pop()) {
    const { text, strands } = top;
    if (!strands) {
      yield top;
      continue;
    }
    const longer = new Map<string, Required<Beginning>>();
    const write = (owed: string, state: number, mass: number): void => {
      let next = longer.get(owed[0]);
      if (!next) longer.set(owed[0], (next = { text: text + owed[0], probability: 0, strands: [] }));
      next.probability += mass;
      next.strands.push({ state, owed: owed.slice(1), mass });
    };
    const reached = new Heap<number>((a, b) => b - a);
    const reach = (state: number, mass: number): void => {
      if (mass > 0 && masses[state] === 0) reached.push(state);
      masses[state] += mass;
    };
    for (const { state, owed, mass } of strands) {
      if (owed === '') reach(state, mass);
      else write(owed, state, mass);
    }
    for (let state = reached.pop(); state !== undefined; state = reached.pop()) {
      const mass = masses[state];
      masses[state] = 0;
      if (state === END) queue.push({ text, probability: mass });
      budget.spend(1 + first[state + 1] - first[state]);
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        if (spellings[arc] === '') reach(target[arc], mass * chance[arc]);
        else write(spellings[arc], target[arc], mass * chance[arc]);
      }
    }
    for (const next of longer.values()) if (next.probability >= least()) queue.push(next);
  }
}
