import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { examples } from '../../examples';
import { rowLetter } from '../../theory/results';
import { concealed } from './concealing';

const BY_HAND = examples.find(({ id }) => id === 'syllables').text;
const tableaux = examples
  .filter(({ id }) => ['syllables', 'directional-codas'].includes(id))
  .map(({ text }) => ask('tableau', text, { input: 0, alphabetical: true }));
const counts = ({ rows }) => rows.flatMap(({ cells }) => cells.map(({ count }) => count));
const TELLING = /"(winner|attested|try|rival|fatal|prefers|frequency|bounding)"|"shaded":true|loses/;

test.each(tableaux)('nothing of $heading tells the winner', (tableau) => {
  expect(JSON.stringify(tableau)).toMatch(TELLING);
  expect(JSON.stringify(concealed(tableau, 'winner'))).not.toMatch(TELLING);
  expect(counts(concealed(tableau, 'winner'))).toEqual(counts(tableau));
  const cells = concealed(tableau, 'marks').rows.map((row) => row.cells);
  expect(JSON.stringify(cells)).not.toMatch(/[1-9]/);
});

test('alphabetical rows are lettered anew in the sentence', () => {
  const text = BY_HAND;
  const named = ({ rows, explanation }) =>
    rows.find((_, index) => explanation.includes(`, ${rowLetter(index)},`));
  const sorted = ask('tableau', text, { input: 0, alphabetical: true });
  const outputs = sorted.rows.map(({ output }) => output);
  expect(outputs).toEqual(outputs.toSorted());
  const fatal = named(sorted).cells.findIndex((cell) => cell.fatal !== undefined);
  expect(sorted.explanation).toContain(`loses on ${sorted.columns[fatal].name}.`);
});

test('and in their bounds', () => {
  const text = BY_HAND.replace('try (ap)(ka)', 'try (ʔap)(ka)(ʔə)');
  const bounds = (alphabetical) => {
    const { rows } = ask('tableau', text, { input: 0, alphabetical });
    const { by } = rows.find(({ bounding }) => bounding).bounding;
    return { by, outputs: by.map((letter) => rows.find((_, index) => rowLetter(index) === letter).output) };
  };
  expect(bounds(true).by).not.toEqual(bounds(false).by);
  expect(bounds(true).outputs).toEqual(bounds(false).outputs);
});
