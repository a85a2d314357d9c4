import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEngine } from '..';
import { sum } from '../../util/collections';
import { createGradualEngine } from '../gradual';
import { ask, refusal } from '../testing/ask';

const NAMES = ['A', 'B', 'C'];

const row = fc.record({
  marks: fc.array(fc.constantFrom(0, 0, 1, 2, 0.5, -1, 30), { minLength: 3, maxLength: 3 }),
  frequency: fc.constantFrom(0, 1, 7, 2.5, 4000),
});
const sheet = fc
  .array(fc.array(row, { minLength: 2, maxLength: 4 }), { minLength: 1, maxLength: 3 })
  .filter((tableaux) => tableaux.flat().some(({ frequency }) => frequency > 0));

function listed(tableaux, lines = 'theory maxent') {
  const table = (rows) =>
    rows.map(({ marks, frequency }, at) => `  | o${at} | ${[frequency, ...marks].join(' | ')} |`);
  return [
    `gen listed\n${NAMES.map((name) => `constraint ${name}`).join('\n')}\n${lines}`,
    ...tableaux.flatMap((rows) => ['input same', '  | | freq | A | B | C |', ...table(rows)]),
  ].join('\n');
}

function objectiveOf(tableaux, weights, sd) {
  const ofTableau = (rows) => {
    const harmonies = rows.map(({ marks }) => -sum(marks.map((count, at) => count * weights[at])));
    const best = Math.max(...harmonies);
    const log = best + Math.log(sum(harmonies.map((harmony) => Math.exp(harmony - best))));
    return sum(rows.map(({ frequency }, at) => frequency * (harmonies[at] - log)));
  };
  return sum(tableaux.map(ofTableau)) - sum(weights.map((weight) => weight ** 2 / 2 / sd ** 2));
}

test('no weights near a MaxEnt fit do better', () => {
  const check = (tableaux, negative, sd) => {
    const fit = ask('fit', listed(tableaux), { negative, sd });
    const weights = Object.values(fit.weights);
    expect(fit.converged).toBe(true);
    expect(fit.objective).toBeCloseTo(objectiveOf(tableaux, weights, sd), 6);
    for (let way = 0; way < 27; way++) {
      for (const step of [1e-4, 1e-2, 1]) {
        const moved = weights.map((weight, at) => weight + step * ((Math.floor(way / 3 ** at) % 3) - 1));
        if (negative || moved.every((weight) => weight >= 0))
          expect(objectiveOf(tableaux, moved, sd)).toBeLessThan(fit.objective + 1e-7);
      }
    }
  };
  fc.assert(fc.property(sheet, fc.boolean(), fc.constantFrom(0.5, 100, 10_000), check), {
    seed: 16,
    numRuns: 100,
  });
}, 60_000);

const VARYING = [
  [
    { marks: [1, 0, 0], frequency: 20 },
    { marks: [0, 1, 0], frequency: 80 },
  ],
];

test('tests and folds', () => {
  const fit = ask('fit', listed(VARYING), { test: true, folds: 100, sd: 1000 });
  expect(fit.tests.A.logLikelihood).toBeCloseTo(100 * Math.log(0.5));
  expect(Math.log10(fit.tests.A.p)).toBeCloseTo(Math.log10(5.34e-10), 1);
  expect(fit.tests.C.p).toBe(1);
  expect(fit.crossValidation.logLikelihood).toBeCloseTo(20 * Math.log(19 / 99) + 80 * Math.log(79 / 99), 4);
  expect(refusal('fit', listed(VARYING), { folds: 101 }).message).toContain('too few tokens');
  expect(refusal('fit', listed(VARYING), { magri: true }).message).toContain('--magri');
});

