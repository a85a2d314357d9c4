// For each criterion, a loser that shows it at work. None bears on the answer, so the searches have an allowance. It
// is counted in steps, with the clock stopped, so that a slow machine shows the rows that a fast one does.
import { allowance } from '../util/budget';
import { take } from '../util/collections';
import type { Criterion } from './candidates';
import { capOf, isDirectional } from './criteria';
import type { Elimination, EvalNode } from './eval-node';
import type { Entry, Evaluation } from './evaluation';

const STEPS_FOR_ONE = 1_000_000;
const STEPS_FOR_ALL = 8_000_000;
const OUTPUTS_TRIED = 3;
const SHORT_OUTPUTS_TRIED = 12;
const ORDERS_TRIED = 4;

export interface Rivals {
  found: Entry[];
  /** The criteria whose searches ran out of work. */
  unsettled: Criterion[];
}

/** 'none' if there is known to be none. */
type Finding = Entry | 'none' | undefined;
type Test = (entry: Entry) => boolean;

/** One loser for each criterion that eliminates a candidate, unless a row that is `shown` loses on it. */
export function rivals(
  evaluation: Evaluation,
  shown: readonly Entry[],
  losesOn: (entry: Entry, criterion: Criterion) => boolean,
): Rivals {
  const { budget, ends } = evaluation;
  const lastStep = budget.steps + allowance(budget, STEPS_FOR_ALL);
  const attempt = <T>(search: () => T): T | undefined =>
    budget.steps < lastStep ? budget.attemptUntimed(allowance(budget, STEPS_FOR_ONE), search) : undefined;
  const result: Rivals = { found: [], unsettled: [] };
  for (const path of ends.slice(0, ORDERS_TRIED).map((end) => end.eliminations())) {
    for (const [at, { before, criterion, after }] of path.entries()) {
      const fits: Test = (entry) => losesOn(entry, criterion);
      if (after.set === before.set || shown.some(fits) || result.found.some(fits)) continue;
      const rival = searchesFor(evaluation, path, at, fits).reduce<Finding>(
        (found, search) => found ?? attempt(search),
        undefined,
      );
      if (rival === undefined) result.unsettled.push(criterion);
      else if (rival !== 'none') result.found.push(rival);
    }
  }
  return result;
}

/** To be tried in turn. */
function searchesFor(
  evaluation: Evaluation,
  path: readonly Elimination[],
  at: number,
  fits: Test,
): (() => Finding)[] {
  const { before, criterion } = path[at];
  const lower = path.slice(at + 1).map((one) => one.criterion);
  return [
    () => minimalLoser(evaluation, path, at, fits),
    () => bestLoser(evaluation, path[at], lower, fits),
    () => loserAmong(evaluation, before.bestBy([...lower, criterion]), fits),
    () => shortLoser(evaluation, path[at], fits),
    () => outdoneLoser(evaluation, path[at], lower, fits),
  ];
}

/**
 * A short way to the best loser, if that has one more violation than the winners and, like them, satisfies the criteria
 * just below. Those that the winners satisfy leave the same set in any order, so the quick ones go first, and all the
 * rivals of many rankings share that work.
 */
function minimalLoser(
  evaluation: Evaluation,
  path: readonly Elimination[],
  at: number,
  fits: Test,
): Entry | undefined {
  const { gen } = evaluation;
  const { criterion, cost } = path[at];
  if (!gen.set.effortOf || isDirectional(criterion.comparison)) return undefined;
  const below = path.findIndex((one, index) => index > at && !isSatisfied(one));
  const end = below < 0 ? path.length : below;
  const others = path.slice(0, end).toSpliced(at, 1);
  const near = gen.through(quickFirst(others, (one) => gen.set.effortOf?.(one) ?? 0));
  const cut = cutBy(near.winnow(criterion));
  const best = cut?.winnow(criterion);
  if (best?.cost[0] !== cost[0] + 1) return undefined;
  return loserAmong(evaluation, best.after.bestBy(path.slice(end).map((one) => one.criterion)), fits);
}

function isSatisfied({ criterion, cost }: Elimination): boolean {
  return capOf(criterion.comparison) > 0 && cost.every((count) => count === 0);
}

/** The criteria, with each run of satisfied ones in order of effort. */
function quickFirst(path: readonly Elimination[], effortOf: (criterion: Criterion) => number): Criterion[] {
  let run = 0;
  return path
    .map((one) => ({
      criterion: one.criterion,
      run: isSatisfied(one) ? run : (run += 2) - 1,
      effort: effortOf(one.criterion),
    }))
    .sort((a, b) => a.run - b.run || a.effort - b.effort || (a.criterion.key < b.criterion.key ? -1 : 1))
    .map(({ criterion }) => criterion);
}

/** Undefined if nothing was eliminated. */
function cutBy({ before, criterion, cost, after }: Elimination): EvalNode | undefined {
  if (after.set === before.set) return undefined;
  const cut = before.narrow(`cut by ${criterion.key}`, () => before.set.without(after.set, criterion, cost));
  return cut.set.isEmpty() ? undefined : cut;
}

function bestLoser(
  evaluation: Evaluation,
  elimination: Elimination,
  lower: readonly Criterion[],
  fits: Test,
): Finding {
  const cut = cutBy(elimination);
  return cut ? loserAmong(evaluation, cut.bestBy([elimination.criterion, ...lower]), fits) : 'none';
}

function loserAmong(evaluation: Evaluation, node: EvalNode, fits: Test): Entry | undefined {
  const first = evaluation.entry(node.firstOutput());
  if (first && fits(first)) return first;
  return take(node.set.outputs(), OUTPUTS_TRIED)
    .slice(1)
    .flatMap((form) => evaluation.entry(form) ?? [])
    .find(fits);
}

function shortLoser(evaluation: Evaluation, { before, after }: Elimination, fits: Test): Entry | undefined {
  for (const form of take(before.set.outputs(), SHORT_OUTPUTS_TRIED)) {
    const entry = after.withOutput(form).set.isEmpty() ? evaluation.entry(form) : undefined;
    if (entry && fits(entry)) return entry;
  }
  return undefined;
}

/** The best candidate that was eliminated, as it is. Where orders disagree it may win under another, so none is given. */
function outdoneLoser(
  evaluation: Evaluation,
  elimination: Elimination,
  lower: readonly Criterion[],
  fits: Test,
): Finding {
  if (evaluation.ends.length > 1) return 'none';
  const best = cutBy(elimination)?.bestBy([elimination.criterion, ...lower]);
  if (!best) return 'none';
  const form = best.firstOutput();
  const entry: Entry = { form, candidate: best.withOutput(form).sample(), wins: false, isOutdone: true };
  return fits(entry) ? entry : undefined;
}
