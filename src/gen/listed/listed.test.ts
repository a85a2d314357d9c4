import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ask, refusal } from '../../engine/testing/ask';
import { writeOt } from '../../formats/ot';
import { awkwardText, tableauxOf } from '../../formats/testing/arbitraries';

const HEAD = 'gen listed\nconstraint A\nconstraint B\n';
const table = (...lines: string[]) => HEAD + lines.join('\n  ');
const rowsOf = (text: string) => ask('tableau', text, { input: 0 }).rows;

function orders<T>(items: T[]): T[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

test('any form or name comes back as it was written', () => {
  fc.assert(
    fc.property(tableauxOf(awkwardText), (data) => {
      const names = data.constraints.map(({ name }) => name);
      const text = writeOt({ ...data, ranking: [names.map((name) => [name])] });
      const summary = ask('describe', text, {});
      expect(summary.diagnostics).toEqual([]);
      expect(summary.ranking.flat(2)).toEqual(names);
      data.tableaux.forEach(({ input, rows }, at) => {
        const result = ask('result', text, { input: at });
        expect(result.input).toBe(input);
        expect(result.candidates).toEqual(
          rows.map(({ output, marks }) => ({
            output,
            violations: Object.fromEntries(names.map((name, index) => [name, marks[index]])),
          })),
        );
        const attested = ask('tableau', text, { input: at }).rows.map(({ roles }) =>
          roles.includes('attested'),
        );
        expect(attested).toEqual(rows.map(({ frequency }) => frequency > 0));
      });
    }),
    { seed: 1, numRuns: 120 },
  );
});

test('winners and contenders are those found by trying every order, with negative marks too', () => {
  fc.assert(
    fc.property(tableauxOf(fc.constantFrom(...'abcdefg')), (data) => {
      const { rows } = data.tableaux[0];
      const best = orders([...data.constraints.keys()]).map((order) =>
        order.reduce(
          (left, at) => left.filter((row) => left.every((r) => row.marks[at] <= r.marks[at])),
          rows,
        ),
      );
      const outputs = (some) => [
        ...new Set(rows.filter((row) => some.includes(row)).map((row) => row.output)),
      ];
      const unranked = writeOt({ ...data, ranking: [data.constraints.map(({ name }) => [name])] });
      expect(ask('verdict', writeOt(data), { input: 0 }).winners).toEqual(outputs(best[0]));
      expect(ask('verdict', unranked, { input: 0 }).winners).toEqual(outputs(best.flat()));
      const { contenders } = ask('contenders', unranked, { input: 0 });
      expect(new Set(contenders.map(({ violations }) => Object.values(violations).join()))).toEqual(
        new Set(best.flat().map(({ marks }) => marks.join())),
      );
    }),
    { seed: 2, numRuns: 120 },
  );
});

test('a table may be typed loosely', () => {
  const text = table('input x', '| | B | A', '|---|---|---|', '| a | **! | −1 // why', '| b', '|∅||+2|');
  expect(rowsOf(text).map(({ output, cells }) => [output, ...cells.map(({ count }) => count)])).toEqual([
    ['a', -1, 2],
    ['b', 0, 0],
    ['', 2, 0],
  ]);
});

test('the fatal mark and the steps of winnowing count marks as they are written', () => {
  const text = table('input x', '| | A |', '| a | -2 |', '| b | 3 |');
  expect(rowsOf(text)[1].cells[0]).toMatchObject({ count: 3, fatal: 0 });
  expect(ask('winnowing', text, { input: 0 }).steps[1].violations?.count).toBe(-2);
  expect(ask('winnowingPicture', text, { input: 0, step: 1, withCut: true }).picture).toMatchObject({
    rows: [{ cut: false }, { cut: true }],
  });
});

test('with no arrow, the rows with a frequency are attested', () => {
  const text = table('input x', '| | freq | A |', '| a | 1/4 | * |', '| b | | |', '| c | 75% | |');
  expect(rowsOf(text).map(({ frequency }) => frequency)).toEqual([0.25, undefined, 0.75]);
  expect(ask('verdict', text, { input: 0 })).toMatchObject({ attested: ['a', 'c'], met: false });
});

test('a repeated candidate keeps its rows, and may win by either', () => {
  const text = table("input x -> t'a", '| | A |', '| t’a | * |', '| t’a | |');
  expect(rowsOf(text).map(({ roles }) => roles)).toEqual([['attested'], ['attested', 'winner']]);
  expect(ask('verdict', text, { input: 0 })).toMatchObject({ winners: ['t’a'], met: true });
});

test('an input is asked for by its name', () => {
  const text = table('input t’a', '| | A |', '| b | * |');
  expect(ask('verdict', text, { input: 't’a' }).winners).toEqual(['b']);
  expect(JSON.stringify(refusal('verdict', text, { input: 'zzz' }))).toContain('No tableau is listed');
  expect(ask('verdict', `${HEAD}input x`, { input: 0 }).reason).toContain('No candidates are listed');
});

describe('mistakes', () => {
  test.each([
    [table('input x', '| | A |', '| a | one |'), '6:9', '“one” is not a number of violations'],
    [table('input x', '| | A |', '| a | 1,5 |'), '6:9', '“1,5” is not a number of violations'],
    [table('input x', '| | freq |', '| a | -1 |'), '6:9', '“-1” is not a frequency'],
    [table('input x', '| | C |', '| a | * |'), '5:7', 'No constraint is named “C”'],
    [table('input x', '| | A | A |'), '5:11', 'two columns for “A”'],
    [table('input x', '| a | * |'), '5:3', 'The first row of a table names the constraints'],
    [table('input x', '| | A |', '| a | | * |'), '6:11', 'No constraint stands above this cell'],
    [table('input x', '| | A |', '| | * |'), '6:3', 'needs its candidate'],
    [table('input x', '| | A |', '| "a | * |'), '6:5', 'do not pair up'],
    [table('input x', 'a | * |'), '5:3', 'starts with “|”'],
    [table('input x -> ab', '| | A |', '| b | * |'), '4:12', '“ab” is not among the candidates'],
    [table('input x', '| | A |', '| b | * |', 'try ab'), '7:7', '“ab” is not among the candidates'],
    [table('input x -> a', '| | freq |', '| a | 1 |', '| b | 2 |'), '7:3', '“b” has a frequency'],
    ['gen listed\nconstraint A = ban a', '2:16', '“A” takes no definition'],
    ['gen listed\n  delete a', '2:3', 'takes no lines of its own'],
  ])('%j', (text, place, words) => {
    const found = ask('describe', text, {}).diagnostics;
    expect(found.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
    expect(found[0].message).toContain(words);
  });
});
