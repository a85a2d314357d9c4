// Mistakes in declaring and naming symbols, features and classes.
import type { Diagnostic, Fix } from '../analysis';
import type { Document, Mistake, Word } from '../document';
import { listInWords, listSome, type Span } from '../text';
import { writeSymbol } from '../tokens';
import { slipInForm, strayBackslash, typedStress } from './forms';
import { cite, guessing, inserting, lookalike, nearest, replacing, runTogether } from './suggest';

export function noSymbols(keyword: Word): Mistake {
  return {
    span: keyword,
    message: `List the symbols after ${cite(keyword.text)}, with spaces between them.`,
  };
}

export function commaInSymbol(word: Word): Mistake {
  const message = `Only spaces part symbols here, so the comma is read as part of ${cite(word.text)}.`;
  return { span: word, message, fix: replacing(word, word.text.slice(0, -1), 'Remove the comma') };
}

export function commaInList(comma: Word): Mistake {
  const message = 'Spaces part the members of a list, not commas.';
  return { span: comma, message, fix: replacing(comma, ' ', 'Remove the comma') };
}

export function badSymbol(word: Word): Mistake {
  return { span: word, message: 'A symbol cannot be empty or hold a space.' };
}

export function segmentAndMark(word: Word): Mistake {
  return {
    span: word,
    message: `${cite(word.text)} is declared both as a segment and as a mark. Keep one of the two.`,
  };
}

export function tooManySymbols(word: Word, limit: number): Mistake {
  return {
    span: word,
    message: `The limit is ${limit} symbols. Leave out those that the analysis does not need.`,
  };
}

export function classLikeSegment(word: Word, classes: readonly string[]): Mistake {
  const problem = `There is no class named ${cite(word.text)}, so it is read as a new segment.`;
  return guessing(
    word,
    problem,
    nearest(word.text, classes),
    'Put it in quotation marks if that is what you mean.',
  );
}

export function noFeatures(keyword: Word): Mistake {
  return { span: keyword, message: 'Name the features on this line, as in: features son voice' };
}

export function repeatedFeature(word: Word): Mistake {
  return { span: word, message: `The feature ${cite(word.text)} heads two columns. Remove or rename one.` };
}

export function repeatedRow(segment: Word): Mistake {
  return {
    span: segment,
    message: `${cite(segment.text)} already has a row of these features. Remove one of the rows.`,
  };
}

export function wrongRowLength(segment: Word, cells: readonly Word[], header: readonly string[]): Mistake {
  const message =
    `${cite(segment.text)} needs a value for each feature, with spaces between: ${header.length} in all, ` +
    `not ${cells.length}. Write 0 where a feature does not apply.`;
  return { span: { from: segment.from, to: (cells.at(-1) ?? segment).to }, message };
}

export function badValue(cell: Word): Mistake {
  return { span: cell, message: `A feature's value is +, - or 0, not ${cite(cell.text)}.` };
}

const OTHER_WORDS = new Map([
  ['sib', 'strid'],
  ['sibilant', 'strid'],
  ['voicing', 'voice'],
]);

export function unknownFeature(word: Word, known: readonly string[], others: readonly string[]): Mistake {
  if (word.text === 'place' && !others.includes(word.text))
    return {
      span: word,
      message: 'Say which of the table’s features are “place”, as in: node place = lab cor dor',
    };
  const guess =
    nearest(word.text, [...known, ...others]) ??
    known.find((name) => name === OTHER_WORDS.get(word.text.toLowerCase())) ??
    known.find((name) => word.text.length > 2 && (name.startsWith(word.text) || word.text.startsWith(name)));
  return guessing(
    word,
    `There is no feature named ${cite(word.text)}.`,
    guess,
    `The features are: ${known.join(' ')}.`,
  );
}

export function missingValue(word: Word): Mistake {
  const message = `Give ${cite(word.text)} a value: + or - just before it, or a variable such as α.`;
  return { span: word, message, fix: replacing(word, `+${word.text}`) };
}

export function bracketedSegment(bundle: Word, segment: string): Mistake {
  const message = `Square brackets hold features here, as in [+voice]. Write the segment ${cite(segment)} without them.`;
  return { span: bundle, message, fix: replacing(bundle, segment, 'Remove the brackets') };
}

export function loneValue(word: Word): Mistake {
  return {
    span: word,
    message: `The name of a feature should follow ${cite(word.text)} with no space, as in [+voice].`,
  };
}

export function emptyBundle(bundle: Word): Mistake {
  return {
    span: bundle,
    message: `No segment in this file is ${bundle.text}. Check the values, or declare such a segment.`,
  };
}

export function patternInList(word: Word): Mistake {
  return {
    span: word,
    message: `${cite(word.text)} is a pattern, and a list holds only symbols, classes and bundles.`,
  };
}

export function variableInList(word: Word): Mistake {
  return {
    span: word,
    message: 'A variable such as α has no meaning in a list. Use + or -, or name the bundle with “let”.',
  };
}

export function badDefinition(span: Span, keyword: string): Mistake {
  const example = keyword === 'class' ? 'class V = a i u' : 'let Syllable = C? V C?';
  return { span, message: `This needs a name, “=” and a definition, as in: ${example}` };
}

export function badName(name: Word): Mistake {
  return {
    span: name,
    message: `${cite(name.text)} cannot be used as a name in patterns. Choose one made of letters and digits.`,
  };
}

