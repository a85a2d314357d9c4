import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EPSILON, explore } from '../automaton';
import { Budget } from '../../util/budget';
import { canonical } from '../minimize';
import { bestByTotal } from './optimal';
import { noneIsBeaten } from './ties';
import { Weights } from './weights';

/** Two labels read each of two inputs, and one inserts. */
const ALPHABET = { input: [0, 0, 1, 1, EPSILON], inputCount: 2, example: [0, 1, 2, 3, 4] };
const INSERTION = 4;
const WIDTH = ALPHABET.input.length + 1;
const budget = new Budget(Infinity);
const weights = new Weights(ALPHABET, budget);

const INPUTS = [[]];
for (const input of INPUTS) if (input.length < 4) INPUTS.push([...input, 0], [...input, 1]);

const upTo = (max) => fc.integer({ min: 0, max });
const arc = fc.record({ from: upTo(1), to: upTo(1), label: upTo(4), costs: fc.tuple(upTo(1), upTo(1)) });

/** Two copies of one graph with different weights, so that each candidate has paths that drift apart. */
const twins = fc.array(arc, { minLength: 2, maxLength: 6 }).map((arcs) => {
  const finite = arcs.filter(({ from, to, label }) => label !== INSERTION || from < to);
  const description = {
    starts: [0, 1].map((copy) => ({ copy, state: 0 })),
    key: ({ copy, state }) => 2 * state + copy,
    isFinal: () => true,
    arcs({ copy, state }, emit) {
      for (const { from, to, label, costs } of finite)
        if (from === state) emit(costs[copy] * WIDTH + label, { copy, state: to });
    },
  };
  return canonical(explore(description, budget).automaton, budget);
});

/** The least cost of each candidate, by walking every path. */
function costsOf({ first, label, target, final }, input) {
  const costs = new Map();
  const walk = (state, read, written, cost) => {
    if (read === input.length && final[state]) costs.set(written, Math.min(cost, costs.get(written) ?? cost));
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      const plain = label[arc] % WIDTH;
      const go = (next) => walk(target[arc], next, written + plain, cost + Math.floor(label[arc] / WIDTH));
      if (plain === INSERTION) go(read);
      else if (ALPHABET.input[plain] === input[read]) go(read + 1);
    }
  };
  walk(0, 0, '', 0);
  return costs;
}

function cheapest(costs) {
  const least = Math.min(...costs.values());
  return [...costs.keys()].filter((candidate) => costs.get(candidate) === least).sort();
}

test('ties are proved where enumeration finds them, and nowhere else', () => {
  const verdicts = { proved: 0, refuted: 0, missed: 0 };
  for (const weighted of fc.sample(twins, { seed: 1, numRuns: 400 })) {
    const allTie = INPUTS.every((input) => new Set(costsOf(weighted, input).values()).size <= 1);
    const contestants = { candidates: weights.candidates(weighted), weighted, rivals: weighted };
    const isProved = noneIsBeaten(contestants, weights, 2, budget);
    if (isProved) expect(allTie).toBe(true);
    verdicts[isProved ? 'proved' : allTie ? 'missed' : 'refuted']++;
  }
  expect(Math.min(verdicts.proved, verdicts.refuted)).toBeGreaterThan(100);
  expect(verdicts.missed).toBeLessThan(10);
});

test('the candidates that are kept are those of least total', () => {
  let compiled = 0;
  for (const weighted of fc.sample(twins, { seed: 2, numRuns: 200 })) {
    const best = budget.attempt(50_000, () => bestByTotal(weighted, weights, budget));
    if (!best) continue;
    compiled++;
    for (const input of INPUTS)
      expect([...costsOf(best, input).keys()].sort()).toEqual(cheapest(costsOf(weighted, input)));
  }
  expect(compiled).toBeGreaterThan(160);
});
