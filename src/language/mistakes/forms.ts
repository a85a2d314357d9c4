// Slips in the forms of an `input` line, by someone who writes them as on paper.
import type { Fix } from '../analysis';
import type { Document, Mistake, Word } from '../document';
import { quote } from '../quotes';
import { cite, replacing } from './suggest';

/** Replaces each match within a form. None if there is no match. */
function mending(
  document: Document,
  form: Word,
  pattern: RegExp,
  insert: string,
  title: string,
): Fix | undefined {
  const edits = document.words(form, pattern).map(({ from, to }) => ({ from, to, insert }));
  return edits.length > 0 ? { title, edits } : undefined;
}

const SLIPS: [pattern: RegExp, insert: string, title: string, message: string][] = [
  [
    / *(?:[-=–—]+ *>|[>⇒⟶➔]|= ) *|(?<=\/) +(?=\[)/g,
    ' -> ',
    'Write the arrow “->”',
    'The arrow between an input and its attested output is written “->”.',
  ],
  [/ +-$/g, ' ', 'Remove the extra hyphen', 'The arrow has one hyphen: “->”.'],
  [/ +\+ *|\+ +/g, '+', 'Remove the spaces', 'A “+” between morphemes has no spaces round it.'],
  [
    /\/\+\//g,
    '+',
    'Remove the inner slashes',
    'One pair of slashes goes round the whole input, as in /bɛd+ən/.',
  ],
  [
    /, +/g,
    ' ~ ',
    'Part them with “~”',
    'Give each input its own line, and part several attested outputs with “~”.',
  ],
];

/** For a form that cannot be read, the slip that would explain it. */
export function slipInForm(document: Document, form: Word): Mistake | undefined {
  if (document.origin || document.code[form.from] === '"') return undefined;
  for (const [pattern, insert, title, message] of SLIPS) {
    const fix = mending(document, form, pattern, insert, title);
    if (fix) return { span: form, message, fix };
  }
  return undefined;
}

export function spaceInForm(form: Word): Mistake {
  const message =
    'A form with spaces needs quotation marks. If what follows the space is the attested output, put “->” before it.';
  return { span: form, message, fix: replacing(form, quote(form.text), 'Put it in quotation marks') };
}

/** Mends every stress mark of the form, since only its first unknown symbol is reported. */
export function typedStress(document: Document, word: Word, form: Word): Mistake {
  const edits = document
    .words(form, /[',]/g)
    .map(({ from, to, text }) => ({ from, to, insert: text === ',' ? 'ˌ' : 'ˈ' }));
  const message = `Stress is marked with “ˈ” and “ˌ”, and ${cite(word.text)} only looks like one of them.`;
  return { span: word, message, fix: { title: 'Write the IPA stress marks', edits } };
}

export function strayBackslash(word: Word): Mistake {
  const message = 'To turn a name such as \\schwa into its symbol, type a space straight after it.';
  return { span: word, message };
}