export function nameTaken(name: Word, why: string): Mistake {
  return { span: name, message: `${cite(name.text)} ${why}. Choose another name.` };
}

export function hidesSymbol(name: Word, kind: string): Mistake {
  return {
    span: name,
    message:
      `${cite(name.text)} is also a symbol. ` +
      `Patterns and lists will take it for the ${kind}; for the symbol, write "${name.text}".`,
  };
}

export function circular(use: Word, circle: readonly string[]): Mistake {
  const through = circle.length > 1 ? `, through ${listInWords(circle.slice(1).map(cite))}` : '';
  return {
    span: use,
    message: `${cite(use.text)} is defined in terms of itself${through}. To repeat something, use * or +.`,
  };
}

/** Adds a symbol to the file's own `segments` or `marks` line, if it has one. */
function declaring(symbol: string, document: Document): Fix | undefined {
  const keyword = /^[\p{L}\p{N}]/u.test(symbol) && !/^[ˈˌ]$/.test(symbol) ? 'segments' : 'marks';
  const line = document.lines.find(({ from }) => document.code.startsWith(`${keyword} `, from));
  if (line) return inserting(document.trim(line).to, ` ${symbol}`, `Add ${symbol} to the ${keyword}`);
  if (keyword === 'segments' || document.origin) return undefined;
  const before = document.lines.find(({ from }) =>
    /^(gen|constraint|input)\b/.test(document.code.slice(from, from + 11)),
  );
  return before && inserting(before.from, `marks ${symbol}\n\n`, `Declare ${symbol} as a mark`);
}

function looksLike(word: Word, symbol: string, written: string): Mistake {
  const message = `${cite(word.text)} is not declared, but this file has ${cite(symbol)}, which looks much the same.`;
  return { span: word, message, fix: replacing(word, written) };
}

export function unknownWord(
  word: Word & { kind: string },
  symbols: readonly string[],
  names: readonly string[],
  document: Document,
): Mistake {
  const same = lookalike(word.text, symbols);
  if (same !== undefined) return looksLike(word, same, writeSymbol(same));
  const problem = `${cite(word.text)} is not a symbol, class or pattern of this file.`;
  const write = (name: string): string => (names.includes(name) || name === '-' ? name : writeSymbol(name));
  const apart = runTogether(word.text, [...names, ...symbols, '-'])
    ?.map(write)
    .join(' ');
  const near = nearest(word.text, [...names, 'left-to-right', 'right-to-left', 'counting']);
  const guess = word.text.length > 3 ? (near ?? apart) : (apart ?? near);
  if (guess !== undefined) return guessing(word, problem, guess, '');
  const message = `${problem} Declare it in a class, or after “segments” or “marks”.`;
  return {
    span: word,
    message,
    fix: /^\p{Lu}./u.test(word.text) ? undefined : declaring(word.text, document),
  };
}

export function unknownSymbolInForm(
  word: Word,
  form: Word,
  symbols: readonly string[],
  document: Document,
): Mistake {
  if (word.text === 'R' && /(^|-)RED(-|$)/.test(form.text)) {
    const message = 'RED can stand only in an input, and only with the line “reduplicate” under “gen”.';
    return { span: form, message };
  }
  const same = lookalike(word.text, symbols);
  if (/^[',]$/.test(word.text) && /^[ˈˌ]$/.test(same ?? '') && symbols.includes('ˌ') && !document.origin)
    return typedStress(document, word, form);
  if (same !== undefined) return looksLike(word, same, same);
  if (word.text === '\\' && !document.origin) return strayBackslash(word);
  const slip = /^[-=–—>⇒⟶➔/]$/.test(word.text) && slipInForm(document, form);
  if (slip) return slip;
  const subject =
    form.text === word.text ? cite(word.text) : `${cite(form.text)} holds ${cite(word.text)}, which`;
  const problem = `${subject} is not a symbol of this file.`;
  if (form.text === '0') return guessing(form, problem, '""', '');
  if (/^(\[.*\]|\/.*\/)$/.test(form.text) && word.text === form.text[0]) {
    const bare = form.text.slice(1, -1);
    const title = `Remove the ${word.text === '/' ? 'slashes' : 'brackets'}`;
    return { ...guessing(form, problem, bare, ''), fix: replacing(form, bare, title) };
  }
  const message = `${problem} Add it to a class or to the file's segments or marks.`;
  return { span: word, message, fix: declaring(word.text, document) };
}

export function formTooLong(form: Span, limit: number): Mistake {
  return {
    span: form,
    message: `The limit for a form is ${limit.toLocaleString('en')} symbols. Split it into shorter ones.`,
  };
}

const LETTERS_NAMED = 8;

export function spoiltByLetters(
  form: Word,
  letters: readonly string[],
  { line, message }: Diagnostic,
): Mistake {
  const some = listSome(letters.map(cite), LETTERS_NAMED);
  return {
    span: form,
    message: `With ${some} among the segments, line ${line} of the analysis has a mistake. ${message}`,
  };
}

export function unwrittenLetter(word: Word, edits: Fix['edits']): Mistake {
  const message = `${cite(word.text)} is in no input, output or morpheme, so it is not among this file’s segments. List them all after “segments”, or add an input that has it.`;
  return { span: word, message, fix: { title: `Write out the segments, with ${word.text}`, edits } };
}
