// Attested forms and `try` rows: the words that they stand for, and why Gen cannot make one.
import { take } from '../../util/collections';
import { isEmpty } from '../../automata/lattice';
import { anyString } from '../../automata/regular';
import { Unreadable, type Document, type Word } from '../../language/document';
import { MAX_FORM_LENGTH } from '../../language/forms';
import { cite } from '../../language/mistakes/suggest';
import { formTooLong } from '../../language/mistakes/symbols';
import type { Form } from '../../theory/candidates';
import * as mistake from './mistakes';
import type { InputMorphology } from './morphology';
import { plainWord } from './words';

/** The words that a form in the text may be. It is a mistake if they are more than `most`. */
export function readWord(document: Document, given: InputMorphology, form: Word, most: number): Form[] {
  if (form.text.length > MAX_FORM_LENGTH) throw new Unreadable(formTooLong(form, MAX_FORM_LENGTH));
  const readings = readingsOf(given, form.text, most + 1);
  const texts = readings.map(({ text }) => text);
  if (readings.length > most) document.error(mistake.ambiguousWord(form, texts));
  return readings;
}

/**
 * The first few words that a written one may be. It is itself if the vocabulary can spell it so. Otherwise its hyphens
 * are put back, in the ways that Gen allows for this input, or failing that in any way.
 */
function readingsOf(given: InputMorphology, written: string, limit: number): Form[] {
  const { words } = given.morphology;
  const text = plainWord(written);
  const everything = given.morphology.everything();
  const attempts = [
    () => words.spelling(everything, text),
    () => words.spelling(given.gen(), text, true),
    () => words.spelling(everything, text, true),
  ];
  for (const attempt of attempts) {
    const strings = attempt();
    if (!isEmpty(strings)) return take(words.list(strings), limit);
  }
  return [{ text, symbols: [text] }];
}

export function whyNot(given: InputMorphology, { text }: Form): string {
  const { vocabulary, words } = given.morphology;
  const allowed = new Set(given.gen().label.map((pair) => vocabulary.item(pair).form));
  const ordered = words.spelling(given.morphology.everything(), text);
  const stray = take(words.strings(ordered), 1)
    .flat()
    .map((pair) => vocabulary.item(pair))
    .find(({ form }) => !allowed.has(form));
  if (stray)
    return (
      `The item ${cite(stray.form)} is [${vocabulary.glosses(stray.features)}], ` +
      'and no structure of this input has all of that.'
    );
  const anyOrder = anyString(vocabulary.items.map((item) => vocabulary.kept(item)));
  return isEmpty(words.spelling(anyOrder, text, true))
    ? 'It cannot be cut into items of the vocabulary.'
    : 'Its items are out of order: prefixes come first, then stems, then suffixes.';
}
