// Rows that are worth reading under any ranking. Each search has an allowance of steps, and is dropped if it overruns.
import { take } from '../util/collections';
import type { Form } from './candidates';
import { ownCriteria } from './criteria';
import type { Entry, Evaluation } from './evaluation';
import { compareProfiles, optima } from './optima';

const FEW_CONTENDERS = 8;
const CONTENDER_STEPS = 150_000;
const ROW_STEPS = 1_000_000;

/** An output for each profile that some ranking picks, if they are few. Their order ignores the ranking. */
export function fewContenders({ gen, hierarchy, budget }: Evaluation): Form[] | undefined {
  return gen.keep('few contenders', () =>
    budget.attemptUntimed(CONTENDER_STEPS, () => {
      const criteria = ownCriteria(hierarchy.constraints);
      // One order is a small part of the search, so a slow one shows early that the rest would overrun.
      if (!budget.attempt(CONTENDER_STEPS / 4, () => gen.through(criteria))) return undefined;
      const found = take(optima(gen, criteria, budget), FEW_CONTENDERS + 1);
      if (found.length > FEW_CONTENDERS) return undefined;
      return found.sort(compareProfiles).map(({ node }) => node.firstOutput());
    }),
  );
}

/** The faithful candidate; where there are several, the one that the order of declaration prefers. */
export function faithfulEntry(evaluation: Evaluation): Entry | undefined {
  const { problem, gen, hierarchy, budget } = evaluation;
  const faithful = problem.faithful?.bind(problem);
  if (!faithful) return undefined;
  return budget.attemptUntimed(ROW_STEPS, () => {
    const node = gen.narrow('faithful', faithful);
    return node.set.isEmpty()
      ? undefined
      : evaluation.entry(node.bestBy(hierarchy.tieBreakers).firstOutput());
  });
}

export function optionalEntry(evaluation: Evaluation, form: Form): Entry | undefined {
  return evaluation.budget.attemptUntimed(ROW_STEPS, () => evaluation.entry(form));
}
