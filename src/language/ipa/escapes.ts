// A backslash, the name of a symbol and a space, as in `\schwa `.
import type { TextEdit } from '../text';
import { findCharacters } from './names';

const FORM_SO_FAR = /^(?:input|\s+try)\s|^\s+\||\[[^\]]*$/;

/**
 * The edit that puts the symbol in, if a name and a space end at this offset. In a form or a bundle the space goes
 * too, so that the word can go on.
 * @param isForm whether the whole text is a form, and not an analysis
 */
export function escapeBefore(text: string, offset: number, isForm = false): TextEdit | undefined {
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const [typed, name] = /\\([a-zA-Z]+) $/.exec(line) ?? [];
  const character = name && findCharacters(name).find((one) => one.name === name.toLowerCase());
  if (!typed || !character) return undefined;
  const insert = character.symbol + (isForm || FORM_SO_FAR.test(line) ? '' : ' ');
  return { from: offset - typed.length, to: offset, insert };
}
