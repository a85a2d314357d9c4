// Between strings of items and the words that they spell. A word is its text: items that sound alike, or a text that
// can be cut in two ways, still make one word.
import { explore, relabel, trim, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { isEmpty } from '../../automata/lattice';
import { countStrings, isInfinite, listStrings } from '../../automata/strings';
import { compareText } from '../../language/text';
import type { Form } from '../../theory/candidates';
import { mergeForms } from '../../theory/forms';
import { listForms } from '../pairs/outputs';
import { productOf, type Reader } from '../../automata/product';
import { withPlainHyphens, type Vocabulary } from './vocabulary';

export class Words {
  private readonly letters: string[];

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly budget: Budget,
  ) {
    this.letters = vocabulary.inventory.names.map((name) => name.normalize('NFD'));
  }

  /** The strings that spell a text, hyphens and all; or, `loosely`, with any of their hyphens left out. */
  spelling(strings: Automaton, word: string, loosely = false): Automaton {
    const text = word.normalize('NFD');
    const reader: Reader<number, number> = {
      zero: 0,
      starts: [{ state: 0, weight: 0 }],
      key: (read) => read,
      read: (read, pair, emit) => {
        const whole = this.lettersOf(pair);
        for (const form of loosely ? new Set([whole, whole.replaceAll('-', '')]) : [whole]) {
          if (text.startsWith(form, read)) emit(read + form.length, 0);
        }
      },
      finalWeight: (read) => (read === text.length ? 0 : undefined),
    };
    return trim(productOf(strings, reader, this.budget)).automaton;
  }

  /** The strings that a reader may mean by a text. One that has hyphens is taken at its word if it can be. */
  meaning(strings: Automaton, word: string): Automaton {
    const exact = word.includes('-') ? this.spelling(strings, word) : undefined;
    return exact && !isEmpty(exact) ? exact : this.spelling(strings, word, true);
  }

  /** The distinct words of a trimmed automaton, in order. */
  list(strings: Automaton): Generator<Form> {
    const { space, inventory } = this.vocabulary;
    const sounds = relabel(strings, (pair) => inventory.numberOf(this.vocabulary.item(pair).form) ?? 0);
    return mergeForms([listForms(space, sounds, this.budget)]);
  }

  /** The strings themselves, shortest first. */
  strings(strings: Automaton): Iterable<number[]> {
    return listStrings(
      strings,
      { nameOf: (pair) => this.lettersOf(pair), compare: compareText },
      this.budget,
    );
  }

  /** Words are counted letter by letter, so that none counts twice. */
  count(strings: Automaton): bigint | 'infinite' {
    if (isInfinite(strings)) return 'infinite';
    const { starts, final, first, label, target } = strings;
    const spelt = explore<[state: number, owed: string]>(
      {
        starts: starts.map((state) => [state, '']),
        key: (pair) => pair.join(),
        isFinal: ([state, owed]) => final[state] && owed === '',
        arcs: ([state, owed], emit) => {
          const write = (letters: string, next: number): void =>
            emit(letters.charCodeAt(0), [next, letters.slice(1)]);
          if (owed !== '') return write(owed, state);
          for (let arc = first[state]; arc < first[state + 1]; arc++)
            write(this.lettersOf(label[arc]), target[arc]);
        },
      },
      this.budget,
    );
    return countStrings(spelt.automaton, this.budget);
  }

  private lettersOf(pair: number): string {
    return this.letters[this.vocabulary.space.output(pair)];
  }
}

/** A written word without its spaces, and with plain hyphens. */
export function plainWord(text: string): string {
  return withPlainHyphens(text.replace(/\s/g, ''));
}
