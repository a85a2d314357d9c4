// Texts that are past a limit on their size.
import type { Mistake } from '../document';
import type { Span } from '../text';

const figure = (limit: number): string => limit.toLocaleString('en');
const startOf = ({ from }: Span): Span => ({ from, to: from });

export function tooMany(span: Span, what: string, limit: number): Mistake {
  const message = `The limit for one analysis is ${figure(limit)} ${what}. Remove some, or split it into several analyses.`;
  return { span, message };
}

export function tooManyLines(line: Span, limit: number): Mistake {
  const message =
    `The limit for one analysis is ${figure(limit)} lines. ` +
    'Split it into several, or keep its inputs in a word list.';
  return { span: startOf(line), message };
}

export function lineTooLong(line: Span, limit: number): Mistake {
  const message =
    `The limit for one line is ${figure(limit)} characters. ` +
    'Break this one up: an indented line continues the one above.';
  return { span: startOf(line), message };
}

export function tooManyDiacritics(at: number, limit: number): Mistake {
  const message = `The limit for one letter is ${limit} diacritics. Delete this letter and type it again.`;
  return { span: { from: at, to: at }, message };
}

export function nameTooLong(name: Span, limit: number): Mistake {
  const message =
    `The limit for a constraint’s name is ${figure(limit)} characters. ` +
    'Put its description in a comment above it.';
  return { span: startOf(name), message };
}

export function tooManyWords(span: Span, limit: number): Mistake {
  const message =
    `The limit for one pattern, list or rule is ${figure(limit)} words and signs. ` +
    'Name its parts with “class” or “let”.';
  return { span: startOf(span), message };
}
