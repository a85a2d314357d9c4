// A tableau as print sets it, with every choice made that does not depend on the format.
import type { Piece } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import { rowLetter, type Column, type Tableau, type TableauRow } from '../../theory/results';
import { lanesOf, MOST_STARS, printedCell, type Lane, type PrintedCell } from './lanes';
import { notate, subscript } from './notation';
import { legible, nameSpans, wrap, type NameSpan } from './text';

export interface Look {
  /** W and L in place of stars and shading. */
  comparative?: boolean;
  /** The names of the directional columns that are split into locations. */
  split?: ReadonlySet<string>;
  /** Candidates as they surface, with no sign of what changed. */
  unmarked?: boolean;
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

const MARKINGS = ['inserted', 'deleted', 'changed', 'copied'] as const;
export type Marking = (typeof MARKINGS)[number];

/** A stretch of a candidate that is marked alike. */
export interface Run {
  text: string;
  marking?: Marking;
  gloss?: string;
}

export interface Head {
  name: NameSpan[];
  /** How it is compared, or that it is left out. */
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
  const heads = columns.map(headOf);
  const cellsOf = ({ cells }: TableauRow) =>
    lanes.map(({ column, location }) => cellOf(printedCell(cells[column], columns[column], location), look));
  const needsExplaining = more || ordersDisagree || !rows.some(({ roles }) => roles.includes('winner'));
  return {
    heading: wrap(legible(tableau.heading), HEADING_EMS),
    lanes: lanes.map(({ column, location, edge }) => ({
      head: heads[column],
      location: location === undefined ? undefined : legible(locations[location]),
      edge,
    })),
    rows: rows.map((row, index) => ({
      sign: signOf(row),
      letter: rowLetter(index),
      runs: runsOf(row, look),
      below: row.tree ? wrap(legible(row.tree), TREE_EMS) : [],
      cells: row.reason === undefined ? cellsOf(row) : undefined,
    })),
    notes: [
      ...(needsExplaining ? [explanation] : []),
      ...rows.flatMap(({ reason }, index) => (reason ? [`(${rowLetter(index)}) ${reason}`] : [])),
    ].map(legible),
  };
}

function headOf(column: Column): Head {
  const { name, comparison, stratum } = column;
  const remarks = [
    ...(comparison.by === 'at most' ? [`at most ${comparison.bound}`] : []),
    ...(isDirectional(comparison) ? [comparison.by.replaceAll('-', ' ')] : []),
    ...(stratum === null ? ['left out'] : []),
  ];
  return { name: nameSpans(legible(name)), remark: remarks.join(', ') || undefined };
}

function signOf({ roles }: TableauRow): SheetRow['sign'] {
  if (roles.includes('winner')) return 'hand';
  return roles.includes('attested') ? 'frown' : undefined;
}

function runsOf({ pieces, output }: TableauRow, { unmarked }: Look): Run[] {
  const shown: Piece[] = pieces.length ? pieces : [{ text: output, change: 'kept' }];
  const runs: Run[] = [];
  function add(text: string, marking?: Marking) {
    const last = runs.at(-1);
    if (last && last.gloss === undefined && last.marking === marking) last.text += legible(text);
    else if (text) runs.push({ text: legible(text), marking });
  }
  notate(shown).forEach(({ before, text, index }, at) => {
    const { change, gloss } = shown[at];
    if (unmarked && change === 'deleted') return;
    const marking = unmarked ? undefined : MARKINGS.find((each) => each === change);
    if (!unmarked) add(before);
    if (gloss === undefined) add(text, marking);
    else runs.push({ text: legible(text) || '∅', marking, gloss: legible(gloss) });
    if (!unmarked) add(subscript(index));
  });
  return runs.length ? runs : [{ text: '∅' }];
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

/** The markings that these sheets use, each as its own name. */
export function keyOf(sheets: Sheet[]): Run[] {
  const runs = sheets.flatMap(({ rows }) => rows.flatMap(({ runs }) => runs));
  const used = new Set(runs.map(({ marking }) => marking));
  return MARKINGS.filter((marking) => used.has(marking)).map((marking) => ({ text: marking, marking }));
}
