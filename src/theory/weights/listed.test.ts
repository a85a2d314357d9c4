// With three constraints and small marks, every answer can be found by trying a grid of weights or all corners.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { permutations } from '../../gen/pairs/testing/naive-eval';
import { compareLists, range, sum } from '../../util/collections';

const NAMES = ['A', 'B', 'C'];
const RUNS = { seed: 2010, numRuns: 60 };
const GRID = range(24 ** 3).map((at) => [
  1 + (at % 24),
  1 + (Math.floor(at / 24) % 24),
  1 + Math.floor(at / 576),
]);

const marks = fc.array(fc.nat(2), { minLength: 3, maxLength: 3 });
const rows = fc.array(fc.record({ output: fc.constantFrom(...'pqrs'), marks }), {
  minLength: 2,
  maxLength: 5,
});
const tableaux = fc.array(rows, { minLength: 1, maxLength: 3 });

/** The first row's output is attested. */
function write(all, last = 'theory harmonic', scale = (mark) => mark) {
  const table = (own, at) => [
    `input x${at} -> ${own[0].output}\n  | | A | B | C |`,
    ...own.map(({ output, marks }) => `  | ${output} | ${marks.map(scale).join(' | ')} |`),
  ];
  return ['gen listed', ...NAMES.map((name) => `constraint ${name}`), ...all.flatMap(table), last].join('\n');
}

const dot = (a, b) => sum(a.map((entry, at) => entry * b[at]));
const outputsOf = (some) => [...new Set(some.map(({ output }) => output))].sort().join('');
const lightest = (own, weights) =>
  own.filter((row) => own.every((other) => dot(other.marks, weights) >= dot(row.marks, weights)));
const isOneProfile = (some) => some.every(({ marks }) => compareLists(marks, some[0].marks) === 0);

function ranked(own, order) {
  const key = ({ marks }) => order.map((at) => marks[at]);
  return own.filter((row) => own.every((other) => compareLists(key(other), key(row)) >= 0));
}

test('the contenders and the languages are those that a grid of weights gives', () => {
  const property = fc.property(tableaux, (all) => {
    const text = write(all);
    const untied = GRID.map((weights) => all.map((own) => lightest(own, weights))).filter((best) =>
      best.every(isOneProfile),
    );
    const profiles = ask('contenders', text, { input: 0 }).contenders.map(({ violations }) =>
      Object.values(violations).join(),
    );
    expect(profiles.sort()).toEqual([...new Set(untied.map(([best]) => best[0].marks.join()))].sort());
    const byRanking = permutations([0, 1, 2]).map((order) =>
      all.map((own) => outputsOf(ranked(own, order))).join(),
    );
    const { inputs, languages } = ask('weightedTypology', text, {});
    const found = languages.map(({ outcomes, weights, ot }) => {
      const winners = outcomes
        .map((outcome, at) => inputs[at].outcomes[outcome].outputs.toSorted().join(''))
        .join();
      expect(all.map((own) => outputsOf(lightest(own, Object.values(weights)))).join()).toBe(winners);
      expect(ot).toBe(byRanking.includes(winners));
      return winners;
    });
    expect(found.sort()).toEqual([...new Set(untied.map((best) => best.map(outputsOf).join()))].sort());
  });
  fc.assert(property, { ...RUNS, numRuns: 25 });
});

const determinant = ([a, b, c]) =>
  sum([0, 1, 2].map((at) => a[at] * (b[(at + 1) % 3] * c[(at + 2) % 3] - b[(at + 2) % 3] * c[(at + 1) % 3])));

/** The least total is at a point where three demands are met with nothing to spare. Infinity if there is none. */
function leastTotal(all) {
  const choices = all.reduce(
    (sofar, own) =>
      own
        .filter(({ output }) => output === own[0].output)
        .map((way) =>
          own
            .filter(({ output }) => output !== way.output)
            .map(({ marks }) => marks.map((mark, at) => mark - way.marks[at])),
        )
        .flatMap((demands) => sofar.map((earlier) => [...earlier, ...demands])),
    [range(3).map((at) => [0, 0, 0].with(at, 1))],
  );
  const totals = choices.flatMap((demands) =>
    demands
      .flatMap((a, i) => demands.slice(0, i).flatMap((b, j) => demands.slice(0, j).map((c) => [a, b, c])))
      .filter((three) => determinant(three) !== 0)
      .map((three) =>
        range(3).map((at) => determinant(three.map((row) => row.with(at, 1))) / determinant(three)),
      )
      .filter((weights) => demands.every((demand) => dot(demand, weights) > 1 - 1e-9))
      .map(sum),
  );
  return Math.min(...totals);
}

test('the least weights have the least total of any corner, and a conflict has nothing to spare', () => {
  const seen = new Set();
  const property = fc.property(tableaux, (all) => {
    const { consistent, total, conflict } = ask('leastWeights', write(all), {});
    seen.add(consistent);
    if (consistent) return void expect(total).toBeCloseTo(leastTotal(all), 8);
    const blamed = conflict.map(({ input }) => all[Number(input.slice(1))]);
    expect(leastTotal(blamed)).toBe(Infinity);
    for (const at of blamed.keys()) expect(leastTotal(blamed.toSpliced(at, 1))).toBeLessThan(Infinity);
  });
  fc.assert(property, { ...RUNS, numRuns: 200 });
  expect(seen.size).toBe(2);
});

test('decimal marks and negative weights are summed exactly', () => {
  const weights = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 });
  const property = fc.property(rows, weights, (own, whole) => {
    const line = `weights ${NAMES.map((name, at) => `${name} ${whole[at] / 10}`).join(', ')}`;
    const { winners } = ask(
      'result',
      write([own], line, (mark) => mark / 10),
      { input: 0 },
    );
    const best = lightest(own, whole);
    expect(outputsOf(winners)).toBe(outputsOf(best));
    expect(winners[0].harmony).toBe((0 - dot(best[0].marks, whole)) / 100);
  });
  fc.assert(property, RUNS);
});

test('a winner’s share is its part of the total orders', () => {
  const property = fc.property(rows, (own) => {
    const byOrder = permutations([0, 1, 2]).map((order) => ranked(own, order));
    const { winners } = ask('result', write([own], 'rank A, B, C'), { input: 0 });
    fc.pre(winners.length > 1 && !isOneProfile(byOrder.flat()));
    for (const { output, share } of winners)
      expect(share).toBeCloseTo(
        sum(byOrder.map(outputsOf).map((tied) => (tied.includes(output) ? 1 / tied.length : 0))) / 6,
        12,
      );
  });
  fc.assert(property, RUNS);
});
