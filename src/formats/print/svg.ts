// Tableaux as one picture, in black on white. Marks and signs are drawn, since drawing programs disagree
// about the first and few fonts have the second.
import { sum } from '../../util/collections';
import type { Tableau } from '../../theory/results';
import { SMALL, turnedIfWide } from './fitting';
import type { Marking, Run } from './runs';
import { hasLocations, headSpans, IMPOSSIBLE, sheetOf } from './sheet';
import type { Head, PrintOptions, Sheet, SheetCell, SheetLane, SheetRow } from './sheet';
import {
  beside,
  inked,
  moved,
  padded,
  rule,
  stacked,
  turned,
  typeset,
  type Box,
  type Measure,
} from './svg-boxes';
import { escapeMarkup, largest, legible, wrap } from './text';

export interface Kit {
  measure: Measure;
  /** Paths to be stroked on a square of 24. */
  signs: Record<'hand' | 'frown', string>;
  /** The `@font-face` rule of Charis SIL, with the font inside it. */
  fontFace: string;
}

export interface Drawn {
  text: string;
  width: number;
  height: number;
}

const SIZE = 16;
const PADDING = { x: 9, y: 4 };
const MARGIN = 6;
const BETWEEN = 24;
const GAP = 2.5;
const LEAST_NOTE_WIDTH = 400;

const frame = ({ width }: Box, paint: string) =>
  `<rect y="1" width="${width.toFixed(2)}" height="20.5" ${paint}/>`;

const MARKINGS: Record<Exclude<Marking, 'rules'>, (form: Box) => Box> = {
  boxed(form) {
    const roomy = padded(form, 2, 0);
    return padded(inked(roomy, frame(roomy, 'fill="none" stroke="#000" stroke-width="0.7"')), 0.5, 0);
  },
  tinted: (form) => ({ ...form, ink: frame(form, 'fill="#d9d9d9"') + form.ink }),
  inserted: (form) => inked(form, rule(0, 20, form.width, 20)),
  deleted: (form) => inked(form, rule(0, 12, form.width, 12)),
  changed: (form) =>
    inked(form, rule(0, 20, form.width, 20, 'stroke-width="1.4" stroke-dasharray="1.4 1.4"')),
  copied: (form) => inked(form, rule(0, 19.5, form.width, 19.5) + rule(0, 21.5, form.width, 21.5)),
};

const EDGES: Record<SheetLane['edge'], (x: number, top: number, bottom: number) => string> = {
  double: (x, top, bottom) => rule(x - GAP, top, x - GAP, bottom) + rule(x, top, x, bottom),
  solid: (x, top, bottom) => rule(x, top, x, bottom),
  dashed: (x, top, bottom) => rule(x, top, x, bottom, 'stroke-dasharray="4 3"'),
  faint: (x, top, bottom) => rule(x, top, x, bottom, 'stroke-opacity="0.3"'),
};

/** The insides of cells. */
function typesetter({ measure, signs }: Kit) {
  const normal = (text: string, smallCaps = false) => typeset([{ text, smallCaps }], SIZE, measure);
  const small = (text: string, smallCaps = false) => typeset([{ text, smallCaps }], SIZE * SMALL, measure);
  function run({ text, marking, gloss }: Run): Box {
    if (marking === 'rules') return { ...padded(small(`    ${text}`), 0, SIZE * (1 - SMALL)), height: 0 };
    const form = marking ? MARKINGS[marking](normal(text)) : normal(text);
    return gloss === undefined ? form : padded(stacked([form, small(gloss.toLowerCase(), true)]), 4, 0);
  }
  function candidate({ sign, letter, runs, below }: SheetRow, letters: number): Box {
    const path =
      sign &&
      `<path d="${signs[sign]}" transform="translate(0 2) scale(0.8)" fill="none" stroke="#000" stroke-width="1.3" stroke-linecap="round" stroke-linejoin="round"/>`;
    const form = stacked([beside(runs.map(run)), ...below.map((line) => small(line))]);
    return beside([
      { width: 25, height: 0, ink: path ?? '' },
      { ...normal(`${letter}.`), width: letters },
      form,
    ]);
  }
  function head({ name, remark }: Head, isTurned: boolean): Box {
    const lines = [typeset(name, SIZE, measure), ...(remark ? [small(remark)] : [])];
    return isTurned ? turned(padded(stacked(lines), 3, 0)) : stacked(lines, 0.5);
  }
  function cell({ text, subscript }: SheetCell): Box {
    return beside([normal(text), ...(subscript ? [padded(small(subscript), 0, 7)] : [])]);
  }
  return { normal, small, candidate, head, cell };
}

/** A cell and the columns and rows that it covers, with the ends left out. */
interface Placed {
  box: Box;
  columns: [start: number, end: number];
  rows: [start: number, end: number];
  shaded?: boolean;
  /** How much of the spare height goes above it. */
  sunk?: number;
}

