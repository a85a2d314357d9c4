import { expect, test } from 'vitest';
import { examples } from '../../examples';
import { ask, refusal } from '../testing/ask';

const DEVOICING = `title "Devoicing" // Coda wins
segments b a d t p
gen
  change d to t
  // Coda is on top
  change b to p

// No final d.
constraint Coda = ban d # // undominated
constraint Ident = ban d:t | b:p
constraint NoVoice = ban b | d

// The answer is Coda first.
rank Coda >> Ident >> NoVoice
always Coda >> NoVoice

input bad -> bat
input da -> da

notes
  Coda dominates Ident.
`;

const exerciseOf = (text) => ask('exercise', text, {}).text;
const met = (source) =>
  ask('describe', source, {}).inputs.map((_, input) => ask('verdict', source, { input }).met);

test('the text keeps the analysis and the descriptions, and nothing that tells the answer', () => {
  const text = exerciseOf(DEVOICING);
  expect(text).not.toMatch(/wins|on top|undominated|answer|dominates|always/);
  expect(text).toContain('// No final d.\nconstraint Coda = ban d #\n');
  expect(met(text)).toContain(false);
  expect(met({ text, rank: 'Coda >> Ident >> NoVoice' })).toEqual([true, true]);
});

test('the scrambled order is the same each time, and whichever solution the file holds', () => {
  const free = DEVOICING.replace('rank Coda >>', 'constraint Idle = ban p p\nrank Idle >> Coda >>');
  const other = free.replace('Idle >> Coda >> Ident', 'Coda >> Ident >> Idle');
  expect(exerciseOf(other)).toBe(exerciseOf(free));
});

test('pooled constraints stay pooled, and those left out come back', () => {
  const text = DEVOICING.replace(
    'rank Coda >> Ident >> NoVoice',
    'constraint Idle = ban p p\nrank Coda + Idle >> Ident',
  ).replace('ban d #', 'ban d # | a d');
  expect(ask('describe', exerciseOf(text), {}).ranking.flat().sort()).toEqual([
    ['Coda', 'Idle'],
    ['Ident'],
    ['NoVoice'],
  ]);
});

test.each([
  ['needs attested outputs', DEVOICING.replace(/(input \w+) ->.*/g, '$1')],
  ['does not give the attested output for /da/', DEVOICING.replace('da -> da', 'da -> ta')],
  ['nothing to solve', DEVOICING.replace(/input bad[^]*-> da/, 'input ta -> ta')],
])('a refusal says “%s”', (words, text) => {
  expect(refusal('exercise', text, {})).toEqual({
    kind: 'unsuitable',
    message: expect.stringContaining(words),
  });
});

test.each(examples.slice(0, 3))('$id makes an exercise that is wrong and can be solved', (example) => {
  const text = exerciseOf(example.text);
  expect(ask('describe', text, {})).toMatchObject({ sound: true, notes: '' });
  expect(met(text)).toContain(false);
  expect(met({ text, rank: /^rank (.*)/m.exec(example.text)[1] })).not.toContain(false);
});

test('the order of the declarations owes nothing to that of the file', () => {
  const [coda, ident, noVoice] = DEVOICING.match(/^(\/\/ No final.*\n)?constraint.*\n/gm);
  const other = DEVOICING.replace(coda + ident + noVoice, noVoice + coda + ident);
  expect(other).not.toBe(DEVOICING);
  const text = exerciseOf(DEVOICING);
  expect(exerciseOf(other)).toBe(text);
  expect(met(text.replace(/^rank.*/m, ''))).toContain(false);
});

test('nothing shows which standard constraints the answer left out', () => {
  const ranked = 'gen\n  vary voice\nrank *VoicedFinal >> Ident(voice) >> *VoicedObs\ninput bad -> bat';
  expect(exerciseOf(`constraint *VoicedObs\n${ranked.replace(' >> *VoicedObs', '')}`)).toBe(
    exerciseOf(ranked),
  );
});

test('a listed tableau loses the order of its columns and its “!”, and keeps its marks', () => {
  const listed = (...lines) =>
    [
      'gen listed',
      'constraint A',
      'constraint B',
      'constraint C',
      'rank A >> B >> C',
      'input x',
      ...lines,
    ].join('\n');
  const text = exerciseOf(
    listed('  | | freq | A | B | C |', '  | "a|!" | 3 | | | **', '  | b | | *! |', '  | c | | | 1! |'),
  );
  expect(
    exerciseOf(
      listed('  | | C | A | freq | B |', '  | "a|!" | ** | | 3', '  | b | | * |', '  | c | | | | 1 |'),
    ),
  ).toBe(text);
  expect(met(text)).toEqual([false]);
  expect(ask('result', { text, rank: 'A >> B >> C' }, { input: 0 }).winners).toMatchObject([
    { output: 'a|!', violations: { A: 0, B: 0, C: 2 } },
  ]);
});
