// Cells from a spreadsheet or a word processor's table, as a block to enter.
import { readMarks } from './cells';
import { readFrequency } from '../../language/frequency';
import type { Block } from './entering';
import { HEADINGS, type Place } from './sheet';

const QUOTED_CELL = /^"((?:[^"]|"")*)"$/;
/** A hand or a frown, and a row's letter, as printed tableaux have them before a candidate. */
const LABEL = /^(?:([☞☛👉☹])[\ufe0e\ufe0f]?\s*)?(?:[a-z]{1,2}[.)](?:\s+|$))?/u;

function cellsIn(text: string): string[][] {
  const tidy = (cell: string) => (QUOTED_CELL.exec(cell)?.[1].replaceAll('""', '"') ?? cell).trim();
  const lines = text.normalize('NFC').replace(/\r\n?/g, '\n').replace(/\n+$/, '').split('\n');
  return lines.map((line) => line.split('\t').map(tidy));
}

const isName = (cell: string): boolean => readMarks(cell) === undefined && readFrequency(cell) === undefined;

/** A block that starts with the constraints' names goes to the headings, even if it is pasted on the first row. */
export function blockOf(text: string, place: Place): Block {
  const cells = cellsIn(text);
  const names = cells[0].slice(place.column === 0 ? 1 : 0).filter(Boolean);
  const isHeaded = place.row === 0 && cells.length > 1 && names.length > 0 && names.every(isName);
  const at = isHeaded ? { ...place, row: HEADINGS } : place;
  return at.column === 0 ? unlabelled(at, cells) : { at, cells };
}

/** The labels may also have columns of their own. A frown marks the attested row, and failing that a hand. */
function unlabelled(at: Place, cells: string[][]): Block {
  const top = at.row === HEADINGS ? 1 : 0;
  const body = cells.slice(top);
  const holdsLabels = (column: number) =>
    body.every((row) => row.length > column + 1 && LABEL.exec(row[column])?.[0] === row[column]) &&
    body.some((row) => row[column] !== '');
  let own = 0;
  while (holdsLabels(own)) own++;
  const forms = body.map((row) =>
    row
      .slice(0, own + 1)
      .join(' ')
      .trim(),
  );
  const signs = forms.map((form) => LABEL.exec(form)?.[1]);
  const rows = body.map((row, index) => [
    forms[index].replace(LABEL, '') || forms[index],
    ...row.slice(own + 1),
  ]);
  const meant = signs.includes('☹') ? (sign?: string) => sign === '☹' : Boolean;
  const attested = [...signs.keys()].filter((index) => meant(signs[index]));
  if (top === 0) return { at, cells: rows, attested };
  // The input's cell may span the labels.
  const span = own === 0 ? 1 : Math.max(1, cells[0].length - rows[0].length + 1);
  return { at, cells: [[cells[0].slice(0, span).join(''), ...cells[0].slice(span)], ...rows], attested };
}
