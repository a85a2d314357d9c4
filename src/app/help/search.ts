import type { Page, Place } from './manual';
import type { Section } from './sections';

export interface Hit {
  place: Place;
  /** The page's title, then the section's. */
  path: string[];
  /** What stands before the first match, the match, and what follows. */
  excerpt: [string, string, string];
}

const MOST_HITS = 30;
const BEFORE = 40;
const AFTER = 100;

/** What a match is worth in each part of a section. In the text, each further one adds less than the last. */
const WORTH = { pageTitle: 16, heading: 8, term: 4, text: 1 };
/** The manual goes from the simple to the special, so the last page counts for this share of the first. */
const LAST_PAGE_SHARE = 0.4;

function plain(markdown: string): string {
  return markdown
    .replace(/^```.*$|^[|\s:-]+$/gm, ' ')
    .replace(/\[([^\]]*)\]\([^)\s]*\)/g, '$1')
    .replace(/`|\*\*|\\(?=\|)|(?<=\s)_(?=\p{L})|(?<=\p{L})_(?![\p{L}\d])/gu, '')
    .replace(/^\|| \|$/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Words in this order, each from its start and in the singular or the plural. Signs are taken as typed. */
function patternOf(words: readonly string[]): RegExp {
  const parts = words.map((word) => {
    const stem = word.replace(/(?<=\p{L}{4})(?:ies|y|(?<![sui])s)$/u, '');
    return stem.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&') + (/\p{L}$/u.test(word) ? '\\p{L}*' : '');
  });
  return new RegExp((/^[a-z]/.test(words[0]) ? '(?<![a-z])' : '') + parts.join(' '), 'giu');
}

function excerpt(text: string, sought: readonly RegExp[]): Hit['excerpt'] {
  const match = sought.flatMap((pattern) => [...text.matchAll(pattern)]).at(0);
  const from = match?.index ?? 0;
  const to = from + (match?.[0].length ?? 0);
  const before = from > BEFORE ? text.slice(from - BEFORE, from).replace(/^\S*/, '…') : text.slice(0, from);
  const after = text.length > to + AFTER ? text.slice(to, to + AFTER).replace(/\S*$/, '…') : text.slice(to);
  return [before, text.slice(from, to), after];
}

/** The first cells of its tables, which are the terms that it defines. */
function termsOf({ body }: Section): string {
  return plain(body.match(/^\|(?:\\\||[^|\n])*/gm)?.join(' ; ') ?? '');
}

function worthOf(section: Section, text: string, pattern: RegExp): number {
  const count = (part: string): number => part.match(pattern)?.length ?? 0;
  return (
    Math.sign(count(section.title)) * (section.level === 1 ? WORTH.pageTitle : WORTH.heading) +
    Math.sign(count(termsOf(section))) * WORTH.term +
    Math.log2(1 + count(text)) * WORTH.text
  );
}

/** The sections that hold every word of the query, best first. */
export function search(pages: readonly Page[], query: string): Hit[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const phrase = patternOf(words);
  const each = words.map((word) => patternOf([word]));
  const hits = pages.flatMap((page, order) =>
    page.sections.flatMap((section) => {
      const { title, slug, body, level } = section;
      const text = plain(body);
      const worths = each.map((pattern) => worthOf(section, text, pattern));
      if (worths.includes(0)) return [];
      const term = title.match(phrase) ? undefined : termsOf(section).match(phrase)?.[0].toLowerCase();
      const place = { page: page.id, slug, ...(term && { term }) };
      const hit = {
        place,
        path: level === 1 ? [title] : [page.title, title],
        excerpt: excerpt(text, [phrase, ...each]),
      };
      const share = 1 - ((1 - LAST_PAGE_SHARE) * order) / pages.length;
      return { hit, score: share * (words.length * worthOf(section, text, phrase) + Math.min(...worths)) };
    }),
  );
  return hits
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_HITS)
    .map(({ hit }) => hit);
}
