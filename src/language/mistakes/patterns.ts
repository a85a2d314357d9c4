// Mistakes in the form of a pattern.
import type { Mistake, Word } from '../document';
import { quote } from '../quotes';
import type { Span } from '../text';
import { cite, inserting, replacing } from './suggest';

const UNDERSCORE_IN_SYMBOL = 'A symbol with “_” in it needs quotation marks.';

const SIGN_ADVICE: Record<string, string> = {
  _: `A context comes after “/” and has one “_”, as in: ban C / V _ V. Commas part several contexts. ${UNDERSCORE_IN_SYMBOL}`,
  '/': 'Only “ban” and “require” take a context, and one “/” serves for all of them.',
  '0': 'It stands for nothing; use “delete” or “insert” for a change to or from nothing.',
};

export function expected(found: Word, wanted: string, example: string): Mistake {
  const place = found.text === '' ? 'at the end of this line' : `in place of ${cite(found.text)}`;
  return { span: found, message: `There should be ${wanted} ${place}, as in: ${example}` };
}

export function bareSign(sign: Word): Mistake {
  const message =
    `${cite(sign.text)} has a meaning of its own in the language, and it does not fit here. ` +
    `If you mean the symbol, write ${quote(sign.text)}.`;
  return { span: sign, message, fix: replacing(sign, quote(sign.text)) };
}

export function strayMinus(span: Span): Mistake {
  const message =
    '“-” takes one pattern away from another, as in C - t, and cannot do so in a list or a rule. ' +
    'If you mean the symbol, declare it after “marks”.';
  return { span, message };
}

export function minusInList(span: Span): Mistake {
  const message =
    'In a list, “-” is the symbol, and takes nothing away. Write "-" if that is meant. ' +
    'Otherwise name the difference, as in: let Other = C - t';
  return { span, message, fix: replacing(span, quote('-')) };
}

export function unexpected(token: Word & { kind: string }): Mistake {
  const advice = token.kind === 'sign' ? SIGN_ADVICE[token.text] : undefined;
  if (advice) return { span: token, message: `${cite(token.text)} does not fit here. ${advice}` };
  if (token.kind === 'sign' || token.kind === 'keyword') return bareSign(token);
  return {
    span: token,
    message: `The line is complete before ${cite(token.text)}. Remove it, or move it earlier.`,
  };
}

export function missingPattern(found: Word & { kind: string }): Mistake {
  if (found.kind !== 'end' && !['/', '_'].includes(found.text)) return bareSign(found);
  const problem = 'A pattern is missing here: a symbol, a class, or a bundle such as [+voice].';
  return { span: found, message: found.text === '_' ? `${problem} ${UNDERSCORE_IN_SYMBOL}` : problem };
}

export function missingList(found: Word & { kind: string }): Mistake {
  if (found.kind !== 'end') return unexpected(found);
  return {
    span: found,
    message: 'A list is missing here: symbols, classes or bundles, with spaces between.',
  };
}

export function unclosed(open: Word, closer: string, last?: Span): Mistake {
  const message =
    `This ${cite(open.text)} is never closed. ` +
    `Add a “${closer}”, or write ${quote(open.text)} if you mean the symbol.`;
  return { span: open, message, fix: last && inserting(last.to, closer, `Add “${closer}”`) };
}

export function badSide(span: Span): Mistake {
  const message =
    'Each side of “:” is one symbol: a name, a bundle, 0, or a choice such as (a | b). To repeat a pair, write (t:d)*.';
  return { span, message };
}

export function loneColon(span: Span): Mistake {
  return {
    span,
    message:
      'Write a pair with no spaces around the colon, as in t:d. For a long vowel, use the length mark ː.',
  };
}

export function backwardBounds(span: Span, least: number, most: number): Mistake {
  return { span, message: 'The smaller number comes first.', fix: replacing(span, `{${most},${least}}`) };
}

export function tooManyCopies(span: Span, limit: number): Mistake {
  return { span, message: `The limit is ${limit} repetitions. Use * or + for any number.` };
}

export function tooDeep(span: Span, limit: number): Mistake {
  return {
    span,
    message: `This pattern is nested more than ${limit} deep, which is the limit. Simplify it.`,
  };
}

export function penaltyUnder(span: Span, sign: string): Mistake {
  return {
    span,
    message: `A “!” cannot stand under “${sign}”. Put it after the closing bracket, as in: (C - t) !`,
  };
}
