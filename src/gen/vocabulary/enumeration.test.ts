import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { penalty, tenths, weightsText } from '../../engine/testing/every-weighting';
import { analyses, assessedWords, inputs, naiveWinners, writeAnalysis, writeInput } from './testing/naive';

const LONGEST = 3;
const ALL = 1000;

test('winners, their order and their violations are those of the definitions', () => {
  const property = fc.property(analyses, inputs, (analysis, input) => {
    const text = `${writeAnalysis(analysis, LONGEST)}input ${writeInput(input)}`;
    const expected = naiveWinners(analysis, input, LONGEST);
    expect(ask('verdict', text, { input: 0, limit: ALL }).winners).toEqual(
      expected.map(({ output }) => output),
    );
    const rows = ask('result', text, { input: 0, limit: 5 }).winners;
    expect(rows.map(({ violations }) => Object.values(violations))).toEqual(
      expected.slice(0, 5).map(({ counts }) => [...counts, 0]),
    );
  });
  fc.assert(property, { seed: 1999, numRuns: 150 });
});

test('every loser in a tableau that Gen can make has a fatal mark', () => {
  const property = fc.property(analyses, inputs, (analysis, input) => {
    const totalOrder = { ...analysis, rules: analysis.rules.map((rule) => ({ ...rule, joint: ' >> ' })) };
    const { rows } = ask('tableau', writeAnalysis(totalOrder), { input: writeInput(input) });
    for (const { roles, cells } of rows)
      expect(cells.some(({ fatal }) => fatal !== undefined)).toBe(!roles.includes('winner'));
  });
  fc.assert(property, { seed: 1999, numRuns: 60 });
});

const signs = ['+', '-'];
const POSSIBLE = signs
  .flatMap((a) => signs.map((b) => ({ a, b })))
  .flatMap((first) => [[first], ...signs.flatMap((b) => signs.map((c) => [first, { b, c }]))])
  .filter((input) => !input.some(({ b, c }) => b === '+' && c === '+'));
const INPUTS_LINE = 'inputs [±a ±b] [±b +-c]? except [+b +c]';

test('parsing is the inverse of generation, with hyphens and without', () => {
  const property = fc.property(analyses, (analysis) => {
    const text = writeAnalysis(analysis, LONGEST) + INPUTS_LINE;
    const generated = POSSIBLE.map((input) =>
      naiveWinners(analysis, input, LONGEST).map(({ output }) => output),
    );
    const some = [...new Set(generated.flatMap((outputs) => [outputs[0], outputs.at(-1)]))].slice(0, 6);
    for (const output of new Set([...some, ...some.map((word) => word.replaceAll('-', '')), 'pq', 'q'])) {
      const isIt = (word) => word === output || word.replaceAll('-', '') === output;
      const expected = POSSIBLE.filter((_, at) => generated[at].some(isIt)).map(writeInput);
      expect(ask('parse', text, { output, limit: ALL }).inputs.toSorted()).toEqual(expected.toSorted());
    }
  });
  fc.assert(property, { seed: 1999, numRuns: 60 });
});

test('and so it is where words have no bound and ties no end', () => {
  const property = fc.property(analyses, (analysis) => {
    const text = writeAnalysis(analysis) + INPUTS_LINE;
    const verdicts = POSSIBLE.map((input) => ask('verdict', text, { input: writeInput(input), limit: 2 }));
    const words = [...new Set(verdicts.flatMap(({ winners }) => winners))].filter((word) =>
      word.includes('-'),
    );
    for (const output of words.slice(0, 3)) {
      const parsed = ask('parse', text, { output, limit: ALL }).inputs;
      const tried = text + POSSIBLE.map((input) => `\ninput ${writeInput(input)}`).join('');
      for (const [input, { winners, more, input: written }] of verdicts.entries()) {
        const wins =
          winners.includes(output) ||
          (more && ask('verdict', tried, { input, limit: 40 }).winners.includes(output));
        if (wins || !more) expect(parsed.includes(written)).toBe(wins);
      }
    }
  });
  fc.assert(property, { seed: 1999, numRuns: 30 });
});

test('under Harmonic Grammar, the winners are those of the definitions', () => {
  const property = fc.property(analyses, inputs, tenths, (analysis, input, weights) => {
    const { rules } = analysis;
    const text = `${writeAnalysis(analysis, LONGEST)}input ${writeInput(input)}`;
    const all = assessedWords(analysis, input, LONGEST);
    const sums = all.map(({ counts }) =>
      penalty(
        weights,
        counts.map((count, at) => Math.min(count, rules[at].cap || Infinity)),
      ),
    );
    const best = all.filter((_, at) => sums.every((sum) => sum >= sums[at])).map(({ output }) => output);
    const source = {
      text,
      weights: `Short 1e30, ${weightsText(
        rules.map((_, at) => `C${at}`),
        weights,
      )}`,
    };
    expect(new Set(ask('verdict', source, { input: 0, limit: ALL }).winners)).toEqual(new Set(best));
  });
  fc.assert(property, { seed: 1990, numRuns: 50 });
});
