import fc from 'fast-check';
import { expect, test } from 'vitest';
import { take } from '../../util/collections';
import { ALL_PARTS } from '../../engine/parts';
import { ask } from '../../engine/testing/ask';
import { Workspace } from '../../engine/workspace';
import { criterionOf } from '../../theory/criteria';
import { EvalNode } from '../../theory/eval-node';
import { analysis, writeAnalysis } from './testing/arbitraries';

const RUNS = { seed: 2000, numRuns: 80 };

function read(text) {
  const { constraints, grammar, inputs } = new Workspace(ALL_PARTS).read(text);
  const order = grammar.strata.flat();
  return { constraints, order, set: inputs[0].problem.candidates() };
}

const summary = (set) => ({ size: set.size(), outputs: take(set.outputs(), 6).map(({ text }) => text) });

test('the table and the Earley engine agree at each step, whatever cycles the grammar has', () => {
  fc.assert(
    fc.property(analysis('free', 'local', 5), (random) => {
      const text = writeAnalysis(random);
      const { order, set } = read(text);
      let [byTable, byEarley] = [new EvalNode(set), new EvalNode(set.asGrammar())];
      for (const criterion of order) {
        const [one, other] = [byTable.winnow(criterion), byEarley.winnow(criterion)];
        [byTable, byEarley] = [one.after, other.after];
        expect(one.cost, text).toEqual(other.cost);
        expect(summary(byTable.set), text).toEqual(summary(byEarley.set));
      }
    }),
    RUNS,
  );
});

test('the top of the pyramid has the violations that Eval finds', () => {
  fc.assert(
    fc.property(analysis('free', 'local', 4), (random) => {
      const text = writeAnalysis(random);
      const { order, set } = read(text);
      const expected = {};
      order.reduce((before, criterion) => {
        const { after, cost } = before.winnow(criterion);
        if (cost[0] !== criterion.comparison.bound) expected[criterion.name] = cost[0];
        return after;
      }, new EvalNode(set.asGrammar()));
      const rank = order.map(({ name }) => name).join(' >> ');
      const { cells, root, criteria } = ask('pyramid', { text, rank }, { input: 0, output: [] });
      expect(
        Object.fromEntries(criteria.map((name, at) => [name, cells[root].violations[at]])),
        text,
      ).toEqual(expected);
    }),
    RUNS,
  );
});

test.each([
  ['ban t:m', true],
  ['ban (0:m | Segment:0) at most 2', true],
  ['ban rule S -> m p', true],
  ['ban t:m left-to-right', false],
  ['ban m p', false],
  ['ban t / _ #', false],
  ['match m p', false],
  ['align p left counting Segment', false],
])('“%s” is left to the table: %s', (body, isLocal) => {
  const { constraints, set } = read(
    `segments t a\ngen positions\n  position m = t\n  position p = a\ngrammar\n  S -> m p\nconstraint A = ${body}\ninput ta`,
  );
  expect(set.source.costs(criterionOf(constraints, [0])) !== undefined).toBe(isLocal);
});
