import { writeComparison, type Comparison } from '../language/analysis';
import type { Constraint, Criterion } from './candidates';

const COUNT: Comparison = { by: 'count' };

export function isDirectional(
  comparison: Comparison,
): comparison is Extract<Comparison, { by: 'left-to-right' | 'right-to-left' }> {
  return comparison.by === 'left-to-right' || comparison.by === 'right-to-left';
}

/** The count from which `at most` finds all candidates alike; Infinity for any other comparison. */
export function capOf(comparison: Comparison): number {
  return comparison.by === 'at most' ? comparison.bound : Infinity;
}

/** A count as it is compared. */
export function capped(count: number, comparison: Comparison): number {
  return Math.min(count, capOf(comparison));
}

/** If the best candidate's count does, the criterion eliminates nothing. */
export function reachesCap(count: number, comparison: Comparison): boolean {
  return count >= capOf(comparison);
}

/** One constraint compared in its own way, or several pooled. */
export function criterionOf(
  constraints: readonly Constraint[],
  indices: readonly number[],
  comparison = indices.length === 1 ? constraints[indices[0]].comparison : COUNT,
): Criterion {
  const key = `${indices.toSorted((a, b) => a - b).join('+')} ${writeComparison(comparison)}`;
  return {
    key,
    name: indices.map((index) => constraints[index].name).join(' + '),
    constraints: indices,
    comparison,
  };
}

/** A criterion for each constraint, compared in its own way. */
export function ownCriteria(constraints: readonly Constraint[]): Criterion[] {
  return constraints.map((_, index) => criterionOf(constraints, [index]));
}

/** A criterion for each constraint, by its plain count. */
export function plainCriteria(constraints: readonly Constraint[]): Criterion[] {
  return constraints.map((_, index) => criterionOf(constraints, [index], COUNT));
}

/** A ranking, with all that Eval needs to know of the constraints. */
export interface Hierarchy {
  constraints: readonly Constraint[];
  strata: Criterion[][];
  /** Plain counts in order of declaration, which choose among the tied alignments of one output. */
  tieBreakers: Criterion[];
}
