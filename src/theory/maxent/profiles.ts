// Vectors of counts, interned as numbers so that they can be the weights of arcs. Each is an earlier one and one count more.
import { PairNumbering } from '../../util/numbering';

export const NO_COUNTS = 0;

export class Profiles {
  /** The entries of profile `p` are those from `first[p]` up to `first[p + 1]`. */
  readonly first = [0, 0];
  readonly column: number[] = [];
  readonly count: number[] = [];
  private readonly numbers = new PairNumbering();

  constructor(readonly width: number) {}

  get size(): number {
    return this.first.length - 1;
  }

  /** The profile must have no count in this column yet. */
  with(profile: number, column: number, count: number): number {
    if (count === 0) return profile;
    const number = 1 + this.numbers.of(profile * this.width + column, count);
    if (number < this.size) return number;
    for (let at = this.first[profile]; at < this.first[profile + 1]; at++) {
      this.column.push(this.column[at]);
      this.count.push(this.count[at]);
    }
    this.column.push(column);
    this.first.push(this.count.push(count));
    return number;
  }

  columnsOf(profile: number): number[] {
    return this.column.slice(this.first[profile], this.first[profile + 1]);
  }

  /** The weighted sum of each. */
  costs(weights: ArrayLike<number>): Float64Array {
    const { first, column, count } = this;
    const costs = new Float64Array(this.size);
    for (let profile = 0; profile < costs.length; profile++)
      for (let at = first[profile]; at < first[profile + 1]; at++)
        costs[profile] += weights[column[at]] * count[at];
    return costs;
  }
}
