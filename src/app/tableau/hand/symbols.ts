// Symbols that a keyboard lacks, in a cell.
import { escapeBefore } from '../../../language/ipa/escapes';
import { findCharacters } from '../../../language/ipa/names';
import { applyEdits } from '../../../language/text';

const COMMON = [...'əʔŋʃʒθðɾɪʊɛɔæʰːˈˌσ∅'];
const MOST_FOUND = 12;

/** A name after a backslash, at the end of a text. */
export const ESCAPE = /\\([a-z]*)$/i;

/** With the symbol in place of a name such as `\schwa` at its end. */
export function withSymbols(text: string): string {
  const edit = escapeBefore(`${text} `, text.length + 1, true);
  return edit ? applyEdits(`${text} `, [edit]) : text;
}

/** The symbols to offer after this text. */
export function symbolsFor(text: string): string[] {
  const name = ESCAPE.exec(text)?.[1];
  return name
    ? findCharacters(name)
        .slice(0, MOST_FOUND)
        .map(({ symbol }) => symbol)
    : COMMON;
}
