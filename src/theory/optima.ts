// The candidates that win under some total order of unranked criteria, grouped by their scores.
//
// Orders are never listed. The search branches only on criteria that tell the optima found so far apart, and asks at
// each node whether any criterion could do better in the true set than they do. If one could, finishing that order
// gives a new optimum. If none can, no optimum is missing: the order that picks a missing one would leave the known
// ones behind at just such a node.
import { blaming, type Budget } from '../automata/budget';
import { compareLists, filled } from '../automata/collections';
import { counted } from '../language/text';
import type { Criterion, Score } from './candidates';
import { gaps } from './gaps';
import type { Stage } from './stage';

export interface Optimum {
  stage: Stage;
  /** Parallel to the criteria. */
  scores: Score[];
}

/** Those that do best on the first criteria come first. */
export function compareProfiles(a: Optimum, b: Optimum): number {
  for (let index = 0; index < a.scores.length; index++) {
    const order = compareLists(a.scores[index], b.scores[index]);
    if (order !== 0) return order;
  }
  return 0;
}

/** Yields each optimum as it is found; the first is that of the order given. The set must not be empty. */
export function* optima(start: Stage, criteria: readonly Criterion[], budget: Budget): Generator<Optimum> {
  const found = [finish(start, criteria, [])];
  yield found[0];
  for (let searched = 0; searched < found.length;) {
    searched = found.length;
    for (const opening of gaps(
      start,
      criteria,
      found.map(({ scores }) => scores),
      budget,
    )) {
      if (found.slice(searched).some((optimum) => survives(optimum, start, criteria, opening))) continue;
      const optimum = finish(start, criteria, opening);
      found.push(optimum);
      yield optimum;
    }
  }
}

function survives(
  { scores }: Optimum,
  start: Stage,
  criteria: readonly Criterion[],
  opening: readonly number[],
): boolean {
  let stage = start;
  return opening.every((index) => {
    const { after, score } = stage.winnow(criteria[index]);
    stage = after;
    return compareLists(score, scores[index]) === 0;
  });
}

/** Applies the criteria that `opening` names, and then the rest. */
function finish(start: Stage, criteria: readonly Criterion[], opening: readonly number[]): Optimum {
  const scores = filled<Score>(criteria.length, []);
  let stage = start;
  const apply = (index: number): void => {
    const step = stage.winnow(criteria[index]);
    scores[index] = step.score;
    stage = step.after;
  };
  opening.forEach(apply);
  for (let index = 0; index < criteria.length; index++) if (!opening.includes(index)) apply(index);
  return { stage, scores };
}

/** Eval: the sets that are left at the end of some total order that fits the strata. */
export function survivors(start: Stage, strata: readonly Criterion[][], budget: Budget): Stage[] {
  let stages = start.set.isEmpty() ? [] : [start];
  for (const stratum of strata) {
    stages = stages.flatMap((stage) =>
      stratum.length === 1 ? stage.through(stratum) : inAnyOrder(stage, stratum, budget),
    );
  }
  return stages;
}

function inAnyOrder(start: Stage, stratum: readonly Criterion[], budget: Budget): Stage[] {
  const search = (): Stage[] => [...optima(start, stratum, budget)].map(({ stage }) => stage);
  const others = counted(stratum.length - 1, 'constraint');
  return blaming(`the orders of ${stratum[0].name} and the ${others} unranked with it`, search);
}
