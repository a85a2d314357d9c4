// Finding the constraints that no string of Gen's pairs and shapes violates.
import { trim } from '../../automata/automaton';
import { isEmpty, isFree, product, weightedPartOf } from '../../automata/lattice';
import * as mistake from '../../language/mistakes/bodies';
import { labelsIn } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import { ofAnyMorphemes } from './all-candidates';
import type { Assessor } from './assessor';
import type { PairConstraint } from './assessors';
import type { PairModel } from './model';
import type { PairGen } from './pair-gen';

const REVIEW_STEPS = 300_000;

const violability = new WeakMap<PairGen, WeakMap<Assessor, boolean>>();

/** It cannot judge `ban rule`. */
export function warnOfIdle(
  { reading, scope }: PairModel,
  gen: () => PairGen,
  constraints: readonly PairConstraint[],
): void {
  const { budget } = reading;
  const built = budget.attempt(REVIEW_STEPS, gen);
  if (!built) return;
  const known = remember(violability, built, () => new WeakMap<Assessor, boolean>());
  for (const constraint of constraints.filter((one) => !('tags' in one))) {
    const check = (): boolean =>
      budget.attempt(REVIEW_STEPS, () => canViolate(built, constraint, budget)) ?? true;
    if (!remember(known, constraint.assessor, check))
      scope.document.warn(mistake.neverViolated(constraint.statement.name));
  }
}

function canViolate(gen: PairGen, { assessor, rule }: PairConstraint, budget: Budget): boolean {
  if (rule?.body.kind === 'priority')
    return [...(gen.space.system?.morphemes.values() ?? [])].some(({ allomorphs }) => allomorphs.length > 1);
  const machine = assessor.machine(1, false);
  const whole = product(
    ofAnyMorphemes(gen, labelsIn(assessor.patterns), budget).lattice([machine]),
    machine,
    budget,
  );
  const useful = weightedPartOf(whole, trim(whole));
  return isEmpty(useful) || !isFree(useful);
}
