import { expect, test } from 'vitest';
import { expectAsEnumerated, forSeeded, Tally } from '../pairs/testing/phonology/agreement';
import { readAnalysis } from '../pairs/testing/phonology/analysis';
import { enumerate } from '../pairs/testing/phonology/enumerate';
import { randomAnalysis } from '../pairs/testing/phonology/random-analyses';

test.each([
  ['labels and nodes', 'none', false, 3, 0],
  ['swapping, fusing and splitting', 'none', false, 2, 3],
  ['morphemes', 'none', true, 1, 0],
  ['morphemes that swap, fuse and split', 'none', true, 1, 1],
  ['syllables', 'syllables', false, 2, 0],
  ['syllables over swaps, fusions and splits', 'syllables', false, 1, 2],
  ['syllables over morphemes', 'syllables', true, 1, 0],
  ['feet', 'feet', false, 1, 0],
  ['feet over everything else', 'feet', true, 1, 1],
])(
  'with %s, winners and try rows are those of enumeration',
  (name, structure, morphemes, lines, correspondence) => {
    const tally = new Tally();
    const runs = 60;
    forSeeded(name.length, runs, (dice) => {
      const { text, input } = randomAnalysis(dice, { structure, morphemes, lines, correspondence });
      const analysis = readAnalysis(text);
      const candidates = enumerate(analysis, input, { insertions: 1, strings: 800 });
      if (candidates) expectAsEnumerated(dice, `${text}input ${input}`, analysis, candidates, tally);
    });
    expect(tally.contested).toBeGreaterThan(runs / 5);
    expect(tally.tried).toBeGreaterThan(runs / 2);
  },
);
