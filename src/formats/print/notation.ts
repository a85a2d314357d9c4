// The signs that show morphemes, swaps, fusions and splits in a candidate, on the page and in print alike.
import { FOOT_OPENS, STRESS_MARKS } from '../../language/prosodic-marks';
import type { Piece } from '../../theory/candidates';
import { inputSymbolsOf, printedText } from '../../theory/correspondents';

export interface Notated {
  /** `+` where another morpheme takes over, and `√` where a root starts. */
  before: string;
  text: string;
  /** Its place in the input, from 1, if it is swapped, fused or split. That of a fusion's second piece follows a comma. */
  index: string;
}

const HYPHEN = '-';

/** One for each piece. */
export function notate(pieces: readonly Piece[]): Notated[] {
  const notated = pieces.map((piece) => ({ before: '', text: printedText(piece), index: '' }));
  inputSymbolsOf(pieces).forEach((symbol, place) => {
    for (const at of symbol.pieces) {
      const { operation } = pieces[at];
      if (operation || symbol.pieces.length > 1 || pieces.at(at + 1)?.operation === 'fused')
        notated[at].index = `${operation === 'fused' ? ',' : ''}${place + 1}`;
    }
  });
  const begun = new Set<number>();
  let current: number | undefined;
  pieces.forEach(({ text, morpheme, operation, change }, at) => {
    if (!morpheme || morpheme.place === current || operation === 'fused' || change === 'copied') return;
    let start = at;
    while (start > 0 && opens(pieces[start - 1])) start--;
    const isParted = current === undefined || text === HYPHEN || followsHyphen(pieces, start);
    const startsRoot = morpheme.role === 'Root' && !begun.has(morpheme.place);
    notated[start].before = (isParted ? '' : '+') + (startsRoot ? '√' : '');
    begun.add((current = morpheme.place));
  });
  return notated;
}

function opens({ text, prosodic }: Piece): boolean {
  return prosodic === true && (text === FOOT_OPENS || STRESS_MARKS.includes(text));
}

function followsHyphen(pieces: readonly Piece[], at: number): boolean {
  return pieces.slice(0, at).findLast(({ prosodic }) => !prosodic)?.text === HYPHEN;
}

export function subscript(index: string): string {
  return index.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}
