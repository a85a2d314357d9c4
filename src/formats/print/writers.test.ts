import { describe, expect, test } from 'vitest';
import { html, plainText } from './html';
import { latex } from './latex';
import { escapeLatex } from './latex/escape';
import { toTipa } from './latex/tipa';
import { svg } from './svg';
import { fixture, grid, KIT, tableauOf } from './testing/tableaux';
import { typst } from './typst';

const awkward = tableauOf(fixture('awkward.ot'));
/** Those of awkward.ot and marked.ot, with the rows that they had when the files were frozen. */
const tableaux = JSON.parse(fixture('tableaux.json'));
const options = { title: '50% <b>', split: new Set(['*Voiced']), underlined: true };
const comparative = { ...options, comparative: true, fragment: true };

test.each([
  ['tabular.tex', () => latex(tableaux, options).text],
  ['tabular-tipa.tex', () => latex(tableaux, { ...comparative, tipa: true }).text],
  ['ot-tableau.tex', () => latex(tableaux, { ...comparative, otTableau: true }).text],
  ['ot-tableau-tipa.tex', () => latex(tableaux, { ...options, otTableau: true, tipa: true }).text],
  ['tableaux.typ', () => typst(tableaux, options).text],
  ['tableaux.html', () => html(tableaux, options).text],
  ['tableaux.svg', () => svg(tableaux, KIT, options).text],
  ['tableaux.txt', () => plainText(tableaux, options)],
])('writes %s as it always has', async (name, write) => {
  await expect(write()).toMatchFileSnapshot(`fixtures/${name}`);
});

describe('LaTeX', () => {
  test.each([
    ['#%&\\', String.raw`\#\%\&\textbackslash{}`],
    ['Max_IO', String.raw`Max\_IO`],
    ['---', String.raw`-\mbox{}-\mbox{}-`],
    ['?`', String.raw`?\textasciigrave{}`],
    ['^^M', String.raw`\textasciicircum{}\textasciicircum{}M`],
  ])('escapes %s', (text, expected) => expect(escapeLatex(text)).toBe(expected));

  test.each([
    ['CVʔ1', String.raw`CV\textglotstop{}1`],
    ['pí', String.raw`p\'{\i}`],
    ['ɛ̃́', String.raw`\tipaupperaccent{1}{\tipaupperaccent{3}{\textepsilon{}}}`],
    ['at͡ʃʰ', String.raw`a\texttoptiebar{t\textesh{}}\textsuperscript{h}`],
    ['n̥ç', String.raw`\textsubring{n}\c{c}`],
    ['\u0303', String.raw`\tipaupperaccent{3}{~}`],
    ['σ₁≠', String.raw`\ensuremath{\sigma}\textsubscript{1}\ensuremath{\neq}`],
  ])('spells %s for tipa', (text, expected) => {
    const lacking = new Set<string>();
    expect(toTipa(text, lacking)).toBe(expected);
    expect([...lacking]).toEqual([]);
  });

  test('reports what tipa lacks, and leaves a box in its place', () => {
    const { text, warnings } = latex([grid(['A'], ['aⱱa', 'a\u0346'])], { tipa: true });
    expect(warnings).toEqual([expect.stringContaining('tipa has no ⱱ (U+2C71) and ◌\u0346 (U+0346).')]);
    expect(text).toContain(String.raw`a\fbox{\tiny U+2C71}a`);
    expect(text).toMatch(/^[\n -~]*$/);
  });

  test('warns of a script that its fonts do not cover', () => {
    expect(latex([grid(['A'], ['ⱱσж'])]).warnings).toEqual([]);
    expect(latex([grid(['A'], ['音'])]).warnings).toEqual([expect.stringContaining('may lack 音 (U+97F3)')]);
  });

  test('letters rows past z for ot-tableau', () => {
    const forms = Array.from({ length: 28 }, (_, index) => `x${index}`);
    expect(latex([grid(['A'], forms)], { otTableau: true }).text).toContain(String.raw`\or z\or aa\or ab\fi`);
  });
});

test('keeps the text of a name or a form out of the markup', () => {
  for (const { text } of [html([awkward], options), svg([awkward], KIT, options)]) {
    expect(text).not.toMatch(/<[bi]>/);
    expect(text).toContain('&lt;i&gt;&amp;amp;');
  }
  expect(typst([awkward]).text).toContain(String.raw`"#%&\\"`);
  expect(plainText([grid(['=1+1'], ['a'])])).toBe('/x/\t =1+1\n☞ a. a\t*\n');
});
