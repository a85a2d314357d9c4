import { DEFAULT_SECONDS, type Budget } from '../../util/budget';

/** So many steps under the usual budget, and more in proportion when the user has raised it. */
export function allowance(budget: Budget, steps: number): number {
  return steps * Math.max(1, budget.seconds / DEFAULT_SECONDS);
}
