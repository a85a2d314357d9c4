import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { brief, importAll, opened, refused } from '../testing/files';
import { writeGrammar } from './write';

const GRAMMAR = `File type = "ooTextFile"
Object class = "OTGrammar 2"
<OptimalityTheory>
0 ! leak 5 "not read"
3 constraints
constraint [1]: "P\\s{ARSE}
(v)" 90 90 1
constraint [2]: "say ""a""" 100 100 1
constraint [3]: "C" 90 90 1
1 fixed rankings 2 3
1 tableaus
input [1]: "t\\ic" 2
  candidate [1]: "t\\sw" 1 0 -1
  candidate [2]: "t\\bs\\qq" 0 +2 0
`;
const pairs = (...lines: string[]) =>
  `"ooTextFile"\n"PairDistribution"\n${lines.length}\n${lines.join('\n')}`;

test('a grammar is ranked by disharmony, with equal ones pooled', async () => {
  const data = await opened(GRAMMAR);
  expect(data.ranking).toEqual([[['say "a"']], [['PARSE (v)', 'C']]]);
  expect(data.always).toEqual([['say "a"', 'C']]);
  expect(brief(data)).toEqual(['tɪ: tə 0 1,0,-1; t\\\\qq 0 0,2,0']);
  const noisy = await opened(GRAMMAR.replace('"C" 90 90', '"C" 90 95'));
  expect(noisy.ranking?.flat(2)).toEqual(['say "a"', 'C', 'PARSE (v)']);
  expect(noisy.said).toContain('The ranking values differ');
});

test('older versions and UTF-16 are read', async () => {
  const rest = '1 "Ə" 5 5 0 1 "x" 1 "y" 3';
  for (const head of ['"OTGrammar"', '"OTGrammar 1" <OptimalityTheory>']) {
    const bytes = Buffer.from(`\uFEFF"ooTextFile"\n${head} ${rest}`, 'utf16le').swap16();
    expect(brief(await opened(bytes))).toEqual(['x: y 0 3']);
  }
});

test.each([
  ['OptimalityTheory', undefined],
  ['HarmonicGrammar', 'harmonic'],
  ['LinearOT', 'noisy'],
  ['MaximumEntropy', 'maxent'],
])('%s opens with its theory and its values, and is written back so', async (strategy, theory) => {
  const data = await opened(GRAMMAR.replace('OptimalityTheory', strategy).replace('100 100', '92.5 92.5'));
  expect(data.theory).toBe(theory);
  expect(data.said.includes('adds evaluation noise')).toBe(theory === 'maxent');
  const written = writeGrammar(data, () => {});
  expect(written).toContain(`<${strategy}>`);
  expect((await opened(written)).weights.map(({ value }) => value)).toEqual(['90', '92.5', '90']);
});

test('a strategy that Winnow lacks is named, and the grammar opens as ranks', async () => {
  const { analyses, reports } = await importAll(GRAMMAR.replace('OptimalityTheory', 'ExponentialHG'));
  expect(reports[0].message).toContain('“ExponentialHG”, which Winnow lacks');
  expect(reports[0].message).toContain('weights were read as ranks');
  expect(ask('result', analyses[0].text, { input: 0 }).winners).not.toEqual([]);
});

test('a pair distribution gives the attested outputs', async () => {
  const data = await opened(GRAMMAR, pairs('"tɪ" "t\\sw" 2', '"tɪ" "tə" 0.5', '"tɪ" "ta" 1'));
  expect(data.tableaux[0].rows.map(({ frequency }) => frequency)).toEqual([2.5, 0]);
  expect(data.said).toContain('left out: “tɪ → ta”');
  expect(await refused(pairs())).toContain('together with its OTGrammar');
});

test.each([
  [
    '1 0 -1',
    '1 0',
    'Line 14: “"t\\bs\\qq"” stands where the file should have a whole number of violations for candidate 1',
  ],
  ['1 0 -1', '1 0.5 -1', 'Line 13: “0.5” stands'],
  [
    'OTGrammar 2',
    'OTGrammar',
    'Line 3: “<OptimalityTheory>” stands where the file should have the number of constraints',
  ],
  ['OTGrammar 2', 'TextGrid', 'holds a “TextGrid”'],
  ['1 tableaus', '999999999999 tableaus', 'ends where it should have the input of tableau 2'],
  ['1 tableaus', '0 tableaus', 'Line 12: The file goes on'],
  ['rankings 2 3', 'rankings 2 4', 'from 1 to 3'],
  ['1 fixed rankings 2 3', '3 fixed 2 3 3 1 1 2', 'other fixed rankings put it below'],
  ['\\qq"', '', 'Line 14: This quotation mark is never closed'],
  ['File type = "ooTextFile"', 'ooBinaryFile\x0bOTGrammar', 'binary Praat file'],
])('%j as %j is refused', async (good, bad, words) => {
  expect(await refused(GRAMMAR.replace(good, bad))).toContain(words);
});

test('a mistake has its line and column', async () => {
  const { reports } = await importAll(GRAMMAR.replace('+2', '2x'));
  expect(reports[0].place).toEqual({ line: 14, column: 30 });
});
