// What a derivation costs. A weight is a number: a count stands for itself, and a vector of counts, one for each layer
// of a lattice, for its place in a table. Either way 0 is free, equal weights are equal numbers, and sums are exact.
import { LimitError } from '../util/budget';
import { compareLists, filled, Numbering, remember } from '../util/collections';
import type { Direction } from '../automata/directional';
import type { Lattice } from '../automata/lattice';

/** A chart holds weights in 32 bits. */
const MAX_COUNT = 1_000_000_000;

export interface Weights {
  /** So many violations in this layer. */
  charge(count: number, layer: number): number;
  plus(a: number, b: number): number;
  minus(a: number, b: number): number;
  compare(a: number, b: number): number;
  /** The counts in the order of comparison. */
  cost(weight: number): number[];
}

export const COUNTS: Weights = {
  charge: (count) => count,
  plus(a, b) {
    if (a + b > MAX_COUNT) throw new LimitError(`${MAX_COUNT.toLocaleString('en')} violations`);
    return a + b;
  },
  minus: (a, b) => a - b,
  compare: (a, b) => a - b,
  cost: (weight) => [weight],
};

export class Vectors implements Weights {
  private readonly vectors: number[][] = [];
  private readonly numbers = new Map<string, number>();
  private readonly sums: Map<number, number>[] = [];
  private readonly charges = new Map<number, number>();
  private readonly layers: number;

  constructor(
    { layer }: Lattice,
    private readonly direction: Direction,
  ) {
    this.layers = 1 + layer.reduce((last, own) => Math.max(last, own), 0);
    this.numberOf(filled(this.layers, 0));
  }

  charge(count: number, layer: number): number {
    if (count === 0) return 0;
    const place = this.direction === 'left-to-right' ? layer : this.layers - 1 - layer;
    return remember(this.charges, count * this.layers + place, () =>
      this.numberOf(this.vectors[0].with(place, count)),
    );
  }

  plus(a: number, b: number): number {
    return a === 0 ? b : this.combine(a, b, 1);
  }

  minus(a: number, b: number): number {
    return a === b ? 0 : this.combine(a, b, -1);
  }

  compare(a: number, b: number): number {
    return a === b ? 0 : compareLists(this.vectors[a], this.vectors[b]);
  }

  cost(weight: number): number[] {
    return this.vectors[weight];
  }

  private combine(a: number, b: number, sign: number): number {
    if (b === 0) return a;
    return remember(this.sums[a], sign * b, () =>
      this.numberOf(this.vectors[a].map((count, place) => count + sign * this.vectors[b][place])),
    );
  }

  private numberOf(vector: number[]): number {
    return remember(this.numbers, vector.join(), () => {
      this.sums.push(new Map());
      return this.vectors.push(vector) - 1;
    });
  }
}

/** Whole numbers of any size, each of which stands for its place in a table. So does a cost. */
export class Wholes implements Weights {
  private readonly wholes = new Numbering<bigint>();

  constructor() {
    this.wholes.of(0n);
  }

  numberOf(whole: bigint): number {
    return this.wholes.of(whole);
  }

  wholeOf(weight: number): bigint {
    return this.wholes.keys[weight];
  }

  charge(weight: number): number {
    return weight;
  }

  plus(a: number, b: number): number {
    return b === 0 ? a : this.numberOf(this.wholeOf(a) + this.wholeOf(b));
  }

  minus(a: number, b: number): number {
    return b === 0 ? a : this.numberOf(this.wholeOf(a) - this.wholeOf(b));
  }

  compare(a: number, b: number): number {
    return this.wholeOf(a) < this.wholeOf(b) ? -1 : Number(a !== b);
  }

  cost(weight: number): number[] {
    return [weight];
  }
}
