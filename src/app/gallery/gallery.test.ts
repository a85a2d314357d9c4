import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { examples } from '../../examples';
import { inGroups } from './groups';
import { firstSentence, viewOf } from './notes';

test('every example is in one group, even with a number that no group has', () => {
  const stray = { id: 'stray', group: '0', title: 'Stray', text: '' };
  const groups = inGroups([...examples, stray]);
  expect(groups.flatMap((group) => group.examples.map(({ id }) => id)).sort()).toEqual(
    [...examples, stray].map(({ id }) => id).sort(),
  );
  expect(groups[0].examples[0]).toBe(examples[0]);
});

test.each(examples)('$id has a sentence that fits a card', ({ text }) => {
  expect(firstSentence(text)).toMatch(/^.{30,240}[.?]$/);
});

test.each([
  ['notes\n  See section 5.5 of *ka.la*. More.', 'See section 5.5 of *ka.la*.'],
  ['notes\n  One. *Two* is next.', 'One.'],
  ['notes\n  A heading\n\n  text.', 'A heading'],
])('the first sentence of %j', (text, sentence) => {
  expect(firstSentence(text)).toBe(sentence);
});

test.each([
  ['onsets', 'winnowing'],
  ['syllables', 'winnowing'],
  ['alqalamu', 'automata'],
  ['majority-rules', 'transducer'],
  ['halves', 'chart'],
  ['margins', 'pyramid'],
  ['malay', 'correspondence'],
  ['score-reduplication', 'score'],
  ['georgian', 'paradigm'],
  ['cv-typology', 'typology'],
  ['paradox', 'ranking'],
  ['counts', 'fit'],
])('%s is about the view %s', (id, view) => {
  const { text } = examples.find((example) => example.id === id);
  expect(viewOf(ask('describe', text, {}))).toBe(view);
});
