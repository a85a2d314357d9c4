import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { clearMarks, enter, removeAt, toggleAttested, typeIn } from './entering';
import { blockOf } from './pasted';
import { Sheet } from './sheet';

const TEXT = `gen listed
constraint A
constraint B
rank B >> A
input x -> a // heard twice
  |   | A  | B |
  | a |    | * | // the winner
  | b | ** |   |
`;
const TWO = `${TEXT}input y\n  | | A |\n  | c | 5 |\n`;

const at = (row, column) => ({ row, column });
const sheet = (text, frequencies = false) => Sheet.of(text, 0, frequencies);
const pasted = (text, place, cells) => enter(sheet(text), blockOf(cells, place));

/** As the engine reads it. */
function shown(text, input = 0) {
  expect(ask('describe', text).diagnostics).toEqual([]);
  const { heading, columns, rows } = ask('tableau', text, { input });
  const lines = rows.map(({ output, roles, cells }) =>
    [(roles.includes('attested') ? '✓' : '') + output, ...cells.map(({ count }) => count)].join(' '),
  );
  return [[heading, ...columns.map(({ name }) => name)].join(' '), ...lines];
}

test('a cell is found by where the ranking shows it, and no other line changes', () => {
  expect(typeIn(sheet(TEXT), at(1, 1), '3')).toBe(TEXT.replace('| b | ** |   |', '| b | ** | 3 |'));
  const loose = TEXT.replace('  | a |    | * |', '  |a||*');
  expect(typeIn(sheet(loose), at(1, 1), '3')).toBe(loose.replace('| b | ** |   |', '| b | ** | 3 |'));
});

test('typing names an input, a candidate and a constraint, or makes a new one', () => {
  const steps = [
    [-1, 0, '/t a/'],
    [0, 0, '∅'],
    [2, 0, 'c|d'],
    [-1, 3, 'No C'],
    [-1, 1, 'Max'],
    [2, 3, '*!'],
  ];
  const text = steps.reduce(
    (text, [row, column, typed]) => typeIn(sheet(text), at(row, column), typed),
    TEXT,
  );
  expect(shown(text)).toEqual(['/t a/ Max A No C', '✓ 1 0 0', 'b 0 2 0', 'c|d 0 0 1']);
  expect(text.match(/\/\/.*/g)).toEqual(['// heard twice', '// the winner']);
});

test('the name of another column brings that column here, with its marks', () => {
  expect(shown(typeIn(sheet(TEXT), at(-1, 1), 'A'))).toEqual(['/x/ A B', '✓a 0 1', 'b 2 0']);
});

test('constraints that are added up are edited each by itself', () => {
  const pooled = sheet(TEXT.replace('B >> A', 'B + A'));
  expect(pooled.cell(at(1, 1))).toBe('0 + **');
  expect(typeIn(pooled, at(1, 1), '4+0')).toMatch(/\| b \| +\| 4 \|/);
  expect(typeIn(pooled, at(-1, 1), 'B + C')).toContain('rank B + C');
  expect(() => typeIn(pooled, at(1, 1), '4')).toThrow('as in * + *');
});

test.each([
  [at(0, 1), 'many', 'not a number of violations'],
  [at(0, 0), '', 'needs a form'],
  [at(-1, 1), '', 'needs a name'],
  [at(-1, 3), 'A', 'already a constraint'],
])('refuses at %j: %j', (place, typed, message) => {
  expect(() => typeIn(sheet(TEXT), place, typed)).toThrow(message);
});

test('a block of marks grows the table, or is refused whole', () => {
  expect(shown(pasted(TEXT, at(1, 2), '1\t2\r\n\t**\r\n'))).toEqual([
    '/x/ B A C3',
    '✓a 1 0 0',
    'b 0 1 2',
    'cand3 0 0 2',
  ]);
  expect(() => pasted(TEXT, at(1, 1), '1\n2\nW')).toThrow('“W”');
  expect(() => pasted(TEXT, at(-1, 0), '\tC\tC\na\t1')).toThrow('Two columns');
});

test.each([
  ['as Winnow copies it', at(-1, 0), '/at/\tOnset\tA\tB\na. at\t*!\n☞ b. ʔat\t\t*\nc. t\t\t\t2'],
  [
    'with its labels in columns',
    at(-1, 0),
    '/at/\tOnset\tA\tB\n\ta.\tat\t*!\t\t\n☞\tb.\tʔat\t\t*\t\n\tc.\tt\t\t\t2',
  ],
  ['on the first candidate', at(0, 0), 'at\tOnset\tA\tB\nat\t1\n☞ ʔat\t\t1\nt\t\t\t2'],
])('a whole tableau is pasted %s', (_, place, cells) => {
  expect(shown(pasted(TEXT, place, cells))).toEqual(['/at/ Onset A B', 'at 1 0 0', '✓ʔat 0 1 0', 't 0 0 2']);
});

test('pasted names leave the other tableaux as they were', () => {
  const text = pasted(TWO, at(-1, 0), 'z\tC\tA\tfreq\np\t1\t2\t7');
  expect(shown(text)).toEqual(['/z/ B A C', '✓p 1 2 1', 'b 0 2 0']);
  expect(shown(text, 1)).toEqual(['/y/ B A C', 'c 0 5 0']);
  expect(sheet(text, true).cell(at(0, 1))).toBe('7');
});

test('choosing the attested row moves the choice, but loses no frequency', () => {
  const attested = (text) => shown(text).filter((line) => line.startsWith('✓')).length;
  expect(toggleAttested(sheet(TEXT), 1)).toContain('input x -> b // heard twice');
  expect(attested(toggleAttested(sheet(TEXT), 0))).toBe(0);
  expect(attested(toggleAttested(sheet(TEXT), 1, true))).toBe(2);
  const frequent = typeIn(sheet(TEXT, true), at(0, 1), '12');
  expect(sheet(toggleAttested(sheet(frequent), 1), true).cell(at(0, 1))).toBe('12');
});

test('removes an input, a candidate with its try line, a constraint, and all marks', () => {
  expect(shown(removeAt(sheet(TWO), at(-1, 0)))).toEqual(['/y/ B A', 'c 0 5']);
  expect(shown(removeAt(sheet(`${TEXT}  try b\n`), at(1, 0)))).toEqual(['/x/ B A', '✓a 1 0']);
  expect(shown(removeAt(sheet(TEXT), at(-1, 1)))).toEqual(['/x/ A', '✓a 0', 'b 2']);
  expect(shown(clearMarks(sheet(TEXT)))).toEqual(['/x/ B A', '✓a 0 0', 'b 0 0']);
});
