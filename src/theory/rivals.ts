// The losers that make a tableau worth reading. None of them bears on the answer, so each search has a small
// allowance of work and is dropped if it overruns.
import { take } from '../util/collections';
import type { Criterion, Form } from './candidates';
import { ownCriteria } from './criteria';
import type { Entry, Evaluation } from './evaluation';
import { compareProfiles, optima } from './optima';
import type { EvalNode, Elimination } from './eval-node';

const FEW_CONTENDERS = 8;
const CONTENDER_STEPS = 150_000;
const RIVAL_STEPS = 1_000_000;
const OUTPUTS_TRIED = 3;

/** An output for each profile that some ranking picks, if they are few. Their order ignores the ranking. */
export function fewContenders({ gen, hierarchy, budget }: Evaluation): Form[] | undefined {
  return gen.keep('few contenders', () =>
    budget.attemptEarly(CONTENDER_STEPS, () => {
      const found = take(optima(gen, ownCriteria(hierarchy.constraints), budget), FEW_CONTENDERS + 1);
      if (found.length > FEW_CONTENDERS) return undefined;
      return found.sort(compareProfiles).flatMap(({ node }) => take(node.set.outputs(), 1));
    }),
  );
}

/** The faithful candidate; where there are several, the one that the order of declaration prefers. */
export function faithfulEntry(evaluation: Evaluation): Entry | undefined {
  const { problem, gen, hierarchy, budget } = evaluation;
  const faithful = problem.faithful?.bind(problem);
  if (!faithful) return undefined;
  return budget.attemptEarly(RIVAL_STEPS, () => {
    const node = gen.narrow('faithful', faithful);
    if (node.set.isEmpty()) return undefined;
    return evaluation.entry(take(node.through(hierarchy.tieBreakers).set.outputs(), 1)[0]);
  });
}

export function optionalEntry(evaluation: Evaluation, form: Form): Entry | undefined {
  return evaluation.budget.attemptEarly(RIVAL_STEPS, () => evaluation.entry(form));
}

/** For each criterion, the best candidate that it eliminates. */
export function rivals(evaluation: Evaluation): Entry[] {
  const { budget, ends } = evaluation;
  const eliminations = ends[0].eliminations();
  return eliminations.flatMap((elimination, index) => {
    if (elimination.after.set === elimination.before.set) return [];
    const lower = eliminations.slice(index + 1).map(({ criterion }) => criterion);
    return (
      budget.attemptEarly(RIVAL_STEPS, () => bestEliminated(evaluation, elimination, lower)) ??
      budget.attemptEarly(RIVAL_STEPS, () => anyEliminated(evaluation, elimination, lower)) ??
      []
    );
  });
}

/** An empty list if nothing was eliminated, and undefined if no loser was found among what was. */
function bestEliminated(
  evaluation: Evaluation,
  { before, criterion, cost, after }: Elimination,
  lower: readonly Criterion[],
): Entry | [] | undefined {
  const cut = before.narrow(`cut by ${criterion.key}`, () => before.set.without(after.set, criterion, cost));
  return cut.set.isEmpty() ? [] : loserAmong(evaluation, cut.through([criterion, ...lower]));
}

/** The candidate that would win if the criterion were ranked last, or else a short one that it drops. */
function anyEliminated(
  evaluation: Evaluation,
  { before, criterion, after }: Elimination,
  lower: readonly Criterion[],
): Entry | undefined {
  return (
    loserAmong(evaluation, before.through([...lower, criterion])) ??
    loserAmong(evaluation, before, (form) => after.withOutput(form).set.isEmpty())
  );
}

function loserAmong(
  evaluation: Evaluation,
  node: EvalNode,
  fits?: (form: Form) => boolean,
): Entry | undefined {
  for (const form of take(node.set.outputs(), OUTPUTS_TRIED)) {
    const entry = !fits || fits(form) ? evaluation.entry(form) : undefined;
    if (entry && !entry.wins) return entry;
  }
  return undefined;
}
