// `input FORM -> OUTPUT ~ OUTPUT` and its `try` lines. What a form means is left to the kind of Gen.
import { Unreadable, type Document, type Word } from './document';
import { LAST_NUMBER, readFrequency } from './frequency';
import * as mistake from './mistakes/layout';
import { isQuoted, QUOTED, unquote } from './quotes';
import type { Statement } from './statements';
import { spanning, type Span } from './text';

/** A form as written. `text` has no quotes or slashes; the span has them, and `inner` does not. */
export interface WrittenForm extends Word {
  inner: Span;
  enclosed: boolean;
  /** The number after an attested form, and all of it as one form, for a Gen whose forms may end in a number. */
  counted?: { frequency: number; number: Word; whole: WrittenForm };
}

export interface InputStatement {
  /** The file, or a text of its own for a form given beside the file. */
  document: Document;
  form: WrittenForm;
  attested: WrittenForm[];
  tries: WrittenForm[];
  /** The indented lines other than `try`. */
  lines: Span[];
  /** The first line, with any that continue it. */
  line: Span;
  span: Span;
}

const ARROW = new RegExp(`${QUOTED}|->|→`, 'g');
const TILDE = new RegExp(`${QUOTED}|~`, 'g');

/** The stretches of a span between the separators that stand outside quotes. */
function cutAt(document: Document, span: Span, separator: RegExp): Span[] {
  const cuts = document.words(span, separator).filter((word) => !word.text.startsWith('"'));
  const ends = [...cuts.map((cut) => cut.from), span.to];
  return [span.from, ...cuts.map((cut) => cut.to)].map((from, i) => document.trim({ from, to: ends[i] }));
}

/** The forms go on to the next line if none is written yet, or if an arrow or a tilde stands at the break. */
function continued(document: Document, statement: Statement): Pick<Statement, 'head' | 'lines'> {
  let { head } = statement;
  let taken = 0;
  for (const line of statement.lines) {
    const ending = document.slice({ from: Math.max(head.from, head.to - 2), to: head.to });
    const next = document.slice(line);
    const isOpen = /^$|(?:->|→| ~)$/.test(ending) && !/^(?:try(?: |$)|[|_])/.test(next);
    if (!isOpen && !/^(?:->|→|~)/.test(next)) break;
    head = document.trim(spanning(head, line));
    taken++;
  }
  return { head, lines: statement.lines.slice(taken) };
}

export function readInputStatement(document: Document, statement: Statement): InputStatement {
  const { head, lines } = continued(document, statement);
  const [input, outputs, ...extra] = cutAt(document, head, ARROW);
  const line = spanning(statement.keyword, head);
  if (extra.length > 0) throw new Unreadable(mistake.secondArrow(line));
  const isTry = (span: Span): boolean => document.firstWord(span).word.text === 'try';
  const readOutput = (span: Span): WrittenForm[] => {
    const form = document.recover(() => readWrittenForm(document, span, false));
    return form ? [form] : [];
  };
  return {
    document,
    form: readWrittenForm(document, input, true),
    attested: outputs
      ? cutAt(document, outputs, TILDE).flatMap(
          (span) => document.recover(() => readAttested(document, span)) ?? [],
        )
      : [],
    tries: lines.filter(isTry).flatMap((span) => readOutput(document.firstWord(span).rest)),
    lines: lines.filter((span) => !isTry(span)),
    line,
    span: statement.span,
  };
}

function readAttested(document: Document, span: Span): WrittenForm {
  const number = document.words(span, LAST_NUMBER).at(0);
  const frequency = number && readFrequency(number.text);
  if (!number || frequency === undefined) {
    if (number && document.code[span.from] === '"') throw new Unreadable(mistake.badFrequency(number));
    return readWrittenForm(document, span, false);
  }
  const whole = { ...document.word(span), inner: span, enclosed: false };
  const form = readWrittenForm(document, document.trim({ from: span.from, to: number.from }), false);
  return { ...form, counted: { frequency, number, whole } };
}

/** A whole text as one input, for a form given beside the file. */
export function readLoneInput(document: Document): InputStatement {
  const span = document.trim(document.whole);
  const nothing = { from: span.from, to: span.from };
  if (span.from === span.to) {
    const form = { ...span, text: '', inner: span, enclosed: false };
    return { document, form, attested: [], tries: [], lines: [], line: span, span };
  }
  const keyword = document.word(nothing);
  return readInputStatement(document, { keyword, rest: span, head: span, span, lines: [], comment: '' });
}

export function readWrittenForm(document: Document, span: Span, isInput: boolean): WrittenForm {
  const word = document.word(span);
  const { text } = word;
  const inner = { from: span.from + 1, to: span.to - 1 };
  if (text === '') throw new Unreadable(mistake.missingForm(span));
  if (text === '∅') return { ...word, text: '', inner: { from: span.to, to: span.to }, enclosed: true };
  if (isQuoted(text)) return { ...word, text: unquote(text), inner, enclosed: true };
  if (text.startsWith('"')) throw new Unreadable(mistake.unclosedQuote(span));
  if (isInput && /^\/.*\/$/.test(text)) return { ...word, text: text.slice(1, -1), inner, enclosed: true };
  return { ...word, inner: span, enclosed: false };
}

/** Reports the indented lines of an input, for a kind of Gen that knows only `try`. */
export function refuseOtherLines({ document, lines }: InputStatement): void {
  for (const line of lines) document.error(mistake.lineUnderInput(document.firstWord(line).word));
}
