// The top of a tableau sheet: any title, and the one or two rows that name the constraints.
import { readMarks } from '../../gen/listed/cells';
import { cite } from '../../language/mistakes/suggest';
import { UnreadableFile } from '../decode';
import { checkExtent, citeSome, withDistinctNames } from '../reading';
import type { NamedConstraint, Remark } from '../tableaux';
import { columnName, mistakeAt, type Grid, type Row } from './grid';

export const [INPUT, CANDIDATE, FREQUENCY, FIRST_MARKS] = [0, 1, 2, 3];
export const LAYOUT =
  'The columns of a sheet are the input, the candidate, the frequency (which may be empty), and then the constraints.';

const FREQUENCY_LABEL =
  /^(?:[fnp#%]|.*(?:freq|count|prob|token|obs|win|opt|att|weight|prop|perc|num|rate).*)$/i;

export interface Header {
  title: string;
  constraints: NamedConstraint[];
  /** The column of each constraint. */
  columns: number[];
  body: Row[];
}

export function readHeader(grid: Grid, remark: Remark): Header {
  const start = grid.rows.findIndex(
    (row, at) => row.cells.length > FIRST_MARKS && !isTitle(row, grid.rows.slice(at + 1, at + 3)),
  );
  if (start < 0) throw new UnreadableFile(`No row of this sheet names the constraints. ${LAYOUT}`);
  const [first, second] = [grid.rows[start], grid.rows.at(start + 1)];
  const lost = grid.rows.slice(0, start + 1).find((row, at) => isData(row) && (at === start || isCount(row)));
  if (lost)
    throw mistakeAt(
      grid,
      lost,
      FIRST_MARKS,
      `The constraints’ names should come first, in a row above the candidates. ${LAYOUT}`,
    );

  const heads = second && isSecondHeader(second) ? [first, second] : [first];
  const above = grid.rows.slice(0, start).map(({ cells }) => cells.filter(Boolean).join(' '));
  if (above.length > 0)
    remark(`What stands above the constraints’ names was read as the title: ${citeSome(above)}.`);
  const label = heads
    .map(({ cells }) => cells[FREQUENCY] ?? '')
    .find((cell) => cell && !FREQUENCY_LABEL.test(cell));
  if (label) {
    remark(
      `Column ${columnName(grid.margin + FREQUENCY)}, headed ${cite(label)}, ` +
        'was read as the frequencies. If it is a constraint, put an empty column before it.',
    );
  }
  return { title: above.join(' '), ...readNames(heads, remark), body: grid.rows.slice(start + heads.length) };
}

function readNames(heads: readonly Row[], remark: Remark): Pick<Header, 'constraints' | 'columns'> {
  const width = Math.max(...heads.map(({ cells }) => cells.length));
  const constraints: NamedConstraint[] = [];
  const columns: number[] = [];
  for (let column = FIRST_MARKS; column < width; column++) {
    const [full, short = ''] = heads.map(({ cells }) =>
      (cells[column] ?? '').replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap)),
    );
    const name = short || full;
    if (name === '') continue;
    constraints.push({ name, description: full === name ? '' : full });
    columns.push(column);
  }
  checkExtent(constraints.length, 0);
  return { constraints: withDistinctNames(constraints, remark), columns };
}

function holdsOnlyMarks({ cells }: Row): boolean {
  return cells.slice(FIRST_MARKS).every((cell) => readMarks(cell) !== undefined);
}

/** Constraints may be named by numbers, and then only the label of the frequencies tells their row from a candidate's. */
function isData(row: Row): boolean {
  const isLabelled = FREQUENCY_LABEL.test(row.cells[FREQUENCY] ?? '');
  return Boolean(row.cells[CANDIDATE]) && !isLabelled && holdsOnlyMarks(row);
}

function isCount({ cells }: Row): boolean {
  return /^[\d.]+$/.test(cells[FREQUENCY] ?? '');
}

function isSecondHeader(row: Row): boolean {
  const { cells } = row;
  if (!cells[CANDIDATE]) return true;
  const names = cells.slice(FIRST_MARKS).filter(Boolean);
  // With both labels it would be a candidate, but for having names where its marks should be.
  return (
    names.length > (cells[INPUT] ? 1 : 0) &&
    !isCount(row) &&
    names.every((cell) => readMarks(cell) === undefined)
  );
}

/** A title may reach the constraints' columns, where it is centred or holds commas. Two rows of names follow it. */
function isTitle(row: Row, next: readonly Row[]): boolean {
  return (
    !isData(row) &&
    next.length === 2 &&
    next.every((one) => one.cells.length > FIRST_MARKS && isSecondHeader(one) && !holdsOnlyMarks(one))
  );
}
