// The answers for one input under a theory with probabilities.
import { blaming } from '../../util/budget';
import { lazily, remember, sum } from '../../util/collections';
import { toNumber } from '../../util/decimal';
import type { Form, Problem } from '../candidates';
import { DEFAULT_LIMIT, rowOf } from '../evaluation';
import { fits } from '../fitting';
import { compareForms, distinctTexts } from '../forms';
import type { ImpossibleRow, Result, Row, Verdict } from '../results';
import type { Likely, Odds, Shown } from './odds';
import type { Probable } from './probable';

const LEAST_LISTED = 0.001;
const TIE = 1e-9;
const TOO_SPREAD = `No output has a probability of ${LEAST_LISTED} or more, so none is named as the winner.`;

export class Prediction {
  /** How often each attested output is, with the rows of one output together. */
  readonly observed = lazily(() => {
    const byText = new Map<string, { form: Form; frequency: number }>();
    for (const form of this.problem.attested)
      remember(byText, form.text, () => ({ form: outputOf(form), frequency: 0 })).frequency +=
        form.frequency ?? 1;
    return [...byText.values()];
  });

  /** @param odds absent if there is no candidate */
  constructor(
    readonly problem: Problem,
    readonly grammar: Probable,
    readonly odds: Odds | undefined,
    readonly rows?: Form[],
  ) {}

  /** The most probable outputs, in groups that tie: as many groups as it takes to have `count`, if there are so many. */
  ties(count: number): Likely[][] {
    const groups: Likely[][] = [];
    let [found, least] = [0, LEAST_LISTED * (1 - TIE)];
    blaming('the list of probable outputs', () => {
      for (const next of this.odds?.likeliest(() => least) ?? []) {
        if (next.probability < least) break;
        const last = groups.at(-1);
        if (last && next.probability >= this.lowestTied(last)) last.push(next);
        else groups.push([next]);
        if (++found === count) least = Math.max(least, this.lowestTied(groups[groups.length - 1]));
      }
    });
    return groups.map((group) => group.sort((a, b) => compareForms(a.form, b.form)));
  }

  verdict(limit = DEFAULT_LIMIT): Verdict {
    const [winners = []] = this.ties(1);
    const observed = this.observed();
    const most = observed.reduce((high, { frequency }) => Math.max(high, frequency), 0);
    const isMet = observed.some(
      ({ form, frequency }) => frequency === most && winners.some((winner) => fits(form, winner.form)),
    );
    return {
      input: this.problem.input,
      winners: winners.slice(0, limit).map(({ form }) => form.text),
      more: winners.length > limit,
      infinite: false,
      attested: distinctTexts(this.problem.attested),
      met: observed.length > 0 ? isMet : null,
      ...this.remarks(winners),
    };
  }

  result(limit = DEFAULT_LIMIT): Result {
    const groups = this.ties(limit);
    const [winners = []] = groups;
    const distribution = groups
      .flat()
      .slice(0, limit)
      .flatMap(({ form, probability }) => {
        const shown = this.odds?.best(outputOf(form));
        return shown ? [{ ...this.rowOf(shown), probability }] : [];
      });
    return {
      input: this.problem.input,
      winners: distribution.slice(0, winners.length),
      more: winners.length > limit,
      infinite: false,
      candidates: (this.rows ?? this.problem.tries).map((form) => this.tryRow(form)),
      distribution,
      rest: this.restBeside(distribution.map(({ probability }) => probability)),
      ...this.remarks(winners),
    };
  }

  restBeside(probabilities: readonly number[]): number {
    const rest = this.odds ? 1 - sum(probabilities) : 0;
    return rest < 1e-13 ? 0 : rest;
  }

  remarks(winners: readonly Likely[]): Pick<Result, 'reason' | 'sampled'> {
    const { odds } = this;
    if (!odds) return { reason: this.problem.whyNot() };
    return {
      ...(winners.length === 0 && { reason: TOO_SPREAD }),
      ...(odds.sampled && { sampled: odds.sampled }),
    };
  }

  private lowestTied([{ probability }]: Likely[]): number {
    return probability * (1 - TIE) - (this.odds?.slack ?? 0);
  }

  private tryRow(form: Form): Row | ImpossibleRow {
    const shown = this.odds?.best(form);
    if (!this.odds || !shown) return { output: form.text, reason: this.problem.whyNot(form) };
    return { ...this.rowOf(shown), probability: this.odds.probabilityOf(form) };
  }

  private rowOf({ candidate }: Shown): Row {
    const harmony = this.grammar.harmonyOf(candidate);
    return { ...rowOf(candidate, this.grammar), ...(harmony && { harmony: toNumber(harmony) }) };
  }
}

/** A listed row's output, whichever rows have it. */
export function outputOf(form: Form): Form {
  return { ...form, place: undefined };
}
