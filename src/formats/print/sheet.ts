// A tableau as print sets it, with every choice made that does not depend on the format.
import { isDirectional } from '../../theory/criteria';
import { rowLetter, type Column, type Tableau, type TableauRow } from '../../theory/results';
import { figuresOf, figureText } from './figures';
import { lanesOf, MOST_STARS, printedCell, type Lane, type PrintedCell } from './lanes';
import { distinctEntries, keyTo, runsIn, type KeyEntry, type Marks, type Run } from './runs';
import { legible, nameSpans, wrap, type NameSpan } from './text';

export interface Look extends Marks {
  /** W and L in place of stars and shading. */
  comparative?: boolean;
  /** The names of the directional columns that are split into locations. */
  split?: ReadonlySet<string>;
}

export interface PrintOptions extends Look {
  title?: string;
  /** The tableaux alone, to go into a document that exists. */
  fragment?: boolean;
}

export interface Printed {
  text: string;
  /** What could not be written as it was typed. */
  warnings: string[];
}

export interface Head {
  name: NameSpan[];
  /** Its weight, how it is compared, or that it is left out. */
  remark?: string;
}

export interface SheetLane {
  /** The lanes of a split column share one. */
  head: Head;
  location?: string;
  edge: Lane['edge'];
}

export interface SheetCell {
  /** Stars or a number, with any `!`; or else W or L, and the count as its subscript. */
  text: string;
  subscript?: string;
  shaded: boolean;
}

export interface SheetRow {
  sign?: 'hand' | 'frown';
  letter: string;
  runs: Run[];
  /** Small lines under the candidate. */
  below: string[];
  /** One for each lane; absent if Gen cannot make the output. */
  cells?: SheetCell[];
}

export interface Sheet {
  /** The input, in lines. */
  heading: string[];
  lanes: SheetLane[];
  rows: SheetRow[];
  /** Sentences without which the table would mislead. */
  notes: string[];
  key: KeyEntry[];
  /** Whether the constraints' names are set on their sides. */
  turned?: boolean;
}

/** Stands across the columns of a row that has no cells. A note gives the reason. */
export const IMPOSSIBLE = 'not in Gen';

const HEADING_EMS = 18;
const TREE_EMS = 30;

export function sheetOf(tableau: Tableau, look: Look): Sheet {
  const { columns, locations, rows, more, ordersDisagree, explanation } = tableau;
  const lanes = lanesOf(tableau, look.split ?? new Set());
  const runs = runsIn(rows, look);
  const heads = columns.map((column) => headOf(column, tableau.theory !== undefined));
  const figures = figuresOf(tableau);
  const cellsOf = (row: TableauRow) => [
    ...lanes.map(({ column, location }) =>
      cellOf(printedCell(row.cells[column], columns[column], location), look),
    ),
    ...figures.map((figure) => ({ text: figureText(row, figure), shaded: false })),
  ];
  const figureLanes = figures.map((text, at): SheetLane => ({
    head: { name: [{ text, smallCaps: false }] },
    edge: at === 0 ? 'double' : 'solid',
  }));
  const needsExplaining =
    more ||
    ordersDisagree ||
    tableau.rest ||
    tableau.sampled ||
    !rows.some(({ roles }) => roles.includes('winner'));
  return {
    heading: wrap(legible(tableau.heading), HEADING_EMS),
    lanes: lanes
      .map(({ column, location, edge }): SheetLane => ({
        head: heads[column],
        location: location === undefined ? undefined : legible(locations[location]),
        edge,
      }))
      .concat(figureLanes),
    rows: rows.map((row, index) => ({
      sign: signOf(row),
      letter: rowLetter(index),
      runs: runs[index],
      below: row.tree ? wrap(legible(row.tree), TREE_EMS) : [],
      cells: row.reason === undefined ? cellsOf(row) : undefined,
    })),
    notes: [
      ...(needsExplaining ? [explanation] : []),
      ...rows.flatMap(({ reason }, index) => (reason ? [`(${rowLetter(index)}) ${reason}`] : [])),
    ].map(legible),
    key: keyTo(rows, look),
  };
}

function headOf(column: Column, isWeighted: boolean): Head {
  const { name, comparison, stratum, weight } = column;
  const remarks = [
    ...(weight === undefined ? [] : [weight]),
    ...(comparison.by === 'at most' ? [`at most ${comparison.bound}`] : []),
    ...(isDirectional(comparison) ? [comparison.by.replaceAll('-', ' ')] : []),
    ...(stratum === null ? [isWeighted ? 'no weight' : 'left out'] : []),
  ];
  return { name: nameSpans(legible(name)), remark: remarks.join(', ') || undefined };
}

function signOf({ roles, predicted }: TableauRow): SheetRow['sign'] {
  if (roles.includes('winner')) return 'hand';
  return roles.includes('attested') && !predicted ? 'frown' : undefined;
}

function cellOf({ count, fatal, shaded, prefers }: PrintedCell, { comparative }: Look): SheetCell {
  const number = count === 0 ? '' : String(count).replace('-', '−');
  if (comparative && prefers) return { text: prefers, subscript: number || undefined, shaded: false };
  if (comparative) return { text: number, shaded: false };
  const asStars = Number.isInteger(count) && count > 0 && count <= MOST_STARS;
  if (fatal === undefined) return { text: asStars ? '*'.repeat(count) : number, shaded };
  if (!asStars) return { text: `${number || 0}!`, shaded };
  const before = Math.max(1, Math.min(fatal, count));
  return { text: `${'*'.repeat(before)}!${'*'.repeat(count - before)}`, shaded };
}

/** A head, with the place of its first lane and how many it spans. */
export interface HeadSpan {
  head: Head;
  start: number;
  count: number;
  isSplit: boolean;
}

export function headSpans(lanes: SheetLane[]): HeadSpan[] {
  const spans: HeadSpan[] = [];
  lanes.forEach(({ head, location }, start) => {
    const last = spans.at(-1);
    if (last?.head === head) last.count++;
    else spans.push({ head, start, count: 1, isSplit: location !== undefined });
  });
  return spans;
}

export function hasLocations({ lanes }: Sheet): boolean {
  return lanes.some(({ location }) => location !== undefined);
}

/** The key to the signs that these sheets use, as one line. */
export function keyOf(sheets: Sheet[]): Run[] {
  return distinctEntries(sheets.flatMap(({ key }) => key))
    .flatMap(({ sign, meaning }) => [{ text: ', ' }, sign, ...(meaning ? [{ text: ` ${meaning}` }] : [])])
    .slice(1);
}
