// Sheets in an Excel workbook (.xlsx).
import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import writeXlsxFile, { type SheetData } from 'write-excel-file/universal';
import { UnreadableFile } from '../decode';
import { MAX_CELLS } from '../reading';
import type { Remark, Tableaux } from '../tableaux';
import { unpackXml } from './archive';
import type { Cell } from './delimited';
import { atCell, gridOf, type Grid } from './grid';
import { aPrioriSheet, sheetCells } from './write';

export interface Worksheet {
  name: string;
  isBlank: boolean;
  /** Throws at a cell that the spreadsheet has turned into something else. */
  grid(): Grid;
}

const SAVE_AGAIN = 'Open it in a spreadsheet, and save it as .xlsx or as tab-separated text.';
/** Stands in a cell for a value that the library would read as blank. No spreadsheet writes this character. */
const NO_VALUE = '\uFDD0';
const CELL = /<((?:\w+:)?)c\b([^<>]*?)(?<!\/)>((?:[^<]|<(?!\/?(?:\w+:)?c\b))*)<\/\1c>/g;

export async function readWorkbook(bytes: Uint8Array): Promise<Worksheet[]> {
  try {
    const parts = unpackXml(bytes);
    if (!('xl/workbook.xml' in parts))
      throw new UnreadableFile(
        'This file is a zip archive or a document, and neither plain text nor an Excel workbook. ' +
          'Save it as one of those, and open that.',
      );
    let cells = 0;
    for (const name of Object.keys(parts).filter((part) => part.startsWith('xl/'))) {
      const xml = strFromU8(parts[name]);
      if (!/<(?:\w+:)?sheetData\b/.test(xml)) continue;
      checkArea((cells += areaOf(xml)));
      parts[name] = strToU8(xml.replace(CELL, markingLostValues));
    }
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer);
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      isBlank: data.every((row) => row.every((value) => value === null)),
      grid: () => gridOf(data.map((row, at) => row.map((value, column) => textOf(value, at, column)))),
    }));
  } catch (error) {
    throw error instanceof UnreadableFile
      ? error
      : new UnreadableFile(`This workbook is damaged or cut short. ${SAVE_AGAIN}`);
  }
}

/** The library fills in every cell above and to the left of the last, so one stray cell could use up the memory. */
function areaOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([^"'\d]*)([^"']*)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function checkArea(cells: number): void {
  if (cells <= 2 * MAX_CELLS) return;
  throw new UnreadableFile(
    `The sheets of this workbook span more than ${(2 * MAX_CELLS).toLocaleString('en')} cells, ` +
      'the most that Winnow reads. Copy the tableaux into a new workbook.',
  );
}

/** Errors, such as the #NAME? that a spreadsheet makes of `-s`, and formulas that were never worked out. */
function markingLostValues(whole: string, prefix: string, attributes: string, content: string): string {
  const isUnworked =
    /<(?:\w+:)?f\b/.test(content) && !/\bt=["']str/.test(attributes) && !/<(?:\w+:)?v>[^<]/.test(content);
  if (!isUnworked && !/\bt=["']e["']/.test(attributes)) return whole;
  const place = /\br=["']\w+["']/.exec(attributes)?.[0] ?? '';
  return `<${prefix}c ${place} t="str"><${prefix}v>${NO_VALUE}</${prefix}v></${prefix}c>`;
}

function textOf(value: unknown, row: number, column: number): string {
  const retype = 'Format the cell as text, and type it again.';
  if (value instanceof Date)
    throw atCell(row, column, `The spreadsheet has turned this cell into a date. ${retype}`);
  if (value === NO_VALUE)
    throw atCell(
      row,
      column,
      `The spreadsheet took this cell for a formula, and has no value for it. ${retype}`,
    );
  return typeof value === 'boolean' ? String(value).toUpperCase() : String(value ?? '');
}

/**
 * The library keeps its texts as the keys of a plain object, and so would write a broken file for “constructor”.
 * It takes the mark off again as it writes, since XML discourages that character.
 */
function safeAsKey(text: string): string {
  return text in Object.prototype ? NO_VALUE + text : text;
}

/** Texts are formatted as text, so that they stay so when they are edited. */
function dataOf(rows: readonly (readonly Cell[])[]): SheetData {
  return rows.map((row) =>
    row.map((value) =>
      value === ''
        ? null
        : typeof value === 'number'
          ? value
          : { value: safeAsKey(value), type: String, format: '@' },
    ),
  );
}

export async function writeWorkbook(data: Tableaux, remark: Remark): Promise<Uint8Array> {
  const columns = [16, 20, 8, ...data.constraints.map(() => 12)].map((width) => ({ width }));
  const sheets = [
    {
      sheet: 'Tableaux',
      data: dataOf(sheetCells(data, remark)),
      columns,
      stickyRowsCount: 2,
      stickyColumnsCount: 2,
    },
    ...(data.always.length > 0 ? [{ sheet: 'A priori', data: dataOf(aPrioriSheet(data)) }] : []),
  ];
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
