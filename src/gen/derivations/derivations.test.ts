import { expect, test } from 'vitest';
import { createEngine, type QueryName } from '../../engine';
import { failureMessage } from '../../engine/protocol';
import { ask, refusal } from '../../engine/testing/ask';
import { questionsAbout } from '../../engine/testing/questions';

const SERIAL = 'gen\n  serial\n  vary voice\nrank *VTV >> Ident(voice)\ninput atapa -> adaba\n';
const LEVELS =
  'gen\n  vary voice\nlevel Stem = Ident(voice)\nlevel Word = *VTV >> Ident(voice)\ninput ata -> ada\n';

const stepsOf = (text: string, input: string) =>
  ask('result', text, { input }).steps.map((step) => step.input);
const why = (name: QueryName, source, args = {}) => failureMessage(refusal(name, source, args));

test.each([
  ['gen\n  step t:d\nsegments t d', 'needs the line “serial”'],
  ['gen\n  serial now\ninput ta', 'stands alone'],
  ['gen\n  serial\n  reduplicate\ninput ta', '“reduplicate” cannot be used with “serial”'],
  ['level Stem Max\ninput ta', 'A level has a name'],
  ['level A = Max\nlevel A = Max\ninput ta', 'level'],
  ['level A = Max\nrank Max\ninput ta', '“rank” cannot stand beside'],
  ['morphemes\n  M = a A B\nlevel A = Max\nlevel B = Max\ninput t+M', 'can join at only one'],
])('%j is a mistake', (text, words) => {
  expect(ask('describe', text, {}).diagnostics.map(({ message }) => message)).toEqual([
    expect.stringContaining(words),
  ]);
});

test.each([
  [SERIAL, ['describe', 'rank', 'result', 'results', 'typology', 'verdict', 'verdicts']],
  [LEVELS, ['describe', 'result', 'results', 'verdict', 'verdicts']],
])('only the queries that are built for a derivation answer', (text, built) => {
  const engine = createEngine();
  const questions = [...questionsAbout(engine, { text: SERIAL.replace('  serial\n', '') })];
  const answering = questions
    .filter(([name, args]) => engine.ask(name, { text }, args).ok)
    .map(([name]) => name);
  expect(answering).toContain('verdict');
  expect(answering.filter((name) => !built.includes(name))).toEqual([]);
});

test('levels take no ranking from beside the file', () => {
  expect(why('verdict', { text: LEVELS, rank: '*VTV' }, { input: 0 })).toContain('does not apply to levels');
});

test('a word list is derived, with the letters that it brings', () => {
  const [outcome] = ask('verdicts', SERIAL, { words: ['usutu'] });
  expect(outcome).toMatchObject({ ok: true, value: { winners: ['uzudu'] } });
});

test('a segment that was inserted is no part of the root in later steps', () => {
  const text =
    'gen\n  serial\n  insert a\n  change a to i\nconstraint *CC = ban C C\nconstraint M = ban [+low Root]\n';
  expect(stepsOf(`${text}rank *CC >> M >> Dep, Ident`, 'tk')).toEqual(['tk', 'tak']);
});

test('“vary” changes one feature in a step', () => {
  const text =
    'features x y\n  p - -\n  q + -\n  r + +\ngen\n  serial\n  vary x y\nconstraint M = ban p | q\nconstraint N = ban p\n';
  expect(stepsOf(`${text}rank M >> N`, 'p')).toEqual(['p', 'q', 'r']);
});

test('a derivation that never ends is refused, with its change', () => {
  const text =
    'segments a\ngen\n  serial\n  insert a\nconstraint M = ban a\nconstraint Grow = match 0:a a*\nrank Grow >> M';
  expect(why('verdict', text, { input: 'a' })).toMatch(/200 steps.*0:a/);
});

test('a derivation with no output says why', () => {
  const stuck = 'gen\n  serial\n  syllables C V\n  delete C\nrank Max';
  expect(ask('verdict', stuck, { input: 'takkk' }).reason).toContain('syllables C V');
  const circle = 'segments a b\ngen\n  serial\n  change a b to a b\nconstraint M = ban a:a | b:b';
  expect(ask('verdict', circle, { input: 'a' })).toMatchObject({
    winners: [],
    reason: expect.stringContaining('circle'),
  });
});

test('infinitely many may tie only at the last level', () => {
  const gen = 'gen\n  insert a\n  delete t\n';
  expect(ask('verdict', `${gen}level A = Max, Dep\nlevel B = Max\ninput ta`, { input: 0 }).infinite).toBe(
    true,
  );
  expect(why('verdict', `${gen}level A = Max\nlevel B = Dep\ninput ta`, { input: 0 })).toContain('level A');
});
