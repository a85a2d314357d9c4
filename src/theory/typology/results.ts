// A typology, as plain data.
import { showForm, tiedText } from '../forms';
import type { Condition } from '../ranking/results';

export const MAX_LANGUAGES = 100_000;

/** A whole set of winners that some ranking gives an input. */
export interface Outcome {
  /** In order, up to the limit asked for. Empty if Gen makes nothing. */
  outputs: string[];
  more: boolean;
  infinite: boolean;
}

export interface TypologyInput {
  input: string;
  heading: string;
  outcomes: Outcome[];
  /** The outcome that is just the attested outputs, if there is one. */
  attested?: number;
  /** Any later outcomes that are so too, and differ from it only in what the attested forms leave open. */
  alsoAttested?: number[];
}

export interface Language {
  /** For each input, an index into its outcomes. */
  outcomes: number[];
  /** The number of total orders that give it, in digits. */
  rankings: string;
  /** Its part of all the orders, from 0 to 1. */
  share: number;
  /** Every total order that fits these gives it. */
  strata: string[][];
  /** What all its orders have in common, without redundancy. */
  conditions: Condition[];
  /** Whether every order that meets the conditions gives it. */
  sufficient: boolean;
}

/** An input with one of its outcomes, by their indices. */
export type Mapping = [input: number, outcome: number];

/** The implications that hold in every language (Anttila and Andrus 2006). */
export interface TOrder {
  /** The mappings of every language. */
  universal: Mapping[];
  /** The other mappings, grouped with those that occur in just the same languages. */
  groups: { mappings: Mapping[]; languages: number }[];
  /** A language with the first group has the second. Those that follow from others are left out. */
  implications: [number, number][];
}

/** What is known before the first language is. */
export interface TypologyFrame {
  inputs: TypologyInput[];
  /** The number of total orders, in digits. */
  orders: string;
  /** Whether only the orders that obey the `always` lines are counted. */
  apriori: boolean;
  /** A sentence for each two sets of winners that could not be told apart or proved equal. They count as different. */
  undecided: string[];
}

export interface Typology extends TypologyFrame {
  /** In order of their outcomes. */
  languages: Language[];
  tOrder: TOrder;
}

/** The `partial` of a typology's progress: the languages found since the last one, and in the first, the frame. */
export interface TypologyBatch {
  frame?: TypologyFrame;
  languages: Language[];
}

/** Tied winners are written as attested outputs are. */
export function outcomeText({ outputs, more }: Outcome): string {
  return outputs.length === 0 ? 'no output' : tiedText(outputs.map(showForm), more);
}

export function shareText(share: number): string {
  if (share < 0.0001) return '<0.01%';
  return share < 1 && share >= 0.995 ? '>99%' : `${Number((100 * share).toPrecision(2))}%`;
}
