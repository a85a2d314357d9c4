// The candidates that win under some total order of unranked criteria, grouped by their costs.
//
// Orders are never listed. The search branches only on criteria that tell the optima found so far apart, and asks at
// each branch whether any criterion could do better in the true set than they do. If one could, finishing that order
// gives a new optimum. If none can, no optimum is missing: the order that picks a missing one would leave the known
// ones behind at just such a branch.
import { blaming, type Budget } from '../util/budget';
import { compareLists, filled } from '../util/collections';
import { counted } from '../language/text';
import type { Criterion, Cost } from './candidates';
import { gaps } from './gaps';
import type { EvalNode } from './eval-node';

export interface Optimum {
  node: EvalNode;
  /** Parallel to the criteria. */
  costs: Cost[];
}

/** Those that do best on the first criteria come first. */
export function compareProfiles(a: Optimum, b: Optimum): number {
  for (let index = 0; index < a.costs.length; index++) {
    const order = compareLists(a.costs[index], b.costs[index]);
    if (order !== 0) return order;
  }
  return 0;
}

/** Yields each optimum as it is found; the first is that of the order given. The set must not be empty. */
export function* optima(start: EvalNode, criteria: readonly Criterion[], budget: Budget): Generator<Optimum> {
  const found = [finish(start, criteria, [])];
  yield found[0];
  for (let searched = 0; searched < found.length;) {
    searched = found.length;
    for (const prefix of gaps(
      start,
      criteria,
      found.map(({ costs }) => costs),
      budget,
    )) {
      if (found.slice(searched).some((optimum) => survives(optimum, start, criteria, prefix))) continue;
      const optimum = finish(start, criteria, prefix);
      found.push(optimum);
      yield optimum;
    }
  }
}

function survives(
  { costs }: Optimum,
  start: EvalNode,
  criteria: readonly Criterion[],
  prefix: readonly number[],
): boolean {
  let node = start;
  return prefix.every((index) => {
    const { after, cost } = node.winnow(criteria[index]);
    node = after;
    return compareLists(cost, costs[index]) === 0;
  });
}

/** Applies the criteria that `prefix` names, and then the rest. */
function finish(start: EvalNode, criteria: readonly Criterion[], prefix: readonly number[]): Optimum {
  const costs = filled<Cost>(criteria.length, []);
  let node = start;
  const apply = (index: number): void => {
    const { cost, after } = node.winnow(criteria[index]);
    costs[index] = cost;
    node = after;
  };
  prefix.forEach(apply);
  for (let index = 0; index < criteria.length; index++) if (!prefix.includes(index)) apply(index);
  return { node, costs };
}

/** Eval: the sets that are left at the end of some total order that fits the strata. */
export function survivors(start: EvalNode, strata: readonly Criterion[][], budget: Budget): EvalNode[] {
  let nodes = start.set.isEmpty() ? [] : [start];
  for (const stratum of strata) {
    nodes = nodes.flatMap((node) =>
      stratum.length === 1 ? node.through(stratum) : inAnyOrder(node, stratum, budget),
    );
  }
  return nodes;
}

function inAnyOrder(start: EvalNode, stratum: readonly Criterion[], budget: Budget): EvalNode[] {
  const search = (): EvalNode[] => [...optima(start, stratum, budget)].map(({ node }) => node);
  const others = counted(stratum.length - 1, 'constraint');
  return blaming(`the orders of ${stratum[0].name} and the ${others} unranked with it`, search);
}
