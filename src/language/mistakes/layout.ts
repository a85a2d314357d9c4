// Mistakes in the statements that every analysis shares.
import type { Mistake, Word } from '../document';
import { quote } from '../quotes';
import { listInWords, type Span } from '../text';
import { cite, guessing, inserting, nearest, replacing } from './suggest';

const INDENTED_WORDS =
  `delete insert change vary swap fuse split syllables heavy feet map shape reduplicate try
  position item tiers spell`.split(/\s+/);

export function fileTooLong(limit: number): Mistake {
  const message =
    `This text is longer than the limit of ${limit.toLocaleString('en')} characters. ` +
    'Split it into several analyses.';
  return { span: { from: 0, to: 0 }, message };
}

export function newerVersion(span: Span, version: string, known: number): Mistake {
  const message =
    `This file is written in version ${version} of the language, and this Winnow reads version ${known}. ` +
    'Update Winnow to open it.';
  return { span, message };
}

export function badVersion(span: Span, known: number): Mistake {
  const message = `This line should name the version of the language, as in “ot ${known}”.`;
  return { span, message, fix: replacing(span, `ot ${known}`) };
}

export function lineUnderVersion(span: Span): Mistake {
  const message =
    'This line is indented, but nothing belongs under “ot”. Start it in the first column, or move it.';
  return { span, message };
}

export function unknownStatement(word: Word, rest: string, known: readonly string[]): Mistake {
  if (INDENTED_WORDS.includes(word.text)) {
    const block = word.text === 'try' ? 'an “input” line' : '“gen”';
    const message = `A line with ${cite(word.text)} belongs under ${block}. Put two spaces before it.`;
    return { span: word, message, fix: inserting(word.from, '  ', 'Indent the line') };
  }
  if (/^(->|→)/.test(rest) || /^\/.+\/$/.test(word.text)) {
    const message = 'A line that gives an input starts with the word “input”.';
    return { span: word, message, fix: inserting(word.from, 'input ', 'Add “input”') };
  }
  const advice =
    `A statement starts with ${listInWords(known, 'or')}. ` +
    'Indent a line to continue the one above, or start it with // to make it a comment.';
  return guessing(
    word,
    `No statement here starts with ${cite(word.text)}.`,
    nearest(word.text, known),
    advice,
  );
}

export function indentedStatement(word: Word, lineStart: number): Mistake {
  const message =
    `${cite(word.text)} starts a statement, so it must stand at the very start of its line. ` +
    'Remove the spaces before it.';
  return { span: word, message, fix: replacing({ from: lineStart, to: word.from }, '', 'Remove the indent') };
}

export function repeatedStatement(word: Word, firstLine: number): Mistake {
  const message =
    `There is already a ${cite(word.text)} statement on line ${firstLine}. ` +
    'Join the two, or put // before one of them.';
  return { span: word, message };
}

export function repeatedName(name: Word, what: string, firstLine: number): Mistake {
  const message = `There is already ${what} named ${cite(name.text)}, on line ${firstLine}. Give one of them another name.`;
  return { span: name, message };
}

export function unknownGenVariant(word: Word, known: readonly string[]): Mistake {
  const variants = known.length > 0 ? `, or is followed by ${listInWords(known, 'or')}` : '';
  const advice = `“gen” stands alone on its line${variants}. What it may do goes on indented lines below.`;
  return guessing(
    word,
    `There is no kind of Gen called ${cite(word.text)}.`,
    nearest(word.text, known),
    advice,
  );
}

export function unclosedQuote(span: Span): Mistake {
  return {
    span,
    message: 'The quotation marks here do not pair up. Put one at each end of the quoted text.',
  };
}

export function textAfterTitle(span: Span): Mistake {
  return {
    span,
    message: 'The whole title goes inside the quotation marks. Longer remarks belong under “notes”.',
  };
}

export function namelessConstraint(span: Span): Mistake {
  return { span, message: 'A constraint needs a name, as in: constraint Max = ban Segment:0' };
}

export function missingEquals(name: Word): Mistake {
  const message =
    `Put “=” between the name ${cite(name.text)} and its definition. ` +
    'A name with spaces in it needs quotation marks.';
  const from = name.text.endsWith(':') ? name.to - 1 : name.to;
  return { span: name, message, fix: replacing({ from, to: name.to }, ' =', 'Add “=”') };
}

export function crampedEquals(at: number): Mistake {
  const message = 'Put a space before this “=”. Without one it is read as part of the name.';
  return { span: { from: at, to: at + 1 }, message, fix: inserting(at, ' ', 'Add a space') };
}

export function spacedName(name: Word): Mistake {
  const message = `The name ${cite(name.text)} has a space in it, so it needs quotation marks.`;
  return { span: name, message, fix: replacing(name, quote(name.text)) };
}

export function missingForm(span: Span): Mistake {
  return { span, message: 'A form is missing here. For the empty form, write "".' };
}

export function secondArrow(span: Span): Mistake {
  return {
    span,
    message: 'An input has one arrow. Part several attested outputs with “~”, as in: input at -> a ~ ta',
  };
}

export function lineUnderInput(word: Word): Mistake {
  const message = 'An indented line under an input adds a candidate to its tableau, and starts with “try”.';
  const isSlip = nearest(word.text, ['try']) !== undefined;
  return {
    span: word,
    message,
    fix: isSlip ? replacing(word, 'try') : inserting(word.from, 'try ', 'Add “try”'),
  };
}

export function badFrequency(word: Word): Mistake {
  const message = `${cite(word.text)} is not a frequency. Write a count or a fraction, such as 12, 0.3 or 1/3.`;
  return { span: word, message };
}
