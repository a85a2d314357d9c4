import { standardNamed } from '../../language/standard/names';
import type { Offer } from '../../language/standard/offers';

/** The processes by which a student knows a constraint, where its name and description do not have them. */
const KNOWN_FOR: [name: RegExp, words: string][] = [
  [/^\*Voiced/, 'devoicing'],
  [/^Agree|^Harmony/, 'assimilation'],
  [/^OCP|^\*SibSib/, 'dissimilation'],
  [/^OCP$/, 'geminates'],
  [/^\*SibSib/, 'stridents'],
  [/^Dep/, 'epenthesis insertion'],
  [/^Max/, 'deletion elision'],
  [/^Linearity/, 'metathesis'],
  [/^Uniformity/, 'coalescence'],
  [/^\*VTV/, 'intervocalic voicing lenition'],
  [/^\*Complex|^\*CC/, 'clusters'],
];

/** Those that have every word of the search. */
export function findOffers(offers: readonly Offer[], sought: string): Offer[] {
  const words = sought.toLowerCase().split(/\s+/);
  return offers.filter(({ name, description, group }) => {
    const known = KNOWN_FOR.flatMap(([pattern, more]) => (pattern.test(name) ? more : []));
    const all = [name, description, group, ...known, ...(standardNamed(name)?.spellings ?? [])];
    const text = all.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}
