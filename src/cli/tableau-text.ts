// Draws a tableau with box characters. A solid line is domination, a dotted one parts unranked constraints, and a
// double one sets off the candidates and the constraints that the ranking leaves out.
import { styleText } from 'node:util';
import { MOST_STARS } from '../formats/print/lanes';
import { tiedText } from '../theory/forms';
import {
  type Cell,
  type Column,
  probabilityText,
  rowLetter,
  type Tableau,
  type TableauRow,
  type Verdict,
} from '../theory/results';
import { shareText } from '../theory/typology/results';
import { pad, widest } from './layout';
import type { Terminal } from './terminal';

type Screen = Pick<Terminal, 'colour' | 'columns'>;

interface Rule {
  upright: string;
  crossing: string;
}

/** A column as it is printed: its heading and then a text for each row, all of one width. */
interface Strip {
  rule: Rule;
  width: number;
  lines: string[];
}

const DOUBLE: Rule = { upright: '║', crossing: '╫' };
const SOLID: Rule = { upright: '│', crossing: '┼' };
const DOTTED: Rule = { upright: '┊', crossing: '┼' };
const RULE_WIDTH = 3;
const BAR_WIDTH = 8;

export function tableauText(tableau: Tableau, screen: Screen): string {
  const rows = tableau.rows.filter((row) => row.reason === undefined);
  const isWeighted = tableau.theory !== undefined;
  const letters = new Map(tableau.rows.map((row, index) => [row, `${rowLetter(index)}.`]));
  const letterWidth = widest([...letters.values()]);
  const label = (row: TableauRow) =>
    `${pointer(row)} ${pad(letters.get(row) ?? '', letterWidth)} ${formText(row.output)}`;

  const names = [
    tableau.heading,
    ...(isWeighted ? ['weight'] : []),
    ...rows.map((row) => paint(label(row), row.roles.includes('winner') && 'bold', screen)),
  ];
  const width = widest(names);
  const strips = tableau.columns.map((column, index) =>
    strip(
      isWeighted ? [column.name, column.weight ?? ''] : [column.name],
      ruleBefore(column, tableau.columns[index - 1]),
      rows.map((row) => cellText(row.cells[index], screen)),
    ),
  );
  if (rows.some(({ harmony }) => harmony !== undefined))
    strips.push(
      strip(
        ['harmony', ''],
        DOUBLE,
        rows.map(({ harmony = '' }) => harmony),
      ),
    );
  for (const name of ['observed', 'predicted'] as const) {
    const cells = rows.flatMap((row) => (row[name] === undefined ? [] : barText(row[name])));
    if (cells.length > 0) strips.push(strip([name, ''], DOUBLE, cells));
  }
  if (rows.some(({ share }) => share !== undefined))
    strips.push(
      strip(
        ['orders'],
        DOUBLE,
        rows.map(({ share }) => (share === undefined ? '' : shareText(share))),
      ),
    );
  const tables = fit(strips, screen.columns - width - 1).map((part) =>
    table(names, width, part, isWeighted ? 2 : 1),
  );
  const impossible = tableau.rows.flatMap((row) =>
    row.reason === undefined ? [] : [`${label(row)}: ${row.reason}`],
  );
  const trees = rows.flatMap((row) => (row.tree ? [`  ${letters.get(row)} ${row.tree}`] : []));
  return [
    rows.length > 0 ? tables.join('\n\n') : tableau.heading,
    ...trees,
    ...impossible,
    tableau.explanation,
    ...rows.flatMap((row) => row.bounding?.note ?? []),
  ].join('\n');
}

/** The winners on one line, written as attested outputs are. */
export function winnersText({ winners, more }: Verdict): string {
  return tiedText(winners.map(formText), more);
}

export function formText(form: string): string {
  return form === '' ? '""' : form;
}

function barText(proportion: number): string {
  return `${pad(probabilityText(proportion), 6)} ${pad('█'.repeat(Math.round(proportion * BAR_WIDTH)), BAR_WIDTH)}`;
}

function pointer({ roles, predicted }: TableauRow): string {
  if (roles.includes('winner')) return '☞';
  return roles.includes('attested') && !predicted ? '☹' : ' ';
}

function ruleBefore(column: Column, previous?: Column): Rule {
  if (previous === undefined) return DOUBLE;
  if (column.stratum === previous.stratum) return DOTTED;
  return column.stratum === null ? DOUBLE : SOLID;
}

function cellText({ count, fatal, shaded }: Cell, screen: Screen): string {
  const bang = fatal === undefined ? '' : paint('!', 'red', screen);
  if (count < 0 || count > MOST_STARS || !Number.isInteger(count))
    return paint(`${count}${bang}`, shaded && 'dim', screen);
  const before = Math.min(fatal ?? count, count);
  return paint('*'.repeat(before) + bang + '*'.repeat(count - before), shaded && 'dim', screen);
}

function paint(text: string, style: 'bold' | 'dim' | 'red' | false, screen: Screen): string {
  return style && screen.colour ? styleText(style, text, { validateStream: false }) : text;
}

function strip(heads: string[], rule: Rule, cells: string[]): Strip {
  const texts = [...heads, ...cells];
  const width = widest(texts);
  return { rule, width, lines: texts.map((text) => pad(text, width, 'centre')) };
}

/** Parts the columns into tables that each fit the screen. */
function fit(strips: Strip[], room: number): Strip[][] {
  const parts: Strip[][] = [[]];
  let used = 0;
  for (const next of strips) {
    if (used > 0 && used + RULE_WIDTH + next.width > room) {
      parts.push([]);
      used = 0;
    }
    parts[parts.length - 1].push(next);
    used += RULE_WIDTH + next.width;
  }
  return parts;
}

function table(names: string[], width: number, strips: Strip[], heads: number): string {
  const lines = names.map((name, row) =>
    (pad(name, width) + strips.map((each) => ` ${each.rule.upright} ${each.lines[row]}`).join('')).trimEnd(),
  );
  const line =
    '─'.repeat(width) + strips.map((each) => `─${each.rule.crossing}─${'─'.repeat(each.width)}`).join('');
  return lines.toSpliced(heads, 0, `${line}─`).join('\n');
}
