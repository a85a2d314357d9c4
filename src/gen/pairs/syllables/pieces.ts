// A candidate's pieces, with what each is to its syllable.
import { NOTHING } from '../../../language/pattern';
import type { Piece, PlaceInSyllable } from '../../../theory/candidates';
import type { Budget } from '../../../util/budget';
import type { PairSpace } from '../pair-space';
import { labellerOf } from './labeller';

const PARTS = ['Onset', 'Nucleus', 'Coda'] as const;
const WEIGHTS = ['Heavy', 'Light'] as const;

export function syllabifiedPieces(space: PairSpace, pairs: readonly number[], budget: Budget): Piece[] {
  const { prosody, inventory } = space;
  const pieces = space.pieces(pairs);
  if (!prosody) return pieces;
  const shown = pairs.filter((pair) => space.input(pair) !== NOTHING || space.output(pair) !== NOTHING);
  const labels = labellerOf(space, budget)?.labelsOf(shown) ?? [];
  const hasParts = !prosody.singleSegments;
  const hasWeight = prosody.heavy !== undefined || (prosody.feet !== undefined && hasParts);
  return pieces.map((piece, at) => {
    const output = space.output(shown[at]);
    if (prosody.marks.includes(output)) return { ...piece, prosodic: true };
    if (!inventory.segments.has(output)) return piece;
    const syllable: PlaceInSyllable = {
      part: PARTS.find((name) => hasParts && labels[at].includes(name)),
      weight: WEIGHTS.find((name) => hasWeight && labels[at].includes(name)),
    };
    return { ...piece, syllable };
  });
}
