import { expect, test } from 'vitest';
import { html } from './html';
import { latex } from './latex';
import { sheetOf } from './sheet';
import { tableauOf } from './testing/tableaux';
import { typst } from './typst';

const TEXT =
  'gen listed\nconstraint A\nconstraint B\nweights A 1.5\ninput x -> p 3 ~ q 1\n  | | A | B |\n  | p | 2 | |\n  | q | 0.5 | 1 |\n';

test('a weighted tableau is printed with its weights and harmonies, and nothing is fatal', () => {
  const tableau = tableauOf(TEXT);
  const { lanes, rows } = sheetOf(tableau, {});
  expect(lanes.map(({ head }) => head.remark)).toEqual(['1.5', 'no weight', undefined]);
  expect(rows.map(({ cells }) => cells.map(({ text }) => text))).toEqual([
    ['**', '', '−3'],
    ['0.5', '*', '−0.75'],
  ]);
  for (const print of [latex, typst, html]) expect(print([tableau], {}).text).toMatch(/harmony[^]*0\.75/);
});

test('under MaxEnt, what is observed stands beside what is predicted', () => {
  const { rows } = sheetOf(tableauOf(`${TEXT}theory maxent`), {});
  expect(rows[0].cells.slice(-2).map(({ text }) => text)).toEqual(['0.750', '0.095']);
});
