// The plain data that the views of scores draw. Times count instants from 0.
import type { Picture } from '../../theory/candidates';
import type { Interval, Level } from './slices';

export type { Interval, Level };

export interface Bar extends Interval {
  /** The same for the like constituent in other scores of this input, so that a view can move it. */
  id: string;
  /** For a head, the segment that it spells. */
  label?: string;
  /** For a copy, the part of the reduplicant that it copies. */
  original?: Interval;
}

export interface ScoreRow {
  name: string;
  /** The tier, for a row that is a tier, a twin or a copy. */
  tier?: number;
  /** A gap has the level that lacks its time. RED and BASE have none. */
  level?: Level;
  /** In the paper's notation, a symbol for each instant and each stretch. */
  symbols: string;
  bars: Bar[];
}

/** From an instant to itself, if the constraint has an edge on its left and no gap was shrunk there. */
export interface Violation extends Interval {
  constraint: string;
  /** The names of the rows on the constraint's left. */
  rows: string[];
}

/** The `detail` of a candidate. */
export interface ScorePicture extends Picture {
  kind: 'score';
  instants: number;
  /** In the paper's order, without those that Gen cannot use. */
  rows: ScoreRow[];
  /** For each constraint in order of declaration, from left to right. */
  violations: Violation[];
}

/** A candidate set, for the Winnowing view. */
export interface ScoreSetPicture extends Picture {
  kind: 'scores';
  states: number;
  arcs: number;
  /** The tiers that the automaton has no arcs for, since nothing has yet narrowed them. */
  free: string[];
  /** Whether it reads RED and BASE side by side. */
  isFolded: boolean;
  /**
   * The plainest survivor, and the plainest score that the step cut, unless they would take too long to find. Only the
   * violations of that step are marked.
   */
  kept?: Specimen;
  cut?: Specimen;
}

export interface Specimen {
  output: string;
  score: ScorePicture;
}
