import { expect, test } from 'vitest';
import { expectAsEnumerated, forSeeded, Tally } from '../pairs/testing/phonology/agreement';
import { readAnalysis } from '../pairs/testing/phonology/analysis';
import { enumerate } from '../pairs/testing/phonology/enumerate';
import {
  AT_MOST_ONE_INSERTION,
  form,
  header,
  randomAnalysis,
} from '../pairs/testing/phonology/random-analyses';
import { METRICAL, SEGMENTAL, SYLLABIC } from '../pairs/testing/phonology/standard';

test.each([
  ['labels and nodes', 'none', false, 3, 0],
  ['swapping, fusing and splitting', 'none', false, 2, 3],
  ['morphemes', 'none', true, 2, 0],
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
    const runs = 40;
    forSeeded(name.length, runs, (dice) => {
      const { text, input } = randomAnalysis(dice, { structure, morphemes, lines, correspondence });
      const analysis = readAnalysis(text);
      const candidates = enumerate(analysis, input, { insertions: 1, strings: 500 });
      if (candidates) expectAsEnumerated(dice, `${text}input ${input}`, analysis, candidates, tally);
    });
    expect(tally.contested).toBeGreaterThan(runs / 10);
    expect(tally.tried).toBeGreaterThan(runs / 2);
  },
);

test.each([
  [
    'segments',
    SEGMENTAL,
    ['delete Segment', 'insert a t', 'vary voice place long', 'swap C with V', 'fuse C with V', 'split C'],
    3,
  ],
  ['syllables', SYLLABIC, ['syllables', 'delete V', 'vary voice'], 4],
  ['feet', METRICAL, ['feet', 'feet plain'], 3],
])('each standard constraint on %s means what its definition says', (name, table, lines, length) => {
  const tally = new Tally();
  const names = Object.keys(table);
  forSeeded(14, 30, (dice) => {
    const line = dice.pick(lines);
    const gen = new Set([...(name === 'syllables' ? ['syllables'] : []), line]);
    if (line.startsWith('insert')) gen.add(AT_MOST_ONE_INSERTION);
    const text = [
      ...header(),
      'morphemes\n  A = t | a',
      ['gen', ...gen].join('\n  '),
      ...names.map((one) => `constraint ${one}`),
      `rank ${dice.subset(2, 3, names).join(' >> ')}\n`,
    ].join('\n');
    const input = `${name === 'feet' ? 'ˈ' : ''}${form(dice, length - 1, length)}+A`;
    const analysis = readAnalysis(text);
    const candidates = enumerate(analysis, input, { insertions: 1, strings: 400 });
    if (candidates) expectAsEnumerated(dice, `${text}input ${input}`, analysis, candidates, tally);
  });
  expect(names.filter((one) => !tally.violated.has(one))).toEqual([]);
});
