import { writeDelimited } from '../../../formats/sheet/delimited';
import { download, fileStem } from '../../session/downloads';
import { notify } from '../../store/messages';
import type { WordRow } from './rows';

const HEADINGS = ['Input', 'Winners', 'Attested', 'As attested', 'Note'];
const ROWS_AT_A_TIME = 5000;
const AS_ATTESTED: Partial<Record<WordRow['standing'], string>> = { met: 'yes', missed: 'no' };

function cellsOf({ input, winners, attested, standing, note }: WordRow): string[] {
  return [
    input,
    winners,
    attested,
    AS_ATTESTED[standing] ?? '',
    standing === 'pending' ? 'Not evaluated.' : note,
  ];
}

/** Without a byte-order mark, Excel would not take it for UTF-8. */
export async function downloadCsv(rows: readonly WordRow[]) {
  const remarks: string[] = [];
  const write = (cells: string[][]) =>
    new Blob([writeDelimited(cells, ',', (remark) => remarks.push(remark))]);
  const parts = ['\uFEFF', write([HEADINGS])];
  for (let from = 0; from < rows.length; from += ROWS_AT_A_TIME) {
    parts.push(write(rows.slice(from, from + ROWS_AT_A_TIME).map(cellsOf)));
    await new Promise((resolve) => setTimeout(resolve));
  }
  download(`${fileStem()}-words.csv`, new Blob(parts, { type: 'text/csv' }));
  if (remarks.length > 0) {
    const message = 'An apostrophe was put before each form that a spreadsheet would take for a formula.';
    notify({ tone: 'info', message });
  }
}
