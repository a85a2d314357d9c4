// The features of Hayes 2009, chapter 4, with `click` added so that the whole IPA chart can be described.

export type FeatureValue = '+' | '-' | '0';
export type FeatureValues = Readonly<Record<string, FeatureValue>>;

/** Each feature's short name, then its full name, then other names in use. */
const NAMES = `syl syllabic syll, stress stressed, long length, cons consonantal, son sonorant,
  cont continuant contin, delrel delayed_release dr, approx approximant appr, tap flap, trill, nas nasal,
  voice voiced voi vce vcd, sg spread_glottis spread_gl spread spr asp aspirated,
  cg constricted_glottis constr_gl constr constricted, implosive impl, click, lab labial, round rounded rnd rd,
  labiodental labdent, cor coronal, ant anterior, distr distributed dist distrib, strid strident stri,
  lat lateral, dor dorsal dors, high hi, low lo, front fr, back bk, tense tns atr`
  .split(',')
  .map((names) => names.trim().split(' '));

export const IPA_FEATURES: readonly string[] = NAMES.flatMap((names) => names.slice(0, 1));

const plain = (name: string): string => name.toLowerCase().replace(/[\s_.-]/g, '');

const CANONICAL = new Map(NAMES.flatMap((names) => names.map((name) => [plain(name), names[0]])));

/** The short name of a feature, given any of its names in any case. */
export function canonicalFeature(name: string): string | undefined {
  return /^\p{L}/u.test(name) ? CANONICAL.get(plain(name)) : undefined;
}

export function readValue(text: string): FeatureValue | undefined {
  if (text === '+' || text === '0') return text;
  return /^[−–-]$/.test(text) ? '-' : undefined;
}

/** Reads bundles such as `+son -cont 0tense`. A later value replaces an earlier one. */
export function bundle(...texts: string[]): FeatureValues {
  const words = texts.flatMap((text) => text.match(/\S+/g) ?? []);
  return Object.fromEntries(words.map((word) => [word.slice(1), readValue(word[0]) ?? '0']));
}
