// A text being read, with what has been found in it so far: its diagnostics and its definitions.
import { remember } from '../util/collections';
import type { Definition, Diagnostic, Fix } from './analysis';
import { spanning, type Span } from './text';

export interface Mistake {
  span: Span;
  message: string;
  fix?: Fix;
}

export interface Word extends Span {
  text: string;
}

/** Thrown to give up on a statement; `Document.recover` reports it and reading goes on. */
export class Unreadable extends Error {
  constructor(readonly mistake: Mistake) {
    super(mistake.message);
  }
}

export const MAX_TEXT_LENGTH = 4_000_000;
export const MAX_ENTRIES = 5_000_000;
export const MAX_DIAGNOSTICS = 200;

function tooMuchToRead({ from }: Span): Mistake {
  const message =
    `Written out in full, the classes, rules and tables up to here pass the limit of ${MAX_ENTRIES.toLocaleString('en')} ` +
    'entries. Use fewer or smaller ones, or split the analysis into several.';
  return { span: { from, to: from }, message };
}

/** Straightens quotes and turns every kind of space into a plain one, without moving any character. */
function plainly(text: string): string {
  return text
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/\r(?!\n)|[\u2028\u2029\u0085]/g, '\n')
    .replace(/[^\S\n ]|[\u200b\u2060]/g, ' ');
}

/** Where a line's comment starts, or its length. */
function commentStart(line: string): number {
  if (!line.includes('//')) return line.length;
  for (const match of line.matchAll(/"[^"]*"|(?<=^| )\/\//g)) if (match[0] === '//') return match.index;
  return line.length;
}

export class Document {
  /** The text as it is parsed: plain spaces and quotes, with comments blanked. Offsets are those of `text`. */
  readonly code: string;
  readonly lines: Span[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** Whether no error has been reported. */
  sound = true;
  private readonly names = new Map<string, Definition>();
  private entries = 0;
  /** How many calls of `recover` are under way. */
  private recovering = 0;

  /** @param origin what to call a text that is not the file, such as `--rank` */
  constructor(
    readonly text: string,
    readonly origin?: string,
  ) {
    let from = 0;
    const lines = plainly(text).split('\n');
    for (const line of lines) {
      this.lines.push({ from: from === 0 && text.startsWith('\ufeff') ? 1 : from, to: from + line.length });
      from += line.length + 1;
    }
    this.code = lines.map((line) => line.slice(0, commentStart(line)).padEnd(line.length)).join('\n');
  }

  get whole(): Span {
    return { from: 0, to: this.text.length };
  }

  /** The code in a span, in NFC. */
  slice({ from, to }: Span): string {
    return this.code.slice(from, to).normalize('NFC');
  }

  /** The span without the spaces at its ends. */
  trim({ from, to }: Span): Span {
    const isSpace = (at: number): boolean => this.code[at] === ' ' || this.code[at] === '\n';
    while (from < to && isSpace(to - 1)) to--;
    while (from < to && isSpace(from)) from++;
    return { from, to };
  }

  word(span: Span): Word {
    return { text: this.slice(span), ...spanning(span) };
  }

  /** Each match of a global pattern within a span; by default, the runs without spaces. */
  words(span: Span, pattern = /\S+/g, most = Infinity): Word[] {
    const words: Word[] = [];
    for (const { index, 0: match } of this.code.slice(span.from, span.to).matchAll(pattern)) {
      const from = span.from + index;
      if (words.push({ text: match.normalize('NFC'), from, to: from + match.length }) >= most) break;
    }
    return words;
  }

  /** The first run without spaces (empty if there is none), and what follows it. */
  firstWord(span: Span): { word: Word; rest: Span } {
    const { from, to } = this.trim(span);
    let end = from;
    while (end < to && this.code[end] !== ' ' && this.code[end] !== '\n') end++;
    return { word: this.word({ from, to: end }), rest: this.trim({ from: end, to }) };
  }

  /** The index in `lines` of the line that holds an offset. */
  lineAt(offset: number): number {
    let [low, high] = [0, this.lines.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lines[middle].from <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  diagnostic({ span, message, fix }: Mistake, severity: Diagnostic['severity']): Diagnostic {
    const line = this.lineAt(span.from);
    const column = [...this.text.slice(this.lines[line].from, span.from)].length + 1;
    const { origin } = this;
    const place = { span: spanning(span), line: line + 1, column };
    return { severity, message, ...place, ...(fix && { fix }), ...(origin && { origin }) };
  }

  /** Whether so much is wrong that reading on would only waste time. */
  get overwhelmed(): boolean {
    return !this.sound && (this.diagnostics.length >= MAX_DIAGNOSTICS || this.entries > MAX_ENTRIES);
  }

  /** Once overwhelmed, it gives up on the statement that is being read. */
  error(mistake: Mistake): void {
    if (this.overwhelmed && this.recovering > 0) throw new Unreadable(mistake);
    this.report(mistake);
  }

  /** Counts what a short text stands for, such as the members of a class, and gives up when there is too much. */
  expand(span: Span, entries: number): void {
    if (this.entries + entries > MAX_ENTRIES) this.report(tooMuchToRead(span));
    this.entries += entries;
    if (this.entries > MAX_ENTRIES) this.error(tooMuchToRead(span));
  }

  warn(mistake: Mistake): void {
    if (this.diagnostics.length < MAX_DIAGNOSTICS / 2)
      this.diagnostics.push(this.diagnostic(mistake, 'warning'));
  }

  /** Runs `read`; if it gives up, reports why. */
  recover<T>(read: () => T): T | undefined {
    if (this.overwhelmed) return undefined;
    this.recovering++;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.report(error.mistake);
      return undefined;
    } finally {
      this.recovering--;
    }
  }

  define(kind: string, name: string, detail: string, span?: Span): void {
    Object.assign(this.definition(kind, name), { detail }, span && { span: spanning(span) });
  }

  use(kind: string, name: string, span: Span): void {
    this.definition(kind, name).uses.push(spanning(span));
  }

  get definitions(): Definition[] {
    return [...this.names.values()];
  }

  private report(mistake: Mistake): void {
    if (!this.overwhelmed) this.diagnostics.push(this.diagnostic(mistake, 'error'));
    this.sound = false;
  }

  private definition(kind: string, name: string): Definition {
    return remember(this.names, `${kind} ${name}`, () => ({ name, kind, detail: '', uses: [] }));
  }
}
