import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LimitError } from '../../util/budget';
import { ask, refusal } from '../../engine/testing/ask';
import { examples } from '../../examples';
import { setRanking } from '../../language/edits';
import { applyEdits } from '../../language/text';
import { evaluate } from './testing/evaluate';

const example = (name) => examples.find(({ id }) => id === name).text;
const ALBRO = example('score-reduplication');
const SUFFIX = readFileSync(new URL('../../cli/cases/scores/suffix.ot', import.meta.url), 'utf8');
const CV = 'gen score\n  tiers C V\n  spell t = C\n  spell a = V\n  exclusive C V\n  whole C V\n';

const winners = (source, input = 0) => ask('verdict', source, { input }).winners;
const rowFor = (text, output, input = 0) =>
  ask('tableau', { text, seconds: 600 }, { input }).rows.find((row) => row.output === output);

/** The text with some constraints moved to the top and some to the bottom. */
function reranked(text, top, bottom = []) {
  const names = ask('describe', text, {}).ranking.flat(2);
  const order = [...top, ...names.filter((name) => ![...top, ...bottom].includes(name)), ...bottom];
  return applyEdits(
    text,
    setRanking(
      text,
      order.map((name) => [[name]]),
    ),
  );
}

describe('the example of Albro 2000, section 3.3', () => {
  const { detail, pieces } = rowFor(ALBRO, 'CV-CVC');

  test('has the score of the paper, slice for slice', () => {
    expect(detail.rows.map(({ name, symbols }) => `${name.padEnd(5)}${symbols}`)).toEqual([
      'C    [+]---[+]-[+]',
      'V    --[+]---[+]--',
      '_C   ----[+]---[+]',
      '_V   --[+]---[+]--',
      '__C  ------[+]----',
      '__V  --------[+]--',
      'INS  [+]---[+]----',
      'DEL  ----[+]------',
      'RDEL ----------[+]',
      'RED  [+++++]------',
      'BASE ------[+++++]',
    ]);
  });

  test('places each violation, and ties each copy to its original', () => {
    expect(detail.violations.map(({ constraint, from, to }) => `${constraint} ${from}-${to}`)).toEqual([
      'Red-CV 1-1',
      'Max-C 2-3',
      'Dep-C 0-1',
      'Dep-C 3-4',
      'Max-BR-C 5-6',
    ]);
    expect(detail.rows.find(({ name }) => name === '__V').bars).toMatchObject([
      { from: 4, to: 5, label: 'V', original: { from: 1, to: 2 } },
    ]);
    expect(pieces.map(({ change }) => change).join(' ')).toBe('inserted copied mark inserted kept kept');
  });
});

test.each([
  ['gestural-score', ['Dep-C'], ['Onset'], '(VCC)'],
  ['gestural-score', ['NoCoda'], [], '(CV)(CCV)'],
  ['score-reduplication', ['Max-C', 'Max-V'], [], 'CVC-VC'],
  ['score-reduplication', [], ['Red-R'], 'C-VC'],
  ['post-nasal-voicing', [], ['*NT'], 'anta'],
  ['post-nasal-voicing', [], ['Max-nas'], 'adta'],
  ['floating-tone', [], ['Anchor-L'], 'aá'],
  ['floating-tone', [], ['Max-H'], 'aa'],
  ['floating-tone', [], ['Dep-V'], 'aáa'],
])('as its notes say, %s with %j first and %j last gives %s', (id, top, bottom, winner) => {
  expect(winners(reranked(example(id), top, bottom))).toEqual([winner]);
});

test('unranked constraints give the winners of all their orders, whichever of them names the copy', () => {
  const fixed =
    'Dep-C >> Dep-V >> Dep-lab >> Dep-hi >> End-lab >> End-hi >> Max-hi >> Red-Onset >> Red-V >> Red-Small >> Red-*CC >> Anchor-R >> Contig >> Dep-BR';
  expect(winners({ text: SUFFIX, rank: `${fixed} >> Ident-BR, Max-lab, Red-*lab` })).toEqual([
    'tapi-pi',
    'tapi-ti',
    'tati-ti',
  ]);
});

