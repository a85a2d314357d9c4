// The analysis that is being looked over.
import type { Definition } from '../../../language/analysis';
import { Unreadable } from '../../../language/document';
import type { Span } from '../../../language/text';
import type { Problem } from '../../../theory/candidates';
import type { Evaluation } from '../../../theory/evaluation';
import type { PairConstraint } from '../assessors';
import type { PairModel } from '../model';
import type { PairGen } from '../pair-gen';

/** The work that one check may take. */
export const CHECK_STEPS = 300_000;

export interface Subject {
  model: PairModel;
  pairGen: () => PairGen;
  constraints: readonly PairConstraint[];
  problems: readonly Problem[];
  evaluate: (input: number) => Evaluation;
}

/** What `look` finds in the chosen inputs, as far as the work set aside goes. */
export function findInWinners<T>(
  { model, problems, evaluate }: Subject,
  isChosen: (problem: Problem) => boolean,
  look: (evaluation: Evaluation) => T[],
): T[] {
  const found: T[][] = [];
  model.reading.budget.attempt(CHECK_STEPS, () => {
    try {
      for (const [input, problem] of problems.entries())
        if (isChosen(problem)) found.push(look(evaluate(input)));
    } catch (error) {
      // The question that asks for this input reports it.
      if (!(error instanceof Unreadable)) throw error;
    }
  });
  return found.flat();
}

export function definitionsOf({ scope }: PairModel, kind: string): Definition[] {
  return scope.document.definitions.filter((definition) => definition.kind === kind);
}

export function isWithin(inner: Span, outer: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}
