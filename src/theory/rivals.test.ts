import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createEngine } from '../engine';
import { ask } from '../engine/testing/ask';
import { LatticeSet } from '../gen/pairs/lattice-set';
import { Budget } from '../util/budget';

afterEach(() => vi.restoreAllMocks());

const STRESS = {
  gen: 'gen\n  syllables σ\n  feet plain',
  names: ['FtBin', 'Trochee', 'Parse-σ', 'AllFt-L', 'NonFinality', '*Clash'],
  inputs: ['σσσ', 'σσσσ', 'σσσσσ'],
};
const CLUSTERS = {
  gen: 'segments a p b t d\ngen\n  syllables\n  delete C\n  vary voice\n  swap C with Segment',
  names: ['Onset', 'NoCoda', 'Max', 'Agree(voice)', 'Ident(voice)', 'Linearity'],
  inputs: ['abta', 'apd', 'tapba'],
};

const analyses = fc.constantFrom(STRESS, CLUSTERS).chain(({ gen, names, inputs }) =>
  fc.record({
    ranking: fc.shuffledSubarray(names, { minLength: 3 }),
    text: fc.constantFrom(...inputs).map((input) => `${gen}\nrank ${names.join(' >> ')}\ninput ${input}`),
  }),
);

const fatalColumns = ({ rows }) =>
  new Set(rows.map(({ cells }) => cells.findIndex(({ fatal }) => fatal !== undefined)));

test('a constraint that eliminates an output has a row that loses on it, and is not shaded', () => {
  fc.assert(
    fc.property(analyses, ({ text, ranking }) => {
      const left = (count) => {
        const rank = ranking.slice(0, count).join(' >> ');
        return ask('verdict', { text, rank }, { input: 0, limit: 5000 }).winners.length;
      };
      const tableau = ask('tableau', { text, rank: ranking.join(' >> ') }, { input: 0 });
      const winner = tableau.rows.find(({ roles }) => roles.includes('winner'));
      for (let column = 1; column < ranking.length; column++) {
        if (left(column + 1) === left(column)) continue;
        expect(fatalColumns(tableau)).toContain(column);
        expect(winner.cells[column].shaded).toBe(false);
      }
    }),
    { seed: 15, numRuns: 25 },
  );
});

test('the short way to a rival finds the one that the long way does', () => {
  const rows = ({ text, ranking }) =>
    createEngine()
      .ask('tableau', { text, rank: ranking.join(' >> ') }, { input: 0 })
      .value.rows.map(({ output }) => output);
  const samples = fc.sample(analyses, { seed: 16, numRuns: 15 });
  const quick = samples.map(rows);
  const { effortOf } = LatticeSet.prototype;
  LatticeSet.prototype.effortOf = undefined;
  try {
    expect(samples.map(rows)).toEqual(quick);
  } finally {
    LatticeSet.prototype.effortOf = effortOf;
  }
});

test('a constraint that only chooses among the alignments of an output shows the one that it drops', () => {
  const text = 'gen\n  swap C with C\nrank Linearity\ninput atta';
  const { rows } = ask('tableau', text, { input: 0 });
  expect(rows.map(({ output, roles, cells }) => [output, roles[0], cells[0].fatal])).toEqual([
    ['atta', 'winner', undefined],
    ['atta', 'rival', 1],
  ]);
  expect(rows[0].id).not.toBe(rows[1].id);
});

const PINTUPI = `${STRESS.gen}\nrank FtBin >> Parse-σ >> AllFt-L >> Trochee\ninput σσσσσ`;

test('Pintupi shows AllFt-L and Trochee deciding', () => {
  expect([...fatalColumns(ask('tableau', PINTUPI, { input: 0 }))].sort()).toEqual([-1, 0, 1, 2, 3]);
});

test('a machine on which each search outlasts the work budget shows the same rows', () => {
  const expected = createEngine().ask('tableau', { text: PINTUPI }, { input: 0 });
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => now);
  const { attempt } = Budget.prototype;
  vi.spyOn(Budget.prototype, 'attempt').mockImplementation(function (steps, work) {
    return attempt.call(this, steps, () => {
      now += 60_000;
      this.spend(5000);
      return work();
    });
  });
  expect(createEngine().ask('tableau', { text: PINTUPI }, { input: 0 })).toEqual(expected);
  expect(now).toBeGreaterThan(0);
});

test('a constraint whose row could not be found is named, and is not shaded as idle', () => {
  vi.spyOn(Budget.prototype, 'attemptUntimed').mockReturnValue(undefined);
  const { rows, explanation } = createEngine().ask('tableau', { text: PINTUPI }, { input: 0 }).value;
  expect(explanation).toContain('FtBin, Parse-σ, AllFt-L and Trochee may also eliminate candidates');
  expect(rows[0].cells.some(({ shaded }) => shaded)).toBe(false);
});

test.each([
  ['AllFt-L', `${'(ˈσσ)'.repeat(70)}σ`],
  ['AllFt-R', `σ${'(ˈσσ)'.repeat(70)}`],
])('%s is exact on a word that outruns its first counters', (name, winner) => {
  const text = `${STRESS.gen}\nrank FtBin-σ >> Trochee >> Parse-σ >> ${name}\ninput ${'σ'.repeat(141)}`;
  const { winners } = ask('result', text, { input: 0 });
  expect(winners.map(({ output, violations }) => [output, violations[name]])).toEqual([[winner, 70 * 69]]);
});
