// The plain data that goes into and comes out of the engine.
import type { Comparison, Definition, Diagnostic, Fix, Ranking } from '../language/analysis';
import type { Span } from '../language/text';
import type { Weighting } from '../language/theories';

export interface Source {
  text: string;
  /** Replaces the file's ranking; written as after `rank`. */
  rank?: string;
  /** These replace the file's too; written as after `theory` and `weights`. */
  theory?: string;
  weights?: string;
  /** For whatever is drawn at random. */
  seed?: number;
  /** The work budget for one input or one question. */
  seconds?: number;
}

/** An input of the file by its index, or any form as it would be written after `input`. */
export type InputChoice = number | string;

export type Failure =
  /** The text, or something given beside it, is wrong. */
  | { kind: 'mistakes'; diagnostics: Diagnostic[] }
  /** No exact answer was found. The message names the limit, what grew, and what to try. */
  | { kind: 'limit'; message: string; span?: Span; line?: number; fixes?: Fix[] }
  /** The question does not apply to this analysis. */
  | { kind: 'unsuitable'; message: string };

export function failureMessage(failure: Failure): string {
  return failure.kind === 'mistakes'
    ? failure.diagnostics.map(({ message }) => message).join(' ')
    : failure.message;
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; failure: Failure };

/** Sent while a long question is being answered. `partial` is results so far, for questions that have them. */
export interface Progress {
  message: string;
  fraction?: number;
  partial?: unknown;
}

export interface ConstraintSummary {
  name: string;
  description: string;
  comparison: Comparison;
  /** The whole statement. */
  span: Span;
}

export interface InputSummary {
  input: string;
  heading: string;
  attested: string[];
  /** The `input` line, without its comment. */
  span: Span;
}

/** What can be said of a text without evaluating it. With errors, it holds as much as could be read. */
export interface Summary {
  diagnostics: Diagnostic[];
  /** Whether no diagnostic is an error. */
  sound: boolean;
  title: string;
  /** Markdown. */
  notes: string;
  /** The kind of Gen. */
  kind: string;
  /** Whether the text itself lists the candidates and their marks. */
  listed: boolean;
  /** The ids of the views that fit this kind of Gen, beyond those that fit every kind. */
  views: string[];
  /** Whether constraints here can take `at most` and the directions. */
  comparable: boolean;
  constraints: ConstraintSummary[];
  /** With levels, that of the first. */
  ranking: Ranking;
  /** The theory and the weights in force. Absent where nothing is said of either. */
  weighting?: Weighting;
  /** Set if some attested form has a frequency other than 1. */
  hasCounts?: true;
  /** Set if Eval runs several times. Levels may each be serial too. */
  derivation?: 'serial' | 'levels';
  inputs: InputSummary[];
  definitions: Definition[];
  /** The segments of a text that declares none. */
  impliedSegments?: string[];
}
