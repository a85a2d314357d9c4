// What the language says about every analysis, whatever its kind of Gen. All of it is plain data.
import type { Span, TextEdit } from './text';

export interface Fix {
  title: string;
  edits: TextEdit[];
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  message: string;
  span: Span;
  /** Counted from 1; the column is in code points. */
  line: number;
  column: number;
  fix?: Fix;
  /** Set when the place is in a text given beside the file, such as a ranking or a form. */
  origin?: string;
}

/** Strata, highest first. A stratum holds unranked terms, and a term the names of constraints pooled with `+`. */
export type Ranking = string[][][];

export type Comparison =
  | { by: 'count' }
  | { by: 'at most'; bound: number }
  /** `implied` if it comes with the constraint's body, as for `parse`, and not from a clause. */
  | { by: 'left-to-right'; implied?: true }
  | { by: 'right-to-left' };

/** Whether ` + ` can add the constraint's violations to another's. */
export function canPool(comparison: Comparison): boolean {
  return comparison.by === 'count' || 'implied' in comparison;
}

export function writeComparison(comparison: Comparison): string {
  if (comparison.by === 'at most') return `at most ${comparison.bound}`;
  return comparison.by === 'count' ? '' : comparison.by;
}

/** A name that the editor can complete, explain, go to and rename. */
export interface Definition {
  name: string;
  /** In words for the reader: segment, mark, feature, class, pattern, constraint, and so on. */
  kind: string;
  /** A class's members, a segment's features, a constraint's description. Plain text. */
  detail: string;
  /** Where it is declared; a built-in name has no place. Spans include any quotes. */
  span?: Span;
  uses: Span[];
}
