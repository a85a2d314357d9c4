import { expect, test } from 'vitest';
import { examples } from '../../examples';
import { trace } from '../../gen/pairs/automaton-picture';
import { ask, refusal } from '../testing/ask';

const example = (id) => examples.find((one) => one.id === id).text;

function labels(text, constraint, cost) {
  const { arcs } = ask('automaton', text, { constraint }).picture;
  return [...new Set(arcs.filter((arc) => arc.cost[0] === cost).map(({ label }) => label))].sort();
}

test('the best path of alqalamu has the harmony (0, −1), which its last state bears', () => {
  const { criteria, cost, picture } = ask('product', example('alqalamu'), { input: 0 });
  expect([criteria, cost]).toEqual([
    ['Ons', 'Fill'],
    [0, 1],
  ]);
  expect(picture.states.filter(({ end }) => end?.standing === 'kept').map(({ best }) => best)).toEqual([
    [0, 1],
  ]);
});

test.each([
  ['syllables', null, undefined, ['(', ')', 'C, ∅:ʔ', 'Segment:∅', 'V, ∅:ə']],
  ['syllables', 'Onset', 1, ['V']],
  ['syllables', 'Max', 1, ['Segment:∅']],
  ['syllables', 'Dep', 1, ['∅:{ʔ ə}']],
  ['devoicing', 'Ident(voice)', 1, ['any change']],
  ['devoicing', 'Ident(voice)', 0, ['other']],
  ['vowel-harmony', 'Agree-Back', 1, ['[+back]', '[−back]']],
])('in %s, the arcs of %s that cost %s are named', (id, constraint, cost, expected) => {
  expect(labels(example(id), constraint, cost)).toEqual(expected);
});

test('free change over a whole inventory is one arc', () => {
  const text = 'segments p t k b d g a i u\ngen\n  change Segment to Segment\nconstraint NoP = ban p';
  expect(labels(text, null, undefined)).toEqual(['Segment:Segment']);
  expect(labels(text, 'NoP', 0)).toEqual(['{Segment − p}']);
});

test('an unknown constraint is refused', () => {
  expect(refusal('automaton', example('syllables'), { constraint: 'Nope' })).toMatchObject({
    kind: 'unsuitable',
  });
});

test('a mark that Gen adds is told from one that the input has', () => {
  const text = 'segments a\nmarks .\ngen\n  insert .\nconstraint Dep = ban 0:.\ninput a.\n  try .a.';
  expect(labels(text, 'Dep', 1)).toEqual(['∅:.']);
  const { picture } = ask('automaton', text, { constraint: 'Dep' });
  const { pieces } = ask('tableau', text, { input: 0 }).rows.find(({ output }) => output === '.a.');
  expect(trace(picture, pieces).cost).toEqual([1]);
});
