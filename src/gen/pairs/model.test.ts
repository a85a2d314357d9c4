import { expect, test } from 'vitest';
import { createEngine } from '../../engine';

const BASE =
  'segments p b a\nlet Loud = b\ngen\n  syllables\n  vary voice\nrank Onset >> Max(Loud) >> Ident(voice)\ninput ba';

test.each([
  ['Gen loses a line that it needs', BASE.replace('  syllables\n', '')],
  ['a name in it goes', BASE.replace('let Loud = b\n', '')],
  [
    'a name in it changes its meaning',
    BASE.replace('Loud = b', 'Loud = p').replace('vary voice', 'delete b'),
  ],
  ['the file defines a namesake', `${BASE}\nconstraint ONSET = ban a`],
  ['the ranking moves', BASE.replace('Onset >> Max(Loud)', 'Max(Loud) >> Onset')],
])('a standard constraint reads as it would afresh after %s', (_, text) => {
  const answers = (engine) => [
    engine.ask('describe', { text }, {}),
    engine.ask('tableau', { text }, { input: 0 }),
  ];
  const used = createEngine();
  expect(used.ask('describe', { text: BASE }, {}).value.sound).toBe(true);
  expect(answers(used)).toEqual(answers(createEngine()));
});
