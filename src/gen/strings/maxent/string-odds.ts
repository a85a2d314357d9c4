// MaxEnt over all that Gen makes of a string.
import type { Form } from '../../../theory/candidates';
import { EvalNode } from '../../../theory/eval-node';
import { likeliest } from '../../../theory/maxent/likeliest';
import { Sum, sumOver } from '../../../theory/maxent/sum';
import { firstOf, type Likely, type Odds, type Shown } from '../../../theory/weights/odds';
import type { Probable } from '../../../theory/weights/probable';
import type { Counted } from './counted';

export class StringOdds implements Odds {
  /** @param weights one for each column of the counts */
  constructor(
    readonly counted: Counted,
    readonly sum: Sum,
    private readonly weights: readonly number[],
    private readonly grammar: Probable,
  ) {}

  *likeliest(least: () => number): Iterable<Likely> {
    const { counted } = this;
    const found = likeliest(this.sum, counted.spellings(), least, counted.counter.assessors.budget);
    for (const { text, probability } of found) yield { form: counted.spelling(text).form(), probability };
  }

  probabilityOf(form: Form): number {
    const { profiles, assessors } = this.counted.counter;
    const part = this.counted.withOutput(form);
    if (part.isEmpty()) return 0;
    const sum = sumOver(part.network(), profiles.costs(this.weights), assessors.budget);
    return sum instanceof Sum ? Math.min(1, Math.exp(sum.log - this.sum.log)) : 1;
  }

  best(form: Form): Shown | undefined {
    const part = this.counted.withOutput(form);
    return part.isEmpty() ? undefined : firstOf(new EvalNode(part.best(this.weights)), form, this.grammar);
  }
}
