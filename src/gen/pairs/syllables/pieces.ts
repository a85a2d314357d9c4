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
  const labelled = labellerOf(space, budget)?.labelled(pairs) ?? pairs;
  const shown = labelled.filter((pair) => space.input(pair) !== NOTHING || space.output(pair) !== NOTHING);
  const hasParts = !prosody.singleSegments;
  const hasWeight = prosody.heavy !== undefined || (prosody.feet !== undefined && hasParts);
  return pieces.map((piece, at) => {
    const output = space.output(shown[at]);
    if (prosody.marks.includes(output)) return { ...piece, prosodic: true };
    if (!inventory.segments.has(output)) return piece;
    const { names = [] } = space.labels(shown[at]);
    const syllable: PlaceInSyllable = {
      part: PARTS.find((name) => hasParts && names.includes(name)),
      weight: WEIGHTS.find((name) => hasWeight && names.includes(name)),
    };
    return { ...piece, syllable };
  });
}
