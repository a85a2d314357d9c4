import type { Outline } from '../../language/outline';
import type { TextEdit } from '../../language/text';
import { asTyped, cellsOf, layOut } from './grid';
import { indexOfNames } from './listed-gen';
import { readTable } from './table';

/** Puts the columns of every table of a sound text in the order of these names, after the frequencies. */
export function orderColumns(outline: Outline, names: readonly string[]): TextEdit[] {
  const { document, constraints } = outline;
  const indices = indexOfNames(outline);
  const places = constraints.map(({ name }) => names.indexOf(name.text));
  return outline.inputs.flatMap((statement) => {
    const { headings, header, rows } = readTable(statement, indices);
    const columns = headings
      .map((heading, at) => ({ cell: at + 1, place: typeof heading === 'number' ? places[heading] : -1 }))
      .sort((a, b) => a.place - b.place);
    const lines = header ? [header, ...rows.map(({ line }) => line)] : [];
    const table = lines.map((line) => {
      const cells = cellsOf(document, line).map((cell) => asTyped(document, cell));
      return [cells[0], ...columns.map(({ cell }) => cells.at(cell) ?? '')];
    });
    // A “!” tells which constraint was above which.
    const plain = table.map((cells, row) =>
      cells.map((cell, column) => (row > 0 && column > 0 ? cell.replace(/ *!/g, '') : cell)),
    );
    return layOut(plain).map((insert, at) => ({ from: lines[at].from, to: lines[at].to, insert }));
  });
}
