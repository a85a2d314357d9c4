// The likelihood of listed tableaux. Their marks are held end to end, without those that all of a tableau's rows share.
import type { Budget } from '../../util/budget';
import type { Likelihood } from './likelihood';
import type { Slopes } from './newton';

export interface RowData {
  /** For each row, a count for each weight. */
  marks: readonly (readonly number[])[];
  data: readonly { rows: readonly number[]; frequency: number }[];
}

export class RowLikelihood implements Likelihood {
  readonly frequencies: Float64Array;
  readonly isConvex: boolean;
  readonly size: number;
  /** The entries of row `r` are those from `first[r]` up to `first[r + 1]`, in order of column. */
  private readonly first = [0];
  private readonly column: number[] = [];
  private readonly count: number[] = [];
  /** Each tableau gives a group of all its rows, and then a group for each datum. */
  private readonly groups = [0];
  private readonly members: number[] = [];
  private readonly dataCounts: number[] = [];
  private readonly costs: Float64Array;
  private readonly masses: Float64Array;
  private readonly mean: Float64Array;
  private readonly touched: Int32Array;
  private readonly isTouched: Uint8Array;

  constructor(
    tableaux: readonly RowData[],
    private readonly width: number,
    private readonly budget: Budget,
  ) {
    const frequencies: number[] = [];
    let isConvex = true;
    for (const { marks, data } of tableaux) {
      if (data.length === 0) continue;
      const base = this.first.length - 1;
      this.addRows(marks);
      for (let row = 0; row < marks.length; row++) this.members.push(base + row);
      this.groups.push(this.members.length);
      this.dataCounts.push(data.length);
      for (const { rows, frequency } of data) {
        for (const row of rows) this.members.push(base + row);
        this.groups.push(this.members.length);
        frequencies.push(frequency);
        isConvex &&= rows.length === 1;
      }
    }
    this.frequencies = Float64Array.from(frequencies);
    this.isConvex = isConvex;
    this.size = this.first.length - 1;
    this.costs = new Float64Array(this.size);
    this.masses = new Float64Array(this.size);
    this.mean = new Float64Array(width);
    this.touched = new Int32Array(width);
    this.isTouched = new Uint8Array(width);
  }

  loss(weights: Float64Array, frequencies: Float64Array): Slopes {
    const { first, column, count, costs, width } = this;
    this.budget.spend(this.size);
    for (let row = 0; row < costs.length; row++) {
      let cost = 0;
      for (let at = first[row]; at < first[row + 1]; at++) cost += weights[column[at]] * count[at];
      costs[row] = cost;
    }
    const gradient = new Float64Array(width);
    const hessian = new Float64Array(width * width);
    let [value, group, datum] = [0, 0, 0];
    for (const dataCount of this.dataCounts) {
      let total = 0;
      for (let at = 0; at < dataCount; at++) total += frequencies[datum + at];
      const whole = this.logSum(group++, total, gradient, hessian);
      for (let at = 0; at < dataCount; at++, datum++)
        value += frequencies[datum] * (whole - this.logSum(group++, -frequencies[datum], gradient, hessian));
    }
    for (let a = 0; a < width; a++)
      for (let b = 0; b < a; b++) hessian[b * width + a] = hessian[a * width + b];
    return { value, gradient, hessian };
  }

  private addRows(marks: RowData['marks']): void {
    const least = marks[0].slice();
    for (const row of marks) for (let at = 0; at < this.width; at++) least[at] = Math.min(least[at], row[at]);
    for (const row of marks) {
      for (let at = 0; at < this.width; at++) {
        if (row[at] === least[at]) continue;
        this.column.push(at);
        this.count.push(row[at] - least[at]);
      }
      this.first.push(this.count.length);
    }
  }

  /** The logarithm of a group's sum. It adds `times` its gradient, and the lower half of its Hessian. */
  private logSum(group: number, times: number, gradient: Float64Array, hessian: Float64Array): number {
    const { first, column, count, costs, masses, members, mean, touched, isTouched, width } = this;
    const from = this.groups[group];
    const to = this.groups[group + 1];
    if (to - from === 1) {
      const row = members[from];
      for (let at = first[row]; at < first[row + 1]; at++) gradient[column[at]] -= times * count[at];
      return -costs[row];
    }
    let least = Infinity;
    let total = 0;
    let used = 0;
    for (let at = from; at < to; at++) least = Math.min(least, costs[members[at]]);
    for (let at = from; at < to; at++) total += masses[members[at]] = Math.exp(least - costs[members[at]]);
    for (let at = from; at < to; at++) {
      const row = members[at];
      const chance = masses[row] / total;
      for (let a = first[row]; a < first[row + 1]; a++) {
        const own = column[a];
        if (!isTouched[own]) touched[used++] = own;
        isTouched[own] = 1;
        mean[own] += chance * count[a];
        const amount = times * chance * count[a];
        for (let b = first[row]; b <= a; b++) hessian[own * width + column[b]] += amount * count[b];
      }
    }
    for (let a = 0; a < used; a++) {
      const own = touched[a];
      const amount = times * mean[own];
      gradient[own] -= amount;
      for (let b = 0; b < used; b++)
        if (touched[b] <= own) hessian[own * width + touched[b]] -= amount * mean[touched[b]];
    }
    for (let a = 0; a < used; a++) mean[touched[a]] = isTouched[touched[a]] = 0;
    return Math.log(total) - least;
  }
}
