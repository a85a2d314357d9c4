import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { pageOf } from './manual';
import { analysisIn } from './sections';

const steps = pageOf('tutorial')
  .sections.slice(1)
  .map(({ body }) => analysisIn(body));

test('each step has the winners that it says', () => {
  const winners = steps.map((text) => {
    const verdict = ask('verdict', text, { input: 0 });
    return verdict.infinite ? 'infinite' : verdict.winners.join(' ');
  });
  expect(winners).toEqual(['hopuk', 'infinite', 'hopuk', 'ho.pu ho.pu.ki', 'ho.pu', 'ho.pu']);
});

test('with Max on top, two ticks turn to crosses', () => {
  const source = { text: steps[4], rank: 'Max >> NoCoda >> Dep' };
  expect([0, 1, 2, 3].map((input) => ask('verdict', source, { input }).met)).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

test('the last step has a bounded row and three languages', () => {
  const tried = ask('tableau', steps[5], { input: 0 }).rows.find(({ output }) => output === 'ho');
  expect(tried.bounding.kind).toBe('simple');
  expect(ask('typology', steps[5], {}).languages).toHaveLength(3);
});

test('the data need NoCoda and Dep above Max, and nothing more', () => {
  const derives = (rank) =>
    [0, 1, 2, 3].every((input) => ask('verdict', { text: steps[5], rank }, { input }).met);
  expect(['NoCoda, Dep >> Max', 'NoCoda >> Max >> Dep', 'Dep >> Max >> NoCoda'].map(derives)).toEqual([
    true,
    false,
    false,
  ]);
});
