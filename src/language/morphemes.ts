// The `morphemes` statement: `NAME = FORM | FORM LABEL …`.
import { Unreadable, type Document, type Word } from './document';
import { readWrittenForm, type WrittenForm } from './inputs';
import { BUILT_IN_LABELS } from './labels';
import { repeatedName } from './mistakes/layout';
import * as mistake from './mistakes/phonology';
import { nearest } from './mistakes/suggest';
import { badName, nameTaken } from './mistakes/symbols';
import { statementsOf, type Outline } from './outline';
import type { Morpheme } from './parts';
import { QUOTED } from './quotes';
import { spanning, type Span } from './text';
import { writeSymbol } from './tokens';

const WORD = new RegExp(`${QUOTED}|[=|]|[^\\s=|]+`, 'g');
const [MOVABLE, ROOT] = ['movable', 'Root'];
/** Words that already mean something in an input or after `in`. */
const RESERVED = ['RED', 'BASE', 'BR', 'input', 'Segment', MOVABLE];

export function readMorphemeTable(outline: Outline): Map<string, Morpheme> {
  const { document } = outline;
  const morphemes = new Map<string, Morpheme>();
  const firstLines = new Map<string, Span>();
  for (const { keyword, head, lines } of statementsOf(outline, 'morphemes')) {
    const all = head.from < head.to ? [head, ...lines] : lines;
    if (all.length === 0) document.error(mistake.badMorpheme(keyword));
    for (const line of all) {
      document.recover(() => {
        const [name, ...rest] = document.words(line, WORD);
        const earlier = firstLines.get(name.text);
        if (earlier)
          throw new Unreadable(repeatedName(name, 'a morpheme', document.lineAt(earlier.from) + 1));
        firstLines.set(name.text, line);
        morphemes.set(name.text, readMorpheme(document, line, name, rest));
      });
    }
  }
  return morphemes;
}

function readMorpheme(document: Document, line: Span, name: Word, words: readonly Word[]): Morpheme {
  if (words.at(0)?.text !== '=') throw new Unreadable(mistake.badMorpheme(line));
  checkName(document, name);
  const allomorphs: WrittenForm[] = [];
  let at = 0;
  do {
    const word = words.at(at + 1);
    if (!word || /^[=|]$/.test(word.text)) throw new Unreadable(mistake.missingAllomorph(words[at]));
    allomorphs.push(
      word.text === '0'
        ? { ...word, text: '', inner: word, enclosed: true }
        : readWrittenForm(document, word, true),
    );
    at += 2;
  } while (words.at(at)?.text === '|');
  const tags = words.slice(at);
  const own = tags.filter(({ text }) => text !== MOVABLE && text !== ROOT);
  for (const label of own) readLabel(document, label);
  document.define('morpheme', name.text, document.slice(spanning(words[1], line)), name);
  const has = (tag: string): boolean => tags.some(({ text }) => text === tag);
  return {
    name: name.text,
    allomorphs,
    labels: [name, ...own].map(({ text }) => text),
    isRoot: has(ROOT),
    movable: has(MOVABLE),
  };
}

function readLabel(document: Document, label: Word): void {
  if (/^[=|]$/.test(label.text)) throw new Unreadable(mistake.misplacedAllomorph(label));
  if (['Affix', 'Prefix', 'Suffix'].includes(label.text))
    return document.error(mistake.labelFromPlace(label));
  checkName(document, label);
  const meant = label.text === 'root' ? ROOT : nearest(label.text, [MOVABLE]);
  if (meant) document.warn(mistake.labelLikeKeyword(label, meant));
  else if (/^\p{Ll}/u.test(label.text)) document.warn(mistake.labelLikeForm(label));
  document.use('label', label.text, label);
}

function checkName(document: Document, name: Word): void {
  if (BUILT_IN_LABELS.has(name.text) || RESERVED.includes(name.text))
    document.error(nameTaken(name, 'is built in'));
  else if (writeSymbol(name.text) !== name.text || /[√−–-]/.test(name.text)) document.error(badName(name));
}
