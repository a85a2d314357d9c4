// Whether two sets of candidates for one input have the same outputs.
import type { Budget } from '../util/budget';
import type { CandidateSet } from './candidates';
import { firstTexts, mergeForms, sameTexts } from './forms';

/** How many outputs are compared of infinite sets that cannot say. */
export const LAST_LOOK = 500;

/** Undefined if it cannot be decided, as for two context-free languages. */
export function sameOutputs(a: CandidateSet, b: CandidateSet, budget: Budget): boolean | undefined {
  const told = a.sameOutputs?.(b);
  if (told !== undefined) return told;
  if (a.isInfinite() !== b.isInfinite()) return false;
  if (a.isInfinite())
    return sameTexts(firstTexts(a, LAST_LOOK), firstTexts(b, LAST_LOOK)) ? undefined : false;
  const others = mergeForms([b.outputs()]);
  for (const { text } of mergeForms([a.outputs()])) {
    budget.spend();
    const other = others.next();
    if (other.done || other.value.text !== text) return false;
  }
  return others.next().done === true;
}
