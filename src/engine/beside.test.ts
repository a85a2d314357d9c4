// Rankings and inputs that are given beside a text which declares neither constraints nor segments.
import { expect, test } from 'vitest';
import { writeSegments } from '../language/edits';
import { applyEdits } from '../language/text';
import { MANY_WORDS } from './shortcut';
import { ask, refusal } from './testing/ask';

const text = `title "Devoicing"

// Gen
gen
  syllables C? V C*
  vary voice
  delete Segment

rank *VoicedCoda, Max >> Ident(voice) >> *VoicedObs
input bund`;

const winnersOf = (source, input) => ask('verdict', source, { input }).winners;

test('a ranking may name standard constraints that the text does not', () => {
  expect(winnersOf({ text, rank: 'NoCoda >> Max-C + Max(V) >> Ident(voice)' }, 0)).toEqual(['bu']);
  expect(ask('describe', text, {}).constraints).toHaveLength(4);
});

test.each([
  ['Max >> Trochee', 8, 'feet'],
  ['Max >> Ident(vioce)', 8, 'vioce'],
  ['Max >> NoCodda', 8, 'NoCoda'],
])('the mistake in %s is shown there', (rank, column, word) => {
  const { sound, diagnostics } = ask('describe', { text, rank }, {});
  expect(sound).toBe(false);
  expect(diagnostics).toMatchObject([{ origin: '--rank', column, message: expect.stringContaining(word) }]);
});

test('a ranking to compare with adds nothing to a text that has no rank line', () => {
  const plain = 'gen\n  vary voice\nconstraint Max\ninput b';
  expect(JSON.stringify(ask('contrast', plain, { rank: '*VoicedObs' }))).toContain('"b"');
});

test('an input may have letters that the text does not', () => {
  expect(winnersOf(text, 'lig')).toEqual(['lik']);
  expect(ask('verdict', text, { input: 'raːz+ə -> [raːzə]' }).met).toBe(true);
  expect(ask('typology', text, { inputs: ['lig', 'vaz'] }).inputs).toHaveLength(2);
  expect(refusal('verdict', `segments b u n d\n${text}`, { input: 'lig' }).kind).toBe('mistakes');
});

test('so may a form to parse', () => {
  const parses = ['bunt', 'lis', 'bunt'].map((output) => ask('parse', text, { output, limit: 2 }).inputs);
  expect(parses).toEqual([
    ['bund', 'bunt'],
    ['lis', 'liz'],
    ['bund', 'bunt'],
  ]);
});

test('the dots that Gen places are not called marks that a transducer fails to read', () => {
  expect(ask('att', text, {}).unread).toEqual([]);
});

test('a text with no letters of its own is not told that its constraints are idle', () => {
  const bare = 'gen\n  syllables C? V C*\nrank Onset >> NoCoda';
  expect(ask('describe', bare, {}).diagnostics).toEqual([]);
  expect(winnersOf(bare, 'pata')).toEqual(['pa.ta']);
});

const INSERTING = 'gen\n  syllables C V\n  insert V\nrank Dep\ninput pa';

test('an input has its own letters, and not those of any other from beside the text', () => {
  const answers = [['ki.ta', 'ki.ti'], ['pa.pa'], ['pa.pa', 'pa.pu'], ['pa.pa']];
  const words = ['kit', 'pap', 'pap -> papu', 'pap'];
  expect(words.map((word) => winnersOf(INSERTING, word))).toEqual(answers);
  const list = [...words, ...Array(MANY_WORDS).fill('pa')];
  const found = [];
  while (found.length < words.length)
    found.push(...ask('verdicts', INSERTING, { words: list.slice(found.length) }));
  expect(found.slice(0, words.length).map(({ value }) => value.winners)).toEqual(answers);
});

test('a letter that was only reached reaches further once it is written', () => {
  const twice =
    'gen\n  vary voice\n  vary cont strid delrel\nconstraint A = ban [-cont]\nrank A >> Ident(voice)\ninput t';
  expect(winnersOf(twice, 'd')).toEqual(winnersOf(`${twice}\ninput d`, 1));
  expect(winnersOf(twice, 'd')).toContain('z');
});

test('the transducer does not answer for letters that it lacks', () => {
  expect(ask('transduce', INSERTING, { input: 'pap' }).winners).toEqual(['pa.pa']);
  expect(refusal('transduce', INSERTING, { input: 'kit' }).message).toContain('Add the form as an input');
});

test.each([text, INSERTING])('writing out the segments changes no answer', (implied) => {
  const written = applyEdits(implied, writeSegments(implied, ask('describe', implied, {}).impliedSegments));
  expect(written).toMatch(/^segments (a p|b d n u p t)\n\n(\/\/ Gen\n)?gen/m);
  expect(ask('describe', written, {}).impliedSegments).toBeUndefined();
  expect(ask('result', written, { input: 0 })).toEqual(ask('result', implied, { input: 0 }));
});

test('the fix for a letter that only a constraint has keeps the other segments', () => {
  const faulty = `${INSERTING}\nconstraint A = ban ŋ`;
  const [{ fix }] = ask('describe', faulty, {}).diagnostics;
  expect(applyEdits(faulty, fix.edits)).toBe(`segments a p ŋ\n\n${faulty}`);
});
