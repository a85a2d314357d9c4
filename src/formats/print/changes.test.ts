import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { html } from './html';
import { latex } from './latex';
import { runsIn } from './runs';
import { keyOf, sheetOf } from './sheet';
import { svg } from './svg';
import { fixture, KIT, tableauOf } from './testing/tableaux';
import { typst } from './typst';

const BRACKETS = { boxed: '[]', tinted: '{}', rules: ' ' };
const written = (runs) =>
  runs
    .map(({ text, marking }) => (BRACKETS[marking]?.[0] ?? '') + text + (BRACKETS[marking]?.[1] ?? ''))
    .join('');

function attested(gen, input) {
  const { rows } = tableauOf(`gen\n  ${gen}\nrank Max\ninput ${input}`);
  return written(runsIn(rows, {})[rows.findIndex(({ roles }) => roles.includes('attested'))]);
}

test.each([
  ['change d to t', 'pad -> pat', 'pa[t] d→t'],
  ['delete t', 'patkat -> paka', 'paka t→∅×2'],
  ['delete t', 't -> ""', '∅ t→∅'],
  ['insert ə', 'pt -> pət', 'p[ə]t ∅→ə'],
  ['swap C with V', 'pure -> puer', 'pu[e][r] re→er'],
  ['fuse [+nas] with [-son]', 'məŋ+√pilih -> məmilih', 'mə[m]+√ilih ŋp→m'],
  ['syllables\n  split C', 'pata -> pat.ta', 'pa[t].[t]a t→tt'],
  ['reduplicate', 'RED-ta -> ta-ta', '{ta}-ta'],
])('%s: %s is printed plainly, with its rule beside it', (gen, input, expected) => {
  expect(attested(gen, input)).toBe(expected);
});

test('rows with the same output and the same rules give the places of their changes', () => {
  const row = (deleted) => ({
    output: 'ata',
    pieces: [...'atta'].map((text, at) => ({ text, change: at === deleted ? 'deleted' : 'kept' })),
  });
  expect(runsIn([row(1), row(2)], {}).map(written)).toEqual(['ata t₂→∅', 'ata t₃→∅']);
  expect(runsIn([row(1), row(1)], {}).map(written)).toEqual(['ata t→∅', 'ata t→∅, variant 2']);
  expect(runsIn([row(1)], {}).map(written)).toEqual(['ata t→∅']);
});

test('in the gallery no two rows look alike', () => {
  const folder = new URL('../../examples/', import.meta.url);
  const alike = readdirSync(folder)
    .filter((name) => name.endsWith('.ot'))
    .flatMap((name) => {
      const { rows } = sheetOf(tableauOf(readFileSync(new URL(name, folder), 'utf8')), {});
      const looks = rows.map(({ runs, below }) => JSON.stringify([name, runs, below]));
      return looks.filter((look, row) => looks.indexOf(look) < row);
    });
  expect(alike).toEqual([]);
}, 120_000);

test('the key explains each sign that is used, in either style', () => {
  const fusion = tableauOf('gen\n  fuse [+nas] with [-son]\nrank Uniformity\ninput məŋ+√pilih -> məmilih');
  const key = (look) => written(keyOf([sheetOf(fusion, look)]));
  expect(key({})).toMatch(/^\[not as in the input], ŋp→. fused, \+ between morphemes, √ starts a root$/);
  expect(key({ underlined: true })).toContain('x₂ from place 2 of the input, + between morphemes, √');
  expect(key({ unmarked: true })).toBe('');
  expect(latex([fusion], { tipa: true }).warnings).toEqual([]);
});

test('no format puts a line under or through a letter', () => {
  const marked = [tableauOf(fixture('marked.ot'))];
  const texts = [latex(marked), typst(marked), html(marked), svg(marked, KIT)].map(({ text }) => text);
  for (const text of texts) {
    expect(text).toContain('∅→ʔ, d→t');
    expect(text).not.toMatch(/ulem|uline|sout|underline\.|strike|<[us] |dasharray="1.4/);
  }
});
