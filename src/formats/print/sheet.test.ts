import { expect, test } from 'vitest';
import { PAGE_EMS, partsOf, sheetWidth, turnedIfWide } from './fitting';
import { sheetOf } from './sheet';
import { fixture, grid, tableauOf } from './testing/tableaux';
import { legible, nameSpans, wrap } from './text';

const marked = tableauOf(fixture('marked.ot'));
const awkward = tableauOf(fixture('awkward.ot'));
const texts = (row) => row.cells.map(({ text, subscript = '' }) => text + subscript);
const numbered = (count, stem) => Array.from({ length: count }, (_, index) => `${stem}${index}`);

test('puts the ! after the deciding star, and writes a large or negative count as a number', () => {
  const { rows } = sheetOf(awkward, {});
  expect(texts(rows[0])).toEqual(['', '', '', '*', '', '*', '−1']);
  expect(rows.map((row) => row.cells[0].text).slice(2, 5)).toEqual(['*!**', '', '9!']);
  expect(rows[3].cells.map(({ shaded }) => shaded)).toEqual([false, false, false, false, true, true, true]);
  expect(rows.map(({ sign }) => sign).slice(0, 3)).toEqual(['hand', 'frown', undefined]);
});

test('compares with W and L, unshaded', () => {
  const { rows } = sheetOf(awkward, { comparative: true });
  expect(texts(rows[1])).toEqual(['', 'W1', 'W1', 'L', 'W12', 'L', 'W']);
  expect(rows.some(({ cells }) => cells.some(({ shaded }) => shaded))).toBe(false);
});

test('splits a directional column, and says how each column is compared', () => {
  const { lanes, rows } = sheetOf(marked, { split: new Set(['*Voiced']) });
  expect(lanes.map(({ location, edge, head }) => [location, edge, head.remark])).toEqual([
    [undefined, 'double', undefined],
    ['#', 'dashed', 'right to left'],
    ...[...'apd'].map((location) => [location, 'faint', 'right to left']),
    [undefined, 'solid', 'at most 1'],
    [undefined, 'solid', 'left to right'],
    [undefined, 'double', 'left out'],
  ]);
  expect(texts(rows[0]).slice(0, 5)).toEqual(['*!', '', '', '', '*!']);
});

test('marks changes, or prints the output alone', () => {
  const runs = (look) => sheetOf(marked, look).rows.map((row) => row.runs);
  expect(runs({})[1]).toEqual([{ text: 'ap' }, { text: 'd→∅', marking: 'rules' }]);
  expect(runs({ underlined: true }).slice(1, 3)).toEqual([
    [{ text: 'ap' }, { text: 'd', marking: 'deleted' }],
    [{ text: 'ʔ', marking: 'inserted' }, { text: 'ap' }, { text: 't', marking: 'changed' }],
  ]);
  expect(runs({ unmarked: true })).toEqual(marked.rows.map(({ output }) => [{ text: output }]));
});

test('notes an infinite tie and a row that Gen cannot make, and nothing of an ordinary winner', () => {
  expect(sheetOf(marked, {}).notes).toEqual([
    expect.stringMatching(/^Infinitely many candidates tie/),
    `(d) ${marked.rows[3].reason}`,
  ]);
  expect(sheetOf(awkward, {}).notes).toEqual([]);
});

test.each([
  ['NoCoda', '<NoCoda>'],
  ['*Max_IO', '<*Max_IO>'],
  ['*r', '*r'],
  ['*[+voice]', '*[+voice]'],
  ['Ident(voice)', '<Ident>(voice)'],
  ['Align-Ft-σ', '<Align-Ft>-σ'],
  ['*VhV', '*VhV'],
  ['NoCC', '<NoCC>'],
])('sets %s as %s in small capitals', (name, expected) => {
  expect(
    nameSpans(name)
      .map(({ text, smallCaps }) => (smallCaps ? `<${text}>` : text))
      .join(''),
  ).toBe(expected);
});

test('wraps between feature structures, and shows control characters', () => {
  expect(wrap('[v xedav] [agr acc +1] [agr nom]', 6)).toEqual(['[v xedav]', '[agr acc +1]', '[agr nom]']);
  expect(legible('a\tb\u0000c\uD800')).toBe('a b�c�');
});

test('turns the names of a wide tableau only', () => {
  expect(turnedIfWide(sheetOf(marked, {})).turned).toBeUndefined();
  const wide = turnedIfWide(sheetOf(grid(numbered(12, 'Constraint'), ['a', 'b']), {}));
  expect(wide.turned).toBe(true);
  expect(partsOf(wide)).toEqual([wide]);
});

test('cuts a huge tableau into parts that fit, with each cell in just one', () => {
  const sheet = turnedIfWide(sheetOf(grid(numbered(45, 'C'), numbered(70, 'form')), {}));
  const parts = partsOf(sheet);
  const cellsOf = ({ rows, lanes }) =>
    rows.flatMap(({ letter, cells }) =>
      cells.map(({ text }, at) => `${letter} ${lanes[at].head.name[0].text} ${text}`),
    );
  expect(parts.flatMap(cellsOf).sort()).toEqual(cellsOf(sheet).sort());
  for (const part of parts) {
    expect(sheetWidth(part)).toBeLessThan(1.5 * PAGE_EMS);
    expect(part.rows.length).toBeLessThanOrEqual(30);
    expect(part.notes).toEqual(part === parts.at(-1) ? [] : ['The tableau continues below.']);
  }
});

test('says so when it cuts between unranked constraints', () => {
  const tableau = grid(numbered(12, 'Constraint'), ['a']);
  const columns = tableau.columns.map((column) => ({ ...column, stratum: 0 }));
  expect(partsOf(sheetOf({ ...tableau, columns }, {}))[0].notes[0]).toContain('are unranked');
});
