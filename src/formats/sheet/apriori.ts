// OTSoft's a-priori rankings: a square table in which any filled cell puts its row above its column.
import { cite } from '../../language/mistakes/suggest';
import { checkExtent, Dominations } from '../reading';
import type { Always, Tableaux } from '../tableaux';
import { mistakeAt, type Grid, type Row } from './grid';

/**
 * Its first row has names from the second cell on, and most rows below start with one of them. Tableaux whose inputs are
 * named like their constraints have that too, but they label three columns with words that start no row.
 */
export function isAPriori({ rows }: Grid): boolean {
  const [corner, ...header] = rows.at(0)?.cells ?? [];
  const names = new Set(header);
  const named = rows.slice(1).flatMap(({ cells }) => (names.has(cells[0]) ? [cells[0]] : []));
  const hasLabels = corner !== '' && !header.slice(0, 2).some((name) => named.includes(name));
  return !names.has('') && !hasLabels && named.length > 0 && named.length * 2 >= rows.length - 1;
}

export function namesIn({ rows }: Grid): string[] {
  return rows[0].cells.slice(1);
}

/** A constraint may go by its short name or its full one. */
export function readAPriori(grid: Grid, { constraints }: Tableaux): Always[] {
  const [header, ...body] = grid.rows;
  checkExtent(header.cells.length - 1, body.length);
  const known = new Map([
    ...constraints.flatMap(({ name, description }): [string, string][] =>
      description ? [[description, name]] : [],
    ),
    ...constraints.map(({ name }): [string, string] => [name, name]),
  ]);
  const nameAt = (row: Row, column: number): string => {
    const name = known.get(row.cells[column]);
    if (name !== undefined) return name;
    throw mistakeAt(
      grid,
      row,
      column,
      `The tableaux have no constraint named ${cite(row.cells[column])}. Spell it as they do.`,
    );
  };
  const dominations = new Dominations();
  for (const row of body) {
    row.cells.forEach((cell, column) => {
      if (column === 0 || cell === '') return;
      if (column >= header.cells.length)
        throw mistakeAt(grid, row, column, 'No constraint is named above this cell.');
      const objection = dominations.add(nameAt(row, 0), nameAt(header, column));
      if (objection) throw mistakeAt(grid, row, column, objection);
    });
  }
  return dominations.pairs;
}

export function aPrioriCells(names: readonly string[], always: readonly Always[]): (string | number)[][] {
  const pairs = new Set(always.map((pair) => JSON.stringify(pair)));
  const rowOf = (higher: string) =>
    names.map((lower) => (pairs.has(JSON.stringify([higher, lower])) ? 1 : ''));
  return [['', ...names], ...names.map((name) => [name, ...rowOf(name)])];
}
