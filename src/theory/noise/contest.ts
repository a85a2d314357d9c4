// Finitely many candidates under values that change at every evaluation.
import { range } from '../../util/collections';

export type NoisyTheory = 'stochastic' | 'noisy';

/** Harmonies that differ by less than this part of their size differ only by rounding. */
const ROUNDING = 1e-13;

export class Contest {
  /** The constraints that tell the rows apart. Values are given for these alone. */
  readonly columns: number[];
  /** By rows, over those columns, and less the least of each. */
  readonly marks: Float64Array;
  /** The rows that `best` found. */
  readonly found: Int32Array;
  private readonly used: Uint8Array;

  constructor(
    readonly theory: NoisyTheory,
    rows: readonly (readonly number[])[],
  ) {
    this.columns = range(rows[0]?.length ?? 0).filter((at) => rows.some((row) => row[at] !== rows[0][at]));
    const least = this.columns.map((at) => rows.reduce((low, row) => Math.min(low, row[at]), Infinity));
    this.marks = Float64Array.from(
      rows.flatMap((row) => this.columns.map((own, at) => row[own] - least[at])),
    );
    this.found = new Int32Array(rows.length);
    this.used = new Uint8Array(this.columns.length);
  }

  /** Puts the best of some rows at the start of `found`, and says how many they are. */
  best(values: Float64Array, among: Int32Array): number {
    return this.theory === 'noisy' ? this.bestByWeights(values, among) : this.bestByRanks(values, among);
  }

  private bestByWeights(values: Float64Array, among: Int32Array): number {
    const { marks, found } = this;
    const width = this.columns.length;
    let least = Infinity;
    let count = 0;
    for (let place = 0; place < among.length; place++) {
      const row = among[place];
      let cost = 0;
      for (let at = 0; at < width; at++) cost += Math.max(0, values[at]) * marks[row * width + at];
      if (cost < least * (1 - ROUNDING)) {
        least = cost;
        count = 0;
      }
      if (cost <= least * (1 + ROUNDING)) found[count++] = row;
    }
    return count;
  }

  private bestByRanks(values: Float64Array, among: Int32Array): number {
    const { marks, found, used } = this;
    const width = used.length;
    let count = among.length;
    for (let place = 0; place < count; place++) found[place] = among[place];
    for (let at = 0; at < width; at++) used[at] = 0;
    for (let round = 0; round < width && count > 1; round++) {
      let top = -1;
      for (let at = 0; at < width; at++) if (!used[at] && (top < 0 || values[at] > values[top])) top = at;
      used[top] = 1;
      let least = Infinity;
      let kept = 0;
      for (let place = 0; place < count; place++) {
        const mark = marks[found[place] * width + top];
        if (mark < least) {
          least = mark;
          kept = 0;
        }
        if (mark === least) found[kept++] = found[place];
      }
      count = kept;
    }
    return count;
  }
}
