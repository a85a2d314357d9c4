import { expect, test } from 'vitest';
import { ask } from '../../../engine/testing/ask';
import { MANY_WORDS } from '../../../engine/shortcut';
import { forSeeded } from '../../pairs/testing/phonology/agreement';
import { product } from '../../pairs/testing/phonology/morphemes';
import { form, randomAnalysis } from '../../pairs/testing/phonology/random-analyses';
import { readAnalysis } from '../../pairs/testing/phonology/analysis';

const SEGMENTS = ['a', 'd', 't'];
const WORDS = [1, 2, 3].flatMap((length) => product(Array(length).fill(SEGMENTS))).map((one) => one.join(''));
const KINDS = [
  ['labels', 'none', 2, 0],
  ['swapping, fusing and splitting', 'none', 1, 2],
  ['syllables', 'syllables', 1, 0],
  ['syllables over swaps, fusions and splits', 'syllables', 1, 1],
  ['feet', 'feet', 1, 0],
];

/** Counting without a bound need not be finite-state, so each ranked constraint is bounded or directional. */
function compilable(dice, structure, lines, correspondence) {
  const adapt = (words) => ({ ...words, comparisons: [''] });
  const options = { structure, morphemes: false, lines, correspondence, segments: SEGMENTS, adapt };
  const { text } = randomAnalysis(dice, options);
  const { names, constraints } = readAnalysis(text);
  const local = names.filter((_, at) => constraints[at].body?.kind !== 'align');
  const comparison = () => dice.pick(['at most 1', 'at most 2', 'left-to-right', 'right-to-left']);
  const ranked = dice.subset(2, 4, [...local, 'Max', 'Ident']).map((name) => `${name} ${comparison()}`);
  return [
    text.replace(/^rank .*/m, `rank ${ranked.map((_, at) => `R${at}`).join(' >> ')}`),
    ...ranked.map((body, at) => `constraint R${at} = ${body}`),
    'input ta\n',
  ].join('\n');
}

function longWord(dice, structure) {
  const word = form(dice, 1, 7, SEGMENTS);
  const at = dice.below(word.length);
  const mark = dice.pick({ none: [''], syllables: ['', '', '.'], feet: ['', '', '.', 'ˈ'] }[structure]);
  return word.slice(0, at) + mark + word.slice(at);
}

function allResults(text, words) {
  const outcomes = [];
  // A batch may stop early. The list stays long, so that each is answered from the compiled grammar.
  while (outcomes.length < words.length) {
    const rest = [...words.slice(outcomes.length), ...Array(MANY_WORDS).fill(words[0])];
    outcomes.push(...ask('results', text, { words: rest, limit: 8 }));
  }
  return outcomes.slice(0, words.length);
}

test.each(KINDS)('with %s, the transducer and long word lists agree with Eval', (name, ...kind) => {
  let answered = 0;
  forSeeded(name.length, 8, (dice) => {
    const text = compilable(dice, ...kind);
    const words = dice.some(12, 12, () => longWord(dice, kind[0]));
    const expected = words.map((input) => ask('result', text, { input, limit: 8 }));
    expect(allResults(text, words), text).toEqual(expected.map((value) => ({ ok: true, value })));
    for (const [at, { winners, more }] of expected.entries()) {
      // A transducer reads no stress mark.
      if (words[at].includes('ˈ')) continue;
      const found = ask('transduce', text, { input: words[at], limit: 8 });
      expect(found, text + words[at]).toMatchObject({ winners: winners.map(({ output }) => output), more });
      answered += Number(winners.some(({ violations }) => Object.values(violations).some(Boolean)));
    }
  });
  expect(answered).toBeGreaterThan(20);
});

test.each(KINDS)('with %s, a parse gives the inputs that Eval takes to the output', (name, ...kind) => {
  let parsed = 0;
  forSeeded(name.length, 8, (dice) => {
    const text = compilable(dice, ...kind) + (dice.oneIn(2) ? 'inputs Segment{1,3}\n' : '');
    const winners = WORDS.map((input) => ask('verdict', text, { input, limit: 10_000 }).winners);
    const shown = { none: /./, syllables: /\./, feet: /\(.*\.|\..*\(/ }[kind[0]];
    const outputs = [...new Set(winners.flat())].filter((output) => shown.test(output));
    for (const output of dice.subset(Math.min(2, outputs.length), 2, outputs)) {
      const { inputs } = ask('parse', text, { output, limit: 200 });
      const expected = WORDS.filter((_, at) => winners[at].includes(output));
      expect(
        inputs.filter((input) => WORDS.includes(input)),
        text + output,
      ).toEqual(expected);
      parsed++;
    }
  });
  expect(parsed).toBeGreaterThan(4);
});
