// MaxEnt over Gen, held to a list of the candidates. Each is marked by itself, as a row of a tableau is.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_PARTS } from '../../../engine/parts';
import { generatedData } from '../../../engine/probabilities/maxent-data';
import { ask, refusal } from '../../../engine/testing/ask';
import { Workspace } from '../../../engine/workspace';
import { capped } from '../../../theory/criteria';
import { Budget } from '../../../util/budget';
import { sum } from '../../../util/collections';

const BODIES = [
  'ban C C',
  'require C / _ V',
  'ban V / _ Segment* t',
  'ban t:0 / _ Segment',
  'ban Segment:0',
  'ban C at most 2',
  'ban 0:Segment at most 1',
  'match Segment* a',
  'align t left counting V',
  'align V right counting C at most 2',
  'weigh (C V | V ! | C ! | C)*',
  'weigh (Segment !)* | (V | C ! !)*',
];

/** The shape keeps Gen finite. */
const GENS = [
  'delete C\n  insert a\n  shape Segment? Segment? Segment? Segment?',
  'delete Segment\n  insert t a\n  shape Segment? Segment? Segment?',
  'delete V\n  swap C with V',
  'map (Segment | t:0 | 0:a)*\n  shape Segment? Segment? Segment? Segment?',
];

const analysis = fc.record({
  gen: fc.constantFrom(...GENS),
  bodies: fc.uniqueArray(fc.constantFrom(...BODIES), { minLength: 2, maxLength: 4 }),
  weights: fc.array(fc.constantFrom(0, 0.25, 0.5, 1, 2.5, 800), { minLength: 4, maxLength: 4 }),
  input: fc.constantFrom('ta', 'apt', 'tat', 'atta'),
});

function textOf({ gen, bodies, weights, input }, attested = '') {
  return [
    `class C = p t\nclass V = a\ngen\n  ${gen}`,
    ...bodies.map((body, at) => `constraint K${at} = ${body}`),
    `theory maxent\nweights ${bodies.map((_, at) => `K${at} ${weights[at]}`).join(', ')}`,
    `input ${input}${attested}`,
  ].join('\n');
}

function enumerate(drawn) {
  const { inputs, constraints } = new Workspace(ALL_PARTS).read(textOf(drawn));
  const { lattice, assessors } = inputs[0].problem.candidates();
  const { space } = assessors;
  const strings = new Map();
  const walk = (state, pairs) => {
    if (lattice.final[state]) strings.set(pairs.join(), pairs);
    for (let arc = lattice.first[state]; arc < lattice.first[state + 1]; arc++)
      walk(lattice.target[arc], [...pairs, lattice.label[arc]]);
  };
  for (const start of lattice.starts) walk(start, []);
  const isOrdered = (pairs) => !/(^| )0:\S+ \S+:0/.test(pairs.map((pair) => space.spell(pair)).join(' '));
  const rows = [...strings.values()]
    .filter((pairs) => drawn.gen.startsWith('map') || isOrdered(pairs))
    .map((pairs) => {
      const { output, counts } = assessors.candidate(pairs);
      const marks = counts.map((count, at) => capped(count, constraints[at].comparison));
      return { output, marks, harmony: -sum(marks.map((count, at) => count * drawn.weights[at])) };
    });
  return normalised(rows);
}

function normalised(rows) {
  const best = Math.max(...rows.map(({ harmony }) => harmony));
  const total = sum(rows.map(({ harmony }) => Math.exp(harmony - best)));
  const log = best + Math.log(total);
  return { log, rows: rows.map((row) => ({ ...row, chance: Math.exp(row.harmony - log) })) };
}

test('the distribution and the winners are those of the listed candidates', () => {
  const check = (drawn) => {
    const { rows } = enumerate(drawn);
    const chances = new Map();
    for (const { output, chance } of rows) chances.set(output, (chances.get(output) ?? 0) + chance);
    const atLeast = (least) => [...chances.keys()].filter((output) => chances.get(output) >= least).sort();
    const { distribution, winners, rest } = ask('result', textOf(drawn), { input: 0, limit: 1000 });
    expect(distribution.map(({ output }) => output).sort()).toEqual(atLeast(0.001));
    expect(winners.map(({ output }) => output).sort()).toEqual(
      atLeast(Math.max(...chances.values()) * (1 - 1e-9)),
    );
    for (const { output, probability, harmony } of distribution) {
      expect(probability).toBeCloseTo(chances.get(output), 10);
      expect(harmony).toBeCloseTo(
        Math.max(...rows.flatMap((row) => (row.output === output ? row.harmony : []))),
        9,
      );
    }
    expect(rest).toBeCloseTo(sum([...chances.values()].filter((chance) => chance < 0.001)), 10);
  };
  fc.assert(fc.property(analysis, check), { seed: 16, numRuns: 60 });
}, 60_000);

