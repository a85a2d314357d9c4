// The picture of a folded lattice. It reads as the input is written, with braces round the base, and with the fate of
// each base segment in the reduplicant straight after that segment.
import type { Automaton } from '../../automata/automaton';
import type { Picture, Piece } from '../../theory/candidates';
import type { Assessors } from '../pairs/assessors';
import { latticePicture } from '../pairs/lattice-picture';
import type { Track } from '../pairs/pair';
import { candidateLabeller, type Labeller } from '../pairs/pair-labels';
import { RED } from './input';
import { foldedPiece, type Side } from './tracks';

const JOINTS: Record<Side, Partial<Record<Track, string>>> = {
  prefix: { open: RED, seam: '-{', close: '}' },
  suffix: { open: '{', seam: '}-', close: RED },
};

export function foldedPicture(
  assessors: Assessors,
  side: Side,
  lattice: Automaton,
  before?: Automaton,
): Picture {
  const { space } = assessors;
  const labeller = candidateLabeller(assessors);
  const termsFor = (pairs: readonly number[]): string[] => (pairs.length > 0 ? labeller([pairs])[0] : []);
  const isCopy = (pair: number): boolean => space.labels(pair).track === 'copy';
  const jointOf = (pair: number): string | undefined => JOINTS[side][space.labels(pair).track ?? 'base'];
  const terms = (pairs: readonly number[]): string[] => {
    const copies = termsFor(pairs.filter(isCopy));
    return [
      ...pairs.flatMap((pair) => jointOf(pair) ?? []),
      ...termsFor(pairs.filter((pair) => !isCopy(pair) && !jointOf(pair))),
      ...(copies.length > 0 ? [`⟨${copies.join(', ')}⟩`] : []),
    ];
  };
  const label: Labeller = (sets) => sets.map(terms);
  const piece = (pair: number): Piece => foldedPiece(space, pair);
  return { ...latticePicture(assessors, lattice, before, { piece, label }), kind: 'folded' };
}
