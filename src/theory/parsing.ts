// Parsing: from a surface form to the inputs that it wins for. A Gen offers it by having a `parser`.
import type { Budget } from '../util/budget';
import type { InputStatement } from '../language/inputs';
import type { Form, Problem } from './candidates';
import type { Ranked } from './grammar';

/** What a question about all inputs has to work with. */
export interface Inquiry {
  grammar: Ranked;
  budget: Budget;
  /** The file's own inputs. */
  problems: readonly Problem[];
  /** Whether the output is among the winners for an input. */
  surfacesAs(input: Form, output: Form): boolean;
  /** Keeps a costly result for as long as only the ranking and the inputs change. The key must say the rest. */
  derived<T>(key: string, make: () => T): T;
  report(message: string, fraction?: number): void;
}

export interface Parses {
  /** Distinct, and shortest first where they have a length. Only as many are worked out as are asked for. */
  inputs: Iterable<string>;
  infinite: boolean;
}

/** Thrown by a parser that does not apply to this analysis. Its message says what the analysis lacks. */
export class Unparsable extends Error {}

export interface Parser {
  /** Reads the statement's form as an output. It reports mistakes to the statement's document, or throws Unreadable. */
  readOutput(statement: InputStatement): Form;
  /** Exactly the possible inputs that have this output among their winners. */
  parse(output: Form, inquiry: Inquiry): Parses;
}