test('work that is cut short at any point leaves the answer as it was', () => {
  const { gen, hierarchy, budget } = evaluate(`${SUFFIX}`.replace(/^rank[^]*?\n\n/m, 'rank Dep-C\n'));
  const names =
    'Dep-V Dep-lab Dep-hi End-lab End-hi Max-hi Red-Onset Red-V Red-Small Red-*CC Anchor-R Contig Dep-BR Red-*lab Ident-BR Max-lab';
  const order = ['Dep-C', ...names.split(' ')].map((name) =>
    hierarchy.tieBreakers.find((one) => one.name === name),
  );
  const spend = budget.spend.bind(budget);
  let [found, failures] = [undefined, -1];
  for (let allowed = 1; !found; allowed *= 1.5, failures++) {
    let left = allowed;
    budget.spend = (steps) => {
      if (left-- < 0) throw new LimitError('this test');
      spend(steps);
    };
    found = budget.attempt(Infinity, () => [...gen.through(order).set.outputs()].map(({ text }) => text));
  }
  expect(failures).toBeGreaterThan(10);
  expect(found).toEqual(['tati-ti']);
});

test('an insertion is as long as it has to be', () => {
  const text = `${CV}  insert\nconstraint Few = C ⊥ C\ninput a\n  try ${'ta'.repeat(30)}`;
  expect(ask('result', text, { input: 0 }).candidates[0].violations).toEqual({ Few: 30 });
});

test('a constraint with nothing on its left asks for one of its events somewhere', () => {
  const text = `${CV}  insert\nconstraint Some = -> C\nconstraint Dep = INS\nconstraint Max = _V -> V\ninput a\n  try a`;
  expect(ask('result', text, { input: 0 })).toMatchObject({
    winners: [{ output: 't', violations: { Some: 0, Dep: 0, Max: 1 } }],
    candidates: [{ violations: { Some: 1 } }],
  });
});

test.each([
  ['ta', 'tat', 'Add the line “insert”'],
  ['ta', 't', 'Add the line “delete”'],
  ['ta', 't-a', 'this input has no RED'],
])('a row for /%s/ that Gen cannot make, %s, says why', (input, output, reason) => {
  expect(ask('result', `${CV}input ${input}\n  try ${output}`, { input: 0 }).candidates[0].reason).toContain(
    reason,
  );
});

test('an input that breaks a whole constituent has no candidate, and says so', () => {
  const text = `${CV}input odd\n  _V [+++]\n  _C --[+]`;
  expect(ask('result', text, { input: 0 })).toMatchObject({
    winners: [],
    reason: expect.stringContaining('“whole”'),
  });
});

test('too many free tiers stop at the limit, which names the constraint and what to change', () => {
  const tiers = [...'abcdefghijklmnopqrst'];
  const text = `gen score\n  tiers ${tiers.join(' ')}\n  spell x = a\nconstraint Big = ${tiers.join(' ⊥ ')}\ninput xxxx`;
  const failure = refusal('verdict', { text, seconds: 0.2 }, { input: 0 });
  expect(failure).toMatchObject({ kind: 'limit', line: 4 });
  expect(failure.message).toMatch(/Big.*“whole C V”.*faithfulness/);
});

describe('parsing', () => {
  const text = `${CV}  delete
constraint Dep-C  = C[ -> _C[
constraint Dep-V  = V[ -> _V[
constraint NoCoda = ]C -> V[
constraint Max-C  = _C[ -> C[
constraint Max-V  = _V[ -> V[
`;

  test('tries each form of the inputs line', () => {
    const parses = (output) => ask('parse', `${text}inputs t? a t?`, { output }).inputs;
    expect(['ta', 'a', 'tat'].map(parses)).toEqual([['ta', 'tat'], ['a', 'at'], []]);
  });

  test('asks for that line', () => {
    expect(refusal('parse', text, { output: 'ta' }).message).toContain('Give it an “inputs” line');
  });
});
