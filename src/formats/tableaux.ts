// What every reader of another tool's file makes, and every writer takes.
import type { Ranking } from '../language/analysis';
import type { Prior, Weight } from '../language/theories';
import type { ListedRow } from '../gen/listed/table';

export interface NamedConstraint {
  name: string;
  description: string;
}

export interface ListedTableau {
  input: string;
  /** Those with a frequency above 0 are attested. */
  rows: ListedRow[];
}

export type Always = [higher: string, lower: string];

export interface Tableaux {
  title: string;
  constraints: NamedConstraint[];
  /** Absent where the order of the constraints is all there is. */
  ranking?: Ranking;
  /** As written after `theory`, which may be a name that Winnow lacks. */
  theory?: string;
  noise?: number;
  weights?: Weight[];
  /** The `prior` line. */
  prior?: Prior;
  /** The a-priori rankings. */
  always: Always[];
  tableaux: ListedTableau[];
}

/** Takes a sentence for the user about something that was assumed, changed or left behind. */
export type Remark = (sentence: string) => void;
