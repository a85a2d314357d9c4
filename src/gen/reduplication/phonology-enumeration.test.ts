import { expect, test } from 'vitest';
import { take } from '../../util/collections';
import { SEGMENTS } from '../pairs/testing/arbitraries';
import { expectAsEnumerated, forSeeded, Tally } from '../pairs/testing/phonology/agreement';
import { readAnalysis } from '../pairs/testing/phonology/analysis';
import { fitsShapes } from '../pairs/testing/phonology/enumerate';
import { form, randomAnalysis } from '../pairs/testing/phonology/random-analyses';
import { STANDARD } from '../pairs/testing/phonology/standard';
import { candidates, scored, writeInput } from './testing/naive';
import { dressed } from './testing/naive-prosody';

const MOST = 600;
const OF_INPUT = /Root|First|Last|Accented|Swapped|Fused|Split|priority|in input/;

const adapt = (words) => ({
  ...words,
  labels: [...new Set(['Changed', 'Coda', ...words.labels.filter((label) => !OF_INPUT.test(label))])],
  standard: [
    'Max',
    'Dep',
    ...words.standard.filter((name) => !OF_INPUT.test(STANDARD[name]) && !/^(Max|Dep)$/.test(name)),
  ],
  domains: [],
  scopes: ['BR', 'BR', 'RED', 'BASE'],
});

function enumerate(analysis, input) {
  const { operations } = analysis;
  const alone = (symbol) => [...operations.strings([{ symbol, labels: [] }], 0)].flat();
  const gen = {
    pairs: [...[...SEGMENTS, '-'].flatMap(alone), ...operations.insertions()],
    insertions: 0,
    maps: () => true,
    fits: () => true,
    dress: (pieces) => dressed(input, pieces, analysis),
  };
  const all = take(candidates(input, gen), MOST);
  if (all.length === MOST) return undefined;
  return all
    .filter((parts) =>
      fitsShapes(
        analysis,
        parts[''].map(([pair]) => pair),
      ),
    )
    .map((parts) => scored(input, parts, analysis.constraints));
}

test.each(['syllables', 'feet'])('with %s, winners and try rows are those of enumeration', (structure) => {
  const tally = new Tally();
  const runs = 50;
  forSeeded(1995, runs, (dice) => {
    const options = { structure, morphemes: false, lines: 1, correspondence: 0, segments: SEGMENTS, adapt };
    const written = randomAnalysis(dice, options).text.replace(/ {2}(insert|shape \(Segment:).*\n/g, '');
    const text = written.replace('gen\n', 'gen\n  reduplicate\n');
    const input = {
      side: dice.pick(['prefix', 'suffix']),
      before: dice.oneIn(8) ? ['t', '-'] : [],
      base: [...form(dice, 2, structure === 'feet' ? 2 : 3, SEGMENTS)],
      after: dice.oneIn(8) ? ['-', 'a'] : [],
    };
    const analysis = readAnalysis(`${text}marks -`);
    const all = enumerate(analysis, input);
    if (all) expectAsEnumerated(dice, `${text}input ${writeInput(input)}`, analysis, all, tally);
  });
  expect(tally.contested).toBeGreaterThan(runs / 10);
  expect(tally.tried).toBeGreaterThan(runs / 2);
});
