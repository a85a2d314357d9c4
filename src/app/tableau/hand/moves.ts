// Where the cursor can stand in a tableau by hand, and where each key takes it.
import { HEADINGS, type Place } from '../../../gen/listed/sheet';

export interface Extent {
  rows: number;
  /** With the candidates' and any frequencies'. */
  columns: number;
  hasFrequencies: boolean;
}

export type Move = 'up' | 'down' | 'left' | 'right' | 'next' | 'previous';

/** A new candidate is typed under the last one, and a new constraint after the last. */
export function exists({ row, column }: Place, { rows, columns, hasFrequencies }: Extent): boolean {
  if (column < 0 || row < HEADINGS) return false;
  if (row === HEADINGS) return column <= columns && !(hasFrequencies && column === 1);
  return row < rows ? column < columns : row === rows && column === 0;
}

/** Undefined at an edge. */
export function moved({ row, column }: Place, move: Move, extent: Extent): Place | undefined {
  const at = (down: number, across: number) => ({ row: row + down, column: column + across });
  const tries: Record<Move, Place[]> = {
    up: [at(-1, 0)],
    down: [at(1, 0), ...(row < extent.rows - 1 ? [at(1, -1)] : [])],
    left: [at(0, -1), at(0, -2)],
    right: [at(0, 1), at(0, 2)],
    next: [at(0, 1), at(0, 2), at(1, -column)],
    previous: [
      at(0, -1),
      at(0, -2),
      { row: row - 1, column: extent.columns },
      { row: row - 1, column: extent.columns - 1 },
    ],
  };
  return tries[move].find((place) => exists(place, extent));
}

/** For a cursor whose row or column has gone. */
export function nearest(place: Place, extent: Extent): Place {
  const row = Math.min(place.row, extent.rows);
  const places = [place, { row, column: Math.min(place.column, extent.columns - 1) }];
  return places.find((one) => exists(one, extent)) ?? { row, column: 0 };
}
