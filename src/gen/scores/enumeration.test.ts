// The engine has no bound on slices and the enumerator has one. So each score that the engine gives must be a
// candidate with the counts claimed for it, and no enumerated candidate may beat it or tie with it unlisted.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareLists, sum, take } from '../../util/collections';
import { compareForms } from '../../theory/forms';
import { ask } from '../../engine/testing/ask';
import { penalty, weightsText } from '../../engine/testing/every-weighting';
import { trials } from './testing/arbitraries';
import { evaluate } from './testing/evaluate';
import { fromPicture, output, violations } from './testing/naive';
import { candidates, isCandidate } from './testing/naive-gen';

const LISTED = 6;

function check({ gen, constraints, ranking, input, text }) {
  const evaluation = evaluate(text);
  const profileOf = (counts) => [
    ...ranking.map((pool) => sum(pool.map((index) => counts[index]))),
    ...counts,
  ];
  const countsOf = (score) => constraints.map((constraint) => violations(score, constraint));
  const isRoomy = gen.tiers.length === 1 || gen.whole.length > 1;
  const best = new Map();
  for (const score of candidates(
    input,
    gen,
    Math.max(input.length, Math.min(input.length + 2, isRoomy ? 4 : 3)),
  )) {
    const [written, profile] = [output(score, gen), profileOf(countsOf(score))];
    if (!best.has(written) || compareLists(profile, best.get(written)) < 0) best.set(written, profile);
  }
  if (evaluation.ends.length === 0) return void expect([...best.keys()]).toEqual([]);

  const optimum = evaluation.ends[0].eliminations().map(({ cost }) => cost[0]);
  const row = (written) => {
    const { candidate, wins } = evaluation.entry({ text: written, symbols: [...written] });
    const score = fromPicture(candidate.detail);
    expect(isCandidate(score, input, gen), JSON.stringify(score)).toBe(true);
    expect([candidate.output, output(score, gen)]).toEqual([written, written]);
    expect(candidate.counts).toEqual(countsOf(score));
    const profile = profileOf(candidate.counts);
    expect(compareLists(optimum, profile) === 0).toBe(wins);
    if (best.has(written)) expect(compareLists(profile, best.get(written))).toBeLessThanOrEqual(0);
    return wins;
  };
  const winners = evaluation.winners(LISTED);
  expect(winners.length).toBeGreaterThan(0);
  expect(winners).toEqual(winners.toSorted(compareForms));
  for (const { text: written } of winners) expect(row(written)).toBe(true);
  for (const [written, profile] of best) {
    expect(compareLists(optimum, profile)).toBeLessThanOrEqual(0);
    const form = { text: written, symbols: [...written] };
    const isDue = winners.length < LISTED || compareForms(form, winners.at(-1)) <= 0;
    if (isDue && compareLists(optimum, profile) === 0) expect(winners).toContainEqual(form);
  }
  const outputs = [...best.keys()];
  for (const written of outputs.filter((_, index) => index % Math.ceil(outputs.length / 3) === 0))
    row(written);

  // What the first step cut does worse on it.
  const [{ before, criterion, cost, after }] = evaluation.ends[0].eliminations();
  const cut = before.set === after.set ? undefined : before.set.without(after.set);
  if (cut && !cut.isEmpty()) expect(cut.winnow(criterion).cost[0]).toBeGreaterThan(cost[0]);

  const { set } = evaluation.ends[0];
  const size = set.size();
  const listed = take(set.outputs(), 40).length;
  expect(listed).toBe(size === 'infinite' ? 40 : Math.min(40, Number(size)));
}

test.each([
  ['without RED', false, 50],
  ['with RED', true, 12],
])(
  'winners, counts and try rows agree with enumeration, %s',
  { timeout: 600_000 },
  (_, reduplicates, numRuns) => {
    fc.assert(fc.property(trials(reduplicates), check), {
      seed: 5,
      numRuns,
      endOnFailure: true,
    });
  },
);

function checkWeighed({ gen, constraints, input, text }, weights) {
  const source = {
    text,
    weights: weightsText(
      constraints.map((_, at) => `K${at}`),
      weights,
    ),
    seconds: 600,
  };
  const penaltyOf = (score) =>
    penalty(
      weights,
      constraints.map((constraint) => violations(score, constraint)),
    );
  const all = [...candidates(input, gen, Math.max(input.length, 3))];
  const { rows } = ask('tableau', source, { input: 0 });
  const winner = rows.find(({ roles }) => roles.includes('winner'));
  if (!winner) return void expect(all).toEqual([]);
  for (const { detail, harmony } of rows) {
    expect(isCandidate(fromPicture(detail), input, gen)).toBe(true);
    expect(Number(harmony)).toBe(Number(`${-penaltyOf(fromPicture(detail))}e-1`));
  }
  const least = penaltyOf(fromPicture(winner.detail));
  expect(all.filter((score) => penaltyOf(score) < least)).toEqual([]);
  const { winners, more } = ask('verdict', source, { input: 0 });
  const tied = all.filter((score) => penaltyOf(score) === least).map((score) => output(score, gen));
  if (!more) expect(winners).toEqual(expect.arrayContaining(tied));
}

test.each([
  ['without RED', false, 15],
  ['with RED', true, 4],
])('Harmonic Grammar agrees with enumeration, %s', { timeout: 600_000 }, (_, reduplicates, numRuns) => {
  const weights = fc.array(fc.bigInt(1n, 9n), { minLength: 12, maxLength: 12 });
  fc.assert(fc.property(trials(reduplicates), weights, checkWeighed), {
    seed: 1990,
    numRuns,
    endOnFailure: true,
  });
});
