// Lays tableaux out as a sheet. A sheet has no ranking, so its columns go in the ranking's order.
import { citeSome } from '../reading';
import type { Remark, Tableaux } from '../tableaux';
import { filledTableaux, flatten } from '../writing';
import { aPrioriCells } from './apriori';
import { writeDelimited, type Cell } from './delimited';

/** As a cell can hold it and give it back. */
function cellText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim() || '∅';
}

function orderOf(data: Tableaux, remark: Remark): number[] {
  if (data.theory) remark('A sheet has no place for the theory or the weights.');
  const pooled = (data.ranking ?? []).flat().filter((term) => term.length > 1);
  if (pooled.length > 0) {
    remark(
      'A sheet cannot add constraints together, ' +
        `so the parts of ${citeSome(pooled.map((term) => term.join(' + ')))} have a column each.`,
    );
  }
  return flatten(data, 'A sheet', remark).flat();
}

export function sheetCells(data: Tableaux, remark: Remark): Cell[][] {
  const order = orderOf(data, remark);
  const constraints = order.map((index) => data.constraints[index]);
  const tableaux = filledTableaux(data, remark);
  const texts = [
    ...constraints.map(({ name }) => name),
    ...tableaux.flatMap(({ input, rows }) => [input, ...rows.map(({ output }) => output)]),
  ];
  if (texts.includes('')) remark('A cell cannot hold the empty form, so it is written ∅.');
  const respaced = texts.filter((text) => text !== '' && cellText(text) !== text);
  if (respaced.length > 0)
    remark(`A cell cannot keep the tabs, line breaks or outer spaces of ${citeSome(respaced)}.`);
  if (
    tableaux.every(({ rows }) => rows.length === 1) &&
    tableaux.some(({ input }, at) => tableaux.at(at + 1)?.input === input)
  ) {
    remark('Every tableau has one candidate, so neighbours with the same input may be read back as one.');
  }
  return [
    ['', '', '', ...constraints.map(({ name, description }) => cellText(description || name))],
    ['', '', '', ...constraints.map(({ name }) => cellText(name))],
    ...tableaux.flatMap(({ input, rows }) =>
      rows.map(({ output, frequency, marks }, at) => [
        at === 0 ? cellText(input) : '',
        cellText(output),
        frequency || '',
        ...order.map((index) => marks[index] || ''),
      ]),
    ),
  ];
}

export function aPrioriSheet({ constraints, always }: Tableaux): Cell[][] {
  const names = constraints.map(({ name }) => name);
  return aPrioriCells(names, always).map((row) =>
    row.map((cell) => (cell && typeof cell === 'string' ? cellText(cell) : cell)),
  );
}

function writeText(data: Tableaux, delimiter: '\t' | ',', remark: Remark): string {
  if (data.always.length > 0)
    remark('The “always” rankings go in a file of their own: export the a-priori table as well.');
  return writeDelimited(sheetCells(data, remark), delimiter, remark);
}

export function writeOtsoft(data: Tableaux, remark: Remark): string {
  return writeText(data, '\t', remark);
}

/** Without a byte-order mark, Excel would not take it for UTF-8. */
export function writeCsv(data: Tableaux, remark: Remark): string {
  const text = writeText(data, ',', remark);
  return /[^\n -~]/.test(text) ? `\uFEFF${text}` : text;
}

export function writeAPriori(data: Tableaux, remark: Remark): string {
  if (data.always.length === 0) remark('This analysis has no “always” lines, so the table is empty.');
  return writeDelimited(aPrioriSheet(data), '\t', remark);
}
