// Eval for many words. The compiled grammar (Eisner 2000) holds just the winning candidates, so nothing is compared:
// a word is read backwards for its right states, and then forwards along every path that they leave. Paths that reach one
// state with one output are merged, keeping the least counts in order of declaration. The cost is the length of the
// word times its ties. Where that is not the whole story, there is no answer here, and the general search is asked.
import { Unreadable } from '../../../language/document';
import { compareText } from '../../../language/text';
import type { Inquiry } from '../../../theory/parsing';
import { allowance, type Budget } from '../../../util/budget';
import { compareLists, filled } from '../../../util/collections';
import type { PairSpace } from '../../pairs/pair-space';
import type { StringGen } from '../string-gen';
import {
  emptyPath,
  extended,
  MOST_TIED,
  RightAutomaton,
  type Path,
  type Transition,
} from './right-automaton';
import { tallied, type Tallied } from './tallies';

const TALLYING_STEPS = 2_000_000;

export interface Winner {
  output: string;
  /** A character for each symbol, whose code is the symbol's number. */
  written: string;
  /** The plain count for each constraint, in order of declaration. */
  counts: readonly number[];
}

/** Undefined if the grammar has `align`, is not soon compiled, or has a `weigh` that fails on some input. */
export function wordMachineOf(gen: StringGen, inquiry: Inquiry): WordMachine | undefined {
  const { budget, grammar } = inquiry;
  const { assessors, parser: whole } = gen;
  if (!grammar.tieBreakers.every((count) => assessors.isFiniteState(count))) return undefined;
  try {
    const transducer = whole.compiledIfEasy(inquiry);
    if (!transducer) return undefined;
    return budget.attempt(allowance(budget, TALLYING_STEPS), () => {
      const machines = grammar.tieBreakers.map((count) => assessors.machine(count));
      return new WordMachine(tallied(transducer, machines, budget), machines.length, assessors.space, budget);
    });
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

export class WordMachine {
  private readonly right: RightAutomaton;
  private readonly noViolations: number[];

  constructor(
    paths: Tallied,
    constraintCount: number,
    private readonly space: PairSpace,
    private readonly budget: Budget,
  ) {
    this.right = new RightAutomaton(paths, space, budget);
    this.noViolations = filled(constraintCount, 0);
  }

  /** All the winners, in order. Undefined if there are none or too many, or if their spelling hides their order. */
  winners(word: readonly number[]): Winner[] | undefined {
    const transitions = this.right.transitionsOf(word);
    if (!transitions) return undefined;
    let paths: Path[] | undefined = [emptyPath(0)];
    for (let at = transitions.length - 1; paths && at >= 0; at--)
      paths = this.advance(paths, transitions[at]);
    return paths && this.inOrder(paths);
  }

  private advance(paths: readonly Path[], transition: Transition): Path[] | undefined {
    const longer: Path[] = [];
    for (const path of paths) {
      const moves = this.right.moves(transition, path.state);
      if (!moves || longer.length > MOST_TIED) return undefined;
      for (const move of moves) this.merge(longer, extended(path, move));
    }
    if (longer.length > 1) this.budget.spend(longer.length);
    return longer;
  }

  private merge(paths: Path[], path: Path): void {
    for (let at = 0; at < paths.length; at++) {
      const other = paths[at];
      if (other.state !== path.state || other.written !== path.written) continue;
      if (compareLists(path.counts ?? this.noViolations, other.counts ?? this.noViolations) < 0)
        paths[at] = path;
      return;
    }
    paths.push(path);
  }

  /** Two strings of symbols may be spelled alike, and a letter may fuse with the accent after it. */
  private inOrder(paths: readonly Path[]): Winner[] | undefined {
    const winners: Winner[] = [];
    for (const { written, text, counts = this.noViolations } of paths) {
      const output = text.normalize('NFC');
      if (paths.length > 1 && (output !== text || winners.some((other) => other.output === output)))
        return undefined;
      winners.push({ output, written, counts });
    }
    if (winners.length > 1)
      winners.sort((a, b) => a.written.length - b.written.length || compareText(a.output, b.output));
    if (!this.space.prosody) return winners;
    const printed = ({ written }: Winner): string =>
      this.space.formOf(written.split('').map((one) => one.charCodeAt(0))).text;
    return winners.map((winner) => ({ ...winner, output: printed(winner) }));
  }
}
