import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EPSILON, stateCount, trim } from './automaton';
import { Budget, LimitError } from '../util/budget';
import { Numbering, take } from '../util/collections';
import { canonical } from './minimize';
import { ListNumbering } from '../util/numbering';
import { countStrings, listStrings } from './strings';
import { automataOver, STATES } from './testing/arbitraries';

const NAMES = ['b', 'ab'];
const automata = automataOver(fc.constantFrom(EPSILON, 0, 1), 10);

/** The strings of at most so many labels that lead from these states to a final one. */
function strings({ starts, final, first, label, target }, longest, from = starts) {
  const visits = new Map(from.map((s) => [`${s} `, [s, '']]));
  for (const [s, text] of visits.values()) {
    for (let arc = first[s]; arc < first[s + 1]; arc++) {
      const next = text + (label[arc] === EPSILON ? '' : label[arc]);
      if (next.length <= longest) visits.set(`${target[arc]} ${next}`, [target[arc], next]);
    }
  }
  return [...new Set([...visits.values()].filter(([s]) => final[s]).map(([, text]) => text))].sort();
}

test('the canonical automaton has the same strings, and no two states alike', () => {
  const property = fc.property(automata, (automaton) => {
    const least = canonical(automaton, new Budget());
    expect(strings(least, 6)).toEqual(strings(automaton, 6));
    const futures = least.final.map((_, s) => strings(least, 7, [s]).join());
    expect(new Set(futures).size).toBe(stateCount(least));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('strings are counted, and listed by length and then by spelling', () => {
  const compare = (a, b) => (a < b ? -1 : Number(a > b));
  const spell = (text) => [...text].map((label) => NAMES[label]).join('');
  const property = fc.property(automata, (automaton) => {
    const short = strings(automaton, 2 * STATES).sort(
      (a, b) => a.length - b.length || compare(spell(a), spell(b)),
    );
    const listed = listStrings(automaton, { nameOf: (label) => NAMES[label], compare }, new Budget());
    expect(take(listed, short.length).map((labels) => labels.join(''))).toEqual(short);
    const pumps = short.some((text) => text.length >= STATES);
    expect(countStrings(automaton, new Budget())).toBe(pumps ? 'infinite' : BigInt(short.length));
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test('an attempt gives up after its steps and leaves the budget usable, while the clock stops all work', () => {
  const budget = new Budget();
  const forever = () => {
    for (;;) budget.spend();
  };
  expect(budget.attempt(10, forever)).toBeUndefined();
  expect(budget.attempt(10, () => 'done')).toBe('done');
  budget.restart(0);
  expect(forever).toThrow(LimitError);
});

test('trimming keeps a long way to the end whose arcs lead to earlier states', () => {
  // From the start to the last state, then down one state at a time to state 1, which alone is final.
  const target = [30, ...Array.from({ length: 29 }, (_, at) => at + 1)];
  const first = [0, 1, ...Array.from({ length: 30 }, (_, at) => at + 1)];
  const final = Array.from({ length: 31 }, (_, at) => at === 1);
  expect(stateCount(trim({ starts: [0], final, first, label: target.map(() => 0), target }).automaton)).toBe(
    31,
  );
});

test('lists are numbered as their texts would be', () => {
  const property = fc.property(
    fc.array(fc.array(fc.nat(3), { maxLength: 4 }), { maxLength: 300 }),
    (lists) => {
      const [byList, byText] = [new ListNumbering(), new Numbering()];
      expect(lists.map((list) => byList.of(list))).toEqual(lists.map((list) => byText.of(list.join())));
      expect(lists.map((list) => byList.at(byList.of(list)))).toEqual(lists);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 100 });
});

test('lists whose hashes collide are still told apart', () => {
  const numbering = new ListNumbering();
  // Both hashes start from the length, and the second item undoes the difference that the first made.
  const mixed = (first) => ((hash) => hash ^ (hash >>> 13))(Math.imul(2 ^ first, 0x9e3779b1));
  const lists = [0, 1].map((first) => [first, mixed(first)]);
  expect([...lists, ...lists].map((list) => numbering.of(list))).toEqual([0, 1, 0, 1]);
});
