// The lines `theory stochastic noise 2`, `weights A 2, B 1.5 mean 1 sd 2` and `prior mean 0 sd 10`.
import { readDecimal, toNumber, writeDecimal, type Decimal } from '../util/decimal';
import { Document, Unreadable, type Word } from './document';
import * as mistake from './mistakes/weights';
import { unquote } from './quotes';
import { nameReader } from './ranking';
import { spanning, type Span } from './text';
import { THEORIES, type Prior, type Theory, type Weight } from './theories';

export const DEFAULT_NOISE: Partial<Record<Theory, number>> = { noisy: 1, stochastic: 2 };

const PRIOR = ['mean', 'sd'] as const;
/** A comma between digits is a slip for a point, and parts no entries. */
const ENTRY_END = /(?<!\d),|,(?!\d+(?:\s*$|\s*,|\s+(?:mean|sd)\s))/;

export interface Entry {
  name: Word;
  /** Absent if it has a mistake. */
  weight?: Weight;
  number?: Word;
  span: Span;
}

export function defaultWeight(theory: Theory): string {
  return theory === 'stochastic' ? '100' : '1';
}

/** Throws Unreadable. */
export function readTheory(document: Document, span: Span): { theory: Theory; noise?: number } {
  const { word, rest } = document.firstWord(span);
  const theory = THEORIES.find((name) => name === word.text);
  if (!theory) throw new Unreadable(mistake.unknownTheory(word));
  const { noise } = readSettings(document.words(rest), ['noise']);
  if (noise !== undefined && !DEFAULT_NOISE[theory]) throw new Unreadable(mistake.noiseWithout(rest, theory));
  return { theory, noise };
}

/** Throws Unreadable. */
export function readPrior(document: Document, span: Span): Prior {
  if (span.from === span.to) throw new Unreadable(mistake.emptyPrior(span));
  return readSettings(document.words(span, /[^\s,]+(?:,\d+)?/g), PRIOR);
}

/** Each entry, whether or not its name is declared. */
export function readEntries(document: Document, span: Span, declared: readonly string[]): Entry[] {
  const known = new Set(declared);
  const nameAt = nameReader(known);
  const entries: Entry[] = [];
  for (const line of document.words(span, /[^\n]+/g)) {
    for (let rest = document.trim(line); rest.from < rest.to && !document.overwhelmed;) {
      const code = document.code.slice(rest.from, rest.to);
      const written = document.word({ from: rest.from, to: rest.from + nameAt(code) });
      let end = written.to;
      if (written.text !== ',') {
        const comma = document.code.slice(written.to, rest.to).search(ENTRY_END);
        end = comma < 0 ? rest.to : written.to + comma;
        const name = { ...written, text: unquote(written.text) };
        const words = document.words({ from: name.to, to: end });
        entries.push({
          name,
          span: spanning(name, words.at(-1)),
          ...document.recover(() => readWeight(name, words, known)),
        });
      }
      rest = document.trim({ from: end, to: rest.to });
    }
  }
  return entries;
}

/** The same, reporting nothing. */
export function peekEntries(text: string, span: Span, declared: readonly string[]): Entry[] {
  const aside = new Document(text.slice(span.from, span.to));
  const moved = <S extends Span>(one: S): S => ({
    ...one,
    from: one.from + span.from,
    to: one.to + span.from,
  });
  return readEntries(aside, aside.whole, declared).map((entry) => ({
    weight: entry.weight,
    name: moved(entry.name),
    number: entry.number && moved(entry.number),
    span: moved(entry.span),
  }));
}

function readWeight(name: Word, words: Word[], known: ReadonlySet<string>): Pick<Entry, 'weight' | 'number'> {
  const [number, ...rest] = words;
  const value = writeDecimal(numberAfter(name, number));
  const next = rest.findIndex(({ text }, at) => at % 2 === 0 && known.has(unquote(text)) && !isPrior(text));
  if (next >= 0) throw new Unreadable(mistake.missingComma(rest[next], words[next].to));
  return { weight: { name: name.text, value, ...readSettings(rest, PRIOR) }, number };
}

function isPrior(word: string): boolean {
  return PRIOR.some((one) => one === word);
}

function numberAfter(before: Word, word?: Word): Decimal {
  if (!word) throw new Unreadable(mistake.missingNumber(before));
  const number = readDecimal(word.text);
  if (!number) throw new Unreadable(mistake.notANumber(word));
  return number;
}

/** Keywords, each with a number. All but `mean` are standard deviations. */
function readSettings<K extends string>(words: Word[], known: readonly K[]): Partial<Record<K, number>> {
  const settings: Partial<Record<K, number>> = {};
  for (let at = 0; at < words.length; at += 2) {
    const key = known.find((one) => one === words[at].text);
    if (!key) throw new Unreadable(mistake.unknownSetting(words[at], known));
    if (key in settings) throw new Unreadable(mistake.settingTwice(words[at]));
    const value = toNumber(numberAfter(words[at], words[at + 1]));
    if (key !== 'mean' && value <= 0) throw new Unreadable(mistake.notPositive(words[at + 1], key));
    settings[key] = value;
  }
  return settings;
}
