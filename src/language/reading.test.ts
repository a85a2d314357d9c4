import { expect, test } from 'vitest';
import { ask } from '../engine/testing/ask';
import { Document } from './document';
import { readOutline } from './outline';

const CLEAN = `ot 1
title "Nasals // and more"
segments p b m ã a t͡ʃ
gen
  delete Segment
  vary voice
// No voiceless stop
// after a nasal.
constraint *NT = ban [+nas] [-voice]  // a remark
constraint Max(a,b) = ban Segment:0
constraint "Ident voice" = ban [αvoice]:[-αvoice]
rank *NT, Max(a,b)
  >> "Ident voice"
input /t͡ʃãampa/ -> t͡ʃãamba
  try "t͡ʃ ã"
`;

const SAVED = {
  'with a byte-order mark': `\ufeff${CLEAN}`,
  'with CRLF': CLEAN.replaceAll('\n', '\r\n'),
  'with CR': CLEAN.replaceAll('\n', '\r'),
  decomposed: CLEAN.normalize('NFD'),
  'with no-break spaces': CLEAN.replaceAll(' ', '\u00a0'),
  'with tabs': CLEAN.replaceAll('  ', '\t'),
  'with blank rows': CLEAN.replaceAll('\n  ', '\n \n\n  '),
  'with curly quotes': CLEAN.replace(/"([^"]*)"/g, '“$1”'),
  'with arrows and signs': CLEAN.replace('->', '→')
    .replace('>>', '≫')
    .replace(':0', ':∅')
    .replace('[-v', '[−v'),
  'with @ for α': CLEAN.replaceAll('α', '@'),
};

function reading(text) {
  const { title, constraints, ranking, diagnostics } = ask('describe', text, {});
  const names = constraints.map(({ name, description }) => [name, description.replace(/\s/g, ' ')]);
  return { title, names, ranking, diagnostics, result: ask('result', text, { input: 0 }) };
}

test('a file is read for what it says', () => {
  expect(reading(CLEAN)).toMatchObject({
    title: 'Nasals // and more',
    names: [
      ['*NT', 'No voiceless stop after a nasal.'],
      ['Max(a,b)', ''],
      ['Ident voice', ''],
    ],
    ranking: [[['*NT'], ['Max(a,b)']], [['Ident voice']]],
    diagnostics: [],
    result: {
      input: 't͡ʃãampa',
      winners: [{ output: 't͡ʃãamba' }],
      candidates: [{ violations: { 'Max(a,b)': 4 } }],
    },
  });
});

test.each(Object.entries(SAVED))('it reads the same %s', (_, text) => {
  expect(reading(text)).toEqual(reading(CLEAN));
});

test('a definition knows its uses, in patterns and in forms, even decomposed', () => {
  const text = CLEAN.normalize('NFD');
  const nasalVowel = ask('describe', text, {}).definitions.find(({ name }) => name === 'ã');
  expect(nasalVowel?.detail).toContain('+nas');
  expect(nasalVowel?.uses.map(({ from, to }) => text.slice(from, to))).toEqual(
    Array(3).fill('ã'.normalize('NFD')),
  );
});

test('notes keep their paragraphs, their lists and their slashes', () => {
  const { notes } = ask('describe', 'notes\n  One // two\n\n  - a\n    - b\n  input here\ntitle "T"', {});
  expect(notes).toBe('One // two\n\n- a\n  - b\ninput here');
});

test('a name may hold the signs of a ranking', () => {
  const names = ['A', 'A,B', 'B', '+', 'A+B', 'RED=σσ'];
  const text = `segments a\n${names.map((name) => `constraint ${name} = ban a`).join('\n')}`;
  const { ranking } = ask('describe', `${text}\nrank A,B>>A+B, A + B >> +,RED=σσ`, {});
  expect(ranking).toEqual([[['A,B']], [['A+B'], ['A', 'B']], [['+'], ['RED=σσ']]]);
});

const counts = (text) => Object.values(ask('result', text, { input: 0 }).winners[0].violations);

test.each([
  ['ban -', 2],
  ['ban - a', 1],
  ['ban a / _ -', 1],
  ['ban a / - _', 1],
  ['ban (- | t) a', 2],
  ['ban a -? t', 1],
  ['ban t -:-', 1],
  ['ban -:- t', 1],
  ['ban any - -', 5],
  ['ban any - a', 5],
  ['ban a t on t - a', 0],
  ['ban Edge', 2],
  ['align t left counting -', 2],
])('a bare hyphen is the symbol unless it stands between two patterns: %s', (body, count) => {
  const text = `segments t a\nmarks -\nclass Edge = -\nconstraint M = ${body}\ninput ta-tt-a`;
  expect(counts(text)).toEqual([count]);
});

test('a bare hyphen is a terminal of a grammar, and the same rule as a quoted one', () => {
  const text = 'segments a\nmarks -\ngen\n  shape S\ngrammar\n  S -> a | a - S';
  expect(counts(`${text}\nconstraint R = ban rule S -> a "-" S\ninput aaa`)).toEqual([2]);
});

test('a class hides a symbol of its name, but not in quotes or in its own definition', () => {
  const text = 'segments m N a\nclass N = m N\nconstraint A = ban N\nconstraint B = ban "N"\ninput mNa';
  expect(counts(text)).toEqual([2, 1]);
  expect(
    counts(
      `${text}\ngen positions\n  position x = a\ngrammar\n  S -> x x x\nconstraint Parse = ban Segment:0\nrank Parse`,
    ),
  ).toEqual([2, 1, 0]);
});

test.each(['pa\n  -> pa ~ a', 'pa ->\n  pa ~\n  a', '\n  pa -> pa // or\n  ~ a'])(
  'an input goes on over a break: %j',
  (written) => {
    const text = `segments p a\ngen\n  delete p\ninput ${written}\n  try a`;
    expect(ask('verdict', text, { input: 0 })).toMatchObject({
      input: 'pa',
      attested: ['pa', 'a'],
      met: true,
    });
    expect(ask('result', text, { input: 0 }).candidates).toHaveLength(1);
  },
);

test('an input may go on over very many lines', () => {
  const { inputs } = readOutline(new Document(`input ã -> ã ~\n  a\n${'  ~ ã\n'.repeat(100_000)}`));
  expect(inputs[0].attested).toHaveLength(100_002);
});
