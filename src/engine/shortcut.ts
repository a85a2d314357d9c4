// Answers for words from the compiled grammar, in just the form that Eval gives them.
import { remember } from '../util/collections';
import { StringGen } from '../gen/strings/string-gen';
import { wordMachineOf, type Winner, type WordMachine } from '../gen/strings/words/word-machine';
import { FormSplitter } from '../language/forms';
import { DEFAULT_LIMIT } from '../theory/evaluation';
import { distinctTexts, sameTexts } from '../theory/forms';
import type { Ranked } from '../theory/grammar';
import type { Result, Row, Verdict } from '../theory/results';
import { inquiryOf } from './inquiry';
import type { Session } from './session';

/** Fewer words than this are sooner evaluated than compiled for. */
export const MANY_WORDS = 100;

/** Failures are kept too, so that a long list does not try to compile again for each batch. */
const machines = new WeakMap<StringGen, Map<string, WordMachine | undefined>>();

export function shortcutFor(session: Session, grammar: Ranked, wordCount: number): Shortcut | undefined {
  const gen = session.gen();
  if (!(gen instanceof StringGen)) return undefined;
  const known = remember(machines, gen, () => new Map<string, WordMachine | undefined>());
  const key = `${grammar.key} ${session.budget.seconds}`;
  const machine =
    wordCount < MANY_WORDS
      ? known.get(key)
      : remember(known, key, () => wordMachineOf(gen, inquiryOf(session, grammar)));
  return machine && new Shortcut(session, gen, machine);
}

interface Found {
  input: string;
  attested: string[];
  winners: Winner[];
}

/** Each answer is undefined where the general search is needed. */
export class Shortcut {
  private readonly splitter: FormSplitter;
  private readonly names: string[];
  private readonly unviolated: Row['violations'];

  constructor(
    private readonly session: Session,
    private readonly gen: StringGen,
    private readonly machine: WordMachine,
  ) {
    this.splitter = new FormSplitter(gen.model.space.inventory);
    this.names = session.analysis.constraints.map(({ name }) => name);
    this.unviolated = Object.fromEntries(this.names.map((name) => [name, 0]));
  }

  result(word: string, limit = DEFAULT_LIMIT): Result | undefined {
    const found = this.find(word);
    if (!found) return undefined;
    const { input, winners } = found;
    const rows = winners.slice(0, limit).map((winner) => this.rowOf(winner));
    return { input, winners: rows, more: winners.length > limit, infinite: false, candidates: [] };
  }

  verdict(word: string, limit = DEFAULT_LIMIT): Verdict | undefined {
    const found = this.find(word);
    if (!found) return undefined;
    const { input, attested } = found;
    const outputs = found.winners.map(({ output }) => output);
    return {
      input,
      winners: outputs.slice(0, limit),
      more: outputs.length > limit,
      infinite: false,
      attested,
      met: attested.length > 0 ? sameTexts(outputs, attested) : null,
    };
  }

  private find(word: string): Found | undefined {
    const symbols = this.splitter.splitBare(word);
    if (symbols) {
      const winners = this.machine.winners(symbols);
      return winners && { input: word, attested: [], winners };
    }
    const { input, locations, attested } = this.session.input(word).problem;
    const winners = this.machine.winners(this.gen.model.space.symbolsOf({ symbols: locations.slice(1) }));
    return winners && { input, attested: distinctTexts(attested), winners };
  }

  private rowOf({ output, counts }: Winner): Row {
    const violations = { ...this.unviolated };
    for (let index = 0; index < counts.length; index++) {
      if (counts[index] > 0) violations[this.names[index]] = counts[index];
    }
    return { output, violations };
  }
}
