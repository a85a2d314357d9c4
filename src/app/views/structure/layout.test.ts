import { expect, test } from 'vitest';
import { ask } from '../../../engine/testing/ask';
import { layoutOf } from './layout';
import { factsOf } from './tables';

/** Of the attested row. */
function layout(...lines) {
  const { rows, columns } = ask('tableau', lines.join('\n'), { input: 0 });
  return layoutOf(
    rows.find(({ roles }) => roles.includes('attested')),
    columns,
  );
}

const bracketed = ({ text, children }) =>
  children.length ? `${text}[${children.map(bracketed).join(' ')}]` : text;
const links = ({ sources }) =>
  sources.map(({ text, x, links }) => `${text} ${x}>${links.map(({ to }) => to.x)}`);

test('builds the word from feet, syllables and their parts, with a deleted segment in none', () => {
  const { units } = layout('gen', '  feet', '  delete h', 'rank Max', 'input aprantah -> a(ˈpran.ta)');
  expect(bracketed(units[0])).toBe(
    'ω[σ[Nucleus[a]] Ft[ˈσ[Onset[p r] Nucleus[a] Coda[n]] σ[Onset[t] Nucleus[a]]]]',
  );
  const syllables = units.filter(({ tier }) => tier === 'syllable');
  expect(syllables.map(({ x, weight }) => `${x} ${weight}`)).toEqual(['0 Light', '3 Heavy', '6 Light']);
  expect(units.at(-1)).toMatchObject({ text: '∅', x: 7 });
});

test('puts each violation on its segment or foot', () => {
  const { charges, columns } = layout(
    'gen',
    '  syllables σ',
    '  feet',
    'rank FtBin-σ >> Parse-σ',
    'input σσσσ -> (ˈσ)σ(ˌσσ)',
  );
  const places = charges.map(({ name, stars }) => [
    name,
    ...stars.map(({ at, x, isFatal }) => [at?.tier, x, isFatal]),
  ]);
  expect(places).toEqual([
    ['FtBin-σ', ['foot', 0, true]],
    ['Parse-σ', ['output', 1, false]],
  ]);
  expect(columns).toBe(4);
});

test('shows a σ of the output once, as the syllable that it is', () => {
  const sigmas = layout('gen', '  syllables σ', '  feet', 'rank Parse-σ', 'input σσσ -> (ˈσσ)σ');
  expect(bracketed(sigmas.units[0])).toBe('ω[Ft[ˈσ σ] σ]');
  const [syllables, correspondents] = factsOf(sigmas);
  expect(syllables.rows[0]).toEqual(expect.arrayContaining(['main', 'ˈσσ']));
  expect(correspondents.headings).toEqual(['Input', 'Output']);
});

test('keeps a spare column for a violation that lies on nothing', () => {
  const { charges, columns } = layout(
    'gen',
    '  syllables',
    'constraint Some = match any+',
    'rank Some',
    'input "" -> ""',
    'input ta',
  );
  expect(charges[0].stars).toMatchObject([{ at: undefined, x: 0, count: 1 }]);
  expect(columns).toBe(1);
});

test('crosses the lines of a swap, joins those of a fusion and forks those of a split', () => {
  const made = (line, input) => links(layout('gen', `  ${line}`, 'rank Max', `input ${input}`));
  expect(made('swap s with k', 'ask -> aks')).toEqual(['a 0>0', 's 1>2', 'k 2>1']);
  expect(made('fuse n with t', 'ant -> an')).toEqual(['a 0>0', 'n 1>1.5', 't 2>1.5']);
  expect(made('split t', 'at -> att')).toEqual(['a 0>0', 't 1.5>1,2']);
});

test('keeps an infix whole in the input, where it is written', () => {
  const infixed = layout(
    'morphemes',
    '  AV = um movable',
    'gen',
    '  delete h',
    'rank Max',
    'input AV+sih -> sumih',
  );
  expect(links(infixed)).toEqual(['u 0>1', 'm 1>2', 's 2>0', 'i 3>3', 'h 4>4']);
  expect(infixed.morphemes.map(({ role, sources }) => `${role} ${sources.length}`)).toEqual([
    'Prefix 2',
    'Root 3',
  ]);
  const [{ headings, rows }] = factsOf(infixed);
  expect([headings, rows[0]]).toEqual([
    ['Input', 'Morpheme', 'Output'],
    ['u', 'prefix AV', 'u'],
  ]);
});

test('gives a reduplicant syllables, and no input', () => {
  const { units, sources } = layout(
    'gen',
    '  syllables',
    '  reduplicate',
    'rank Onset',
    'input RED-ta -> ta-.ta',
  );
  expect(bracketed(units[0])).toBe('ω[σ[Onset[t] Nucleus[a]] σ[Onset[t] Nucleus[a]]]');
  expect(sources.map(({ text }) => text).join('')).toBe('-ta');
});

test.each([
  ['delete t', 'ata', false],
  ['delete t', 'at+a', true],
  ['syllables', 'ata', true],
  ['split t', 'ata', true],
])('is offered only where there is something to show: %s, %s', (line, input, isOffered) => {
  const { views } = ask('describe', `gen\n  ${line}\nrank Max\ninput ${input}`);
  expect(views.includes('structure')).toBe(isOffered);
});
