// The input that a candidate's pieces come from.
import type { MorphemeOfPiece, Piece } from './candidates';

export interface InputSymbol {
  text: string;
  morpheme?: MorphemeOfPiece;
  /** The indices of the pieces that come from it: two if it is split. */
  pieces: number[];
}

/** In the order in which the input is written: swaps are undone, and movable morphemes put back. */
export function inputSymbolsOf(pieces: readonly Piece[]): InputSymbol[] {
  const symbols: InputSymbol[] = [];
  pieces.forEach(({ text, change, from, underlying, morpheme, operation }, index) => {
    if (change === 'inserted' || change === 'copied' || (change === 'mark' && !underlying)) return;
    const symbol = { text: from ?? text, morpheme, pieces: [index] };
    if (operation === 'split') symbols.at(-1)?.pieces.push(index);
    else if (operation === 'overtaken') symbols.splice(-1, 0, symbol);
    else symbols.push(symbol);
  });
  if (symbols.some(({ morpheme }) => !morpheme)) return symbols;
  return symbols.sort((a, b) => (a.morpheme?.place ?? 0) - (b.morpheme?.place ?? 0));
}

/** What a piece adds to the candidate as it is printed. */
export function printedText({ text, unprinted, operation }: Piece): string {
  return unprinted || operation === 'fused' ? '' : text;
}

export const OPERATION_NAMES = {
  overtaking: 'swapped',
  overtaken: 'swapped',
  fused: 'fused',
  split: 'split',
};

export function morphemeName({ role, name }: MorphemeOfPiece): string {
  return [role.toLowerCase(), name].filter(Boolean).join(' ');
}