test.each([
  ['stochastic', false],
  ['stochastic', true],
  ['noisy', false],
])('the learner matches frequencies under %s, and reports its history', (theory, magri) => {
  const snapshots = [];
  const text = listed(VARYING, `theory ${theory}\nalways C >> A`);
  const report = ({ partial }) => partial?.snapshot && snapshots.push(partial.snapshot);
  const { value: fit } = createEngine().ask('fit', { text }, { magri, data: 20_000 }, report);
  expect(fit.results[0].outputs[0].predicted).toBeCloseTo(0.2, 1);
  expect(snapshots).toEqual(fit.history);
  expect(fit.history.at(-1)).toEqual({ data: 80_000, values: Object.values(fit.weights) });
  expect(fit.history.every(({ values: [a, , c] }) => c > a)).toBe(true);
});

const PEST = `class C = p t s\nclass V = e\ngen\n  delete C\n  insert e
constraint *CC = ban C C\nconstraint Max = ban Segment:0\nconstraint Dep = ban 0:Segment\n`;

test.each(['maxent', 'stochastic', 'noisy'])(
  'over Gen, %s fits what can be made and names what cannot',
  (theory) => {
    const text = `${PEST}theory ${theory}\ninput pest -> pest 70 ~ peset 30`;
    const { outputs } = ask('fit', text, theory === 'maxent' ? {} : { data: 20_000 }).results[0];
    expect(outputs[0].predicted).toBeCloseTo(0.7, 1);
    expect(refusal('fit', `${text} ~ tsep 1`, {})).toMatchObject({
      kind: 'mistakes',
      diagnostics: [{ line: 10, message: expect.stringContaining('“tsep” is no candidate') }],
    });
  },
);

test('a fit says when no weights can make the sum finite', () => {
  const text = `${PEST}weights *CC 1, Max 1\ntheory maxent\ninput pest -> pest`;
  expect(refusal('fit', text, {}).message).toMatch(/diverges.*An entry in “weights” for Dep could/);
  expect(refusal('result', text, { input: 0 }).message).toMatch(/insert “e”.*More weight for Dep could/);
  const { tests } = ask('fit', text.replace('Max 1', 'Max 1, Dep 1'), { test: true });
  expect(tests.Dep).toEqual({ logLikelihood: null, p: 0 });
});

test('many words give the fit that one does with all their tokens', () => {
  const fit = (lines) => ask('fit', `${PEST}theory maxent\n${lines}`, { sd: 5 });
  const [even, odd] = ['input pst -> pst 3 ~ pest 1\n', 'input ts -> t 2 ~ ts 1\n'];
  const many = fit((even + odd).repeat(50));
  expect(many.converged).toBe(true);
  expect(many.objective).toBeCloseTo(
    fit('input pst -> pst 150 ~ pest 50\ninput ts -> t 100 ~ ts 50').objective,
    6,
  );
});

test('Winnowing gives each arc its probability, and a word list each word its winner', () => {
  const text = `${PEST}theory maxent\nweights *CC 3, Max 2, Dep 1.5\ninput pst`;
  const { states, arcs } = ask('winnowingPicture', text, { input: 0, step: 1, withCut: false }).picture;
  expect(sum(states.map(({ startProbability = 0 }) => startProbability))).toBeCloseTo(1, 12);
  states.forEach(({ end }, state) => {
    const onward = arcs.flatMap(({ from, probability }) => (from === state ? probability : []));
    expect(sum(onward) + (end?.probability ?? 0)).toBeCloseTo(1, 12);
  });
  expect(ask('verdicts', text, { words: ['ts'] })).toMatchObject([{ value: { winners: ['tes'] } }]);
});

test('the page’s engine fetches what probabilities need, and gives the same answers', async () => {
  const text = `${PEST}theory stochastic\ninput pest -> pest 3 ~ pes 1`;
  const tableau = await createGradualEngine().ask('tableau', { text }, { input: 0 });
  expect(tableau).toEqual({ ok: true, value: ask('tableau', text, { input: 0 }) });
  expect(tableau.value.rows[0]).toMatchObject({ observed: 0.75, predicted: expect.closeTo(1 / 3, 5) });
});
