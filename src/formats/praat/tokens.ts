// Praat's text files, in which only strings, numbers and <Names> count. All other words are labels.
import { cite } from '../../language/mistakes/suggest';
import { Misread } from '../reading';

type Kind = 'string' | 'number' | 'name' | 'end';

interface Token {
  kind: Kind;
  text: string;
  at: number;
}

/** Undefined for a label or a comment. */
function kindOf(word: string): Kind | undefined {
  if (word.startsWith('"')) return 'string';
  if (/^[\d+-]/.test(word)) return 'number';
  return /^<.*>$/.test(word) ? 'name' : undefined;
}

export class Tokens {
  private readonly words = /"[^"]*(?:""[^"]*)*"?|!.*|\S+/g;
  private last: Token = { kind: 'end', text: '', at: 0 };

  constructor(private readonly text: string) {
    this.words.lastIndex = /^[^]*?ooTextFile[^"\n]*"?/.exec(text)?.[0].length ?? 0;
  }

  /** @param what names the thing wanted, for a message */
  string(what: string): string {
    const { text } = this.take('string', `${what}, in quotation marks`);
    if (text.split('"').length % 2 === 0) throw this.mistake('This quotation mark is never closed.');
    return text.slice(1, -1).replaceAll('""', '"');
  }

  name(what: string): string {
    return this.take('name', what).text.slice(1, -1);
  }

  number(what: string): number {
    const value = Number(this.take('number', what).text);
    if (!Number.isFinite(value)) throw this.unexpected(what);
    return value;
  }

  whole(what: string, least = 0, most = Infinity): number {
    const value = this.number(what);
    if (!Number.isInteger(value) || value < least || value > most) throw this.unexpected(what);
    // Adding zero turns -0 into 0.
    return value + 0;
  }

  /** Reads a count, and then that many things. */
  list<T>(what: string, read: (number: number) => T, check?: (count: number) => void): T[] {
    const count = this.whole(`the number of ${what}`);
    check?.(count);
    const items: T[] = [];
    while (items.length < count) items.push(read(items.length + 1));
    return items;
  }

  /** Praat would stop here without a word, and lose the rest. */
  expectEnd(what: string): void {
    if (this.next().kind !== 'end')
      throw this.mistake(
        `The file goes on after the last of its ${what}. Check the numbers that say how many there are.`,
      );
  }

  /** A mistake at the token last read. */
  mistake(message: string): Misread {
    const lines = this.text.slice(0, this.last.at).split('\n');
    const place = { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
    return new Misread(`Line ${place.line}: ${message}`, place);
  }

  private take(kind: Kind, what: string): Token {
    if (this.next().kind !== kind) throw this.unexpected(what);
    return this.last;
  }

  private unexpected(what: string): Misread {
    const { kind, text } = this.last;
    if (kind === 'end')
      return this.mistake(`The file ends where it should have ${what}. It may have been cut short.`);
    const advice =
      kind === 'name'
        ? 'A grammar with a decision strategy has the class "OTGrammar 2" at its top, ' +
          'or "OTGrammar 1" if it has no leak or plasticities.'
        : 'Check the counts above, and that each candidate has a number for each constraint.';
    return this.mistake(`${cite(text)} stands where the file should have ${what}. ${advice}`);
  }

  private next(): Token {
    for (let word = this.words.exec(this.text); word; word = this.words.exec(this.text)) {
      const [text] = word;
      const kind = kindOf(text);
      if (kind) return (this.last = { kind, text, at: word.index });
    }
    this.words.lastIndex = this.text.length;
    return (this.last = { kind: 'end', text: '', at: this.text.trimEnd().length });
  }
}
