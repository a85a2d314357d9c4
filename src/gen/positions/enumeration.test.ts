import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../util/collections';
import { ask } from '../../engine/testing/ask';
import { expectAsWeighed, tenths } from '../../engine/testing/every-weighting';
import { side } from '../pairs/testing/arbitraries';
import { violations } from '../pairs/testing/naive';
import { optimal, outputOf, rows, assess } from '../pairs/testing/naive-eval';
import { analysis, PLACED, writeAnalysis } from './testing/arbitraries';
import { identify, matchings, treesOf } from './testing/naive';

const MOST_POSITIONS = 5;
const MOST_CANDIDATES = 600;
const RUNS = { seed: 1996, numRuns: 50 };

const FILL = { body: { kind: 'ban', x: { op: 'pair', input: side('0', '') }, contexts: [] }, comparison: '' };

function candidatesOf(trees, { constraints, input }) {
  const comparisons = constraints.map(({ comparison }) => comparison);
  return trees.flatMap((tree) =>
    [...matchings(input, tree.positions)].map((pairs) => {
      const ways = constraints.map((constraint) =>
        'rule' in constraint
          ? [tree.rules.filter((rule) => rule === constraint.rule)]
          : violations(constraint, pairs, PLACED),
      );
      const symbols = outputOf(pairs).map((placed) => placed[0]);
      return { ...assess(symbols, ways, comparisons, input.length), identity: identify(tree, pairs) };
    }),
  );
}

function identityOf(node) {
  return 'category' in node
    ? `${node.category}(${node.children.map(identityOf)})`
    : `${node.position}${node.segment ?? '-'}`;
}

const plain = ({ output, violations }) => ({ output, violations });

function expectTrees(text, symbols, best) {
  const identities = [...new Set(best.map(({ identity }) => identity))];
  const { trees, more } = ask('tiedTrees', text, { input: 0, output: symbols });
  const found = trees.map(({ roots }) => identityOf(roots[0]));
  expect(more, text).toBe(identities.length > 20);
  expect(new Set(found).size, text).toBe(Math.min(20, identities.length));
  expect(found.length, text).toBe(Math.min(20, identities.length));
  expect(identities, text).toEqual(expect.arrayContaining(found));
}

function expectAnswers(random, trees, { triesLoser }) {
  fc.pre(trees.every(({ positions }) => positions.length <= MOST_POSITIONS));
  fc.pre(
    sum(trees.map(({ positions }) => [...matchings(random.input, positions)].length)) <= MOST_CANDIDATES,
  );
  const candidates = candidatesOf(trees, random);
  const winners = optimal(candidates, random.strata);
  const withOutput = (some, symbols) => some.filter((other) => other.symbols.join('') === symbols.join(''));
  const loser = triesLoser && candidates.findLast(({ symbols }) => withOutput(winners, symbols).length === 0);
  const text = writeAnalysis(random) + (loser ? `\n  try "${loser.symbols.join('')}"` : '');
  const result = ask('result', text, { input: 0, limit: 100 });
  expect(result.winners.map(plain), text).toEqual(rows(winners));
  for (const { symbols } of [winners[0], winners.at(-1)])
    expectTrees(text, symbols, withOutput(winners, symbols));
  if (!loser) return;
  const best = optimal(withOutput(candidates, loser.symbols), random.strata);
  expect(result.candidates.map(plain), text).toEqual(rows(best));
  expectTrees(text, loser.symbols, best);
}

test.each(['local', 'mixed'])(
  'a finite grammar under %s constraints gives what listing its trees does',
  (locality) => {
    fc.assert(
      fc.property(analysis('none', locality, 3), (random) =>
        expectAnswers(random, treesOf(random.grammar, 'S', Infinity), { triesLoser: true }),
      ),
      RUNS,
    );
  },
);

// With Fill on top, no winner has more unfilled positions than the smallest tree has positions.
test.each(['local', 'mixed'])('so does a recursive grammar under Fill and %s constraints', (locality) => {
  fc.assert(
    fc.property(analysis('guarded', locality, 3), (random) => {
      const constraints = [...random.constraints, FILL];
      const strata = [[[constraints.length - 1]], ...random.strata];
      const smallest = [0, 1, 2].find((room) => treesOf(random.grammar, 'S', room).length > 0);
      fc.pre(smallest !== undefined);
      const trees = treesOf(random.grammar, 'S', smallest + random.input.length);
      expectAnswers({ ...random, constraints, strata }, trees, { triesLoser: false });
    }),
    RUNS,
  );
});

test('Harmonic Grammar is that of enumeration', () => {
  const property = fc.property(analysis('none', 'mixed', 2), tenths, (random, weights) => {
    const trees = treesOf(random.grammar, 'S', Infinity);
    fc.pre(trees.length < 30 && trees.every(({ positions }) => positions.length <= MOST_POSITIONS));
    const all = candidatesOf(trees, random).map(({ symbols, counts }) => ({
      output: symbols.join(''),
      counts,
    }));
    expectAsWeighed(writeAnalysis(random), all, weights);
  });
  fc.assert(property, { seed: 1990, numRuns: 25, endOnFailure: true });
});
