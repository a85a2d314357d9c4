import { expect, test } from 'vitest';
import { ask } from '../engine/testing/ask';
import { addConstraint, addInput, addTry, setComparison, setRanking } from './edits';
import { rename } from './hints/rename';
import { applyEdits } from './text';

const HEAD = 'segments a b\nconstraint A = ban a // first\nconstraint "B b" = ban b';

function after(text, edit, ...args) {
  return applyEdits(text, edit(text, ...args));
}

test('a new ranking replaces the rank statement and keeps its comments', () => {
  const text = `${HEAD}\nrank A // high\n  >> "B b" // low\ninput a`;
  expect(after(text, setRanking, [[['B b'], ['A']]])).toBe(`${HEAD}\n// high\nrank "B b", A // low\ninput a`);
});

test('a file with no rank statement gains one after its constraints', () => {
  expect(after(`${HEAD}\ninput a`, setRanking, [[['A', 'B b']]])).toBe(`${HEAD}\n\nrank A + "B b"\ninput a`);
});

test('every constraint can be left out', () => {
  expect(ask('describe', after(HEAD, setRanking, []), {})).toMatchObject({ sound: true, ranking: [] });
});

test('inputs and candidates are added after their kin', () => {
  const text = `${HEAD}\ninput a // one\nnotes\n  Hello`;
  expect(after(text, addInput, ' a b -> ab ~ ')).toContain('input a // one\ninput "a b" -> ab ~ ""\nnotes');
  expect(after(text, addTry, 0, 'b')).toContain('input a // one\n  try b\nnotes');
  expect(after(HEAD, addInput, '/ab/')).toBe(`${HEAD}\n\ninput /ab/\n`);
});

test('a way of comparing is added, changed and removed', () => {
  const capped = after(HEAD, setComparison, 'A', { by: 'at most', bound: 2 });
  expect(capped).toContain('ban a at most 2 // first');
  const directional = after(capped, setComparison, 'A', { by: 'right-to-left' });
  expect(directional).toContain('ban a right-to-left // first');
  expect(after(directional, setComparison, 'A', { by: 'count' })).toBe(HEAD);
});

const STANDARD = `gen
  syllables C? V C*
  vary voice
  delete Segment

// The ranking
rank *VoicedCoda >> Ident(voice), "Max([-son +voice])" >> Max(+nas) + Dep
input bund`;
const NAMES = ['*VoicedCoda', 'Dep', 'Ident(voice)', 'Max(+nas)', 'Max([-son +voice])'];

function summaryOf(text) {
  const summary = ask('describe', text, {});
  expect(summary.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return summary;
}

const constraintsOf = (text) =>
  Object.fromEntries(
    summaryOf(text).constraints.map(({ name, comparison, description }) => [
      name,
      { comparison, description },
    ]),
  );

test('constraints that only the ranking names are reordered without being declared', () => {
  const ranking = [[NAMES.slice(3)], NAMES.slice(0, 3).map((name) => [name])];
  const text = after(STANDARD, setRanking, ranking);
  expect(text).not.toContain('constraint');
  expect(summaryOf(text).ranking).toEqual(ranking);
});

test.each(NAMES)('%s is declared when it is left out', (left) => {
  const ranking = NAMES.filter((name) => name !== left).map((name) => [[name]]);
  const text = after(STANDARD, setRanking, ranking);
  expect(summaryOf(text).ranking).toEqual(ranking);
  expect(constraintsOf(text)).toEqual(constraintsOf(STANDARD));
});

test('one that an always line keeps is not declared, and one in a file of one line is', () => {
  expect(after('always Max >> Dep\nrank Max >> Dep', setRanking, [[['Max']]])).toBe(
    'always Max >> Dep\nrank Max',
  );
  expect(after('rank Max >> Dep', setRanking, [[['Max']]])).toBe('rank Max\n\nconstraint Dep\n');
});

test.each([
  ['*VoicedCoda', STANDARD],
  ['Max([-son +voice])', STANDARD],
  ['Ident(voice)', `constraint Ident(voice) // bare\n${STANDARD}`],
  ['A&B/C', `constraint A&B/C = *VoicedCoda & Ident(voice) per syllable\n${STANDARD}`],
])('%s takes a way of comparing, and gives it up', (name, text) => {
  const comparison = { by: 'at most', bound: 2 };
  const before = constraintsOf(text);
  const capped = after(text, setComparison, name, comparison);
  expect(constraintsOf(capped)).toEqual({ ...before, [name]: { ...before[name], comparison } });
  expect(constraintsOf(after(capped, setComparison, name, { by: 'count' }))).toEqual(before);
  expect(after(text, setComparison, name, { by: 'count' })).toBe(text);
});

test('a constraint is added beside bare ones, and is not ranked twice', () => {
  const text = after(`constraint Onset\n${STANDARD}\nlet X = b`, addConstraint, {
    name: 'Dep',
    description: 'Mine.',
    body: 'ban 0:V',
  });
  expect(text).toContain('constraint Onset\n// Mine.\nconstraint Dep = ban 0:V\n');
  expect(summaryOf(text).ranking).toEqual(summaryOf(STANDARD).ranking);
});

test('an input may bring new letters and morphemes', () => {
  const text = after(STANDARD, addInput, '√lig+ə -> [li.gə]');
  expect(ask('verdict', text, { input: 1 })).toMatchObject({ input: '√lig+ə', attested: ['li.gə'] });
});

function renamed(text, old, name) {
  const { definitions } = summaryOf(text);
  return rename(
    text,
    definitions,
    definitions.find((one) => one.name === old),
    name,
  );
}

test('a bare standard constraint keeps its meaning under a new name', () => {
  const text = 'constraint Max(V)\nrank Max(V) >> Dep\ninput pa';
  expect(applyEdits(text, renamed(text, 'Max(V)', 'Keep').edits)).toBe(
    'constraint Keep = Max(V)\nrank Keep >> Dep\ninput pa',
  );
});

test('a class is not renamed from under a standard constraint', () => {
  expect(renamed('class Stop = p t\nrank Max(Stop)', 'Stop', 'T').refusal).toContain('Max(Stop)');
});
