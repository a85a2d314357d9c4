// Groupings of labels that a machine does not tell apart. The classes are fixed, while labels may be made at any
// time, so each label is put in its class when it is first met.
import type { Budget } from '../util/budget';
import { PairNumbering } from '../util/numbering';

class Unforeseen extends Error {}

export class Classes {
  /** For each label, its class plus one; 0 until it is met. */
  private known: Uint8Array | Uint32Array = new Uint8Array(0);

  constructor(
    readonly count: number,
    private readonly classify: (label: number) => number,
  ) {}

  of(label: number): number {
    const found = label < this.known.length ? this.known[label] : 0;
    return found > 0 ? found - 1 : this.learn(label);
  }

  /** False for a label that has no class, as one may that was made only as an example for another machine. */
  foresees(label: number): boolean {
    try {
      this.of(label);
      return true;
    } catch (error) {
      if (error instanceof Unforeseen) return false;
      throw error;
    }
  }

  private learn(label: number): number {
    const found = this.classify(label);
    if (found >= this.count)
      throw new Unforeseen('This label is of a kind that its classes did not foresee.');
    if (label >= this.known.length) {
      const longer = new (this.count < 256 ? Uint8Array : Uint32Array)(2 * label + 64);
      longer.set(this.known);
      this.known = longer;
    }
    this.known[label] = found + 1;
    return found;
  }
}

/** The coarsest classes that refine all the parts, with an example of each. They hold for the labels given. */
export function jointClasses(
  parts: readonly Classes[],
  labels: readonly number[],
  budget: Budget,
): { classes: Classes; example: number[] } {
  const tuples = parts.map(() => new PairNumbering());
  const tupleOf = (label: number): number =>
    parts.reduce((id, part, at) => tuples[at].of(id, part.of(label)), 0);
  const example: number[] = [];
  for (const label of labels) {
    budget.spend(parts.length);
    example[tupleOf(label)] ??= label;
  }
  return { classes: new Classes(example.length, tupleOf), example };
}
