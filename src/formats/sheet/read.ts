// Reads a tableau sheet, as OTSoft, OT-Help, OTWorkplace and the MaxEnt tools lay it out.
import { filled } from '../../util/collections';
import { readFrequency } from '../../language/frequency';
import { readMarks } from '../../gen/listed/cells';
import type { ListedRow } from '../../gen/listed/table';
import { cite } from '../../language/mistakes/suggest';
import { UnreadableFile } from '../decode';
import { checkExtent } from '../reading';
import type { ListedTableau, Remark, Tableaux } from '../tableaux';
import { columnName, END_OF_TABLEAUX, mistakeAt, type Grid, type Row } from './grid';
import { CANDIDATE, FIRST_MARKS, FREQUENCY, INPUT, LAYOUT, readHeader, type Header } from './header';

export function readSheet(whole: Grid, remark: Remark): Tableaux {
  const grid = upToTheEnd(whole, remark);
  const header = readHeader(grid, remark);
  const { title, constraints, body } = header;
  if (body.length === 0)
    throw new UnreadableFile(`This sheet names constraints but has no candidates. ${LAYOUT}`);
  checkExtent(constraints.length, body.length);

  const readRow = rowReader(grid, header);
  const repeatsInputs = body.every(({ cells }) => cells[INPUT]);
  const tableaux: ListedTableau[] = [];
  let outputs = new Set<string>();
  for (const row of body) {
    const input = row.cells[INPUT];
    const candidate = readRow(row);
    const open = tableaux.at(-1);
    if (open && (repeatsInputs ? input === open.input && !outputs.has(candidate.output) : input === '')) {
      open.rows.push(candidate);
    } else {
      if (input === '') throw mistakeAt(grid, row, INPUT, 'The first candidate needs its input here.');
      tableaux.push({ input, rows: [candidate] });
      outputs = new Set();
    }
    outputs.add(candidate.output);
  }
  if (grid.margin > 0)
    remark(`Column A is empty, so the inputs were read from column ${columnName(grid.margin)}.`);
  if (!repeatsInputs) remarkOnSplits(tableaux, remark);
  return { title, constraints, always: [], tableaux };
}

function upToTheEnd(grid: Grid, remark: Remark): Grid {
  const end = grid.rows.findIndex(({ cells }) => END_OF_TABLEAUX.test(cells[INPUT]) && !cells[CANDIDATE]);
  if (end < 0) return grid;
  if (end < grid.rows.length - 1)
    remark(`Row ${grid.rows[end].index + 1} ends the tableaux, so the rows below it were not read.`);
  return { ...grid, rows: grid.rows.slice(0, end) };
}

/** One blank input cell in a sheet that otherwise repeats its inputs breaks it into tableaux of one row. */
function remarkOnSplits(tableaux: readonly ListedTableau[], remark: Remark): void {
  const lone = tableaux.find(
    ({ input, rows }, at) => rows.length === 1 && tableaux.at(at + 1)?.input === input,
  );
  if (!lone) return;
  remark(
    'Some input cells are blank, so each filled one starts a tableau, ' +
      `and ${cite(lone.input)} has one with a single candidate. ` +
      'Fill in all the input cells, or only the first of each tableau.',
  );
}

function rowReader(grid: Grid, { constraints, columns, body }: Header): (row: Row) => ListedRow {
  const decimalComma = grid.decimalComma || body.some(({ cells }) => cells[FREQUENCY]?.includes(','));
  const constraintAt = new Map(columns.map((column, index) => [column, index]));
  return (row) => {
    const { cells } = row;
    const output = cells[CANDIDATE];
    if (!output) {
      const message =
        'This row has no candidate. Delete it if it is a note or a total, or write ∅ for the empty form.';
      throw mistakeAt(grid, row, CANDIDATE, message);
    }
    const frequency = frequencyIn(grid, row, decimalComma);
    const marks = filled(constraints.length, 0);
    for (let column = FIRST_MARKS; column < cells.length; column++) {
      if (cells[column] === '') continue;
      const [index, count] = [constraintAt.get(column), readMarks(cells[column])];
      if (index === undefined)
        throw mistakeAt(
          grid,
          row,
          column,
          `No constraint is named above ${cite(cells[column])}. Name one, or clear the cell.`,
        );
      if (count === undefined) {
        const message =
          `${cite(cells[column])} is not a number of violations of ${cite(constraints[index].name)}. ` +
          'Write a whole number or stars, or leave the cell blank.';
        throw mistakeAt(grid, row, column, row === body[0] ? `${message} ${LAYOUT}` : message);
      }
      marks[index] = count;
    }
    return { output, frequency, marks };
  };
}

function frequencyIn(grid: Grid, row: Row, decimalComma: boolean): number {
  const cell = row.cells[FREQUENCY] ?? '';
  if (/^[1-9]\d{0,2},\d{3}$/.test(cell) || (decimalComma && /^[1-9]\d{0,2}\.\d{3}$/.test(cell))) {
    const [whole, rest] = cell.split(/[.,]/);
    throw mistakeAt(
      grid,
      row,
      FREQUENCY,
      `The frequency ${cite(cell)} can be read in two ways. ` +
        `Write ${whole}${rest} for a count, or ${whole}.${rest}0 for a fraction.`,
    );
  }
  const frequency = readFrequency(cell.replace(',', '.'));
  if (frequency !== undefined) return frequency;
  const advice =
    readMarks(cell) === undefined
      ? 'Write plain digits, such as 1500 or 0.3, or leave the cell blank.'
      : LAYOUT;
  throw mistakeAt(grid, row, FREQUENCY, `${cite(cell)} is not a frequency. ${advice}`);
}
