// Each winner's part of the total orders that fit a ranking (Anttila 1997). Orders are never listed: of the criteria of
// a stratum that tell the surviving profiles apart, each is as likely as the next to come first.
import type { Budget } from '../util/budget';
import { compareLists, filled, range, remember } from '../util/collections';
import type { Criterion } from './candidates';
import type { EvalNode } from './eval-node';

/** For each of the sets that some order leaves. */
export function sharesOf(
  ends: readonly EvalNode[],
  strata: readonly Criterion[][],
  budget: Budget,
): number[] {
  const costs = ends.map(
    (end) => new Map(end.eliminations().map(({ criterion, cost }) => [criterion.key, cost])),
  );
  const bestOn = (left: number[], { key }: Criterion): number[] => {
    const costOf = (end: number): readonly number[] => costs[end].get(key) ?? [];
    const least = left.map(costOf).reduce((a, b) => (compareLists(a, b) > 0 ? b : a));
    return left.filter((end) => compareLists(costOf(end), least) === 0);
  };
  const known = new Map<string, number[]>();
  const among = (left: number[]): number[] =>
    remember(known, left.join(), () => {
      const shares = filled(ends.length, 0);
      for (const stratum of strata) {
        budget.spend(stratum.length * ends.length);
        const cuts = stratum
          .map((criterion) => bestOn(left, criterion))
          .filter(({ length }) => length < left.length);
        for (const cut of cuts) among(cut).forEach((share, end) => (shares[end] += share / cuts.length));
        if (cuts.length > 0) return shares;
      }
      return shares.with(left[0], 1);
    });
  return among(range(ends.length));
}
