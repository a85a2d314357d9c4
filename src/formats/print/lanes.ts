// What stands in each place of the printed tableau, once directional columns are split and W/L is chosen.
import type { Violation } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import type { Cell, Column, Tableau } from '../../theory/results';

/** More violations than this are written as a number. */
export const MOST_STARS = 7;

/** A printed column: a whole column of the tableau, or one location of a split one. */
export interface Lane {
  key: string;
  column: number;
  location?: number;
  /** The line on its left. */
  edge: 'double' | 'solid' | 'dashed' | 'faint';
}

export interface PrintedCell {
  count: number;
  /** For each star, where it has a place. */
  violations: Violation[];
  /** How many stars stand before the `!`. */
  fatal?: number;
  shaded: boolean;
  prefers?: 'W' | 'L';
}

export function edgeOf(columns: Column[], index: number): Lane['edge'] {
  if (index === 0) return 'double';
  const [before, own] = [columns[index - 1].stratum, columns[index].stratum];
  if (before === own) return 'dashed';
  return own === null ? 'double' : 'solid';
}

export function lanesOf({ columns, locations }: Tableau, split: ReadonlySet<string>): Lane[] {
  return columns.flatMap((own, column): Lane[] => {
    const edge = edgeOf(columns, column);
    if (!isDirectional(own.comparison) || !split.has(own.name)) return [{ key: own.name, column, edge }];
    return locations.map((_, location) => ({
      key: `${own.name}\n${location}`,
      column,
      location,
      edge: location ? 'faint' : edge,
    }));
  });
}

export function printedCell(cell: Cell, column: Column, location: number | undefined): PrintedCell {
  if (location === undefined || !cell.byLocation) return cell;
  const { counts, fatal: deciding } = cell.byLocation;
  const sign = column.comparison.by === 'right-to-left' ? -1 : 1;
  const comparedEarlier = counts.reduce(
    (sum, count, at) => (sign * at < sign * location ? sum + count : sum),
    0,
  );
  const decides = deciding === location;
  return {
    count: counts[location],
    violations: cell.violations.filter((one) => one.location === location),
    fatal: decides ? (cell.fatal ?? Infinity) - comparedEarlier : undefined,
    shaded: cell.shaded || (deciding !== undefined && sign * location > sign * deciding),
    prefers: decides || (deciding === undefined && location === 0) ? cell.prefers : undefined,
  };
}
