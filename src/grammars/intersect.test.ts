import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EPSILON } from '../automata/automaton';
import { Budget } from '../util/budget';
import { range, take } from '../util/collections';
import { countYields, hasEndlessYields } from './count';
import { shortestDerivation } from './derivation';
import { intersect, recognises, unweighted } from './intersect';
import { skipping } from './relabel';
import { derivable, grammar } from './testing/naive';
import { listYields } from './yields';

const LONGEST = 5;
const grammars = (arity = 3) => grammar([[0], [1], [0, 1]], arity);
const budget = () => new Budget(60);
const same = (label) => label;

const automata = fc.integer({ min: 1, max: 3 }).chain((states) => {
  const arcs = fc.array(fc.tuple(fc.nat(1), fc.nat(states - 1), fc.nat(2)), { minLength: 2, maxLength: 5 });
  return fc.array(fc.tuple(arcs, fc.nat(3)), { minLength: states, maxLength: states }).map((rows) => {
    const all = rows.flatMap(([own]) => own);
    return {
      starts: states > 2 ? [0, 1] : [0],
      startWeight: states > 2 ? [1, 0] : [0],
      final: rows.map(([, weight]) => weight < 3),
      finalWeight: rows.map(([, weight]) => weight),
      first: range(states + 1).map((state) => rows.slice(0, state).flatMap(([own]) => own).length),
      label: all.map(([label]) => label),
      target: all.map(([, target]) => target),
      weight: all.map(([, , weight]) => weight),
      layer: rows.map(() => 0),
    };
  });
});

function costOf(automaton, string) {
  const from = (state, at) => {
    if (at === string.length) return automaton.final[state] ? automaton.finalWeight[state] : Infinity;
    const arcs = range(automaton.first[state + 1]).slice(automaton.first[state]);
    const matching = arcs.filter((arc) => automaton.label[arc] === Number(string[at]));
    return Math.min(...matching.map((arc) => automaton.weight[arc] + from(automaton.target[arc], at + 1)));
  };
  return Math.min(...automaton.starts.map((state, index) => automaton.startWeight[index] + from(state, 0)));
}

/** Accepts the strings of at most so many labels. */
function upTo(longest) {
  const states = range(longest + 1);
  return unweighted({
    starts: [0],
    final: states.map(() => true),
    first: [...states.map((state) => 2 * state), 2 * longest],
    label: states.slice(1).flatMap(() => [0, 1]),
    target: states.slice(1).flatMap((state) => [state, state]),
  });
}

const anything = unweighted({ starts: [0], final: [true], first: [0, 2], label: [0, 1], target: [0, 0] });
const trimmed = (whole, automaton = anything) => intersect({ grammar: whole, automaton }, budget())?.grammar;
const sorted = (strings) => [...strings].sort();

test('the recovered grammar yields just the cheapest strings', () => {
  let compared = 0;
  const property = fc.property(grammars(), automata, fc.nat(8), (whole, automaton, dear) => {
    const ruleWeight = (tag) => Number(tag === dear);
    const found = intersect({ grammar: whole, automaton, ruleWeight }, budget());
    const costs = [...derivable(whole, LONGEST, ruleWeight)].map(([string, own]) => [
      string,
      own + costOf(automaton, string),
    ]);
    const least = found?.cost[0] ?? Infinity;
    expect(costs.filter(([, cost]) => cost < least)).toEqual([]);
    if (!found) return;
    const best = costs.filter(([, cost]) => cost === least).map(([string]) => string);
    expect(sorted(derivable(found.grammar, LONGEST).keys())).toEqual(sorted(best));
    const witness = shortestDerivation(found.grammar, budget())?.tuple[0].join('');
    expect(costOf(automaton, witness)).toBeLessThanOrEqual(least);
    if (best.length > 0) expect(witness).toHaveLength(Math.min(...best.map((string) => string.length)));
    compared += Math.sign(best.length);
  });
  fc.assert(property, { seed: 2000, numRuns: 300 });
  expect(compared).toBeGreaterThan(150);
});

test('a string is recognised just when it is derivable, with skipped labels or without', () => {
  const property = fc.property(grammars(), fc.array(fc.nat(2), { maxLength: LONGEST }), (whole, labels) => {
    const seen = labels.filter((label) => label < 2);
    const expected = derivable(whole, seen.length).has(seen.join(''));
    expect(recognises(whole, seen, budget())).toBe(expected);
    expect(recognises(skipping(whole, [2]), labels, budget())).toBe(expected);
  });
  fc.assert(property, { seed: 1970, numRuns: 200 });
});

test('strings are listed by length and then by spelling, even where one name begins another', () => {
  const names = ['a', 'aa'];
  const spelling = { nameOf: (label) => names[label], compare: (a, b) => Number(a > b) - Number(a < b) };
  const property = fc.property(grammars(), fc.constantFrom('b', 'aa', 'aB'), (whole, second) => {
    names[1] = second;
    const show = (labels) => `${labels.length} ${[...labels].map((label) => names[label]).join('')}`;
    const expected = [...derivable(whole, LONGEST).keys()];
    const listed = take(listYields(trimmed(whole), same, spelling, budget()), expected.length);
    expect(listed.map(show)).toEqual(sorted(expected.map(show)));
    expect(sorted(listed.map((labels) => labels.join('')))).toEqual(sorted(expected));
  });
  fc.assert(property, { seed: 1977, numRuns: 200 });
});

test.each([1, 3])('distinct strings are counted, with tuples of up to %i', (arity) => {
  const property = fc.property(grammars(arity), fc.boolean(), (whole, erasesZero) => {
    const bounded = trimmed(whole, upTo(4));
    fc.pre(bounded !== undefined);
    const writing = (label) => (erasesZero && label === 0 ? EPSILON : label);
    const strings = [...derivable(whole, 4).keys()].map((string) =>
      erasesZero ? string.replaceAll('0', '') : string,
    );
    expect(countYields(bounded, writing, budget())).toBe(BigInt(new Set(strings).size));
  });
  fc.assert(property, { seed: 1991, numRuns: 80 });
});

test('there is no end to the strings just when listing them does not end', () => {
  const spelling = { nameOf: String, compare: (a, b) => Number(a > b) - Number(a < b) };
  const writing = (label) => (label === 0 ? EPSILON : label);
  const outcomes = new Set();
  const property = fc.property(grammars(2), (whole) => {
    const useful = trimmed(whole);
    const isEndless = hasEndlessYields(useful, writing, budget());
    outcomes.add(isEndless);
    expect(take(listYields(useful, writing, spelling, budget()), 16).length === 16).toBe(isEndless);
  });
  fc.assert(property, { seed: 1961, numRuns: 150 });
  expect(outcomes.size).toBe(2);
});
