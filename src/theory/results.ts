// What Eval reports, as plain data.
import type { Comparison } from '../language/analysis';
import type { Theory } from '../language/theories';
import type { Violation, Picture, Piece, TiedTree } from './candidates';

export interface Row {
  output: string;
  violations: Record<string, number>;
  /** Under weights: minus the weighted sum of its violations. */
  harmony?: number;
  /** Of a winner, where unranked constraints disagree: its part of the total orders. */
  share?: number;
  /** Under a theory with probabilities: that of the output, or in a listed tableau's `candidates`, of the row. */
  probability?: number;
  tree?: string;
  /** The best trees with this output, starting with `tree`, and whether some were left off. */
  trees?: TiedTree[];
  moreTrees?: boolean;
}

/** An output that Gen cannot make. */
export interface ImpossibleRow {
  output: string;
  reason: string;
}

/** How probabilities were estimated, where they could not be worked out. */
export interface Sampling {
  draws: number;
  seed: number;
}

export interface Verdict {
  input: string;
  /** Distinct outputs, in order, up to the limit asked for. */
  winners: string[];
  more: boolean;
  infinite: boolean;
  attested: string[];
  /** Whether the winners are exactly the attested outputs; null if none is attested. */
  met: boolean | null;
  /** Why there is no candidate, or no winner. */
  reason?: string;
  sampled?: Sampling;
}

/** A result of `winnow eval --json`. */
export interface Result {
  input: string;
  winners: Row[];
  more: boolean;
  infinite: boolean;
  candidates: (Row | ImpossibleRow)[];
  reason?: string;
  /** Under a theory with probabilities: the most probable outputs in order, and what all the others have. */
  distribution?: Row[];
  rest?: number;
  sampled?: Sampling;
  /** In a derivation: each form that was evaluated, breadth first. */
  steps?: DerivationStep[];
}

export interface DerivationStep {
  input: string;
  level?: string;
  /** Under all the orders that reach it. */
  winners: Row[];
  /** Set if there is no end to them. */
  more?: true;
  /** Why there is no candidate. */
  reason?: string;
}

export interface Column {
  /** The constraint's name, or the pooled names joined by ` + `. */
  name: string;
  constraints: string[];
  description: string;
  comparison: Comparison;
  /** Neighbours in one stratum are unranked. Null for a constraint that the ranking leaves out. */
  stratum: number | null;
  /** Under weights, as an exact decimal. A constraint with no entry has none. */
  weight?: string;
}

export interface Cell {
  count: number;
  /** In the order of comparison, so from the right for `right-to-left`. Empty where violations have no place. */
  violations: Violation[];
  /** In a deciding cell, how many stars stand before the `!`. */
  fatal?: number;
  /** Whether the row's fate was settled before this cell. */
  shaded: boolean;
  /** Whether this column prefers the first winner (W) or this row (L). */
  prefers?: 'W' | 'L';
  /** For a directional column: the count at each location from 0, and the location that decides. */
  byLocation?: { counts: number[]; fatal?: number };
}

export type Role = 'winner' | 'attested' | 'try' | 'faithful' | 'contender' | 'rival';

/** Why no total order of the constraints picks a row. */
export interface Bounding {
  /** One rival always beats it, or several do between them, or the search ran out of work. */
  kind: 'simple' | 'collective' | 'unknown';
  /** The letters of their rows, or the forms of those that have none. */
  by: string[];
  note: string;
}

export interface TableauRow {
  /** Unique in its tableau, and stable as the ranking moves. */
  id: string;
  output: string;
  pieces: Piece[];
  roles: Role[];
  /** How often it is attested, where a listed tableau says so. */
  frequency?: number;
  /** Under weights, as an exact decimal. */
  harmony?: string;
  /** As in a `Row`. */
  share?: number;
  /** Under a theory with probabilities, as proportions. `observed` is absent where the input has no data. */
  observed?: number;
  predicted?: number;
  /** One for each column; none if Gen cannot make the output. */
  cells: Cell[];
  /** Why Gen cannot make the output. */
  reason?: string;
  /** Sought only for losers that are tried, attested or listed. */
  bounding?: Bounding;
  tree?: string;
  detail?: Picture;
}

export interface Tableau {
  input: string;
  heading: string;
  locations: string[];
  /** Set under weights, where no cell is fatal or shaded. */
  theory?: Exclude<Theory, 'ot'>;
  columns: Column[];
  /** In order of display; a row's letter is `rowLetter(index)`. */
  rows: TableauRow[];
  /** Whether some winners have no row, and whether there is no end to them. */
  more: boolean;
  infinite: boolean;
  /** Whether the total orders that fit the ranking pick different winners. */
  ordersDisagree: boolean;
  /** Under a theory with probabilities: that of the outputs which have no row. */
  rest?: number;
  sampled?: Sampling;
  /** Why the winner wins, or why there is none. */
  explanation: string;
}

/** a, b, … z, aa, ab, … */
export function rowLetter(index: number): string {
  const last = String.fromCharCode(97 + (index % 26));
  return index < 26 ? last : rowLetter(Math.floor(index / 26) - 1) + last;
}

/** To three places, unless that would show a chance as none. */
export function probabilityText(probability: number): string {
  return probability > 0 && probability < 0.0005 ? probability.toExponential(1) : probability.toFixed(3);
}
