import { describe, expect, test } from 'vitest';
import { ask, refusal } from '../../engine/testing/ask';

function analysis(gen, rules, ...rest) {
  const block = (keyword, lines) => [keyword, ...lines.split('; ')].join('\n  ');
  return ['segments a b c', 'marks ( ) .', block('gen', gen), block('grammar', rules), ...rest].join('\n');
}

const MAX = 'constraint Max = ban Segment:0';
const DEP = 'constraint Dep = ban 0:Segment';
const COUNTING = 'S -> A.0 A.1 A.2; A -> <0, 0, 0> | <a A.0, b A.1, c A.2>';
const HALVES = 'S -> X Cs; X -> a X b | 0; Cs -> c Cs | 0; T -> As Y; Y -> b Y c | 0; As -> a As | 0';

const verdict = (text, input) => ask('verdict', text, { input, limit: 3 });
const sizes = (text, input) => ask('winnowing', text, { input }).steps.map(({ size }) => size);
const said = (text) => ask('describe', text, {}).diagnostics.map(({ message }) => message);

describe('what a grammar sees', () => {
  test('it inserts the marks that it names, and skips the others', () => {
    const text = analysis('shape S', 'S -> "(" a S ")" | b; Unused -> .');
    expect(verdict(text, 'a.ab').winners).toEqual(['(a(.ab))', '(a.(ab))']);
  });

  test('“on” narrows it to a tier', () => {
    const text = analysis('delete Segment; shape S on a b', 'S -> a S b | 0', MAX);
    expect(verdict(text, 'acacbc').winners).toEqual(['accbc', 'cacbc']);
  });

  test('beside a map it only filters', () => {
    const text = analysis('map (a | a:b)*; shape S', 'S -> a b | "(" a a ")"');
    expect(verdict(text, 'aa').winners).toEqual(['ab']);
  });
});

describe('several grammar shapes', () => {
  test('all hold', () => {
    const text = analysis('delete Segment; shape S; shape T; shape a Segment*', HALVES, MAX);
    expect(verdict(text, 'aaabbccc').winners).toEqual(['aabbcc']);
    expect(verdict(text, 'bc').reason).toContain('“shape a Segment*”');
  });

  test('may include one with endlessly many candidates', () => {
    const text = analysis('insert Segment; shape S; shape F', `${HALVES}; F -> Segment Segment Segment`);
    expect(verdict(text, 'c').winners).toEqual(['abc', 'ccc']);
  });

  test('are refused if two have', () => {
    const failure = refusal('verdict', analysis('insert Segment; shape S; shape T', HALVES, DEP), {
      input: 'ab',
    });
    expect(failure).toMatchObject({
      kind: 'limit',
      message: expect.stringContaining('“shape S” and “shape T”'),
    });
  });
});

describe('how many candidates there are', () => {
  test('cycles that write nothing leave them finite', () => {
    const text = analysis('delete Segment; shape S', 'S -> S | S E | S S | a; E -> 0 | E E');
    expect(verdict(text, 'aaba')).toMatchObject({
      winners: ['a', 'aa', 'aaa'],
      more: false,
      infinite: false,
    });
  });

  test('ambiguity does not add to them', () => {
    const text = analysis('change Segment to Segment; shape S', 'S -> S S | Segment');
    expect(sizes(text, 'a'.repeat(20))).toEqual([String(3 ** 20)]);
    expect(verdict(text, 'a'.repeat(20)).winners[2]).toBe(`${'a'.repeat(19)}c`);
  });

  test('a set too large to write out is still known to be endless', () => {
    const text = analysis('delete Segment; insert Segment; shape S', COUNTING, MAX, DEP);
    expect(sizes(text, 'aaaabbbccacc')).toEqual(['infinite', 'infinite', '1']);
  });

  test('a violation that every candidate has does not make Winnow write them all out', () => {
    const top = ['constraint Some = match Segment+', 'constraint *c# = ban c #'];
    const text = analysis('delete Segment; insert Segment; shape S', COUNTING, ...top, MAX, DEP);
    expect(verdict(text, 'aaabbcacc').winners).toEqual(['aaabbbccc']);
  });
});

describe('“ban rule”', () => {
  const trees = 'S -> Segment | S a | a S | S b';

  test('counts the uses in the best derivation of each output', () => {
    const text = analysis(
      'shape S',
      trees,
      'constraint L = ban rule S -> S a',
      'constraint R = ban rule S -> a S',
    );
    expect(ask('result', text, { input: 'aabaa' }).winners).toEqual([
      { output: 'aabaa', violations: { L: 2, R: 1 } },
    ]);
  });

  test('can be pooled and capped', () => {
    const text = analysis(
      'delete Segment; shape S',
      trees,
      'constraint B = ban rule S -> S b at most 1',
      MAX,
    );
    expect(verdict(text, 'cbba').winners).toEqual(['ba', 'ca']);
    const pooled = `${text.replace(' at most 1', '')}\nrank B + Max`;
    expect(verdict(pooled, 'cba').winners).toEqual(['ba', 'ca', 'cba']);
  });
});

test('a try row that the grammar does not yield says so', () => {
  const text = analysis('delete Segment; shape S', COUNTING, MAX, 'input abc\n  try ab\n  try cba');
  expect(ask('result', text, { input: 0 }).candidates.map(({ reason }) => reason)).toEqual([
    'It does not fit “shape S”.',
    expect.stringContaining('do not lead from this input'),
  ]);
});

test('under “on”, a terminal that meets the tier keeps to it', () => {
  const text = 'segments j i u p\ngen\n  shape S on [+syl]\ngrammar\n  S -> [αback] [αback] | p';
  expect(['uju', 'uji', 'p'].map((input) => verdict(text, input).winners)).toEqual([['uju'], [], ['p']]);
});

test('“weigh” must match only what the grammar allows', () => {
  const text = (pattern) => analysis('insert Segment; shape S', COUNTING, `constraint W = weigh ${pattern}`);
  expect(verdict(text('(a !)* b* c*'), 'b').winners).toEqual(['abc']);
  expect(refusal('verdict', text('a? b* c*'), { input: 'b' }).diagnostics[0].message).toContain('0:a 0:a');
});

test.each([
  ['delete a', 'S -> a', '', 'Nothing uses this grammar.'],
  ['shape S*', 'S -> a', '', '“S” is a category of the grammar, so it stands alone'],
  ['shape A', COUNTING, '', '“A” yields 3 strings, and a candidate is one.'],
  ['shape S', 'S -> a', 'constraint R = ban rule S -> b', 'The grammar has no rule “S -> b”.'],
  ['shape S', 'S -> a', 'constraint R = ban rule S -> a left-to-right', 'only “at most” can follow'],
])('%s with %s and %j is reported', (gen, rules, line, message) => {
  expect(said(analysis(gen, rules, line))).toEqual([expect.stringContaining(message)]);
});
