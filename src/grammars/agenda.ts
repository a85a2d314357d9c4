import { Heap } from '../util/collections';
import type { Weights } from './weights';

/** Whole numbers waiting their turn: the lightest first, and among equals the latest. */
export class Agenda {
  /** The weight of the entry that `next` gives. */
  weight = 0;
  private current: number[] = [];
  private readonly later = new Map<number, number[]>();
  private readonly order: Heap<number>;

  constructor(weights: Weights) {
    this.order = new Heap((a, b) => weights.compare(a, b));
  }

  /** The weight must be no less than `this.weight`. */
  add(entry: number, weight: number): void {
    const bucket = weight === this.weight ? this.current : this.later.get(weight);
    if (bucket) bucket.push(entry);
    else {
      this.later.set(weight, [entry]);
      this.order.push(weight);
    }
  }

  /** The next entry of the current weight. */
  next(): number | undefined {
    return this.current.pop();
  }

  /** Moves on to the next weight, if there is one. */
  advance(): boolean {
    const weight = this.order.pop();
    if (weight === undefined) return false;
    this.current = this.later.get(weight) ?? [];
    this.later.delete(weight);
    this.weight = weight;
    return true;
  }
}
