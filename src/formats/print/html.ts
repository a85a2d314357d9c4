// Tableaux as HTML that survives pasting. Word and Google Docs read no style sheet and lay out nothing but tables,
// so each cell carries its own lines, width and font, and a wide tableau gets smaller type in place of turned names.
import type { Tableau } from '../../theory/results';
import { columnWidths, PAGE_EMS, partsOf, sheetWidth, SMALL } from './fitting';
import type { Marking, Run } from './runs';
import { hasLocations, headSpans, IMPOSSIBLE, keyOf, sheetOf } from './sheet';
import type { Head, Printed, PrintOptions, Sheet, SheetCell, SheetLane, SheetRow } from './sheet';
import { escapeMarkup, legible } from './text';

const POINTS = 11;
const LEAST_POINTS = 7;
const SOLID = '0.75pt solid #000';
const EDGES: Record<SheetLane['edge'], string> = {
  double: '2.25pt double #000',
  solid: SOLID,
  dashed: '0.75pt dashed #000',
  faint: '0.75pt solid #bbb',
};
const SIGNS = { hand: '☞', frown: '☹&#xFE0E;' };

/** `text-underline` is Word's. Google Docs has no box and one kind of underline, so a change is also bold. */
const MARKINGS: Record<Marking, [tag: string, style: string]> = {
  boxed: [
    'span',
    'display:inline-block;line-height:1.2;margin:0 0.5pt;border:0.5pt solid #000;padding:0 1pt;font-weight:bold',
  ],
  tinted: ['span', 'background-color:#d9d9d9'],
  rules: ['span', `font-size:${SMALL * 100}%;color:#444`],
  inserted: ['u', 'text-decoration:underline'],
  deleted: ['s', 'text-decoration:line-through'],
  changed: ['u', 'text-decoration-style:dotted;text-underline:dotted;font-weight:bold'],
  copied: ['u', 'text-decoration-style:double;text-underline:double'],
};

const font = (points: number) =>
  `font-family:'Charis SIL','Times New Roman',serif;font-size:${points}pt;font-weight:normal;color:#000`;
const halfPoints = (points: number) => Math.floor(points * 2) / 2;
const escape = (text: string) => escapeMarkup(text).replace(/ (?= )/g, '&nbsp;');
const span = (style: string, html: string) => `<span style="${style}">${html}</span>`;
const smallCaps = (text: string) => span('font-variant:small-caps', escape(text));
const small = (html: string) => span(`font-size:${SMALL * 100}%`, html);

function runText({ text, marking, gloss }: Run): string {
  const [tag, style] = marking ? MARKINGS[marking] : [];
  const form = tag ? `<${tag} style="${style}">${escape(text)}</${tag}>` : escape(text);
  if (marking === 'rules') return `&emsp;${form}`;
  return gloss === undefined ? form : `${form}<sub>${smallCaps(gloss.toLowerCase())}</sub> `;
}

function candidate({ sign, letter, runs, below }: SheetRow): string {
  const form = `${sign ? SIGNS[sign] : '&emsp;'}&nbsp;${letter}.&nbsp;${runs.map(runText).join('')}`;
  return [form, ...below.map((line) => `&emsp;&emsp;&ensp;${small(escape(line))}`)].join('<br>');
}

function headText({ name, remark }: Head): string {
  const words = name.map((each) => (each.smallCaps ? smallCaps(each.text) : escape(each.text)));
  return words.join('') + (remark ? `<br>${small(remark)}` : '');
}

function cellText({ text, subscript }: SheetCell): string {
  return text + (subscript ? `<sub>${subscript}</sub>` : '');
}

interface Place {
  /** The candidates are column 0. */
  column: number;
  colspan?: number;
  rowspan?: number;
  scope?: 'col' | 'row';
  /** Whether it touches the double line under the constraints, and with which side. */
  doubled?: 'top' | 'bottom';
  shaded?: boolean;
}

/** Works out a sheet's type size, widths and lines, and gives a function that writes one cell with them. */
function cellWriter(sheet: Sheet): (html: string, place: Place) => string {
  const { lanes } = sheet;
  const points = Math.max(LEAST_POINTS, halfPoints(POINTS * Math.min(1, PAGE_EMS / sheetWidth(sheet))));
  const unit = Math.min(points, (POINTS * PAGE_EMS) / sheetWidth(sheet));
  const widths = columnWidths(sheet).map((ems) => Math.floor(ems * unit));
  const lines = [SOLID, ...lanes.map(({ edge }, index) => EDGES[index ? edge : 'double']), SOLID];

  return (html, { column, colspan = 1, rowspan = 1, scope, doubled, shaded }) => {
    const tag = scope ? 'th' : 'td';
    const attributes = [
      ...(scope ? [`scope="${scope}"`] : []),
      ...(colspan > 1 ? [`colspan="${colspan}"`] : []),
      ...(rowspan > 1 ? [`rowspan="${rowspan}"`] : []),
    ];
    const style = [
      ...['top', 'bottom'].map((side) => `border-${side}:${side === doubled ? EDGES.double : SOLID}`),
      `border-left:${lines[column]};border-right:${lines[column + colspan]}`,
      ...(colspan === 1 ? [`width:${widths[column]}pt`] : []),
      `box-sizing:border-box;padding:2pt 3pt;text-align:${column ? 'center' : 'left'};vertical-align:middle`,
      `background-color:${shaded ? '#e6e6e6' : '#fff'};${font(points)}`,
    ];
    return `<${[tag, ...attributes].join(' ')} style="${style.join(';')}">${html}</${tag}>`;
  };
}

