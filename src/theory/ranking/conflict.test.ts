import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget } from '../../util/budget';
import { lowFaithfulness } from './bias';
import { irreducibleConflict, smallestConflict } from './conflict';
import { solve } from './demands';
import { dominates } from './erc';

const SIZE = 5;
const con = { size: SIZE, budget: new Budget(Infinity) };
const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
const ORDERS = permutations([...Array(SIZE).keys()]);

const erc = fc
  .tuple(fc.shuffledSubarray(ORDERS[0], { minLength: SIZE }), fc.nat(1), fc.nat(1))
  .map(([order, w, l]) => ({
    w: order.slice(0, 1 + w),
    l: order.slice(2, 3 + l),
  }));
const meets = (order, { w, l }) => w.includes(order.find((index) => w.includes(index) || l.includes(index)));

test.each([1, 3])('with up to %i ways to win, a conflict is as small as any', (ways) => {
  const demand = fc.array(fc.array(erc, { minLength: 1, maxLength: Math.min(ways, 2) }), {
    minLength: 1,
    maxLength: ways,
  });
  let improved = 0;
  const property = fc.property(
    fc.array(demand, { minLength: 6, maxLength: 9 }),
    fc.nat(2),
    (demands, chain) => {
      const fixed = [dominates(0, 1), dominates(1, 2)].slice(0, chain);
      const masks = ORDERS.filter((order) => fixed.every((one) => meets(order, one))).map((order) =>
        demands.reduce(
          (mask, one, at) =>
            one.some((way) => way.every((row) => meets(order, row))) ? mask | (1 << at) : mask,
          0,
        ),
      );
      const isConflict = (set) => masks.every((mask) => (mask & set) !== set);
      const sizes = [...Array(1 << demands.length).keys()]
        .filter(isConflict)
        .map((set) => set.toString(2).replaceAll('0', '').length);
      expect(solve(demands, fixed, con) === undefined).toBe(sizes.length > 0);
      if (sizes.length === 0) return;
      const known = irreducibleConflict(demands, fixed, con);
      const smallest = smallestConflict(demands, fixed, con, known);
      expect(isConflict(smallest.reduce((set, at) => set | (1 << at), 0))).toBe(true);
      expect(smallest).toHaveLength(Math.min(...sizes));
      if (smallest.length < known.length) improved++;
    },
  );
  fc.assert(property, { seed: 2002, numRuns: 300 });
  expect(improved).toBeGreaterThan(10);
});

test('of two faithfulness constraints that free markedness, the one that frees more is ranked', () => {
  const ercs = [{ w: [0, 1], l: [2] }, dominates(1, 3), dominates(3, 4)];
  expect(lowFaithfulness(ercs, [0, 1], con)).toEqual([[1], [2, 3], [4], [0]]);
});
