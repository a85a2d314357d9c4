// Tableaux for Typst. The user's text goes only into string literals, where no markup is read.
import type { Tableau } from '../../theory/results';
import { partsOf, SMALL, turnedIfWide } from './fitting';
import type { Marking, Run } from './runs';
import { hasLocations, headSpans, IMPOSSIBLE, keyOf, sheetOf } from './sheet';
import type { Head, Printed, PrintOptions, Sheet, SheetCell, SheetLane, SheetRow } from './sheet';
import { legible } from './text';

const BOXES = `#let ot-boxed = box.with(stroke: 0.4pt, inset: (x: 0.12em), outset: (y: 0.3em))
#let ot-tinted = box.with(fill: luma(217), outset: (y: 0.3em))
#let ot-rules(body) = h(1em) + ot-small(body)`;

const LINES = `#let ot-inserted = underline.with(offset: 0.2em, evade: false)
#let ot-deleted = strike
#let ot-changed = ot-inserted.with(stroke: (thickness: 0.06em, dash: (0.06em, 0.06em)))
#let ot-copied(body) = ot-inserted(offset: 0.35em, box(ot-inserted(body)))`;

const definitions = ({ underlined }: PrintOptions) => `#let ot-rule = 0.5pt
#let ot-dashed = (thickness: ot-rule, dash: "dashed")
#let ot-faint = ot-rule + luma(170)
#let ot-small = text.with(size: ${SMALL}em)
#let ot-shaded = table.cell.with(fill: luma(230))
${underlined ? LINES : BOXES}
#let ot-glossed(form, gloss) = box(baseline: 1.1em, inset: (right: 0.5em), grid(
  rows: (auto, 1.1em), align: left + bottom, form, ot-small(smallcaps(lower(gloss)))))
#let ot-candidate(sign, letter, body) = grid(columns: (1.3em, auto, auto), align: left + top,
  box(height: 0.65em, align(horizon, sign)), letter + h(0.4em), body)
#let ot-tableau(..cells) = layout(room => {
  set text(ligatures: false)
  let whole = table(inset: 0.5em, align: (x, y) => horizon + if x == 0 { left } else { center }, ..cells)
  let width = measure(whole).width
  scale(calc.min(1, room.width / width) * 100%, reflow: true, box(width: width, whole))
})`;

const EDGES: Record<SheetLane['edge'], string> = {
  double: 'ot-rule',
  solid: 'ot-rule',
  dashed: 'ot-dashed',
  faint: 'ot-faint',
};
const SIGNS = { hand: '"☞"', frown: '"☹\\u{FE0E}"' };
/** A double line is two lines with this between them. */
const GAP = '1.5pt';

const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;
const small = (text: string) => `ot-small(${quote(text)})`;
const lines = (parts: string[]) => parts.join(' + linebreak() + ');
const list = (items: string[]) => `(${items.join(', ')}${items.length === 1 ? ',' : ''})`;
const marked = (text: string, marking?: Marking) => (marking ? `ot-${marking}(${quote(text)})` : quote(text));

function runText({ text, marking, gloss }: Run): string {
  return gloss === undefined
    ? marked(text, marking)
    : `ot-glossed(${marked(text, marking)}, ${quote(gloss)})`;
}

function headText({ name, remark }: Head, turned: boolean): string {
  const words = name.map(({ text, smallCaps }) => (smallCaps ? `smallcaps(${quote(text)})` : quote(text)));
  const text = lines([words.join(' + '), ...(remark ? [small(remark)] : [])]);
  return turned ? `align(bottom, rotate(-90deg, reflow: true, align(left, ${text})))` : text;
}

function cellText({ text, subscript, shaded }: SheetCell): string {
  const content = quote(text) + (subscript ? ` + sub(${quote(subscript)})` : '');
  return shaded ? `ot-shaded(${content})` : content;
}

function table(sheet: Sheet): string {
  const { lanes, heading, rows, turned } = sheet;
  const depth = hasLocations(sheet) ? 2 : 1;
  const isDoubled = (column: number) => column === 0 || lanes.at(column)?.edge === 'double';
  const closed = [...Array(lanes.length + 1).keys()].filter((x) => isDoubled(x) || x === lanes.length);
  const tall = (text: string) => (depth > 1 ? `table.cell(rowspan: 2, ${text})` : text);
  const wide = (start: number, count: number, text: string) =>
    `table.cell(colspan: ${count}, ${closed.includes(start + count) ? 'stroke: (right: ot-rule), ' : ''}${text})`;
  const heads = headSpans(lanes).map(({ head, start, count, isSplit }) =>
    isSplit ? wide(start, count, headText(head, false)) : tall(headText(head, Boolean(turned))),
  );
  const row = ({ sign, letter, runs, below, cells }: SheetRow) => [
    `ot-candidate(${sign ? SIGNS[sign] : '""'}, "${letter}.", ` +
      `${lines([runs.map(runText).join(' + '), ...below.map(small)])})`,
    ...(cells?.map(cellText) ?? (lanes.length ? [wide(0, lanes.length, small(IMPOSSIBLE))] : [])),
  ];
  const lefts = ['ot-rule', ...lanes.map(({ edge }, index) => EDGES[index ? edge : 'double'])];
  const parts = [
    [`columns: ${lanes.length + 1}`],
    [`column-gutter: ${list(lefts.map((_, x) => (isDoubled(x) ? GAP : '0pt')))}`],
    [`row-gutter: ${list([...Array<string>(depth - 1).fill('0pt'), GAP, '0pt'])}`],
    [
      `stroke: (x, y) => (y: ot-rule, left: ${list(lefts)}.at(x), right: if x in ${list(closed.map(String))} { ot-rule })`,
    ],
    [tall(lines(heading.map(quote))), ...heads],
    lanes.flatMap(({ location }) => (location === undefined ? [] : [quote(location)])),
    ...rows.map(row),
  ];
  const body = parts.filter((cells) => cells.length).map((cells) => `    ${cells.join(', ')},`);
  const notes = sheet.notes.map((note) => `  block(above: 0.8em, ${small(note)})`);
  return ['#block(breakable: false, above: 1.5em, {', '  ot-tableau(', ...body, '  )', ...notes, '})'].join(
    '\n',
  );
}

function opening(sheets: Sheet[], title: string | undefined): string[] {
  const key = keyOf(sheets).map(runText).join(' + ');
  return [
    '#set page(margin: 1in, numbering: "1")\n#set text(size: 11pt, font: ("Charis SIL", "Libertinus Serif"))',
    ...(title ? [`#text(size: 1.4em, ${quote(legible(title))})`] : []),
    ...(key ? [`#ot-small("Key: " + ${key} + ".")`] : []),
  ];
}

export function typst(tableaux: Tableau[], options: PrintOptions = {}): Printed {
  const sheets = tableaux.flatMap((tableau) => partsOf(turnedIfWide(sheetOf(tableau, options))));
  const parts = [
    definitions(options),
    ...(options.fragment ? [] : opening(sheets, options.title)),
    ...sheets.map(table),
  ];
  return { text: `${parts.join('\n\n')}\n`, warnings: [] };
}
