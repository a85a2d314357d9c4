// Some of the rows of a listed tableau, as a candidate set. Winnowing is one pass over them.
import type { Budget } from '../../util/budget';
import { filled, range, sum } from '../../util/collections';
import { exactSum } from '../../util/decimal';
import type { Candidate, CandidateSet, Criterion, Form, Picture, Winnowed } from '../../theory/candidates';
import type { ListedRow } from './table';

export interface RowsPicture extends Picture {
  kind: 'rows';
  rows: { place: number; output: string; cut: boolean }[];
}

/** What all the sets from one tableau share. */
interface Listing {
  rows: readonly ListedRow[];
  /** For each constraint, what must be added to its marks so that none is negative. */
  offsets: number[];
  budget: Budget;
}

export function formAt(rows: readonly ListedRow[], place: number): Form {
  const { output, frequency } = rows[place];
  return { text: output, symbols: [output], place, ...(frequency > 0 && { frequency }) };
}

export function allRows(rows: readonly ListedRow[], constraints: number, budget: Budget): CandidateSet {
  budget.spend(rows.length * constraints);
  const offsets = range(constraints).map((at) =>
    rows.reduce((most, row) => Math.max(most, Math.ceil(0 - row.marks[at])), 0),
  );
  return new RowSet({ rows, offsets, budget }, range(rows.length));
}

class RowSet implements CandidateSet {
  constructor(
    private readonly listing: Listing,
    /** In rising order. */
    readonly places: readonly number[],
  ) {}

  isEmpty(): boolean {
    return this.places.length === 0;
  }

  winnow({ constraints }: Criterion): Winnowed {
    const { rows, offsets, budget } = this.listing;
    budget.spend(this.places.length * constraints.length);
    let least = Infinity;
    let best: number[] = [];
    for (const place of this.places) {
      const { marks } = rows[place];
      const count =
        constraints.length === 1 ? marks[constraints[0]] : exactSum(constraints.map((at) => marks[at]));
      if (count < least) [least, best] = [count, []];
      if (count === least) best.push(place);
    }
    return { survivors: this.only(best), cost: [least + sum(constraints.map((at) => offsets[at]))] };
  }

  withOutput({ text, place }: Form): CandidateSet {
    if (place !== undefined) return this.only(this.has(place) ? [place] : []);
    return this.only(this.places.filter((at) => this.listing.rows[at].output === text));
  }

  without(survivors: CandidateSet): CandidateSet {
    const kept = placesIn(survivors);
    return this.only(this.places.filter((place) => !kept.has(place)));
  }

  rows(): Form[] {
    return this.places.map((place) => formAt(this.listing.rows, place));
  }

  among(rows: readonly Form[]): CandidateSet {
    return this.only(rows.flatMap(({ place }) => place ?? []));
  }

  *outputs(): Iterable<Form> {
    const named = new Set<string>();
    for (const place of this.places) {
      const form = formAt(this.listing.rows, place);
      if (!named.has(form.text)) yield form;
      named.add(form.text);
    }
  }

  isInfinite(): boolean {
    return false;
  }

  size(): bigint {
    return BigInt(new Set(this.places.map((place) => this.listing.rows[place].output)).size);
  }

  sample(): Candidate {
    const { rows, offsets } = this.listing;
    const { output, marks } = rows[this.places[0]];
    const pieces: Candidate['pieces'] = output === '' ? [] : [{ text: output, change: 'kept' }];
    return { output, pieces, counts: marks, violations: filled(marks.length, []), offsets };
  }

  picture(before?: CandidateSet): RowsPicture {
    const kept = placesIn(this);
    const shown = [...placesIn(before ?? this)];
    const rows = shown.map((place) => ({
      place,
      output: this.listing.rows[place].output,
      cut: !kept.has(place),
    }));
    return { kind: 'rows', rows };
  }

  private has(place: number): boolean {
    const { places } = this;
    return places.length === this.listing.rows.length ? place in places : places.includes(place);
  }

  private only(places: readonly number[]): RowSet {
    return places.length === this.places.length ? this : new RowSet(this.listing, places);
  }
}

function placesIn(set: CandidateSet): ReadonlySet<number> {
  return new Set(set instanceof RowSet ? set.places : []);
}
