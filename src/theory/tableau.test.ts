import { expect, test } from 'vitest';
import { ask, refusal } from '../engine/testing/ask';

const SYLLABLES = `class C = p t k ʔ
class V = a i ə
marks ( )
gen
  delete Segment
  insert ʔ ə
  shape ("(" C? V C? ")")*
constraint Onset  = ban "(" V
constraint NoCoda = ban C ")"
constraint Max    = ban Segment:0
constraint Dep    = ban 0:Segment
input apka -> (ʔap)(ka)
  try (ta)
  try (apka)
`;

function tableau(rank, text = SYLLABLES) {
  return ask('tableau', { text, rank }, { input: 0 });
}

/** A row as print sets it, with ░ for shading. */
function printed({ output, roles, cells, reason }) {
  const stars = ({ count, fatal, shaded }) =>
    (shaded ? '░' : '') + '*'.repeat(fatal ?? count) + (fatal ? `!${'*'.repeat(count - fatal)}` : '');
  return `${roles.includes('winner') ? '☞' : ''}${output} ${reason ?? cells.map(stars).join('|')}`;
}

test('rows carry their marks, the fatal one, shading and reasons', () => {
  const { rows, explanation } = tableau('Onset >> Max >> Dep >> NoCoda');
  expect(rows.map(printed)).toEqual([
    '☞(ʔap)(ka) ||*|░*',
    '(ta) Gen cannot insert “t”, nor change anything in this input into it.',
    '(apka) It does not fit “shape ("(" C? V C? ")")*”.',
    '(ʔa)(pə)(ka) ||**!|░',
    '(ka) |*!*|░|░',
    '(a)(pə)(ka) *!|░|░*|░',
    '(a)(ka) *!|░*|░|░',
    '(ap)(ka) *!|░|░|░*',
  ]);
  expect(explanation).toBe('Best of infinitely many. The nearest rival here, d, loses on Dep.');
  expect(rows[3].cells.map(({ prefers }) => prefers)).toEqual([undefined, undefined, 'W', 'L']);
});

test('with few contenders the rows hold still as the ranking moves, and a tie and a rival add their rows last', () => {
  const [before, after] = ['Onset >> Max >> Dep >> NoCoda', 'NoCoda >> Dep >> Onset >> Max'].map((r) =>
    tableau(r),
  );
  expect(after.rows.map(({ id }) => id)).toEqual([...before.rows.map(({ id }) => id), '(pa)', '']);
  expect(after.explanation).toContain('The attested form, a, loses on NoCoda.');
});

test('where there is one contender, each constraint shows the best candidate that it eliminates', () => {
  const { rows } = tableau('Onset >> Max >> Dep >> NoCoda', SYLLABLES.replace(/input[^]*/, 'input ta'));
  expect(rows.map(printed)).toEqual(['☞(ta) |||░', '(ta)(ə) *!|░|░*|░', '(tə) |*!|░*|░', '(taʔ) ||*!|░*']);
});

test('a star names the symbols that earn it', () => {
  const { pieces, cells } = tableau('NoCoda >> Dep').rows[0];
  const lit = (column) =>
    cells[column].violations.map((mark) => mark.pieces.map((at) => pieces[at].text).join(''));
  expect([lit(0), lit(1)]).toEqual([['p)'], ['ʔ']]);
  expect(pieces.find(({ text }) => text === 'ʔ')?.change).toBe('inserted');
});

test('ties, infinite ties and disagreeing orders each say so', () => {
  expect(tableau('Max >> Dep', SYLLABLES.replace(/input[^]*/, 'input apa')).explanation).toMatch(/^A tie/);
  expect(tableau('Onset >> Max')).toMatchObject({ infinite: true, more: true });
  const split = tableau('Onset, Max >> Dep, NoCoda');
  expect(split.ordersDisagree).toBe(true);
  expect(split.explanation).toContain('a and d each win');
  expect(tableau('Onset, Max >> Dep >> NoCoda').ordersDisagree).toBe(false);
});

test('a directional column names the location that decides', () => {
  const text =
    'segments a b\ngen\n  map a:b a a:b | a a:b a:b\nconstraint B = ban b right-to-left\ninput aaa';
  const loser = tableau('B', text).rows.find(({ output }) => output === 'abb');
  expect(loser?.cells[0]).toMatchObject({
    count: 2,
    fatal: 2,
    byLocation: { counts: [0, 0, 1, 1], fatal: 2 },
  });
});

