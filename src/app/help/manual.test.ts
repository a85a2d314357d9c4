import { expect, test } from 'vitest';
import { PAGES, placeOf } from './manual';
import { search } from './search';
import { sectionsOf } from './sections';

test('a page is cut at its headings, and not inside code', () => {
  const page = '# A\nOne\n```sh\n# no\n```\n## `b`, c?\nTwo\n### b c\n';
  expect(sectionsOf(page)).toEqual([
    { level: 1, title: 'A', slug: 'a', body: 'One\n```sh\n# no\n```' },
    { level: 2, title: 'b, c?', slug: 'b-c', body: 'Two' },
    { level: 3, title: 'b c', slug: 'b-c-1', body: '' },
  ]);
});

test('a link leads to a page, a heading of one, or a heading of its own page', () => {
  expect(['views.md', './views.md#automata', '#gen'].map((href) => placeOf(href, 'language'))).toEqual([
    { page: 'views' },
    { page: 'views', slug: 'automata' },
    { page: 'language', slug: 'gen' },
  ]);
});

test('a link out of the manual has no place in it', () => {
  expect(['../LICENSE', 'absent.md', 'javascript:x'].map((href) => placeOf(href, 'language'))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('a search needs every word, takes signs as typed, and puts headings first', () => {
  const sections = sectionsOf('# P\nA foot, a foot. `P*` [Gen](x.md)\n## Foot\nTwo syllables.');
  const found = (query) => search([{ id: 'p', title: 'P', sections }], query);
  expect(found('FOOT').map(({ path }) => path)).toEqual([['P', 'Foot'], ['P']]);
  expect(found('syllables foot').map(({ place }) => place)).toEqual([{ page: 'p', slug: 'foot' }]);
  expect(found('p*').map(({ excerpt }) => excerpt)).toEqual([['A foot, a foot. ', 'P*', ' Gen']]);
  expect([found('('), found(' ')]).toEqual([[], []]);
});

test.each([
  ['root', 'Morphemes › Roots and affixes'],
  ['morpheme boundary', 'Morphemes'],
  ['morpheme boundaries', 'Morphemes'],
  ['stress', 'Syllables, feet and stress'],
  ['trochee', 'Standard constraints › Feet and stress'],
  ['trochees', 'Standard constraints › Feet and stress'],
  ['devoicing', 'Starting an analysis › Common processes'],
  ['epenthesis', 'Starting an analysis › Common processes'],
  ['schwa', 'The editor › Typing IPA'],
  ['infix', 'Morphemes › Infixes'],
])('a search for “%s” leads first to %s', (query, path) => {
  expect(search(PAGES, query)[0].path.join(' › ')).toBe(path);
});
