import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { expectAsWeighed, tenths } from '../../engine/testing/every-weighting';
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
import { matchesWhole, names, writeConstraint, writeTree } from '../pairs/testing/naive';
import { optimal, rows, withoutShares } from '../pairs/testing/naive-eval';
import { candidates, scored, writeInput } from './testing/naive';

const OPERATIONS = {
  'delete Segment': SEGMENTS.map((segment) => [segment, '']),
  'delete . "-"': [
    ['.', ''],
    ['-', ''],
  ],
  'change a to t': [['a', 't']],
  'vary voice': [
    ['t', 'd'],
    ['d', 't'],
  ],
  'insert a': [['', 'a']],
  'insert .': [['', '.']],
  'insert "-"': [['', '-']],
};
const FINITE = Object.keys(OPERATIONS).filter((line) => !line.startsWith('insert'));
const KEPT = [...SEGMENTS, '.', '-'].map((symbol) => [symbol, symbol]);

/** The shared generators know no hyphen, so their `any` is a class without it. */
const withoutHyphen = (text) => text.replaceAll('any', 'Unhyphenated');

const insertion = { kind: 'ban', x: { op: 'pair', input: side('0', '') }, contexts: [] };
const DEP = [
  { body: insertion, comparison: '', domain: 'BASE' },
  { body: insertion, comparison: '', domain: 'BR' },
];

const inputs = (longest, outer = ['', '', '', 't-']) =>
  fc
    .record({
      side: fc.constantFrom('prefix', 'suffix'),
      before: fc.constantFrom(...outer).map((text) => [...text]),
      base: word(1, longest, [...SEGMENTS, ...SEGMENTS, '.']),
      after: fc.constantFrom(...outer).map((text) => [...text].reverse()),
    })
    .filter(({ base }) => base.some((symbol) => symbol !== '.'));

const inDomain = fc
  .tuple(constraint(), fc.constantFrom('', '', '', 'BR', 'BR', 'RED', 'BASE'))
  .map(([one, domain]) => ({ ...one, domain }));

const grammars = (lines, input, extra = []) =>
  fc.array(inDomain, { minLength: 1, maxLength: 4 }).chain((random) => {
    const constraints = [...extra, ...random];
    return fc.record({
      constraints: fc.constant(constraints),
      strata: ranking(constraints.map(({ comparison }) => comparison)),
      operations: fc.subarray(lines, { maxLength: Math.min(3, lines.length) }),
      shape: fc.option(
        tree(2).map((a) => ({ op: '*', a })),
        { nil: undefined, freq: 2 },
      ),
      input,
    });
  });

function write({ constraints, strata, operations, shape, input }, tried = []) {
  const rule = (one) =>
    withoutHyphen(writeConstraint(one).replace(/(on|counting) any/g, '$1 Segment .')) +
    (one.domain && ` in ${one.domain}`);
  return [
    DECLARATIONS,
    'class Unhyphenated = Segment .',
    'gen',
    ...['reduplicate', ...operations, shape ? `shape ${withoutHyphen(writeTree(shape))}` : ''].map(
      (line) => `  ${line}`,
    ),
    ...constraints.map((one, index) => `constraint C${index} = ${rule(one)}`),
    `rank ${writeRank(strata)}`,
    `input ${writeInput(input)}`,
    ...tried.map((output) => `  try "${output}"`),
  ].join('\n');
}

function enumerate({ constraints, operations, shape, input }, insertions, map = undefined) {
  const named = ['.', '-'].map((mark) => ['', mark]).filter((pair) => shape && names(shape, pair));
  const gen = {
    pairs: map?.pairs ?? [...KEPT, ...operations.flatMap((line) => OPERATIONS[line]), ...named],
    insertions,
    maps: (pairs) => !map || map.allows.test(pairs.map((pair) => `${pair.join(':')} `).join('')),
    fits: (pairs) => !shape || matchesWhole(shape, pairs, SEGMENTS),
  };
  return [...candidates(input, gen)].map((parts) => scored(input, parts, constraints));
}

/** Otherwise Gen would have no end. */
const insertsNoMark = ({ shape }) => !shape || !['.', '-'].some((mark) => names(shape, ['', mark]));

function expectAsEnumerated(grammar, all, pick) {
  const winners = rows(optimal(all, grammar.strata));
  const losers = rows(all).filter(({ output }) => !winners.some((row) => row.output === output));
  const tried = losers.length > 0 ? [losers[pick % losers.length].output] : [];
  const result = ask('result', write(grammar, tried), { input: 0, limit: 5000 });
  expect(withoutShares(result.winners)).toEqual(winners);
  expect(result.infinite).toBe(false);
  const alike = all.filter(({ symbols }) => symbols.join('') === tried[0]);
  expect(result.candidates).toEqual(rows(optimal(alike, grammar.strata)));
}

test('with a finite Gen, winners and try rows are those of enumeration', () => {
  const finite = grammars(FINITE, inputs(3)).filter(insertsNoMark);
  const property = fc.property(finite, fc.nat(), (grammar, pick) =>
    expectAsEnumerated(grammar, enumerate(grammar, 0), pick),
  );
  fc.assert(property, { seed: 1995, numRuns: 60 });
});

