import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import {
  constraint,
  DECLARATIONS,
  ranking,
  SEGMENTS,
  side,
  tree,
  word,
  writeRank,
} from '../pairs/testing/arbitraries';
import { matchesWhole, names, violations, writeConstraint, writeTree } from '../pairs/testing/naive';
import { alignments, optimal, outputOf, rows, assess, withoutShares } from '../pairs/testing/naive-eval';

const OPERATIONS = {
  'delete Segment': SEGMENTS.map((segment) => [segment, '']),
  'delete a .': [
    ['a', ''],
    ['.', ''],
  ],
  'insert a': [['', 'a']],
  'insert t': [['', 't']],
  'insert .': [['', '.']],
  'change a to C': [
    ['a', 't'],
    ['a', 'd'],
  ],
  'vary voice': [
    ['t', 'd'],
    ['d', 't'],
  ],
};

const KEPT = [...SEGMENTS, '.'].map((symbol) => [symbol, symbol]);
const DEP = {
  body: { kind: 'ban', x: { op: 'pair', input: side('0', '') }, contexts: [] },
  comparison: '',
};

const grammars = (extra = []) =>
  fc.array(constraint(), { minLength: 1, maxLength: 4 }).chain((random) => {
    const constraints = [...extra, ...random];
    return fc.record({
      constraints: fc.constant(constraints),
      strata: ranking(constraints.map(({ comparison }) => comparison)),
      operations: fc.subarray(Object.keys(OPERATIONS), { minLength: 1, maxLength: 4 }),
      shape: fc.option(
        tree(2).map((a) => ({ op: '*', a })),
        { nil: undefined, freq: 2 },
      ),
      input: word(0, 3, [...SEGMENTS, ...SEGMENTS, '.']),
    });
  });

function write({ constraints, strata, operations, shape, input }, extraShape = '', tried = []) {
  return [
    DECLARATIONS,
    'gen',
    ...[...operations, shape ? `shape ${writeTree(shape)}` : '', extraShape].map((line) => `  ${line}`),
    ...constraints.map((one, index) => `constraint C${index} = ${writeConstraint(one)}`),
    `rank ${writeRank(strata)}`,
    `input "${input.join('')}"`,
    ...tried.map((output) => `  try "${output}"`),
  ].join('\n');
}

function enumerate({ constraints, operations, shape, input }, insertions) {
  const mark = shape && names(shape, ['', '.']) ? [['', '.']] : [];
  const allowed = [...KEPT, ...operations.flatMap((line) => OPERATIONS[line]), ...mark];
  const comparisons = constraints.map(({ comparison }) => comparison);
  return [...alignments(input, allowed, insertions)]
    .filter((pairs) => !shape || matchesWhole(shape, pairs, SEGMENTS))
    .map((pairs) => {
      const ways = constraints.map((one) => violations(one, pairs, SEGMENTS));
      return assess(outputOf(pairs), ways, comparisons, input.length);
    });
}

test('with a finite Gen, winners and try rows are those of enumeration', () => {
  const atMostOneInsertion = 'shape (any:)* (0:any)? (any:)*';
  const property = fc.property(grammars(), fc.nat(), (grammar, pick) => {
    // The bounding shape can match an inserted dot, so Gen inserts that too.
    const dotted = { ...grammar, operations: [...grammar.operations, 'insert .'] };
    const candidates = enumerate(dotted, 1);
    const winners = rows(optimal(candidates, grammar.strata));
    const losers = rows(candidates).filter(({ output }) => !winners.some((row) => row.output === output));
    const tried = losers.length > 0 ? [losers[pick % losers.length].output] : [];
    const result = ask('result', write(grammar, atMostOneInsertion, tried), { input: 0, limit: 1000 });
    expect(withoutShares(result.winners)).toEqual(winners);
    expect(result.infinite).toBe(false);
    const alike = candidates.filter(({ symbols }) => symbols.join('') === tried[0]);
    expect(result.candidates).toEqual(rows(optimal(alike, grammar.strata)));
  });
  fc.assert(property, { seed: 1994, numRuns: 250 });
});

test('with unbounded insertion, winners are those of an enumeration that goes far enough', () => {
  let compared = 0;
  const property = fc.property(grammars([DEP]), (loose) => {
    const order = [...new Set([...loose.strata.flat(2), 0])];
    const grammar = { ...loose, input: loose.input.slice(0, 2), strata: order.map((index) => [[index]]) };
    const { winners } = ask('result', write(grammar), { input: 0, limit: 1000 });
    if (winners.length > 0 && winners[0].violations.C0 > 2) return;
    compared++;
    expect(withoutShares(winners)).toEqual(rows(optimal(enumerate(grammar, 2), grammar.strata)));
  });
  fc.assert(property, { seed: 2000, numRuns: 200 });
  expect(compared).toBeGreaterThan(150);
});

test('a tableau marks every loser, and no winner, with a fatal violation', () => {
  const property = fc.property(grammars([DEP]), (grammar) => {
    const tableau = ask('tableau', write(grammar), { input: 0 });
    for (const row of tableau.rows) {
      const fatal = row.cells.filter((cell) => cell.fatal !== undefined);
      expect(fatal.length === 0).toBe(row.roles.includes('winner'));
      for (const cell of fatal) expect(cell.fatal).toBeLessThanOrEqual(cell.count);
      for (const cell of row.cells) expect(cell.violations).toHaveLength(cell.count);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});
