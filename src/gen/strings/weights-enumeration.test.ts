import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { expectAsWeighed, tenths } from '../../engine/testing/every-weighting';
import { readAnalysis } from '../pairs/testing/phonology/analysis';
import { dice } from '../pairs/testing/phonology/dice';
import { enumerate } from '../pairs/testing/phonology/enumerate';
import { printer } from '../pairs/testing/phonology/prosody';
import { randomAnalysis } from '../pairs/testing/phonology/random-analyses';

test.each([
  ['segments', 'none', false, 3, 0],
  ['morphemes that swap, fuse and split', 'none', true, 1, 1],
  ['syllables', 'syllables', false, 2, 0],
])(
  'with %s, Harmonic Grammar is that of enumeration',
  (name, structure, morphemes, lines, correspondence) => {
    let compared = 0;
    const property = fc.property(dice, tenths, (dice, weights) => {
      const { text, input } = randomAnalysis(dice, { structure, morphemes, lines, correspondence });
      const analysis = readAnalysis(text);
      const print = printer(analysis.prosody, analysis.inventory);
      const all = enumerate(analysis, input, { insertions: 1, strings: 400 });
      if (!all) return;
      const candidates = all.map(({ symbols, counts }) => ({ output: print(symbols.join('')), counts }));
      expectAsWeighed(`${text}input ${input}`, candidates, weights);
      compared++;
    });
    fc.assert(property, {
      seed: name.length,
      numRuns: 20,
      unbiased: true,
      endOnFailure: true,
    });
    expect(compared).toBeGreaterThan(8);
  },
);

test.each([
  ['0.29', 'b'.repeat(40) + 'a', -11.6],
  ['0.31', 'a', -12],
])('“align” counts distances of any size, at a weight of %s', (weight, output, harmony) => {
  const text = `segments a b\ngen\n  delete b\nconstraint Align = align a left counting b\nconstraint Max = ban b:0`;
  const { winners } = ask(
    'result',
    { text, weights: `Align ${weight}, Max 0.3` },
    { input: 'b'.repeat(40) + 'a' },
  );
  expect(winners).toMatchObject([{ output, harmony }]);
});