function table(sheet: Sheet): string {
  const { lanes, heading, rows } = sheet;
  const cell = cellWriter(sheet);
  const top = { scope: 'col', doubled: 'bottom', rowspan: hasLocations(sheet) ? 2 : 1 } as const;
  const heads = headSpans(lanes).map(({ head, start, count, isSplit }) =>
    cell(headText(head), { column: start + 1, ...(isSplit ? { scope: 'col', colspan: count } : top) }),
  );
  const locations = lanes.flatMap(({ location }, index) =>
    location === undefined ? [] : [cell(escape(location), { ...top, column: index + 1, rowspan: 1 })],
  );
  const body = rows.map((row, index) => {
    const doubled = index ? undefined : 'top';
    const across = lanes.length
      ? [cell(small(IMPOSSIBLE), { column: 1, colspan: lanes.length, doubled })]
      : [];
    return [
      cell(candidate(row), { column: 0, scope: 'row', doubled }),
      ...(row.cells?.map((each, at) =>
        cell(cellText(each), { column: at + 1, doubled, shaded: each.shaded }),
      ) ?? across),
    ];
  });
  const all = [[cell(heading.map(escape).join('<br>'), { ...top, column: 0 }), ...heads], locations, ...body];
  return [
    '<table cellspacing="0" style="border-collapse:collapse;font-variant-ligatures:no-common-ligatures;text-decoration-skip-ink:none;text-underline-offset:0.2em">',
    ...all.filter((cells) => cells.length).map((cells) => ['<tr>', ...cells, '</tr>'].join('\n')),
    '</table>',
    ...sheet.notes.map((note) => paragraph(escape(note))),
  ].join('\n');
}

function paragraph(html: string): string {
  return `<p style="margin:4pt 0;${font(9)}">${html}</p>`;
}

export function html(tableaux: Tableau[], options: PrintOptions = {}): Printed {
  const sheets = tableaux.flatMap((tableau) => partsOf(sheetOf(tableau, options)));
  // Word joins tables that have no paragraph between them.
  const tables = sheets.map(table).join(`\n${paragraph('&nbsp;')}\n`);
  if (options.fragment) return { text: `${tables}\n`, warnings: [] };
  const title = escapeMarkup(legible(options.title || 'Tableaux'));
  const key = keyOf(sheets).map(runText).join('');
  const lines = [
    '<!doctype html>',
    '<html lang="en">',
    `<head><meta charset="utf-8"><title>${title}</title></head>`,
    '<body style="margin:2em;background-color:#fff">',
    `<h1 style="${font(16)}">${title}</h1>`,
    ...(key ? [paragraph(`Key: ${key}.`)] : []),
    tables,
    '</body>',
    '</html>',
  ];
  return { text: `${lines.join('\n')}\n`, warnings: [] };
}

/** The same table for a program that takes no HTML: a line for each row, and tabs between cells. */
export function plainText(tableaux: Tableau[], options: PrintOptions = {}): string {
  const text = ({ heading, lanes, rows, notes }: Sheet) => {
    const names = lanes.map(({ head, location }) =>
      [head.name.map((each) => each.text).join(''), ...(location === undefined ? [] : [location])].join(' '),
    );
    const body = rows.map(({ sign, letter, runs, cells }) => [
      `${sign ? { hand: '☞ ', frown: '☹ ' }[sign] : ''}${letter}. ${runs.map((run) => run.text).join('')}`,
      ...(cells?.map((each) => each.text + (each.subscript ?? '')) ?? [IMPOSSIBLE]),
    ]);
    // A spreadsheet would take a cell that starts so for a formula.
    const first = [heading.join(' '), ...names].map((name) => name.replace(/^[=+@"-]/, ' $&'));
    return [...[first, ...body].map((cells) => cells.join('\t')), ...notes].join('\n');
  };
  return `${tableaux.map((tableau) => text(sheetOf(tableau, { ...options, unmarked: true }))).join('\n\n')}\n`;
}
