// Warnings of forms that are not spelled as the IPA has them.
import type { Fix } from '../analysis';
import type { Document, Mistake, Word } from '../document';
import type { Span } from '../text';
import { cite, replacing } from './suggest';

export function everywhere(uses: readonly Span[], insert: string): Fix {
  const places = new Map(uses.map(({ from, to }) => [from, { from, to, insert }]));
  return { title: `Write ${insert} throughout`, edits: [...places.values()] };
}

export function twinLetter(letter: string, twin: string, uses: readonly Span[]): Mistake {
  const message = `This file has both ${cite(letter)} and the IPA’s ${cite(twin)}. They look alike, but are two segments.`;
  return { span: uses[0], message, fix: everywhere(uses, twin) };
}

export function yForGlide(uses: readonly Span[]): Mistake {
  const message = 'In the IPA “y” is a vowel, so it gets a syllable of its own. The glide of “yes” is “j”.';
  return { span: uses[0], message, fix: everywhere(uses, 'j') };
}

const ACCENTED = /(\p{L}\u0361\p{L}\p{Lm}*|\p{L}[\p{Lm}\u0302-\u036f]*)?(\p{L}\p{M}*?)([\u0300\u0301])/gu;

/** The fix gives the stressed syllable one consonant as its onset, or all those that start the word. */
export function accentForStress(
  form: Word,
  document: Document,
  isVowel: (letter: string) => boolean,
): Mistake {
  const message =
    `An accent makes another vowel, so Gen cannot make ${cite(form.text)}. ` +
    'Put “ˈ” before the syllable with the main stress, and “ˌ” before one with a lesser stress.';
  const marked = document
    .slice(form)
    .normalize('NFD')
    .replace(ACCENTED, (_, before: string | undefined = '', vowel: string, accent: string) => {
      const mark = accent === '\u0301' ? 'ˈ' : 'ˌ';
      return before && isVowel(before[0]) ? before + mark + vowel : mark + before + vowel;
    })
    .replace(/(\p{L}[^ˈˌ.(]*?)([ˈˌ])/u, (whole, start: string, mark: string) =>
      /[ˈˌ]/.test(start) || [...start].some(isVowel) ? whole : mark + start,
    );
  return { span: form, message, fix: replacing(form, marked.normalize('NFC'), 'Write the IPA stress marks') };
}

export function twoMainStresses(form: Word, document: Document): Mistake {
  const message =
    `${cite(form.text)} has more than one main stress, and “feet” gives a word just one. ` +
    'Write “ˌ” for the others, or “feet plain” if all are alike.';
  const edits = document.words(form, /ˈ/g).map(({ from, to }) => ({ from, to, insert: 'ˌ' }));
  return { span: form, message, fix: { title: 'Keep the first as the main stress', edits: edits.slice(1) } };
}
