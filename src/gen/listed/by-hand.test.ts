import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { applyEdits } from '../../language/text';

const diagnosticsOf = (text) => ask('describe', text).diagnostics;

function fixed(text) {
  const [{ fix }, ...others] = diagnosticsOf(text).filter(({ message }) =>
    message.includes('tableau by hand'),
  );
  expect(others).toEqual([]);
  const result = applyEdits(text, fix.edits);
  expect(diagnosticsOf(result)).toEqual([]);
  return result;
}

test('constraints with no definitions become a tableau by hand, with a row for each form', () => {
  expect(
    fixed(
      'title "T"\n// Be good.\nconstraint Good\nconstraint Max\ninput pat -> pa\n  try pat // faithful\n',
    ),
  ).toBe(`title "T"
gen listed

// Be good.
constraint Good
constraint Max
input pat -> pa
  |     | Good | Max |
  | pa  |      |     |
  | pat |      |     | // faithful
`);
});

test.each([
  ['rank NoCoda >> Mine\ninput pat\n  try pat *! -\n  try pa 0 *'],
  ['constraint Mine\nconstraint NoCoda\nrank NoCoda >> Mine\ninput pat\n  try pat | * |\n  try pa | | * |'],
  ['gen listed\nconstraint NoCoda\nconstraint Mine\ninput pat\n  try pat 1 0\n  try pa 0 1'],
  ['constraint NoCoda\nconstraint Mine\ninput pat\n  | | NoCoda | Mine |\n  | pat | * |\n  | pa | | * |'],
])('marks go into their cells: %j', (text) => {
  expect(diagnosticsOf(text)).toHaveLength(1);
  const { rows, columns } = ask('tableau', fixed(text), { input: 0 });
  expect(columns.map(({ name }) => name)).toEqual(['NoCoda', 'Mine']);
  expect(rows.map(({ output, cells }) => `${output} ${cells.map(({ count }) => count)}`)).toEqual([
    'pat 1,0',
    'pa 0,1',
  ]);
});

test.each([
  ['a mark’s column is unknown', 'constraint A\nconstraint B\ninput pat\n  try pa *'],
  ['a definition would be lost', 'constraint A\nconstraint B = ban t\ninput pat'],
  ['a Gen would be lost', 'gen\n  delete t\nrank Max\ninput pat\n  try pa *'],
])('only shows the way where %s', (_, text) => {
  const leading = diagnosticsOf(text).filter(({ message }) =>
    message.includes('New, then “Tableau by hand”'),
  );
  expect(leading.map(({ fix }) => fix)).toEqual([undefined]);
});

test('a valid text is left alone, though a form in it looks like a row', () => {
  expect(diagnosticsOf('gen listed\nconstraint A\ninput a\n  | | A |\n  | a 1 | * |\n  try a 1')).toEqual([]);
});
