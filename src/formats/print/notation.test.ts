import { expect, test } from 'vitest';
import { latex } from './latex';
import { sheetOf } from './sheet';
import { tableauOf } from './testing/tableaux';

const FUSION = `gen
  fuse [+nas] with [-son]
rank Uniformity
input məŋ+√pilih -> məmilih`;

function printed(text, look = {}) {
  const tableau = tableauOf(text);
  const row = tableau.rows.findIndex(({ roles }) => roles.includes('attested'));
  const { runs } = sheetOf(tableau, look).rows[row];
  return runs.map((run) => run.text).join('');
}

test.each([
  ['gen\n  swap C with V\nrank Linearity\ninput pure -> puer', 'pue₄r₃', 'puer'],
  [FUSION, 'məm₃,₄+√ilih', 'məmilih'],
  ['gen\n  syllables\n  split C\nrank Integrity\ninput pata -> pat.ta', 'pat₃.t₃a', 'pat.ta'],
  ['gen\n  feet\nrank Onset\ninput ta+√kala+n -> ta(ˈka.lan)', 'ta+√(ˈka.la+n)', 'ta(ˈka.lan)'],
  [
    'morphemes\n  um = um movable\ngen\n  syllables\nrank Onset\ninput um+sila -> su.mi.la',
    '√s+u.m+i.la',
    'su.mi.la',
  ],
])('marks a candidate, or leaves it bare: %#', (text, marked, bare) => {
  expect(printed(text, { underlined: true })).toBe(marked);
  expect(printed(text, { unmarked: true })).toBe(bare);
});

test('tipa has every sign', () => {
  const { text, warnings } = latex([tableauOf(FUSION)], { tipa: true, underlined: true });
  expect(text).toContain('\\textsubscript{3},\\textsubscript{4}');
  expect(warnings).toEqual([]);
});
