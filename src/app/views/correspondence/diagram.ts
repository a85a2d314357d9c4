// What the Correspondence view shows of one row of the tableau.
import type { Chain, CorrespondencePicture } from '../../../gen/reduplication/correspondence';
import type { Piece } from '../../../theory/candidates';
import type { Column, TableauRow } from '../../../theory/results';

export type Fate = 'kept' | 'changed' | 'deleted' | 'inserted';

/** A symbol of the candidate: its chain, and whether it is the output or the copy there. */
export interface Place {
  chain: number;
  tier: 'output' | 'copy';
}

/** A column of the tableau that the row violates. */
export interface Charge {
  name: string;
  /** For each violation, the symbols that earn it. Some lie on none, such as those of an empty reduplicant. */
  violations: Place[][];
  /** The index of the violation that decides against the row. */
  fatal?: number;
}

export interface Diagram {
  chains: Chain[];
  hasRed: boolean;
  charges: Charge[];
}

export function detailOf({ detail }: TableauRow): CorrespondencePicture | undefined {
  return detail?.kind === 'correspondence' ? (detail as CorrespondencePicture) : undefined;
}

export function diagramOf(row: TableauRow, columns: readonly Column[]): Diagram {
  const detail = detailOf(row);
  const chains = detail?.chains ?? row.pieces.map(plainChain);
  const places: Place[] = [];
  chains.forEach(({ piece, copyPiece }, chain) => {
    if (piece !== undefined) places[piece] = { chain, tier: 'output' };
    if (copyPiece !== undefined) places[copyPiece] = { chain, tier: 'copy' };
  });
  const charges = row.cells.map(({ violations, fatal }, column) => ({
    name: columns[column].name,
    violations: violations.map(({ pieces }) => pieces.map((piece) => places[piece])),
    fatal: fatal === undefined ? undefined : fatal - 1,
  }));
  return {
    chains,
    hasRed: detail !== undefined,
    charges: charges.filter(({ violations }) => violations.length > 0),
  };
}

function plainChain({ text, change, from, underlying }: Piece, piece: number): Chain {
  const isAdded = change === 'inserted' || (change === 'mark' && !underlying);
  return {
    part: 'outer',
    input: isAdded ? undefined : (from ?? text),
    output: change === 'deleted' ? undefined : text,
    isMark: change === 'mark',
    piece,
  };
}

function fateOf(from: string | undefined, to: string | undefined, isMark: boolean): Fate | undefined {
  if (from === undefined) return to === undefined || isMark ? undefined : 'inserted';
  return to === undefined ? 'deleted' : from === to ? 'kept' : 'changed';
}

/** How the output stands to the input. A mark that Gen adds has no fate. */
export function outputFate({ part, input, output, isMark }: Chain): Fate | undefined {
  return part === 'red' ? undefined : fateOf(input, output, isMark);
}

/** How the reduplicant stands to the base. */
export function copyFate({ part, output, copy, isMark }: Chain): Fate | undefined {
  return part !== 'base' || isMark ? undefined : fateOf(output, copy, false);
}
