// The picture of a folded lattice. It reads as the input is written, with braces round the base, and with the fate of
// each base segment in the reduplicant straight after that segment.
import type { Automaton } from '../../automata/automaton';
import type { Picture } from '../../theory/candidates';
import { labelledPicture } from '../pairs/lattice-picture';
import { candidateLabeller } from '../pairs/pair-labels';
import type { Assessors } from '../pairs/assessors';
import { RED } from './input';
import { CLOSE, COPY, OPEN, pairOf, pieceOfStep, SEAM, trackOf, type Side } from './steps';

const JOINTS: Record<Side, Partial<Record<number, string>>> = {
  prefix: { [OPEN]: RED, [SEAM]: '-{', [CLOSE]: '}' },
  suffix: { [OPEN]: '{', [SEAM]: '}-', [CLOSE]: RED },
};

export function foldedPicture(
  assessors: Assessors,
  side: Side,
  lattice: Automaton,
  before?: Automaton,
): Picture {
  const labeller = candidateLabeller(assessors);
  const termsFor = (steps: readonly number[]): string[] =>
    steps.length > 0 ? labeller([steps.map(pairOf)])[0] : [];
  const label = (steps: readonly number[]): string[] => {
    const jointOf = (one: number): string | undefined => JOINTS[side][trackOf(one)];
    const copies = termsFor(steps.filter((one) => trackOf(one) === COPY));
    return [
      ...steps.flatMap((one) => jointOf(one) ?? []),
      ...termsFor(steps.filter((one) => trackOf(one) !== COPY && !jointOf(one))),
      ...(copies.length > 0 ? [`⟨${copies.join(', ')}⟩`] : []),
    ];
  };
  const space = { piece: (one: number) => pieceOfStep(assessors.space, one) };
  const alphabet = {
    space,
    label: (sets: readonly (readonly number[])[]) => sets.map(label),
    budget: assessors.budget,
  };
  return { ...labelledPicture(alphabet, lattice, before), kind: 'folded' };
}
