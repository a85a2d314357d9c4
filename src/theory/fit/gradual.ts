// The Gradual Learning Algorithm (Boersma and Hayes 2001; for weights, Boersma and Pater 2016). Where a datum has
// several candidates, the learner takes the best of them under the same noise.
import type { Budget } from '../../util/budget';
import { range } from '../../util/collections';
import type { Contest } from '../noise/contest';
import { Draws } from '../noise/draws';

export const PLASTICITIES = [1, 0.1, 0.01, 0.001];
export const DATA_PER_PLASTICITY = 100_000;
const SNAPSHOTS_PER_PLASTICITY = 50;
/** How far `always` keeps one value above another. */
const GAP = 0.01;

export interface Token {
  contest: Contest;
  /** The rows that the learner may say, and those that it hears. */
  rivals: Int32Array;
  heard: Int32Array;
  frequency: number;
}

export interface Schedule {
  plasticities: readonly number[];
  /** How many at each plasticity. */
  data: number;
  /** Magri's (2012) update: only undominated constraints fall, and the others rise by less than those fall in all. */
  magri: boolean;
  noise: number;
  seed: number;
  floor: number;
  /** With all that follows from them. */
  always: readonly (readonly [higher: number, lower: number])[];
}

/** @param onProgress is given the values from time to time, and how many data have been heard */
export function learnGradually(
  tokens: readonly Token[],
  start: readonly number[],
  schedule: Schedule,
  budget: Budget,
  onProgress: (heard: number, values: number[]) => void,
): number[] {
  const learner = new Learner(tokens, start, schedule);
  const batch = Math.ceil(schedule.data / SNAPSHOTS_PER_PLASTICITY);
  let heard = 0;
  onProgress(heard, [...learner.values]);
  for (const plasticity of schedule.plasticities) {
    for (let left = schedule.data; left > 0; left -= batch) {
      const count = Math.min(batch, left);
      learner.hear(count, plasticity, budget);
      onProgress((heard += count), [...learner.values]);
    }
  }
  return [...learner.values];
}

class Learner {
  readonly values: Float64Array;
  private readonly noisy: Float64Array;
  private readonly draws: Draws;
  /** The running total of the frequencies. */
  private readonly totals: Float64Array;
  /** Each after all those that bear on its higher constraint. */
  private readonly always: Schedule['always'];

  constructor(
    private readonly tokens: readonly Token[],
    start: readonly number[],
    private readonly schedule: Schedule,
  ) {
    this.values = Float64Array.from(start);
    this.noisy = new Float64Array(start.length);
    this.draws = new Draws(schedule.seed);
    let total = 0;
    this.totals = Float64Array.from(tokens, ({ frequency }) => (total += frequency));
    const depths = range(start.length).map(
      (own) => schedule.always.filter(([, lower]) => lower === own).length,
    );
    this.always = schedule.always.toSorted((a, b) => depths[a[0]] - depths[b[0]]);
    this.restoreOrder();
  }

  hear(count: number, plasticity: number, budget: Budget): void {
    const { values, noisy, draws } = this;
    const { noise } = this.schedule;
    for (let datum = 0; datum < count; datum++) {
      budget.spend();
      const { contest, rivals, heard } = this.nextToken();
      const { columns } = contest;
      for (let at = 0; at < columns.length; at++) noisy[at] = values[columns[at]] + noise * draws.normal();
      const said = this.choose(contest, rivals);
      if (said !== heard[0] && !heard.includes(said))
        this.update(contest, said, this.choose(contest, heard), plasticity);
    }
  }

  private nextToken(): Token {
    const { totals } = this;
    let low = 0;
    let high = totals.length - 1;
    const drawn = this.draws.uniform() * totals[high];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (totals[middle] < drawn) low = middle + 1;
      else high = middle;
    }
    return this.tokens[low];
  }

  private choose(contest: Contest, among: Int32Array): number {
    if (among.length === 1) return among[0];
    const count = contest.best(this.noisy, among);
    return contest.found[count === 1 ? 0 : Math.floor(this.draws.uniform() * count)];
  }

  private update({ columns, marks, theory }: Contest, said: number, heard: number, plasticity: number): void {
    const { values, noisy } = this;
    const { magri } = this.schedule;
    const width = columns.length;
    const favour = (at: number): number => marks[said * width + at] - marks[heard * width + at];
    let [highest, rise] = [-Infinity, 1];
    if (magri) {
      const rising = range(width).filter((at) => favour(at) > 0);
      if (theory === 'stochastic') highest = Math.max(...rising.map((at) => noisy[at]));
      rise = range(width).filter((at) => favour(at) < 0 && noisy[at] >= highest).length / (rising.length + 1);
    }
    for (let at = 0; at < width; at++) {
      const step = plasticity * (theory === 'noisy' ? favour(at) : Math.sign(favour(at)));
      if (step > 0) values[columns[at]] += rise * step;
      else if (noisy[at] >= highest) values[columns[at]] += step;
    }
    this.restoreOrder();
  }

  /** A constraint pushes down those that are always below it, unless they are on the floor. */
  private restoreOrder(): void {
    const { values, always } = this;
    const { floor } = this.schedule;
    for (const [higher, lower] of always) values[lower] = Math.min(values[lower], values[higher] - GAP);
    if (floor === -Infinity) return;
    for (let at = 0; at < values.length; at++) values[at] = Math.max(floor, values[at]);
    for (const [higher, lower] of always.toReversed())
      values[higher] = Math.max(values[higher], values[lower] + GAP);
  }
}