function cellsOf(sheet: Sheet, type: ReturnType<typeof typesetter>): Placed[] {
  const { lanes, rows, heading } = sheet;
  const depth = hasLocations(sheet) ? 2 : 1;
  const letters = largest(rows.map(({ letter }) => type.normal(`${letter}. `).width));
  const place = (box: Box, column: number, row: number, across = 1, down = 1): Placed => ({
    box: padded(box, PADDING.x, PADDING.y),
    columns: [column, column + across],
    rows: [row, row + down],
    sunk: sheet.turned && row === 0 ? 1 : 0.5,
  });
  return [
    place(stacked(heading.map((line) => type.normal(line))), 0, 0, 1, depth),
    ...headSpans(lanes).map(({ head, start, count, isSplit }) =>
      place(type.head(head, Boolean(sheet.turned) && !isSplit), start + 1, 0, count, isSplit ? 1 : depth),
    ),
    ...lanes.flatMap(({ location }, at) =>
      location === undefined ? [] : place(type.normal(location), at + 1, 1),
    ),
    ...rows.flatMap((row, index) => [
      place(type.candidate(row, letters), 0, depth + index),
      ...(row.cells?.map((cell, at) => ({
        ...place({ ...type.cell(cell), height: type.normal('').height }, at + 1, depth + index),
        shaded: cell.shaded,
      })) ?? (lanes.length ? [place(type.small(IMPOSSIBLE), 1, depth + index, lanes.length)] : [])),
    ]),
  ];
}

/** Where each column or row starts, and where the last ends. A cell that spans several stretches them alike. */
function boundaries(needs: { span: [number, number]; size: number }[]): number[] {
  const sizes = Array<number>(largest(needs.map(({ span }) => span[1]))).fill(0);
  const length = ([start, end]: [number, number]) => end - start;
  for (const { span, size } of needs.toSorted((a, b) => length(a.span) - length(b.span))) {
    const short = size - sum(sizes.slice(...span));
    for (let at = span[0]; short > 0 && at < span[1]; at++) sizes[at] += short / length(span);
  }
  let total = 0;
  return [0, ...sizes.map((size) => (total += Math.ceil(size)))];
}

function table(sheet: Sheet, kit: Kit): Box {
  const type = typesetter(kit);
  const cells = cellsOf(sheet, type);
  const xs = boundaries(cells.map(({ columns, box }) => ({ span: columns, size: box.width })));
  const ys = boundaries(cells.map(({ rows, box }) => ({ span: rows, size: box.height })));
  const [width, height] = [largest(xs), largest(ys)];
  const headEnd = ys[hasLocations(sheet) ? 2 : 1];
  const drawn = cells.map(({ box, columns, rows, shaded, sunk = 0.5 }) => {
    const [left, right, top, bottom] = [xs[columns[0]], xs[columns[1]], ys[rows[0]], ys[rows[1]]];
    const edge = ['solid' as const, 'double' as const].at(columns[0]) ?? sheet.lanes[columns[0] - 1].edge;
    const x = columns[0] ? (left + right - box.width) / 2 : left;
    return {
      shade: shaded
        ? `<rect x="${left}" y="${top}" width="${right - left}" height="${bottom - top}" fill="#e6e6e6"/>`
        : '',
      ink:
        EDGES[edge](left, top, bottom) +
        rule(left, top, right, top) +
        moved(box, x, top + (bottom - top - box.height) * sunk),
    };
  });
  const ink = [
    ...drawn.flatMap(({ shade }) => shade || []),
    ...drawn.map((cell) => cell.ink),
    rule(0, headEnd - GAP, width, headEnd - GAP) +
      rule(0, height, width, height) +
      rule(width, 0, width, height),
  ].join('\n');
  const ems = (0.95 * Math.max(width, LEAST_NOTE_WIDTH)) / (SIZE * SMALL);
  const notes = sheet.notes.flatMap((note) => wrap(note, ems)).map((line) => type.small(line));
  return stacked([{ width, height: height + (notes.length ? PADDING.y : 0), ink }, ...notes]);
}

export function svg(tableaux: Tableau[], kit: Kit, options: PrintOptions = {}): Drawn {
  const tables = tableaux.map((tableau) => table(turnedIfWide(sheetOf(tableau, options)), kit));
  const spaced = tables.map((box, index) =>
    index < tables.length - 1 ? { ...box, height: box.height + BETWEEN } : box,
  );
  const whole = padded(stacked(spaced), MARGIN + 0.5, MARGIN + 0.5);
  const [width, height] = [Math.ceil(whole.width), Math.ceil(whole.height)];
  const title = options.title || `Tableau for ${tableaux.map(({ heading }) => heading).join(', ')}`;
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="'Charis SIL', serif" xml:space="preserve">`,
    `<title>${escapeMarkup(legible(title))}</title>`,
    `<style>${kit.fontFace}\ntext { white-space: pre; font-variant-ligatures: no-common-ligatures }</style>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    whole.ink,
    '</svg>',
  ];
  return { text: `${lines.join('\n')}\n`, width, height };
}
