// Fits a sheet to a page. Names are turned first; what is still too large to read when shrunk is cut into parts,
// each of which repeats the candidates and the constraints. The format does the shrinking.
import { sum } from '../../util/collections';
import type { Run } from './runs';
import { headSpans, type Head, type Sheet, type SheetRow } from './sheet';
import { largest, roughWidth } from './text';

/** A line of A4 or letter paper, in ems of 11 points. */
export const PAGE_EMS = 42;
const TURNING_EMS = PAGE_EMS / 0.85;
const CUTTING_EMS = PAGE_EMS / 0.68;
const LEAST_EMS_FOR_LANES = 24;
const LINES_IN_PART = 30;
const LEAST_LINES = 10;
const LINE_EMS = 1.7;
const PADDING = 1.1;
const SIGN_AND_LETTER = 3;

const CONTINUES = 'The tableau continues below.';
const CONTINUES_UNRANKED =
  'The tableau continues below. The constraints on either side of the cut are unranked.';

export const SMALL = 0.75;

function runWidth({ text, marking, gloss }: Run): number {
  if (gloss !== undefined) return Math.max(roughWidth(text), SMALL * roughWidth(gloss)) + 0.5;
  if (marking === 'rules') return 1 + SMALL * (roughWidth(text) + 0.5 * text.split(/[→∅]/).length);
  return roughWidth(text) + (marking === 'boxed' ? 0.4 : 0);
}

function rowWidth({ runs, below }: SheetRow): number {
  const widths = runs.map(runWidth);
  return SIGN_AND_LETTER + largest([sum(widths), ...below.map((line) => SMALL * roughWidth(line))]);
}

function headWidth({ name, remark = '' }: Head): number {
  return Math.max(1.1 * roughWidth(name.map(({ text }) => text).join('')), SMALL * roughWidth(remark));
}

/** The rough width in ems of the candidates' column, and then of each lane. */
export function columnWidths({ heading, lanes, rows, turned }: Sheet): number[] {
  const heads = headSpans(lanes).flatMap(({ head, count, isSplit }) =>
    Array<number>(count).fill(turned && !isSplit ? (head.remark ? 2 : 1) : headWidth(head) / count),
  );
  const cellWidth = ({ cells }: SheetRow, lane: number) =>
    cells ? roughWidth(cells[lane].text + (cells[lane].subscript ?? '')) : 0;
  return [
    largest([...heading.map(roughWidth), ...rows.map(rowWidth)]),
    ...lanes.map(({ location = '' }, lane) =>
      largest([heads[lane], roughWidth(location), ...rows.map((row) => cellWidth(row, lane))]),
    ),
  ].map((width) => width + PADDING);
}

export function sheetWidth(sheet: Sheet): number {
  return sum(columnWidths(sheet));
}

export function turnedIfWide(sheet: Sheet): Sheet {
  return sheetWidth(sheet) > TURNING_EMS ? { ...sheet, turned: true } : sheet;
}

/** Cuts a list of sizes into the fewest stretches that fit, of about equal size. There is always one. */
function stretches(sizes: number[], room: number): [start: number, end: number][] {
  const total = sum(sizes);
  const share = total / Math.ceil(total / room);
  const starts = [0];
  let used = 0;
  sizes.forEach((size, index) => {
    if (used > 0 && (used >= share || used + size > room)) {
      starts.push(index);
      used = 0;
    }
    used += size;
  });
  return starts.map((start, index) => [start, starts[index + 1] ?? sizes.length]);
}

function linesIn({ runs, below }: SheetRow): number {
  return 1 + below.length + (runs.some(({ gloss }) => gloss !== undefined) ? 1 : 0);
}

export function partsOf(sheet: Sheet): Sheet[] {
  const [candidates, ...lanes] = columnWidths(sheet);
  const across = stretches(lanes, Math.max(CUTTING_EMS - candidates, LEAST_EMS_FOR_LANES));
  const heads = sheet.turned ? largest(sheet.lanes.map(({ head }) => headWidth(head))) / LINE_EMS : 0;
  const down = stretches(sheet.rows.map(linesIn), Math.max(LINES_IN_PART - heads, LEAST_LINES));
  const parts = down.flatMap(([top, bottom]) =>
    across.map(([left, right]) => ({
      ...sheet,
      notes: [sheet.lanes.at(right)?.edge === 'dashed' ? CONTINUES_UNRANKED : CONTINUES],
      lanes: sheet.lanes.slice(left, right),
      rows: sheet.rows.slice(top, bottom).map((row) => ({ ...row, cells: row.cells?.slice(left, right) })),
    })),
  );
  return parts.with(-1, { ...parts[parts.length - 1], notes: sheet.notes });
}
