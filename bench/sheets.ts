// Seeded sheets in OTSoft's layout, of the size and difficulty of those that linguists work with.
import { importFiles } from '../src/formats/import';

interface Size {
  constraints: number;
  inputs: number;
  rowsEach: number;
  /** As in a real analysis, a candidate is made of a few structures that recur, each with its own marks. */
  structures: number;
}

/** Each input's first row is attested, and wins under the order of the columns. */
function randomSheet({ constraints, inputs, rowsEach, structures }: Size): string {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const times = <T>(length: number, make: (index: number) => T) =>
    Array.from({ length }, (_, at) => make(at));
  const marks = times(structures, () => times(Math.ceil(constraints / 13), () => below(constraints)));
  const row = () => {
    const all = times(3, () => marks[below(structures)]).flat();
    return times(constraints, (column) => all.filter((mark) => mark === column).length).join('\t');
  };
  const tableau = (input: number) => {
    const rows = new Set<string>();
    while (rows.size < rowsEach) rows.add(row());
    return [...rows].sort().map((cells, at) => `${at ? '' : `i${input}`}\to${at}\t${at ? '' : 1}\t${cells}`);
  };
  const names = times(constraints, (index) => `*C${index}`);
  return [['', '', '', ...names].join('\t'), ...times(inputs, tableau).flat()].join('\n');
}

export const SMALL_SHEET = randomSheet({ constraints: 10, inputs: 16, rowsEach: 6, structures: 8 });
export const LARGE_SHEET = randomSheet({ constraints: 76, inputs: 192, rowsEach: 12, structures: 10 });

/** The text of the analysis that a sheet opens as. */
export async function openSheet(sheet: string): Promise<string> {
  return (await importFiles([{ name: 'sheet.txt', bytes: Buffer.from(sheet) }])).analyses[0].text;
}
