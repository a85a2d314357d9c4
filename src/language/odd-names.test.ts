// Names that mean something to JavaScript mean nothing special in an analysis.
import { describe, expect, test } from 'vitest';
import { ask } from '../engine/testing/ask';

const SCORE = 'exclusive C V\n  whole C V\nconstraint K = _C -> C\nconstraint L = _V -> V';

/** The winner of the first input, and the analysis. NAME stands for the name. */
const ANYWHERE = {
  segment: ['aa', 'segments a NAME\ngen\n  delete "NAME"\nconstraint K = ban "NAME"\ninput aNAMEa'],
  mark: ['aNAME', 'segments a\nmarks NAME\ngen\n  insert "NAME"\n  shape a "NAME"\ninput a'],
  feature: ['t', 'features NAME\n  t -\n  d +\ngen\n  vary NAME\nconstraint K = ban [+NAME]\ninput d'],
  constraint: [
    'b',
    'segments a b\ngen\n  delete a\nconstraint M = ban a:0\nconstraint NAME = ban a\nrank NAME >> M\ninput ab',
  ],
  'stem to copy': [
    'NAME-NAME',
    'segments NAME\ngen\n  reduplicate\nconstraint M = ban Segment:0 in BR\ninput RED-NAME',
  ],
  'segment of a score': [
    'NAMEa',
    `gen score\n  tiers C V\n  spell NAME = C\n  spell a = V\n  ${SCORE}\ninput NAMEa`,
  ],
  'item, attribute and value': [
    'NAME',
    'gen vocabulary\n  item NAME [NAME=NAME]\n  item b [NAME=x]\nconstraint P = parse NAME\nconstraint B = block []\ninput [NAME=NAME]',
  ],
  'listed input and candidate': [
    'NAME',
    'gen listed\nconstraint NAME\ninput NAME\n  | | NAME |\n  | b | 1 |\n  | NAME | |',
  ],
};

/** Where a name cannot be quoted, and so cannot hold `_`. */
const UNQUOTED = {
  class: ['b', 'segments a b\nclass NAME = a\ngen\n  delete NAME\nconstraint K = ban NAME\ninput ab'],
  'member of a class': ['a', 'class V = a NAME\ngen\n  delete NAME\nconstraint K = ban NAME\ninput aNAME'],
  category: ['ab', 'segments a b\ngrammar\n  NAME -> a b\ngen\n  delete a\n  shape NAME\ninput aab'],
  position: ['C', 'segments C\ngen positions\n  position NAME = C\ngrammar\n  S -> NAME\ninput C'],
  tier: [
    'ta',
    `gen score\n  tiers C V\n  spell t = C\n  spell a = V\n  ${SCORE}\ninput ta`.replaceAll('C', 'NAME'),
  ],
};

const said = (text) =>
  ask('describe', text, {})
    .diagnostics.map(({ message }) => message)
    .join('\n');

describe.each(['__proto__', 'constructor', 'toString', '12'])('%s', (name) => {
  const named = (text) => text.replaceAll('NAME', name);

  test.each(Object.entries({ ...ANYWHERE, ...(!name.includes('_') && UNQUOTED) }))(
    'can be a %s',
    (_, [winner, text]) => {
      expect(ask('verdict', named(text), { input: 0 }).winners).toEqual([named(winner)]);
    },
  );
});

test.each(Object.entries(UNQUOTED))('__proto__ as a %s is refused for its spelling', (_, [, text]) => {
  expect(said(text.replaceAll('NAME', '__proto__'))).toMatch(
    /“__proto__” cannot|“_” in it needs quotation marks/,
  );
});

test('a stray word in a rule gets the usual advice, whatever the word', () => {
  expect(said('segments a b\ngrammar\n  S -> <a, b> constructor')).toContain(
    '“constructor” does not fit here in a rule. Write alternatives',
  );
});
