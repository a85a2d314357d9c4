// What every format does with the user's text before it escapes it.

export interface NameSpan {
  text: string;
  smallCaps: boolean;
}

const CAPITALISED_WORDS = /((?:[A-Z][a-zà-åè-ïñ-öù-ü]*)+(?:[-_](?:[A-Z][a-z]*)+)*)/;
/** Sounds between consonants and vowels, as in `*VhV`. */
const SKELETON = /^[CV]+(?:[a-z][CV]+)+$/;

/** No format can hold a control character, so each shows as a space or as �. */
export function legible(text: string): string {
  return text.replace(/[\t-\r\u2028\u2029]/g, ' ').replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** Only words with a capital go into small capitals, which would turn the r of `*r` into another sound. */
export function nameSpans(name: string): NameSpan[] {
  const spans = name
    .split(CAPITALISED_WORDS)
    .map((text, index) => ({ text, smallCaps: index % 2 === 1 && !SKELETON.test(text) }));
  if (!spans.some(({ smallCaps }) => smallCaps)) return name ? [{ text: name, smallCaps: false }] : [];
  if (spans.every(({ text, smallCaps }) => smallCaps || !/\p{L}/u.test(text)))
    return [{ text: name, smallCaps: true }];
  return spans.filter(({ text }) => text);
}

/** The width of a text in ems, as near as can be told without its font. */
export function roughWidth(text: string): number {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return 0.55 * count(/\P{M}/gu) + 0.2 * count(/[\p{Lu}mw]/gu) - 0.2 * count(/[ .,()[\]/!ijlft-]/g);
}

/** Breaks at spaces, but not inside a pair of square brackets. */
export function wrap(text: string, ems: number): string[] {
  const [first, ...words] = text.split(/ (?![^[\]]*\])/);
  const lines = [first];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (roughWidth(longer) > ems) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

/** For the text and the quoted attributes of HTML and SVG. */
export function escapeMarkup(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

export function largest(numbers: number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}
