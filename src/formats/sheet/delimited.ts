// Sheets saved as text, with tabs, commas or semicolons between the cells.
import Papa from 'papaparse/papaparse.min.js';
import type { Delimiter } from '../detect';
import { citeSome } from '../reading';
import type { Remark } from '../tableaux';
import { atCell, gridOf, guarded, unguarded, type Grid } from './grid';

const QUOTED_CELL = /^ *"((?:[^"]|"")*)" *$/;

export function readDelimited(text: string, delimiter: Delimiter, remark: Remark): Grid {
  const grid = gridOf(split(text.replace(/^"?sep=.?"?(?=\n)/i, ''), delimiter), delimiter === ';');
  const freed = grid.rows.flatMap(({ cells }) => cells.filter((cell) => unguarded(cell) !== cell));
  if (freed.length === 0) return grid;
  remark(
    `The apostrophe that starts ${citeSome(freed)} was taken for a spreadsheet’s sign of text, and left off.`,
  );
  return { ...grid, rows: grid.rows.map(({ index, cells }) => ({ index, cells: cells.map(unguarded) })) };
}

function split(text: string, delimiter: Delimiter): string[][] {
  if (delimiter === '\t') return splitAtTabs(text);
  // A space after the delimiter would hide a quotation mark from the parser.
  const tight = text.replace(
    new RegExp(`"(?:[^"]|"")*"|(^|${delimiter}) +(?=")`, 'gm'),
    (whole, before?: string) => before ?? whole,
  );
  const { data, errors } = Papa.parse(tight, { delimiter, newline: '\n' });
  if (errors.length === 0) return data;
  const row = errors[0].row ?? 0;
  const column = data.at(row)?.findIndex((cell) => /["\n]/.test(cell)) ?? 0;
  const message =
    'A quotation mark opens this cell and does not close it. If it belongs to the form, write the cell as in """pata".';
  throw atCell(row, Math.max(0, column), message);
}

/** Most such files were never quoted, and a quotation mark in them may be a sign of stress. */
function splitAtTabs(text: string): string[][] {
  if (/(?:^|\t)"[^"\t\n]*(?:""[^"\t\n]*)*$/m.test(text)) {
    const { data, errors } = Papa.parse(text, { delimiter: '\t', newline: '\n' });
    if (
      errors.length === 0 &&
      !data.some((row) => row.some((cell) => cell.indexOf('\t') !== cell.lastIndexOf('\t')))
    )
      return data;
  }
  const unquoted = (cell: string): string => QUOTED_CELL.exec(cell)?.[1].replaceAll('""', '"') ?? cell;
  return text
    .split('\n')
    .map((line) => (line.includes('"') ? line.split('\t').map(unquoted) : line.split('\t')));
}

export type Cell = string | number;

/** Numbers are written bare, and texts so that a spreadsheet will not run them. */
export function writeDelimited(
  rows: readonly (readonly Cell[])[],
  delimiter: Delimiter,
  remark: Remark,
): string {
  const risky = rows.flatMap((row) =>
    row.filter((cell): cell is string => typeof cell === 'string' && guarded(cell) !== cell),
  );
  if (risky.length > 0) {
    remark(
      `An apostrophe was put before ${citeSome(risky)}, which a spreadsheet would take for a formula. ` +
        'Winnow reads it back without one; other tools will show it.',
    );
  }
  const needsQuotes = delimiter === '\t' ? /^"/ : /[",;]/;
  const write = (cell: Cell): string => {
    const text = typeof cell === 'string' ? guarded(cell) : String(cell);
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(write).join(delimiter)}\n`).join('');
}
