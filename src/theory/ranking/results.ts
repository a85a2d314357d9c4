// What the search for a ranking reports, as plain data.

export type Preference = 'W' | 'L' | '';

/** A winner and a loser of one input. */
export interface Pair {
  input: string;
  heading: string;
  /** The input's place among those asked about, from 0. */
  place: number;
  winner: string;
  loser: string;
  /** Where the winner has hidden structure: the whole output of each of its alignments. */
  parses?: string[];
  /**
   * What each constraint prefers, in order of declaration: a row for each alignment of the winner against each of the
   * loser. It is enough that one alignment of the winner beats all of the loser's.
   */
  rows: { alignment: number; preferences: Preference[] }[];
}

/** At least one of `above` dominates `below`. */
export interface Condition {
  above: string[];
  below: string;
}

export interface Argument extends Condition {
  /** The pairs that together prove it, none of them idle. There are none if `always` lines say it. */
  evidence: Pair[];
}

/** The answer of `winnow rank --json`. */
export interface Learned {
  consistent: boolean;
  /** Empty if there is no ranking. */
  strata: string[][];
  conflict: Pair[];
  /** Why there is no ranking. */
  reason?: string;
  /** What was assumed, or could not be settled. */
  remarks: string[];
}

export interface Arguments {
  necessary: Argument[];
  /** Whether every order that obeys them works. It can be false only where an output has several ways to win. */
  sufficient: boolean;
  /** Constraints that can all be left out of the ranking with no change in the winners. */
  idle: string[];
}

/** How a row of a pair names the winner: by its parse if it has one, and by a number where that is not enough. */
export function wayOf(
  { winner, parses, rows }: Pair,
  alignment: number,
): { output: string; number?: number } {
  const output = parses?.[alignment] ?? winner;
  const isShared = rows.some(
    (row) => row.alignment !== alignment && (parses?.[row.alignment] ?? winner) === output,
  );
  return { output, ...(isShared && { number: alignment + 1 }) };
}

export function conditionText({ above, below }: Condition): string {
  return `${above.join(' or ')} >> ${below}`;
}