test('alignment over long words is that of enumeration', () => {
  const aligning = fc.record({
    body: fc.record({
      kind: fc.constant('align'),
      x: fc.constantFrom(...SEGMENTS).map((one) => ({ op: 'bare', side: side(one, one) })),
      edge: fc.constantFrom('left', 'right'),
      counting: fc.constantFrom(side('Segment', ...SEGMENTS), side('C', 't', 'd')),
    }),
    comparison: fc.constantFrom('', 'at most 9', 'left-to-right', 'right-to-left'),
    domain: fc.constantFrom('', '', 'BASE'),
  });
  const property = fc.property(
    aligning,
    aligning,
    word(6, 7),
    fc.constantFrom('prefix', 'suffix'),
    (first, second, base, affix) => {
      const input = { side: affix, before: [], base, after: [] };
      const grammar = { constraints: [first, second], strata: [[[0]], [[1]]], operations: [], input };
      expectAsEnumerated(grammar, enumerate(grammar, 0), 0);
    },
  );
  fc.assert(property, { seed: 1993, numRuns: 30 });
});

test('under a map, the reduplicant may also leave segments out', () => {
  const map = {
    line: 'map (0:a)? (t | a | d | t:d a | a:0 d)* (d:t | 0:.)?',
    pairs: [...KEPT, ['', 'a'], ['t', 'd'], ['a', ''], ['d', 't'], ['', '.']],
    allows: /^(:a )?(t:t |a:a |d:d |t:d a:a |a: d:d )*(d:t |:\. )?$/,
  };
  const property = fc.property(grammars([], inputs(2, [''])), fc.nat(), (grammar, pick) =>
    expectAsEnumerated({ ...grammar, operations: [map.line] }, enumerate(grammar, 4, map), pick),
  );
  fc.assert(property, { seed: 1999, numRuns: 15 });
});

test('with unbounded insertion, winners are those of an enumeration that goes far enough', () => {
  let compared = 0;
  const property = fc.property(grammars(Object.keys(OPERATIONS), inputs(2, ['']), DEP), (loose) => {
    const order = [...new Set([...loose.strata.flat(2), 0, 1])];
    const grammar = { ...loose, strata: order.map((index) => [[index]]) };
    const { winners } = ask('result', write(grammar), { input: 0, limit: 5000 });
    if (winners.length > 0 && winners[0].violations.C0 + winners[0].violations.C1 > 2) return;
    compared++;
    expect(withoutShares(winners)).toEqual(rows(optimal(enumerate(grammar, 2), grammar.strata)));
  });
  fc.assert(property, { seed: 2000, numRuns: 60 });
  expect(compared).toBeGreaterThan(45);
});

test('endless ties are listed in order, each once, wherever the hyphen is taken to fall', () => {
  const lines = fc.subarray(['insert a', 'insert "-"', 'insert .'], { minLength: 1, maxLength: 2 });
  const property = fc.property(
    lines,
    fc.subarray(FINITE, { maxLength: 1 }),
    inputs(1),
    (inserting, others, input) => {
      const anything = { op: '*', a: { op: 'bare', side: side('Segment', ...SEGMENTS) } };
      const constraints = [{ body: { kind: 'match', x: anything }, comparison: '', domain: '' }];
      const grammar = { constraints, strata: [[[0]]], operations: [...inserting, ...others], input };
      const all = rows(enumerate(grammar, 2));
      // Each insertion adds a symbol, so no word that is missing here is as short as these.
      const complete = all.filter(({ output }) => output.length <= all[0].output.length + 2);
      const verdict = ask('verdict', write(grammar), { input: 0, limit: complete.length });
      expect(verdict.winners).toEqual(complete.map(({ output }) => output));
      expect(verdict.infinite).toBe(true);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 30 });
});

test('a tableau counts distinct outputs, and gives every loser and no winner a fatal mark', () => {
  const property = fc.property(grammars(FINITE, inputs(3)).filter(insertsNoMark), (grammar) => {
    const tableau = ask('tableau', write(grammar), { input: 0 });
    const size = /Best of ([\d,]+) candidates/.exec(tableau.explanation)?.[1];
    if (size)
      expect(Number(size.replace(',', ''))).toBe(rows(enumerate({ ...grammar, constraints: [] }, 0)).length);
    for (const row of tableau.rows) {
      const fatal = row.cells.filter((cell) => cell.fatal !== undefined);
      expect(fatal.length === 0).toBe(row.roles.includes('winner'));
      for (const cell of row.cells) expect(cell.violations).toHaveLength(cell.count);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test('Harmonic Grammar is that of enumeration', () => {
  const property = fc.property(
    grammars(FINITE, inputs(3)).filter(insertsNoMark),
    tenths,
    (grammar, weights) => {
      const all = enumerate(grammar, 0).map(({ symbols, counts }) => ({ output: symbols.join(''), counts }));
      expectAsWeighed(write(grammar), all, weights);
    },
  );
  fc.assert(property, { seed: 1990, numRuns: 25, endOnFailure: true });
});
