import type { Remainder, WinnowingStep } from '../../../engine/queries/winnowing';
import { roughNumber } from '../../ui/words';

const DIGITS_SHOWN = 12;

/** In full, however long. */
export function exactSize(size: string): string {
  return BigInt(size).toLocaleString('en');
}

export function isAbridged({ size }: Remainder): boolean {
  return size !== null && size.length > DIGITS_SHOWN;
}

/** Short enough for a card. */
export function sizeInBrief(step: Remainder, isGen: boolean): string {
  const { size } = step;
  if (size === null) return 'not counted';
  const noun = !isGen ? 'left' : size === '1' ? 'candidate' : 'candidates';
  if (size === 'infinite') return `∞ ${noun}`;
  if (!isAbridged(step)) return `${exactSize(size)} ${noun}`;
  return `${roughNumber(size)} ${noun}`;
}

export function whatSurvives({ name, violations, harmony }: WinnowingStep): string {
  if (harmony) return `keeps those that reach ${harmony.replace('-', '−')}, which is the best:`;
  if (!violations) return name === 'Gen' ? 'makes' : 'puts them in this order:';
  const { count, orMore } = violations;
  if (orMore) return 'finds them all at its limit, and keeps';
  return `keeps those with ${count === 0 ? 'no violation' : count === 1 ? '1 violation' : `${count} violations`}:`;
}

/** The last step that leaves fewer outputs, or failing that the last of all. */
export function decidingStep(steps: readonly Remainder[]): number {
  const index = steps.findLastIndex(({ size }, step) => step > 0 && size !== steps[step - 1].size);
  return index < 0 ? steps.length - 1 : index;
}
