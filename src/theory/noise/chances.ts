// How often each row of a contest wins.
import type { Budget } from '../../util/budget';
import { filled, range, Recent } from '../../util/collections';
import type { Contest } from './contest';
import { Draws } from './draws';
import { integrate } from './integration';

export const DRAWS = 100_000;
const STREAMS_KEPT = 128;

export interface Noise {
  /** One for each mark of a row. */
  values: readonly number[];
  sd: number;
  seed: number;
}

export interface Chances {
  ofRows: number[];
  isSampled: boolean;
}

export function chancesOf(contest: Contest, noise: Noise, budget: Budget): Chances {
  const { length } = contest.found;
  if (contest.columns.length === 0) return { ofRows: filled(length, 1 / length), isSampled: false };
  const exact = contest.theory === 'stochastic' && integrate(contest, noise.values, noise.sd, budget);
  return { ofRows: exact || sample(contest, noise, budget), isSampled: !exact };
}

/** A constraint has the same noise for every input and weight, so a slider moves the answer smoothly. */
const streams = new Recent(STREAMS_KEPT);

function streamOf(seed: number, constraint: number): Float32Array {
  return streams.reuse(`${seed} ${constraint}`, () => {
    const draws = new Draws(seed, constraint);
    return new Float32Array(DRAWS).map(() => draws.normal());
  });
}

export function sample(contest: Contest, { values, sd, seed }: Noise, budget: Budget): number[] {
  const { columns, found } = contest;
  const noises = columns.map((at) => streamOf(seed, at));
  const means = Float64Array.from(columns, (at) => values[at]);
  const all = Int32Array.from(range(found.length));
  const wins = new Float64Array(all.length);
  const noisy = new Float64Array(columns.length);
  for (let draw = 0; draw < DRAWS; draw++) {
    if (draw % 1000 === 0) budget.spend(contest.marks.length * 10);
    for (let at = 0; at < noisy.length; at++) noisy[at] = means[at] + sd * noises[at][draw];
    const count = contest.best(noisy, all);
    for (let at = 0; at < count; at++) wins[found[at]] += 1 / count;
  }
  return Array.from(wins, (count) => count / DRAWS);
}
