import { expect, test } from 'vitest';
import { examples } from '../../examples';
import { ask, refusal } from '../testing/ask';

const example = (id) => examples.find((one) => one.id === id).text;

const UNRANKED = `segments a b
gen
  change a to b
constraint Ident = ban a:b
constraint *A = ban a
rank Ident, *A
input a`;

test('the steps of alqalamu leave 64, 18 and 1', () => {
  const { steps, choice } = ask('winnowing', example('alqalamu'), { input: 0 });
  expect(steps.map(({ name, size, violations }) => [name, size, violations?.count])).toEqual([
    ['Gen', '64', undefined],
    ['Ons', '18', 0],
    ['Fill', '1', 1],
  ]);
  expect(choice).toBeUndefined();
});

test('an endless set is said to be so, and a huge one is counted exactly', () => {
  expect(ask('winnowing', example('syllables'), { input: 0 }).steps[0]).toMatchObject({
    size: 'infinite',
    more: true,
  });
  expect(ask('winnowing', UNRANKED, { input: 'a'.repeat(70) }).steps[0].size).toBe(String(2n ** 70n));
});

test.each([
  ['a', 'Ident'],
  ['b', '*A'],
])('unranked constraints stand in an order under which %s wins', (output, first) => {
  const { steps, choice } = ask('winnowing', UNRANKED, { input: 0, output });
  expect([steps[1].name, steps[2].examples]).toEqual([first, [output]]);
  expect(choice).toEqual({ winner: output, othersDiffer: true });
});

test('with no candidates there is a reason and no step', () => {
  const text = UNRANKED.replace('change a to b', 'shape b');
  expect(ask('winnowing', text, { input: 0 })).toMatchObject({
    steps: [{ size: '0' }],
    reason: expect.any(String),
  });
  expect(refusal('product', text, { input: 0 }).kind).toBe('unsuitable');
});

test('a set that is too large to draw has no picture', () => {
  const input = 'a'.repeat(3100);
  expect(ask('winnowingPicture', UNRANKED, { input, step: 0, withCut: true }).picture).toBeUndefined();
});

test('pooled constraints are named as the ranking now has them', () => {
  const text = 'segments a b\nconstraint A = ban a\nconstraint B = ban b\ninput ab';
  const nameUnder = (rank) => ask('winnowing', { text, rank }, { input: 0 }).steps[1].name;
  expect(['A + B', 'B + A'].map(nameUnder)).toEqual(['A + B', 'B + A']);
});