function lossOf(text) {
  const budget = new Budget(600);
  const read = new Workspace(ALL_PARTS).read(text);
  const { likelihood } = generatedData(
    { analysis: read, budget, gen: () => read.gen },
    read.grammar,
    () => {},
  );
  return (weights) => likelihood.loss(Float64Array.from(weights), likelihood.frequencies);
}

test('the likelihood and its slopes are those of the listed candidates', () => {
  const check = (drawn) => {
    const whole = enumerate(drawn);
    const { output } = whole.rows.at(-1);
    const part = normalised(whole.rows.filter((row) => row.output === output));
    const width = drawn.bodies.length;
    const found = lossOf(textOf(drawn, ` -> "${output}" 3`))(drawn.weights.slice(0, width));
    const mean = ({ rows }, of) => sum(rows.map(({ marks, chance }) => chance * of(marks)));
    const covariance = (set, a, b) =>
      mean(set, (m) => m[a] * m[b]) - mean(set, (m) => m[a]) * mean(set, (m) => m[b]);
    expect(found.value).toBeCloseTo(3 * (whole.log - part.log), 8);
    for (let a = 0; a < width; a++) {
      expect(found.gradient[a]).toBeCloseTo(3 * (mean(part, (m) => m[a]) - mean(whole, (m) => m[a])), 8);
      for (let b = 0; b < width; b++)
        expect(found.hessian[a * width + b]).toBeCloseTo(
          3 * (covariance(whole, a, b) - covariance(part, a, b)),
          8,
        );
    }
  };
  fc.assert(fc.property(analysis, check), { seed: 17, numRuns: 40 });
}, 60_000);

const FREE = 'delete C\n  insert t a';

test('with loops, the slopes are those of the likelihood itself', () => {
  const bodies = ['ban 0:Segment', 'require C / _ V', 'ban V / _ Segment* t', 'ban V V'];
  const weights = [1.1, 0.7, 0.2, 0.4];
  const loss = lossOf(textOf({ gen: FREE, bodies, weights, input: 'apt' }, ' -> apata 2 ~ at 5'));
  const here = loss(weights);
  weights.forEach((weight, a) => {
    const [below, above] = [-1e-5, 1e-5].map((step) => loss(weights.with(a, weight + step)));
    expect(here.gradient[a]).toBeCloseTo((above.value - below.value) / 2e-5, 5);
    for (let b = 0; b < 4; b++)
      expect(here.hessian[a * 4 + b]).toBeCloseTo((above.gradient[b] - below.gradient[b]) / 2e-5, 5);
  });
  expect(loss([0.1, 0, 0, 0])).toBeUndefined();
});

test('a weighed pattern is summed over free insertion if its cheapest way can be told, and refused if not', () => {
  const text = (body) =>
    textOf({ gen: FREE, bodies: ['ban 0:Segment', body], weights: [2, 0.5], input: 'apt' });
  const chances = (body) =>
    ask('result', text(body), { input: 0 }).distribution.map(({ output, probability }) => [
      output,
      probability.toFixed(10),
    ]);
  expect(chances('weigh (Segment !)* V Segment* | (C !)*')).toEqual(chances('ban C / # C* _'));
  expect(refusal('result', text('weigh (C ! | V)* | (C | V !)*'), { input: 0 })).toMatchObject({
    kind: 'limit',
    message: expect.stringContaining('cannot sum over these candidates under K1'),
  });
});

test('a long word does not overflow, and symbols that spell one text are one output', () => {
  const long = `segments p t k\ngen\n  change Segment to Segment\nconstraint A = ban p\ntheory maxent\nweights A 0`;
  const spread = ask('result', `${long}\ninput ${'t'.repeat(700)}`, { input: 0 });
  expect(spread).toMatchObject({ winners: [], rest: 1, reason: expect.stringContaining('No output') });
  const twice = 'segments t s ts\ngen\n  delete Segment\ntheory maxent\ninput "t s ts"';
  expect(ask('result', twice, { input: 0 }).winners).toMatchObject([
    { output: 'ts', probability: expect.closeTo(0.25) },
  ]);
});
