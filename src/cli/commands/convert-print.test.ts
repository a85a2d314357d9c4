import { expect, test } from 'vitest';
import { scratchFile, winnow } from '../testing/winnow';

const MARKED = 'src/formats/print/fixtures/marked.ot';

const convert = async (...flags: string[]) => (await winnow('convert', MARKED, '--to', ...flags)).stdout;

test.each([
  ['latex', '\\documentclass', '\\begin{tabular}'],
  ['typst', '#set page', 'ot-tableau('],
  ['html', '<!doctype html>', '<table'],
])('writes %s as a whole document, or bare', async (format, opening, table) => {
  const [whole, bare] = [await convert(format), await convert(format, '--fragment')];
  for (const part of [opening, table, 'Every kind of mark']) expect(whole).toContain(part);
  expect(bare).toContain(table);
  expect(bare).not.toContain(opening);
});

test.each([
  [['--ot-tableau'], '\\begin{tableau}'],
  [['--tipa'], '\\textglotstop{}'],
  [['--comparative'], 'W$_{1}$'],
  [['--locations'], '\\# & a & p & d'],
  [['--unmarked'], ' ʔapt '],
  [['--underlined'], '\\sout{'],
  [['--input', 'dad'], '/dad/'],
  [['--rank', 'Ident'], '/apd/} & \\textsc{Ident}'],
])('%s changes the LaTeX', async (flags, sign) => {
  expect(await convert('latex', ...flags)).toContain(sign);
  expect(await convert('latex')).not.toContain(sign);
});

test('warns of a symbol that tipa lacks', async () => {
  const file = scratchFile('flap.ot', 'segments ⱱ\ninput ⱱ');
  const { exit, stderr } = await winnow('convert', file, '--to', 'latex', '--tipa');
  expect([exit, stderr]).toEqual([0, expect.stringContaining('tipa has no ⱱ (U+2C71)')]);
});

test('refuses a flag of another format, and a file with no input', async () => {
  expect(await winnow('convert', MARKED, '--to', 'typst', '--ot-tableau')).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining('--ot-tableau goes only with --to latex.'),
  });
  expect(await winnow('convert', scratchFile('none.ot', 'segments a'), '--to', 'html')).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining('Add an input.'),
  });
});
