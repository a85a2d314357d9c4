// Answers for words from the compiled grammar, in just the form that Eval gives them.
import { StringGen } from '../gen/strings/string-gen';
import { wordMachineOf, type Winner, type WordMachine } from '../gen/strings/words/word-machine';
import { FormSplitter } from '../language/forms';
import type { Form } from '../theory/candidates';
import { DEFAULT_LIMIT, type Evaluation } from '../theory/evaluation';
import { fitJust } from '../theory/fitting';
import { distinctTexts } from '../theory/forms';
import type { Ranked } from '../theory/grammar';
import type { Row } from '../theory/results';
import { remember } from '../util/collections';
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
  return (
    machine &&
    new Shortcut(
      session,
      gen,
      machine,
      grammar.strata.some(({ length }) => length > 1),
    )
  );
}

export type Answers = Pick<Evaluation, 'result' | 'verdict'>;

export class Shortcut {
  private readonly splitter: FormSplitter;
  private readonly names: string[];
  private readonly unviolated: Row['violations'];

  constructor(
    private readonly session: Session,
    private readonly gen: StringGen,
    private readonly machine: WordMachine,
    /** If so, several winners may have shares, which the machine cannot tell. */
    private readonly hasUnranked: boolean,
  ) {
    this.splitter = new FormSplitter(gen.model.space.inventory);
    this.names = session.analysis.constraints.map(({ name }) => name);
    this.unviolated = Object.fromEntries(this.names.map((name) => [name, 0]));
  }

  /** Undefined where the general search is needed. */
  find(word: string): Answers | undefined {
    const isBare = !this.gen.model.isMorphemeName(word) && this.gen.lettersBeyond(word, []).length === 0;
    const symbols = isBare ? this.splitter.splitBare(word) : undefined;
    if (symbols) return this.answers(word, symbols, []);
    const { problem, segments } = this.session.input(word);
    const { input, form, attested } = problem;
    if (segments) return undefined;
    return form && this.answers(input, this.gen.model.space.symbolsOf(form), attested);
  }

  private answers(input: string, symbols: number[], forms: Form[]): Answers | undefined {
    const all = this.machine.winners(symbols);
    if (!all || (this.hasUnranked && all.length > 1)) return undefined;
    return {
      result: (limit = DEFAULT_LIMIT) => {
        const winners = all.slice(0, limit).map((winner) => this.rowOf(winner));
        return { input, winners, more: all.length > limit, infinite: false, candidates: [] };
      },
      verdict: (limit = DEFAULT_LIMIT) => {
        const winners = all.slice(0, limit).map(({ output }) => output);
        const attested = distinctTexts(forms);
        const met =
          forms.length > 0
            ? fitJust(
                forms,
                all.map((winner) => this.formOf(winner)),
              )
            : null;
        return { input, winners, more: all.length > limit, infinite: false, attested, met };
      },
    };
  }

  private formOf({ written }: Winner): Form {
    return this.gen.model.space.formOf(written.split('').map((symbol) => symbol.charCodeAt(0)));
  }

  private rowOf({ output, counts }: Winner): Row {
    const violations = { ...this.unviolated };
    for (let index = 0; index < counts.length; index++) {
      if (counts[index] > 0) violations[this.names[index]] = counts[index];
    }
    return { output, violations };
  }
}
