import { expect, it } from 'vitest';
import { edgeOf, printedCell } from './lanes';

const cell = (fatal, location) => ({
  count: 4,
  violations: [],
  fatal,
  shaded: false,
  prefers: 'W',
  byLocation: { counts: [1, 2, 1], fatal: location },
});

it.each([
  ['left-to-right', [false, false, true]],
  ['right-to-left', [true, false, false]],
])('split %s, decides at one location and shades those compared later', (by, shaded) => {
  const printed = [0, 1, 2].map((location) => printedCell(cell(2, 1), { comparison: { by } }, location));
  expect(printed.map((one) => one.shaded)).toEqual(shaded);
  expect(printed.map((one) => one.fatal)).toEqual([undefined, 1, undefined]);
  expect(printed.map((one) => one.prefers)).toEqual([undefined, 'W', undefined]);
});

it('dashes between unranked columns, and sets off those left out', () => {
  const columns = [0, 0, 1, null].map((stratum) => ({ stratum }));
  expect(columns.map((_, index) => edgeOf(columns, index))).toEqual(['double', 'dashed', 'solid', 'double']);
});
