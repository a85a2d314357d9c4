// What the grammars with weights have in common.
import type { Weight, Weighting } from '../../language/theories';
import type { Constraint } from '../candidates';

export abstract class Weighted {
  readonly constraints: readonly Constraint[];
  /** For each constraint, its entry if it has one. */
  readonly entries: readonly (Weight | undefined)[];

  constructor(
    constraints: readonly Constraint[],
    readonly weighting: Weighting,
  ) {
    // Morphology's `parse` has a direction only where it is ranked.
    this.constraints = constraints.map((one) =>
      'implied' in one.comparison && weighting.theory !== 'stochastic'
        ? { ...one, comparison: { by: 'count' } }
        : one,
    );
    const byName = new Map(weighting.weights.map((weight) => [weight.name, weight]));
    this.entries = constraints.map(({ name }) => byName.get(name));
  }

  get key(): string {
    const { theory, noise } = this.weighting;
    return JSON.stringify([theory, noise, this.entries.map((entry) => entry?.value)]);
  }
}
