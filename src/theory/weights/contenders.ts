// The contenders under Harmonic Grammar: the profiles that are the only best under some positive weights.
import { blaming, type Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { Criterion } from '../candidates';
import { EvalNode } from '../eval-node';
import type { Optimum } from '../optima';
import { hullOf } from './hull';
import { Corner, leastFor, type Demand } from './linear';
import { listedProfiles, minus, type Vector } from './profiles';

const ADVICE = 'Every weighting is considered here, so declare fewer constraints or let Gen do less';

export interface WeightedOptimum extends Optimum {
  /** Its costs, as whole numbers of one unit for the whole input. */
  counts: Vector;
}

/**
 * Each node holds all the candidates with its profile over these criteria, which are single constraints. Those that
 * do best on the first come first; in a listed tableau, the first rows.
 */
export function weightedContenders(
  gen: EvalNode,
  criteria: readonly Criterion[],
  budget: Budget,
): WeightedOptimum[] {
  if (gen.set.isEmpty()) return [];
  const search = (): WeightedOptimum[] =>
    gen.set.rows
      ? amongRows(gen, criteria, budget)
      : hullOf(gen, criteria, budget).map((one) => ({
          ...one,
          counts: one.costs.map(([count]) => BigInt(count)),
        }));
  return gen.keep(`weighted contenders ${criteria.map(({ key }) => key).join()}`, () =>
    blaming('the contenders', search, ADVICE),
  );
}

/** What it takes for one profile to be the only best of some. */
export function beating(winner: Vector, all: readonly Vector[]): Demand[] {
  return all
    .filter((rival) => rival !== winner)
    .map((rival) => ({ gains: minus(rival, winner), margin: 1n }));
}

function amongRows(gen: EvalNode, criteria: readonly Criterion[], budget: Budget): WeightedOptimum[] {
  const { rows } = listedProfiles(gen, budget);
  const chosen = <T>(list: readonly T[]): T[] => criteria.map(({ constraints }) => list[constraints[0]]);
  const groups = new Map<string, typeof rows>();
  for (const row of rows) remember(groups, chosen(row.counts).join(), () => []).push(row);
  const distinct = [...groups.values()].map((group) => ({ group, counts: chosen(group[0].counts) }));
  const unbounded = distinct.filter(({ counts }) => {
    budget.spend(distinct.length);
    return !distinct.some(
      (other) => other.counts !== counts && other.counts.every((count, at) => count <= counts[at]),
    );
  });
  const profiles = unbounded.map(({ counts }) => counts);
  return unbounded
    .filter(({ counts }) => leastFor(beating(counts, profiles), criteria.length, budget) instanceof Corner)
    .map(({ group, counts }) => ({
      node: new EvalNode(gen.set.among?.(group.map(({ form }) => form)) ?? gen.set),
      costs: chosen(group[0].marks).map((count) => [count]),
      counts,
    }));
}