test('alignment is exact past its first reach, and under free insertion', () => {
  const text = `segments a b\ngen\n  insert a\nconstraint L = align b left counting a
constraint R = align b right counting a right-to-left\ninput ${'a'.repeat(40)}b${'a'.repeat(50)}`;
  expect(ask('result', text, { input: 0 })).toMatchObject({
    more: false,
    winners: [{ violations: { L: 40, R: 50 } }],
  });
  expect(ask('result', { text, rank: 'L' }, { input: 0 }).infinite).toBe(true);
});

test('a search that uses up its budget names the constraint', () => {
  const text = 'segments a b\ngen\n  insert a b\nconstraint Far = ban a Segment{40} b\ninput a';
  const failure = refusal('tableau', { text, seconds: 0.05 }, { input: 0 });
  expect(failure).toMatchObject({
    kind: 'limit',
    line: 4,
    message: expect.stringContaining('working on Far'),
  });
});

test.each([
  ['a pattern', 'shape (a | b)*'],
  ['a grammar', 'shape S\ngrammar\n  S -> a S | b S | 0'],
  ['position structures', 'position x = a\ngrammar\n  S -> x x x'],
])('with %s, the rival is the best that is eliminated, not the shortest', (_, shape) => {
  const gen = shape.includes('position') ? 'gen positions' : 'gen\n  delete b';
  const text = `segments a b\n${gen}\n  ${shape}\nconstraint Max = ban b:0\ninput bbb`;
  expect(tableau('Max', text).rows.map(({ cells }) => cells[0].count)).toEqual([0, 1]);
});

test('a constraint on rules, whose losers no lattice can tell, still shows a rival', () => {
  const text = `segments a b\ngen\n  change a to b\n  shape S\ngrammar\n  S -> a S a | b S b | 0
constraint NoB = ban rule S -> b S b\ninput aa`;
  expect(tableau('NoB', text).rows.map(printed)).toEqual(['☞aa ', 'bb *!']);
});

const AFFRICATE = `segments t s ts a
gen
  map a:ts | a:t 0:s
constraint NoTs = ban ts
constraint Dep = ban 0:s
`;

test('forms of one text that are split differently have a row each, with their own marks', () => {
  const text = `${AFFRICATE}input a\n  try ts\n  try "t s"`;
  const { rows, more } = tableau('NoTs >> Dep', text);
  expect(rows.map(printed)).toEqual(['ts *!|░', '☞ts |░*']);
  expect(new Set(rows.map(({ id }) => id)).size).toBe(2);
  expect(more).toBe(false);
  expect(tableau('Dep >> NoTs', text).rows.map(printed)).toEqual(['☞ts |░*', 'ts *!|░']);
});

test('a row is bounded by its own symbols, whatever was tried before under that text', () => {
  const bounds = (form) =>
    tableau(
      'Keep >> NoTs',
      `segments t s ts a\ngen\n  map a | a:ts | a:t 0:s\nconstraint NoTs = ban ts | a\nconstraint Keep = ban a:(t | ts)\ninput a\n  try ${form}`,
    ).rows.find(({ roles }) => roles.includes('try')).bounding?.kind;
  expect([bounds('ts'), bounds('"t s"')]).toEqual(['simple', undefined]);
});

test('the winner that has the attested text is the attested row, as in the verdict', () => {
  const source = { text: `${AFFRICATE}input a -> ts` };
  expect(ask('verdict', source, { input: 0 }).met).toBe(true);
  const attested = ask('tableau', source, { input: 0 }).rows.filter(({ roles }) =>
    roles.includes('attested'),
  );
  expect(attested.map(printed)).toEqual(['☞ts |░*']);
});

test('a form that fails only by being split by longest match says how to write it', () => {
  const text = 'segments t s ts a\ngen\n  map a:t 0:s a\nconstraint Dep = ban 0:s\ninput aa\n  try tsa';
  expect(tableau(undefined, text).rows.map(printed)).toEqual([
    '☞tsa *',
    'tsa Here “ts” is read as one symbol, and Gen has two. Write it as "t s a".',
  ]);
});

test.each([
  ['agree', 'c:0', false],
  ['differ only past the first fifty', 'b{6} c:c', true],
])('unranked constraints whose many winners %s', (_, banned, ordersDisagree) => {
  const text = `segments a b c
gen
  map (a | a:b)* (c | c:0 0:c)
constraint Keep = ban c:c
constraint Max = ban c:0
constraint Last = ban ${banned}
input aaaaaac`;
  expect(tableau('Keep, Max >> Last', text)).toMatchObject({ more: true, ordersDisagree });
});
