import type { StateCreator } from 'zustand';
import { DEFAULT_SECONDS } from '../../util/budget';
import type { Outcome, Summary } from '../../engine/protocol';
import type { Tableau, Verdict } from '../../theory/results';

/** A summary with the text that it describes, which is the text that its spans point into. */
export interface Described {
  text: string;
  summary: Summary;
}

export interface ResultsSlice {
  /** The latest summary, mistakes or not. It lags behind the text while the engine reads. */
  described: Described | null;
  /** The latest text without errors. All results are about this one. */
  sound: Described | null;
  /** One for each of `sound.summary.inputs`. Until a new verdict arrives, the same input's old one stands in. */
  verdicts: (Outcome<Verdict> | undefined)[];
  /** For each input whose winners the last change of ranking changed, its winners before. */
  formerWinners: Map<number, string[]>;
  /** Of the selected input. The old one stands until the new one arrives. */
  tableau: Outcome<Tableau> | null;
  /** The text that this tableau is about. */
  tableauText: string | null;
  /** Whether the tableau on show is such an old one, and has been for long enough to notice. */
  overdue: boolean;
  /** Nothing is evaluated while this is set. */
  paused: 'stopped' | 'unfinished' | null;
  /** The work budget for one input or one question. */
  seconds: number;
  setSeconds(seconds: number): void;
}

export const NO_RESULTS = {
  described: null,
  sound: null,
  verdicts: [],
  formerWinners: new Map<number, string[]>(),
  tableau: null,
  tableauText: null,
  overdue: false,
  paused: null,
} satisfies Partial<ResultsSlice>;

export const createResultsSlice: StateCreator<ResultsSlice> = (set) => ({
  ...NO_RESULTS,
  seconds: DEFAULT_SECONDS,
  setSeconds: (seconds) => set({ seconds }),
});
