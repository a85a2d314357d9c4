// Splitting a form into symbols, by longest match.
import { remember } from '../util/collections';
import { Unreadable, type Document } from './document';
import { LAST_NUMBER, readFrequency } from './frequency';
import type { WrittenForm } from './inputs';
import type { Inventory } from './inventory';
import { slipInForm, spaceInForm } from './mistakes/forms';
import { badFrequency } from './mistakes/layout';
import { tabInForm } from './mistakes/lists';
import * as mistake from './mistakes/symbols';
import type { Span } from './text';

export const MAX_FORM_LENGTH = 10_000;
/** Further into a text, the symbols of forms are not noted for the editor, since there may be millions. */
const MENTIONS_NOTED_UP_TO = 200_000;

/** Whatever the reading of an `input` line would straighten, strip or cut at. */
const NOT_BARE = /[\s\u0085\u200b\u2060"“”„‘’/∅→]|->/;

export interface SplitForm {
  /** The symbols joined, with no spaces. */
  text: string;
  symbols: string[];
}

export interface FormItem {
  text: string;
  kind: 'symbol' | 'name' | 'sign';
  place(): Span;
}

export function joinSymbols(symbols: readonly string[]): string {
  return symbols.join('').normalize('NFC');
}

/** An output without the square brackets round it, unless a symbol starts with one. */
export function unbracketed(form: WrittenForm, { names }: Inventory): WrittenForm {
  const { text, inner } = form;
  if (!/^\[.*\]$/.test(text) || names.some((name) => name.startsWith('['))) return form;
  return {
    ...form,
    text: text.slice(1, -1),
    inner: { from: inner.from + 1, to: inner.to - 1 },
    enclosed: true,
  };
}

export class FormSplitter {
  /** For each first UTF-16 unit, the lengths of the symbols that start with it, longest first. */
  private readonly lengths = new Map<number, number[]>();

  constructor(private readonly inventory: Inventory) {
    for (const name of inventory.names.slice(1).sort((a, b) => b.length - a.length)) {
      const lengths = remember(this.lengths, name.charCodeAt(0), () => []);
      if (lengths.at(-1) !== name.length) lengths.push(name.length);
    }
  }

  /** @param passedOver signs that may stand in it and are no part of it, unless they are symbols */
  split(document: Document, form: WrittenForm, passedOver: readonly string[] = []): SplitForm {
    const symbols: string[] = [];
    for (const { text, kind } of this.items(document, form, () => undefined, passedOver))
      if (kind === 'symbol') symbols.push(text);
    return { text: joinSymbols(symbols), symbols };
  }

  /** @param nameAt the name that starts at an offset, if there is one; it comes before any symbol */
  *items(
    document: Document,
    form: WrittenForm,
    nameAt: (at: number) => string | undefined,
    signs: readonly string[],
  ): Generator<FormItem> {
    if (!form.enclosed && form.text.includes(' ')) {
      const number = document.words(form, LAST_NUMBER).at(0);
      if (number && readFrequency(number.text) === undefined) throw new Unreadable(badFrequency(number));
      const hasColumns = document.origin && document.text.slice(form.from, form.to).includes('\t');
      throw new Unreadable(hasColumns ? tabInForm(form) : (slipInForm(document, form) ?? spaceInForm(form)));
    }
    const spanOf = placer(document, form);
    const isNoted = !document.origin && form.from < MENTIONS_NOTED_UP_TO;
    let last = '';
    for (let at = 0, count = 0; at < form.text.length; at += last.length || 1) {
      const from = at;
      if (form.text[at] === ' ') {
        last = '';
        continue;
      }
      const name = nameAt(at);
      const symbol = name === undefined ? this.symbolAt(form.text, at) : undefined;
      const text = name ?? (symbol === undefined ? form.text[at] : this.inventory.names[symbol]);
      if (name === undefined && symbol === undefined && !signs.includes(text))
        throw this.unknown(document, form, at, last);
      const place = (): Span => spanOf(from, from + text.length);
      if (isNoted && symbol !== undefined) document.use(this.inventory.kindOf(symbol), text, place());
      if (++count > MAX_FORM_LENGTH) throw new Unreadable(mistake.formTooLong(form, MAX_FORM_LENGTH));
      yield { text, kind: name !== undefined ? 'name' : symbol === undefined ? 'sign' : 'symbol', place };
      last = text;
    }
  }

  /** The symbols of a form that needs no other reading: no spaces, quotes, slashes or arrow, and no mistake. */
  splitBare(text: string): number[] | undefined {
    if (text.length > MAX_FORM_LENGTH || NOT_BARE.test(text) || text !== text.normalize('NFC'))
      return undefined;
    const symbols: number[] = [];
    for (let at = 0; at < text.length;) {
      const symbol = this.symbolAt(text, at);
      if (symbol === undefined) return undefined;
      symbols.push(symbol);
      at += this.inventory.names[symbol].length;
    }
    return symbols;
  }

  private symbolAt(text: string, at: number): number | undefined {
    for (const length of this.lengths.get(text.charCodeAt(at)) ?? []) {
      const symbol = this.inventory.numberOf(text.slice(at, at + length));
      if (symbol !== undefined) return symbol;
    }
    return undefined;
  }

  /** A stray diacritic is reported with the symbol that it sits on, since that is the symbol that is missing. */
  private unknown(document: Document, form: WrittenForm, at: number, before = ''): Unreadable {
    const rest = form.text.slice(at);
    const sitsOnLast = /^[\p{M}ʰʷʲˠˤⁿˡʼː]/u.test(rest) && form.text.slice(0, at).endsWith(before);
    const from = sitsOnLast ? at - before.length : at;
    const letter = /^.(?:[\u0361\u035c].|[\p{M}ʰʷʲˠˤⁿˡʼː])*/su.exec(form.text.slice(from))?.[0] ?? rest;
    const text = letter.length > at - from ? letter : form.text.slice(from, at + 1);
    const word = { text, ...placer(document, form)(from, from + text.length) };
    return new Unreadable(mistake.unknownSymbolInForm(word, form, this.inventory.names.slice(1), document));
  }
}

/** Maps offsets in a form's text, which is in NFC, back to the document, which may not be. */
function placer(document: Document, { inner, text }: WrittenForm): (from: number, to: number) => Span {
  const written = document.code.slice(inner.from, inner.to);
  if (written === text) return (from, to) => ({ from: inner.from + from, to: inner.from + to });
  const offsets: number[] = [];
  for (const { 0: letter, index } of written.matchAll(/.\p{M}*/gsu)) {
    for (let unit = 0; unit < letter.normalize('NFC').length; unit++) offsets.push(inner.from + index + unit);
  }
  return (from, to) => ({ from: offsets[from] ?? inner.to, to: offsets[to] ?? inner.to });
}
