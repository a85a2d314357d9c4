// The words of patterns and lists.
import { Unreadable, type Document, type Word } from './document';
import * as layout from './mistakes/layout';
import * as mistake from './mistakes/patterns';
import { tooManyWords } from './mistakes/size';
import { quote } from './quotes';
import type { Span } from './text';

export const MAX_WORDS = 50_000;

export const KEYWORDS = new Set(
  'on in at to of for left right counting except rule any left-to-right right-to-left'.split(' '),
);

export interface Token extends Word {
  /** A `sign` is punctuation or `0`. A `quoted` token's text has no quotes, and a `bundle` keeps its brackets. */
  kind: 'name' | 'keyword' | 'quoted' | 'bundle' | 'sign' | 'end';
}

const SIGNS = '()[\\]{}<>|&~*+?:/_,#!$"';
const TOKEN = new RegExp(`""""|"[^"\\n]*"|\\[[^[\\]]*\\]|[${SIGNS}]|[^\\s${SIGNS}]+`, 'g');
const HAS_SIGN = new RegExp(`[${SIGNS}]`);

/** A symbol as it must be written in a pattern or a list. */
export function writeSymbol(symbol: string): string {
  const isPlain = !HAS_SIGN.test(symbol) && !KEYWORDS.has(symbol) && !/^[0∅−–-]$/.test(symbol);
  return isPlain ? symbol : quote(symbol);
}

function classify(word: Word): Token {
  const { text, from, to } = word;
  if (text === '"') throw new Unreadable(layout.unclosedQuote(word));
  if (text === '[') throw new Unreadable(mistake.unclosed(word, ']'));
  const token = (kind: Token['kind'], meant = text): Token => ({ kind, text: meant, from, to });
  if (text.startsWith('"')) return token('quoted', text === '""""' ? '"' : text.slice(1, -1));
  if (text.startsWith('[')) return token('bundle');
  if (text === '0' || text === '∅') return token('sign', '0');
  if (/^[−–-]$/.test(text)) return token('sign', '-');
  if (HAS_SIGN.test(text)) return token('sign');
  return token(KEYWORDS.has(text) ? 'keyword' : 'name');
}

export class Tokens {
  private readonly tokens: Token[];
  private readonly end: Token;
  private at = 0;

  constructor(
    readonly document: Document,
    span: Span,
  ) {
    const words = document.words(span, TOKEN, MAX_WORDS + 1);
    if (words.length > MAX_WORDS) throw new Unreadable(tooManyWords(span, MAX_WORDS));
    this.tokens = words.map(classify);
    this.end = { kind: 'end', text: '', from: span.to, to: span.to };
  }

  /** For a first look at a span whose mistakes will be reported when it is read in earnest. */
  static orNothing(document: Document, span: Span): Tokens | undefined {
    try {
      return new Tokens(document, span);
    } catch (error) {
      if (error instanceof Unreadable) return undefined;
      throw error;
    }
  }

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? this.end;
  }

  get previous(): Token {
    return this.peek(-1);
  }

  get done(): boolean {
    return this.at >= this.tokens.length;
  }

  /** Whether the next token stands right against the last. */
  get touching(): boolean {
    return this.at > 0 && !this.done && this.previous.to === this.peek().from;
  }

  next(): Token {
    const token = this.peek();
    if (!this.done) this.at++;
    return token;
  }

  /** Whether the next token is this sign or bare word. */
  sees(text: string): boolean {
    return this.peek().text === text && this.peek().kind !== 'quoted';
  }

  accept(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.at++;
    return seen;
  }

  /** Takes this sign or word, or gives up with an example of the whole line. */
  expect(text: string, example: string): Token {
    if (!this.sees(text)) throw new Unreadable(mistake.expected(this.peek(), `“${text}”`, example));
    return this.next();
  }

  wholeNumber(example: string): number {
    const token = this.next();
    if (!/^\d+$/.test(token.text)) throw new Unreadable(mistake.expected(token, 'a whole number', example));
    return Math.min(Number(token.text), Number.MAX_SAFE_INTEGER);
  }

  finish(): void {
    if (!this.done) throw new Unreadable(mistake.unexpected(this.peek()));
  }
}
