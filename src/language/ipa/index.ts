// The features of any IPA symbol: one letter or two, with diacritics before and after.
import { LETTERS } from './chart';
import { AFTER, BEFORE, modify } from './diacritics';
import { IPA_FEATURES, type FeatureValues } from './features';

export { canonicalFeature, IPA_FEATURES, readValue, type FeatureValue, type FeatureValues } from './features';

const RESPELLINGS: Record<string, string> = {
  g: 'ɡ',
  ʦ: 'ts',
  ʣ: 'dz',
  ʧ: 'tʃ',
  ʤ: 'dʒ',
  ʨ: 'tɕ',
  ʥ: 'dʑ',
  ɚ: 'ə˞',
  ɝ: 'ɜ˞',
  '\u0361': '',
  '\u035c': '',
};

/** Letters and diacritics, one by one, without tie bars. NFD would take the letter ç apart. */
function spell(symbol: string): string[] {
  const decomposed = symbol.normalize('NFD').replace(/c(\p{M}*)\u0327/gu, 'ç$1');
  return [...decomposed].flatMap((character) => [...(RESPELLINGS[character] ?? character)]);
}

const isStop = (sound: FeatureValues): boolean => sound.cont === '-';
const isFricative = (sound: FeatureValues): boolean => sound.cont === '+' && sound.son === '-';
const shareArticulator = (a: FeatureValues, b: FeatureValues): boolean =>
  ['lab', 'cor', 'dor'].some((articulator) => a[articulator] === '+' && b[articulator] === '+');

function merge(value: (feature: string) => FeatureValues[string]): FeatureValues {
  return Object.fromEntries(IPA_FEATURES.map((feature) => [feature, value(feature)]));
}

/** Two letters as one segment: a geminate, click, affricate, prenasalized or doubly articulated stop, or diphthong. */
function combine(a: FeatureValues, b: FeatureValues): FeatureValues | undefined {
  if (a === b) return { ...a, long: '+' };
  if (a.syl === '+' && b.syl === '+') return merge((f) => (a[f] === b[f] ? a[f] : '0'));
  if (!isStop(a)) return undefined;
  if (b.click === '+') return a.dor === '+' ? { ...b, voice: a.voice, nas: a.nas, high: a.high } : undefined;
  if (shareArticulator(a, b)) {
    if (a.nas === '+') return b.son === '-' ? { ...b, nas: '+' } : undefined;
    return isFricative(b) ? { ...b, cont: '-' } : undefined;
  }
  if (!isStop(b) || a.nas !== b.nas || a.voice !== b.voice) return undefined;
  return merge((f) => (a[f] === '0' || b[f] === '+' ? b[f] : a[f]));
}

/** A value for each of `IPA_FEATURES`, or nothing if the symbol is not one IPA segment. */
export function ipaFeatures(symbol: string): FeatureValues | undefined {
  const characters = spell(symbol);
  const letters = characters
    .map((character) => LETTERS.get(character))
    .filter((letter) => letter !== undefined);
  if (letters.length < 1 || letters.length > 2) return undefined;
  const start = characters.findIndex((character) => LETTERS.has(character));
  const before = characters.slice(0, start).map((mark) => BEFORE.get(mark));
  // Both halves of t̪͡s̪ bear the diacritic, which counts once.
  const after = new Set(characters.slice(start).filter((character) => !LETTERS.has(character)));
  const effects = [...before, ...[...after].map((mark) => AFTER.get(mark))];
  return effects.reduce(modify, letters.length === 2 ? combine(letters[0], letters[1]) : letters[0]);
}
