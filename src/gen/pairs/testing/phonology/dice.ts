import fc from 'fast-check';

/** Random choices for a writer of texts. */
export class Dice {
  constructor(private readonly draw: fc.GeneratorValue) {}

  below(bound: number): number {
    return this.draw(fc.nat, bound - 1);
  }

  oneIn(times: number): boolean {
    return this.below(times) === times - 1;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  some<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  /** Some of the items, each once, in any order. */
  subset<T>(least: number, most: number, items: readonly T[]): T[] {
    const left = [...items];
    return this.some(least, Math.min(most, items.length), () => left.splice(this.below(left.length), 1)[0]);
  }
}

export const dice = fc.gen().map((draw) => new Dice(draw));
