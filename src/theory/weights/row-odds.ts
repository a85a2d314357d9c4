// The odds of a listed tableau, under any of the theories.
import { remember, sum } from '../../util/collections';
import type { CandidateSet, Form } from '../candidates';
import type { Likely, Odds, Shown } from './odds';

/** For each row, its marks under some of the constraints. */
export function marksOf(set: CandidateSet, rows: readonly Form[], indices: readonly number[]): number[][] {
  return rows.map((form) => {
    const { counts } = set.withOutput(form).sample();
    return counts.length === indices.length ? counts : indices.map((index) => counts[index]);
  });
}

/** The places of the rows that a form stands for. */
export function placesOf({ place, text }: Form, rows: readonly Form[]): number[] {
  return place === undefined ? rows.flatMap((row, at) => (row.text === text ? at : [])) : [place];
}

export function harmoniesOf(marks: readonly (readonly number[])[], weights: ArrayLike<number>): number[] {
  return marks.map((row) => row.reduce((harmony, count, at) => harmony - count * weights[at], 0));
}

export function maxentChances(harmonies: readonly number[]): number[] {
  const best = harmonies.reduce((a, b) => Math.max(a, b), -Infinity);
  const masses = harmonies.map((harmony) => Math.exp(harmony - best));
  const total = sum(masses);
  return masses.map((mass) => mass / total);
}

export class RowOdds implements Odds {
  private readonly byText = new Map<string, number[]>();

  /** @param merits by which the best of an output's rows is chosen */
  constructor(
    private readonly set: CandidateSet,
    private readonly rows: readonly Form[],
    private readonly chances: readonly number[],
    private readonly merits: readonly number[],
  ) {
    rows.forEach(({ text }, at) => remember(this.byText, text, () => []).push(at));
  }

  likeliest(): Likely[] {
    return [...this.byText.values()]
      .map((places) => ({ form: this.rows[places[0]], probability: this.total(places) }))
      .sort((a, b) => b.probability - a.probability);
  }

  probabilityOf(form: Form): number {
    return this.total(this.places(form));
  }

  best(form: Form): Shown | undefined {
    const [place] = this.places(form).toSorted((a, b) => this.merits[b] - this.merits[a]);
    if (place === undefined) return undefined;
    return { form: this.rows[place], candidate: this.set.withOutput(this.rows[place]).sample() };
  }

  private places({ place, text }: Form): number[] {
    return place === undefined ? (this.byText.get(text) ?? []) : [place];
  }

  private total(places: readonly number[]): number {
    return Math.min(1, sum(places.map((place) => this.chances[place])));
  }
}
