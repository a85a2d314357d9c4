import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../util/budget';
import { compareLists, range } from '../../util/collections';
import { chancesOf, sample } from './chances';
import { Contest } from './contest';
import { integrate, SLACK } from './integration';

const budget = new Budget(600);
const tableau = (width) =>
  fc.array(fc.array(fc.nat(2), { minLength: width, maxLength: width }), { minLength: 2, maxLength: 7 });

function ordersOf(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((first, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [first, ...rest]));
}

test('under equal values, a row’s chance is its share of the total orders', () => {
  const orders = ordersOf(range(5));
  const check = (rows) => {
    const shares = rows.map(() => 0);
    for (const order of orders) {
      const sorted = rows.map((row) => order.map((at) => row[at]));
      const [best] = sorted.toSorted(compareLists);
      const winners = range(rows.length).filter((at) => compareLists(sorted[at], best) === 0);
      for (const at of winners) shares[at] += 1 / winners.length / orders.length;
    }
    const found = integrate(new Contest('stochastic', rows), Array(5).fill(100), 2, budget);
    shares.forEach((share, at) => expect(Math.abs(found[at] - share)).toBeLessThan(SLACK / 2));
  };
  fc.assert(fc.property(tableau(5), check), { seed: 16, numRuns: 40 });
});

test('the integrals agree with sampling, however far apart the values are', () => {
  const values = fc.array(fc.constantFrom(-900, 0, 97, 99.5, 100, 103, 104, 1e6), {
    minLength: 6,
    maxLength: 6,
  });
  const check = (rows, values) => {
    const contest = new Contest('stochastic', rows);
    const sampled = sample(contest, { values, sd: 2, seed: 3 }, budget);
    integrate(contest, values, 2, budget).forEach((chance, at) =>
      expect(Math.abs(chance - sampled[at])).toBeLessThan(0.008),
    );
  };
  fc.assert(fc.property(tableau(6), values, check), { seed: 16, numRuns: 10 });
});

test('noisy weights stop at 0, where rows tie, and a seed fixes the draws', () => {
  const chances = (seed) =>
    chancesOf(new Contest('noisy', [[1], [0]]), { values: [0], sd: 1, seed }, budget).ofRows;
  expect(chances(1)[0]).toBeCloseTo(0.25, 2);
  expect(chances(1)).toEqual(chances(1));
  expect(chances(2)).not.toEqual(chances(1));
});
