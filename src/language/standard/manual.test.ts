import { expect, test } from 'vitest';
import page from '../../../docs/constraints.md?raw';
import { STANDARD } from './table';

const cellsOf = (row) => row.split(/(?<!\\)\|/).map((cell) => cell.replace(/[`\\]/g, '').trim());

test('the manual lists just the standard constraints, each under its group and as it is defined', () => {
  const listed = page.split(/^## /m).flatMap((section) => {
    const [group, ...lines] = section.split(/\r?\n/);
    return lines.filter((line) => line.startsWith('| `')).map((row) => [group, ...cellsOf(row).slice(1, -1)]);
  });
  expect(listed).toEqual(
    STANDARD.map((one) => [
      one.group,
      [one.name, ...one.spellings].join(' '),
      one.description,
      one.definition,
    ]),
  );
});
