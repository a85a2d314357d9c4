// Pictures against enumeration: they accept the candidates that they stand for, at the right cost, and no others.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { trace } from '../../gen/pairs/automaton-picture';
import {
  constraint,
  DECLARATIONS,
  ranking,
  SEGMENTS,
  word,
  writeRank,
} from '../../gen/pairs/testing/arbitraries';
import { violations, writeConstraint } from '../../gen/pairs/testing/naive';
import { alignments, optimal, outputOf, assess } from '../../gen/pairs/testing/naive-eval';
import { ask } from '../testing/ask';

const GEN = 'gen\n  delete C\n  vary voice\n  insert a .\n  shape (any:)* (0:any)? (any:)*';
const MADE = [
  ...[...SEGMENTS, '.'].map((one) => [one, one]),
  ['t', ''],
  ['d', ''],
  ['t', 'd'],
  ['d', 't'],
  ['', 'a'],
  ['', '.'],
];
const OPTIONS = { seed: 1994, numRuns: 40 };

const grammars = fc.array(constraint(), { minLength: 1, maxLength: 3 }).chain((constraints) =>
  fc.record({
    constraints: fc.constant(constraints),
    strata: ranking(constraints.map(({ comparison }) => comparison)),
    input: word(0, 3, [...SEGMENTS, ...SEGMENTS, '.']),
  }),
);

function write({ constraints, strata, input }) {
  const rules = constraints.map((one, index) => `constraint C${index} = ${writeConstraint(one)}`);
  return [DECLARATIONS, GEN, ...rules, `rank ${writeRank(strata)}`, `input "${input.join('')}"`].join('\n');
}

function piece([from, text]) {
  if (from === text)
    return text === '.' ? { change: 'mark', text, underlying: true } : { change: 'kept', text };
  if (from === '') return { change: text === '.' ? 'mark' : 'inserted', text };
  return text === '' ? { change: 'deleted', text: from } : { change: 'changed', from, text };
}

function enumerate({ constraints, input }) {
  const comparisons = constraints.map(({ comparison }) => comparison);
  return [...alignments(input, MADE, 1)].map((pairs) => {
    const ways = constraints.map((one) => violations(one, pairs, SEGMENTS));
    return { ...assess(outputOf(pairs), ways, comparisons, input.length), pieces: pairs.map(piece) };
  });
}

const termOf = (name) => name.split(' + ').map((one) => Number(one.slice(1)));
const winnersUnder = (candidates, names) =>
  optimal(
    candidates,
    names.map((name) => [termOf(name)]),
  );
const accepted = (picture, candidates) => candidates.filter(({ pieces }) => trace(picture, pieces));

function keptPart({ states, arcs }) {
  return {
    states: states.map((state) => ({
      start: state.standing === 'kept' ? state.start : undefined,
      end: state.end?.standing === 'kept' ? state.end : undefined,
    })),
    arcs: arcs.filter(({ standing }) => standing === 'kept'),
  };
}

function countPaths({ states, arcs }, state = 0) {
  const onward = arcs.filter(({ from }) => from === state);
  return onward.reduce(
    (total, { reads, to }) =>
      total + reads.reduce((n, pairs) => n * pairs.length, countPaths({ states, arcs }, to)),
    states[state].end ? 1 : 0,
  );
}

test('each step draws just the earlier candidates, and keeps just the survivors', () => {
  const property = fc.property(grammars, (grammar) => {
    const [text, all] = [write(grammar), enumerate(grammar)];
    const [, ...steps] = ask('winnowing', text, { input: 0 }).steps;
    const names = steps.map(({ name }) => name);
    steps.forEach(({ size }, at) => {
      const [before, after] = [at, at + 1].map((count) => winnersUnder(all, names.slice(0, count)));
      const [cut, plain] = [true, false].map(
        (withCut) => ask('winnowingPicture', text, { input: 0, step: at + 1, withCut }).picture,
      );
      expect(size).toBe(String(new Set(after.map(({ symbols }) => symbols.join(''))).size));
      for (const [picture, set] of [
        [cut, before],
        [keptPart(cut), after],
        [plain, after],
      ]) {
        expect(accepted(picture, all)).toEqual(set);
        expect(countPaths(picture)).toBe(set.length);
      }
    });
  });
  fc.assert(property, OPTIONS);
}, 60_000);

test('a constraint’s automaton charges each candidate its violations', () => {
  const property = fc.property(grammars, (grammar) => {
    const { picture, reach = Infinity } = ask('automaton', write(grammar), { constraint: 'C0' });
    for (const { pieces, counts } of enumerate(grammar)) {
      expect(Math.min(trace(picture, pieces).cost[0], reach)).toBe(Math.min(counts[0], reach));
    }
  });
  fc.assert(property, OPTIONS);
}, 60_000);

test('the product holds every candidate at its harmony, and its best paths are the winners', () => {
  const property = fc.property(grammars, (grammar) => {
    const all = enumerate(grammar);
    const { picture, criteria, cutShort } = ask('product', write(grammar), { input: 0 });
    expect(accepted(keptPart(picture), all)).toEqual(winnersUnder(all, criteria));
    for (const { pieces, counts } of cutShort.length === 0 ? all : []) {
      const totals = criteria.map((name) => termOf(name).reduce((total, index) => total + counts[index], 0));
      expect(trace(picture, pieces).cost).toEqual(totals);
    }
  });
  fc.assert(property, OPTIONS);
}, 60_000);
