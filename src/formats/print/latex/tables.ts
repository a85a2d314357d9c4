// One sheet as a plain tabular, or in the environment of the ot-tableau package.
import { rowLetter } from '../../../theory/results';
import type { Marking, Run } from '../runs';
import { hasLocations, headSpans, IMPOSSIBLE } from '../sheet';
import type { Head, HeadSpan, Sheet, SheetCell, SheetLane, SheetRow } from '../sheet';

export type Escape = (text: string) => string;

const EDGES: Record<SheetLane['edge'], string> = {
  double: '||',
  solid: '|',
  dashed: ':',
  faint: ';{0.4pt/2pt}',
};
const MARKINGS: Record<Marking, string> = {
  boxed: '\\otboxed',
  tinted: '\\ottinted',
  rules: '\\otrules',
  inserted: '\\uline',
  deleted: '\\sout',
  changed: '\\otchanged',
  copied: '\\uuline',
};
const ALPHABET = 26;

/** Braces keep a line that starts with `[` or `*` from being read as part of the break before it. */
function stack(lines: string[], align: 'l' | 'c', anchor: 't' | 'b'): string {
  if (lines.length === 1) return lines[0];
  return `\\begin{tabular}[${anchor}]{@{}${align}@{}}${lines.map((line) => `{${line}}`).join('\\\\[-0.25em]')}\\end{tabular}`;
}

export function runText({ text, marking, gloss }: Run, escape: Escape): string {
  const form = marking ? `${MARKINGS[marking]}{\\mbox{${escape(text)}}}` : escape(text);
  if (gloss === undefined) return form;
  return `${stack([form, `\\scriptsize\\textsc{${escape(gloss.toLowerCase())}}`], 'l', 't')}\\enspace{}`;
}

function candidate({ runs, below }: SheetRow, escape: Escape): string {
  const form = runs.map((run) => runText(run, escape)).join('');
  return stack([form, ...below.map((line) => `\\scriptsize{}${escape(line)}`)], 'l', 't');
}

function headText({ name, remark }: Head, turned: boolean, escape: Escape): string {
  const words = name.map(({ text, smallCaps }) => (smallCaps ? `\\textsc{${escape(text)}}` : escape(text)));
  const lines = [words.join(''), ...(remark ? [`\\scriptsize ${remark}`] : [])];
  return turned ? `\\rotatebox{90}{${stack(lines, 'l', 'b')}\\enspace}` : stack(lines, 'c', 'b');
}

function cellText({ text, subscript }: SheetCell): string {
  return text.replace('−', '$-$') + (subscript ? `$_{${subscript.replace('−', '-')}}$` : '');
}

function edgeAfter(lanes: SheetLane[], index: number): string {
  return EDGES[lanes.at(index + 1)?.edge ?? 'solid'];
}

function across({ lanes }: Sheet, start: number, count: number, text: string): string {
  return `\\multicolumn{${count}}{c${edgeAfter(lanes, start + count - 1)}}{${text}}`;
}

/** The columns of the lanes, with the lines between them. */
function columns({ lanes }: Sheet): string {
  return lanes.map(({ edge }, index) => (index ? `${EDGES[edge]}c` : 'c')).join('');
}

function headCell(sheet: Sheet, { head, start, count, isSplit }: HeadSpan, escape: Escape): string {
  const text = headText(head, Boolean(sheet.turned) && !isSplit, escape);
  return isSplit ? across(sheet, start, count, text) : text;
}

function impossible(sheet: Sheet): string[] {
  const count = sheet.lanes.length;
  return count ? [across(sheet, 0, count, `\\footnotesize ${IMPOSSIBLE}`)] : [];
}

export function tabular(sheet: Sheet, escape: Escape): string[] {
  const input = (text: string) => `\\multicolumn{3}{|l||}{${text}}`;
  const line = (cells: string[], rule: string) => `  ${cells.join(' & ')} \\\\${rule}`;
  const heads = [
    input(stack(sheet.heading.map(escape), 'l', 'b')),
    ...headSpans(sheet.lanes).map((span) => headCell(sheet, span, escape)),
  ];
  const locations = [input(''), ...sheet.lanes.map(({ location = '' }) => escape(location))];
  const cell = (each: SheetCell) => (each.shaded ? '\\cellcolor[gray]{0.9}' : '') + cellText(each);
  const row = (each: SheetRow) => [
    each.sign ? { hand: '\\ding{43}', frown: '\\frownie' }[each.sign] : '',
    `${each.letter}.`,
    candidate(each, escape),
    ...(each.cells?.map(cell) ?? impossible(sheet)),
  ];
  return [
    `\\begin{tabular}{|r@{\\hspace{4pt}}l@{\\hspace{4pt}}l||${columns(sheet)}${sheet.lanes.length ? '|' : ''}}`,
    '  \\hline',
    ...(hasLocations(sheet) ? [line(heads, '')] : []),
    line(hasLocations(sheet) ? locations : heads, ' \\hline\\hline'),
    ...sheet.rows.map((each) => line(row(each), ' \\hline')),
    '\\end{tabular}',
  ];
}

/** The package letters rows from a, and stops at z. */
function ownLetters({ rows }: Sheet): string[] {
  if (rows.length <= ALPHABET && rows.every(({ letter }, index) => letter === rowLetter(index))) return [];
  const cases = rows.map(({ letter }) => `\\or ${letter}`).join('');
  return [`\\renewcommand*\\rowletter{\\stepcounter{tableaurow}\\ifcase\\value{tableaurow}${cases}\\fi. }%`];
}

/** The starred commands leave their text alone, whether or not the package was loaded with tipa. */
export function otTableau(sheet: Sheet, escape: Escape): string[] {
  const head = (span: HeadSpan) => {
    const text = headCell(sheet, span, escape);
    const [{ smallCaps, text: name }, ...rest] = span.head.name;
    const isSimple = smallCaps && !rest.length && text.startsWith('\\textsc');
    if (span.isSplit) return `& ${text}`;
    return isSimple ? `\\const{${escape(name)}}` : `\\const*{${text}}`;
  };
  const cell = (each: SheetCell) => `\\vio{${cellText(each)}}${each.shaded ? '\\ShadeTheCell' : ''}`;
  const row = (each: SheetRow) => [
    `\\cand*${each.sign ? { hand: '[\\Optimal]', frown: '[\\frownie]' }[each.sign] : ''}{${candidate(each, escape)}}`,
    ...(each.cells?.map(cell) ?? impossible(sheet).map((text) => `& ${text}`)),
  ];
  const locations = sheet.lanes.map(({ location = '' }) => `\\const*{${escape(location)}}`);
  const lines = [
    [`\\inp{${stack(sheet.heading.map(escape), 'l', 'b')}}`, ...headSpans(sheet.lanes).map(head)],
    ...(hasLocations(sheet) ? [['\\\\ \\inp{}', ...locations]] : []),
    ...sheet.rows.map(row),
  ];
  return [
    ...ownLetters(sheet),
    `\\begin{tableau}{${columns(sheet)}}`,
    ...lines.map((cells) => `  ${cells.join(' ')}`),
    '\\end{tableau}',
  ];
}
