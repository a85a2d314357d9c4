// What a finite-state analysis can say of all its inputs at once (Eisner 2000, section 2.4).
import type { Automaton } from '../../../automata/automaton';
import { filter, flat } from '../../../automata/lattice';
import { anyString } from '../../../automata/regular';
import { isInfinite } from '../../../automata/strings';
import type { Pattern } from '../../../language/pattern';
import type { Form } from '../../../theory/candidates';
import type { Inquiry, Parses } from '../../../theory/parsing';
import { allowance } from '../../../util/budget';
import { take } from '../../../util/collections';
import type { AllCandidates } from '../../pairs/all-candidates';
import type { Assessors } from '../../pairs/assessors';
import { inputSide, withInputs } from '../../pairs/inputs';
import { LexiconParser } from '../../pairs/lexicon-parser';
import type { PairModel } from '../../pairs/model';
import { outputMachine } from '../../pairs/outputs';
import { compile, Uncompilable } from './compile';

/** So many inputs are sooner evaluated than compiled. */
const FEW_INPUTS = 100;
/** What may be spent, under the usual budget, on a transducer that the answer can do without. */
const OPTIONAL_STEPS = 3_000_000;
/** Reading every mark is worth more, since without it the transducer answers for fewer inputs. */
const STEPS_FOR_MARKS = 25_000_000;

/**
 * Which marks an input may hold: those that the file's inputs use, or all. Inputs that come with their own stress
 * marks or brackets can make a grammar far harder to compile than real words do, or impossible.
 */
export type MarksRead = 'used' | 'all' | 'all if easy';

export interface Transducer {
  /** Canonical, and labelled by the pairs of the model's space. Its strings are exactly the winning candidates. */
  automaton: Automaton;
  /** The marks that it does not read, besides those that Gen places. An input that holds one has no path. */
  unread: number[];
}

export class WholeGrammar extends LexiconParser {
  constructor(
    model: PairModel,
    lexicon: Pattern | undefined,
    private readonly gen: () => AllCandidates,
    private readonly assessors: Assessors,
  ) {
    super(model, lexicon);
  }

  transducer(inquiry: Inquiry, marks: MarksRead): Transducer {
    const { inventory, prosody } = this.model.space;
    const { symbols, names } = inventory;
    const readable = symbols.filter((symbol) => !prosody?.marks.includes(symbol));
    const used = this.usedSymbols(inquiry);
    const over = (read: readonly number[]): Transducer => ({
      automaton: this.compiledOver(read, inquiry),
      unread: readable.filter((symbol) => !read.includes(symbol)),
    });
    const narrow = over(used);
    if (marks === 'used') return narrow;
    if (marks === 'all')
      return blamingMarks(
        narrow.unread.map((mark) => names[mark]),
        () => over(readable),
      );
    const key = `transducer ${used} ${inquiry.grammar.key} ${inquiry.budget.seconds}`;
    return inquiry.derived(key, () => optionally(inquiry, STEPS_FOR_MARKS, () => over(readable)) ?? narrow);
  }

  /** A transducer for at least the possible inputs and those of the file. */
  compiled(inquiry: Inquiry): Automaton {
    return this.compiledOver(this.usedSymbols(inquiry), inquiry);
  }

  /** The same, if that is soon found. */
  compiledIfEasy(inquiry: Inquiry): Automaton | undefined {
    return optionally(inquiry, OPTIONAL_STEPS, () => this.compiled(inquiry));
  }

  /** Those of the `inputs` line, or else all strings over the segments and the marks in use. */
  possibleInputs(inquiry: Inquiry): Automaton {
    return this.lexicon(inquiry) ?? anyString(this.usedSymbols(inquiry));
  }

  /** Gen for all inputs. */
  candidates(inquiry: Inquiry): Automaton {
    return inquiry.derived('all candidates', () => this.gen().lattice());
  }

  override parse(output: Form, inquiry: Inquiry): Parses {
    const { space } = this.model;
    const { budget } = inquiry;
    // The transducer reads no stress mark in an input, and none of the marks that Gen places.
    const listsMarks = this.lexicon(inquiry)?.label.some((symbol) => space.prosody?.marks.includes(symbol));
    if (listsMarks)
      return this.tryLexicon(output, inquiry, 'Since the inputs hold dots, brackets or stress marks');
    if (this.model.asked.has('Accented'))
      return this.tryLexicon(output, inquiry, 'Since a line tests the stresses of the input (Accented)');
    const sources = (pairs: Automaton): Automaton => {
      const writing = filter(flat(pairs), outputMachine(space, output, budget), budget);
      return inputSide(space, withInputs(space, writing, this.possibleInputs(inquiry), budget));
    };
    const readOff = (transducer: Automaton): Parses => {
      const inputs = sources(transducer);
      return { inputs: this.texts(inputs, inquiry), infinite: isInfinite(inputs) };
    };
    const suspects = sources(this.candidates(inquiry));
    if (isInfinite(suspects)) return readOff(this.compiled(inquiry));
    const areMany = take(this.texts(suspects, inquiry), FEW_INPUTS + 1).length > FEW_INPUTS;
    const transducer = areMany ? this.compiledIfEasy(inquiry) : undefined;
    return transducer ? readOff(transducer) : this.tryEach(suspects, output, inquiry);
  }

  private compiledOver(symbols: readonly number[], inquiry: Inquiry): Automaton {
    return inquiry.derived(`compiled ${symbols} ${inquiry.grammar.key}`, () =>
      compile(this.gen(), this.assessors, symbols, inquiry),
    );
  }

  /** The segments, and the marks that the file's inputs or its lexicon use. */
  private usedSymbols(inquiry: Inquiry): number[] {
    const { segments, symbols, names } = this.model.space.inventory;
    const written = new Set(inquiry.problems.flatMap(({ locations }) => locations.slice(1)));
    const listed = new Set(this.lexicon(inquiry)?.label);
    return symbols.filter(
      (symbol) =>
        segments.has(symbol) ||
        written.has(names[symbol]) ||
        (listed.has(symbol) && !this.model.space.prosody?.marks.includes(symbol)),
    );
  }
}

function optionally<T>({ budget }: Inquiry, steps: number, work: () => T): T | undefined {
  return budget.attemptEarly(allowance(budget, steps), work);
}

function blamingMarks<T>(marks: string[], work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Uncompilable) error.marks = marks;
    throw error;
  }
}
