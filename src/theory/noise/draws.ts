// Seeded random numbers.
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export const DEFAULT_SEED = 1;

export class Draws {
  private readonly generator;
  private spare = NaN;

  /** @param stream those of one seed do not overlap */
  constructor(seed: number, stream = 0) {
    this.generator = xoroshiro128plus(seed);
    for (let jumps = 0; jumps <= stream; jumps++) this.generator.jump();
  }

  /** Above 0 and below 1. */
  uniform(): number {
    return (this.generator.next() + 0.5) / 2 ** 32 + 0.5;
  }

  /** Marsaglia's polar method, which gives two at a time. */
  normal(): number {
    const { spare } = this;
    this.spare = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const square = x * x + y * y;
      if (square >= 1) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = y * scale;
      return x * scale;
    }
  }
}
