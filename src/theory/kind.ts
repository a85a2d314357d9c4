// What a kind of Gen gives the rest of Winnow. Each kind is a folder of src/gen. Its `kind.ts` tells its files from
// others and imports next to nothing, so that the page can wait to load its `reader.ts`.
import type { Comparison, Ranking } from '../language/analysis';
import type { Mistake } from '../language/document';
import type { InputStatement, WrittenForm } from '../language/inputs';
import type { Outline } from '../language/outline';
import type { Budget } from '../util/budget';
import type { Form, Problem } from './candidates';
import type { Derived } from './derivation';
import type { Evaluation } from './evaluation';
import type { Ranked } from './grammar';
import type { Parser } from './parsing';
import type { Harmonic } from './weights/harmonic';

export interface Reading {
  outline: Outline;
  budget: Budget;
  /** Letters of forms that are given beside the text, which count if it declares no segment. */
  letters?: readonly string[];
  /** What `make` gave for this key when a recent text was read. The key must hold all that `make` depends on. */
  reuse<T>(key: string, make: () => T): T;
}

export interface GenKind {
  /** The name of its folder. */
  name: string;
  /** The word after `gen`, or the empty string. */
  variant: string;
  /** Sets it apart from the plain kind of the same variant, which has no `claims`. */
  claims?(outline: Outline): boolean;
  /** Set if the text itself lists each input's candidates and their marks. */
  listed?: true;
  /** The keywords of the statements that it reads, beyond those that every analysis has. */
  statements: readonly string[];
}

/** Reports mistakes to the outline's document and reads on. It leaves costly work until that is asked for. */
export type GenReader = new (reading: Reading) => Gen;

/** Only `comparisons` and `problem` are used while the document has errors. */
export interface Gen {
  /** The views that fit it, beyond those that fit every kind. */
  views: string[];
  /** Whether its constraints can take `at most` and the directions. */
  comparable: boolean;
  /** For each constraint of the outline. */
  comparisons: Comparison[];
  /** Its segments, if the text declares none. */
  impliedSegments?: string[];
  /** If so, the letters of forms given beside the text that its own inputs lack, in order. */
  lettersBeyond?(input: string, outputs: readonly string[]): string[];
  /** Whether this, which ends in a space and a number, is one form and not a form with its frequency. */
  isOneForm?(written: WrittenForm): boolean;
  /** Reads an input's forms. It reports mistakes to the input's document, or throws Unreadable. */
  problem(input: InputStatement): Problem;
  /** The same for a string of its symbols that no text holds, such as another evaluation's winner. */
  problemOf?(form: Form): Problem;
  /** Set if the text runs Eval several times: its grammar, given what `rank` says, or the weights. */
  derived?(ranked: Ranked, harmonic?: Harmonic): Derived;
  /** Finds the inputs that surface as a form. */
  parser?: Parser;
  /** Adds the warnings that take work to find. */
  review?(ranking: Ranking): void;
  /** Warnings of what a sound text does that its author can hardly mean. `evaluate` takes the number of an input. */
  surprises?(problems: readonly Problem[], evaluate: (input: number) => Evaluation): Mistake[];
}
