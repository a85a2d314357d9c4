import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ask, refusal } from '../../engine/testing/ask';

const HEAD = 'segments C V\ngen positions\n  position m = C\n  position p = V\n';
const FAITH = 'constraint Parse = ban Segment:0\nconstraint Fill = ban 0:Segment\n';
const MARGINS = `${HEAD}grammar
  S -> F | 0
  F -> Y | Y F
  Y -> P | M F M
  M -> m
  P -> p
constraint *m/V = ban V:m
constraint *p/C = ban C:p
constraint Parse = ban Segment:0
constraint Fill-p = ban 0:p
constraint Fill-m = ban 0:m
constraint *Nest = ban rule Y -> M F M
rank *m/V, *p/C, Parse >> Fill-p >> Fill-m
`;
const DELETING = { text: MARGINS, rank: '*m/V, *p/C, Fill-p, Fill-m >> Parse' };

const resultOf = (source, input) => ask('result', source, { input });
const treesOf = (source, input) =>
  resultOf(source, input).winners.flatMap(({ trees }) => trees.map(({ tree }) => tree));

describe('trees', () => {
  test('Tesar’s example 4', () => {
    const tree = 'S(F(Y(M(C),F(Y(P(V))),M(C))))';
    expect(resultOf(MARGINS, 'VC').winners).toEqual([
      {
        output: 'CVC',
        violations: { '*m/V': 0, '*p/C': 0, Parse: 0, 'Fill-p': 0, 'Fill-m': 1, '*Nest': 1 },
        tree,
        trees: [{ tree, unfilled: [0] }],
        moreTrees: false,
      },
    ]);
  });

  test.each([
    ['CC', '⟨C⟩⟨C⟩S()'],
    ['CCV', '⟨C⟩⟨C⟩S(F(Y(P(V))))'],
    ['VCV', 'S(F(Y(P(V))⟨C⟩,F(Y(P(V)))))'],
    ['VC', 'S(F(Y(P(V))))⟨C⟩'],
  ])('the unparsed segments of /%s/ make one tree, %s', (input, tree) => {
    expect(treesOf(DELETING, input)).toEqual([tree]);
  });

  test('trees that differ only in what is unfilled, or in what is unparsed, are told apart', () => {
    const unfilled = resultOf(MARGINS, 'CVCC').winners[0].trees.map((tree) => tree.unfilled);
    expect(unfilled.toSorted()).toEqual([[0], [1]]);
    expect(treesOf(DELETING, 'CVCC').toSorted()).toEqual(
      ['S(F(Y(M(C),F(Y(P(V)))⟨C⟩,M(C))))', 'S(F(Y(M(C),F(Y(P(V))),M(C))))⟨C⟩'].toSorted(),
    );
  });

  test('the fields of a result stay as they were first issued', () => {
    const { results } = JSON.parse(readFileSync(new URL('fixtures/trees.json', import.meta.url), 'utf8'));
    const [{ trees, ...row }] = results[0].winners;
    const [winner] = resultOf(MARGINS, 'CVCC').winners;
    expect(winner).toMatchObject(row);
    expect(winner.trees).toEqual(expect.arrayContaining(trees));
  });

  test('binary trees come in Catalan numbers, up to the limit', () => {
    const text = `${HEAD}grammar\n  S -> S S | p\n${FAITH}`;
    const counts = ['VVV', 'VVVV', 'VVVVV', 'VVVVVV'].map((input) => {
      const [{ trees, moreTrees }] = resultOf(text, input).winners;
      return [trees.length, moreTrees];
    });
    expect(counts).toEqual([
      [2, false],
      [5, false],
      [14, false],
      [20, true],
    ]);
    expect(ask('result', text, { input: 'VVVVVV', limit: 50 }).winners[0].trees).toHaveLength(42);
  });

  test('a position is named where its category does not give it away', () => {
    expect(treesOf(`${HEAD}grammar\n  S -> m X\n  X -> m | p\n${FAITH}`, 'CV').toSorted()).toEqual([
      'S(m(C),X(m(V)))',
      'S(m(C),X(p(V)))',
    ]);
  });

  test('a class of positions may stand in a rule, and a rule written twice makes no second tree', () => {
    const text = `${HEAD}class Slot = m p\ngrammar\n  S -> Slot | m\n${FAITH}`;
    expect(treesOf(text, 'V').toSorted()).toEqual(['S(m(V))', 'S(p(V))']);
  });
});

describe('free cycles', () => {
  test('free overparsing is an infinite tie', () => {
    const { winners, infinite } = resultOf({ text: MARGINS, rank: '*m/V, *p/C, Parse >> Fill-p' }, 'V');
    expect([infinite, ...winners.slice(0, 3).map(({ output }) => output)]).toEqual([
      true,
      'V',
      'CVC',
      'CCVCC',
    ]);
  });

  test('a rule that is counted ends the tie', () => {
    expect(
      resultOf({ text: MARGINS, rank: '*m/V, *p/C, Parse >> Fill-p >> *Nest' }, 'V').winners,
    ).toHaveLength(1);
  });

  test.each(['S -> S | p', 'S -> S E | p\n  E -> 0'])('%j gives one output endless trees', (rules) => {
    const { winners, infinite } = resultOf(`${HEAD}grammar\n  ${rules}\n${FAITH}`, 'V');
    expect([infinite, winners.length, winners[0].tree, winners[0].moreTrees]).toEqual([
      false,
      1,
      'S(V)',
      true,
    ]);
  });
});

describe('constraints', () => {
  test('an output side names the position, what is pronounced, or both', () => {
    const bodies = [
      'm',
      'b',
      '"b"',
      '[+voice]',
      'Stop',
      '0:m',
      '0:t',
      'b:m',
      '(m & [+voice])',
      '(Segment - m)',
    ];
    const text = [
      'segments t b a\nclass Stop = t b\ngen positions\n  position m = t\n  position p = a\ngrammar\n  S -> m p m',
      'constraint Keep = ban Segment:0 | a:m | Stop:p',
      ...bodies.map((body, index) => `constraint C${index} = ban ${body}`),
    ].join('\n');
    const [{ output, violations }] = resultOf(text, 'ba').winners;
    expect([output, ...Object.values(violations)]).toEqual(['bat', 0, 2, 1, 1, 2, 2, 1, 1, 1, 1, 1]);
  });

  test('a use of a rule is earned by the pieces under it', () => {
    const { rows } = ask('tableau', MARGINS, { input: 'CCV' });
    const { cells } = rows.find(({ output }) => output === 'CCVCC');
    expect(cells.at(-1).violations.map(({ pieces }) => pieces)).toEqual([
      [1, 2, 3],
      [0, 1, 2, 3, 4],
    ]);
  });

  test('a form that Gen cannot make has a reason', () => {
    const { candidates } = resultOf(`${MARGINS}segments x\ninput V\n  try CV\n  try x`, 0);
    expect(candidates.map(({ reason }) => reason)).toEqual([
      'No tree of the grammar is pronounced like this, with the input’s segments in order.',
      '“x” is not in the input, and no unfilled position is pronounced so.',
    ]);
  });

  test('a weigh pattern must match every candidate', () => {
    const { diagnostics } = refusal('verdict', `${MARGINS}constraint W = weigh (p !)*`, { input: 'V' });
    expect(diagnostics[0].message).toContain('W');
  });

  test('an input too long for the table is refused', () => {
    expect(refusal('verdict', MARGINS, { input: 'CV'.repeat(500) }).message).toContain('Try a shorter input');
  });
});

test('a finite lexicon can be parsed', () => {
  const { inputs } = ask('parse', `${MARGINS}inputs Segment{1,3}`, { output: 'CVC' });
  expect(inputs).toEqual(['C', 'CC', 'CV', 'VC', 'CVC']);
});

describe('the pyramid', () => {
  const cellsOf = (source, input) =>
    Object.fromEntries(ask('pyramid', source, { input, output: [] }).cells.map((cell) => [cell.name, cell]));

  test('has the cell categories of example 5, and base overparsing structures', () => {
    expect(ask('pyramid', MARGINS, { input: 'VC', output: [] }).layers).toEqual([
      'S',
      'F',
      'Y',
      'M',
      'P',
      'MF',
    ]);
    const cells = cellsOf(MARGINS, 'VC');
    expect(['[S,0]', '[Y,0]', '[MF,0]'].map((name) => cells[name].description)).toEqual([
      'S()',
      'Y(P(V))',
      'M(C),F(Y(P(V)))',
    ]);
  });

  test('names the operation that filled each cell', () => {
    const cells = cellsOf(DELETING, 'VC');
    expect(['[P,1,1]', '[P,1,2]', '[MF,1,1]'].map((name) => cells[name].operation)).toEqual([
      'parsing',
      'underparsing',
      'overparsing',
    ]);
    expect(cells['[P,1,2]'].operands[1]).toEqual({ leaf: '⟨C⟩' });
  });

  test('is not shown for a long input', () => {
    expect(refusal('pyramid', MARGINS, { input: 'V'.repeat(31), output: [] }).message).toContain(
      'up to 30 segments',
    );
  });
});

describe('mistakes', () => {
  const GRAMMAR = 'grammar\n  S -> m p\n';
  const gen = (lines) =>
    `segments C V\ngen positions\n  position m = C\n  position p = V\n  ${lines}\n${GRAMMAR}`;

  test.each([
    ['segments C V\ngen positions\ngrammar\n  S -> 0', 2, 'needs its positions on indented lines'],
    [HEAD, 2, 'needs a “grammar”'],
    [gen('delete C'), 5, 'has no place under “gen positions”'],
    [gen('positon x = C'), 5, 'Did you mean “position”?'],
    [gen('position x'), 5, 'A position needs a name, and the one segment'],
    [gen('position x = C V'), 5, 'A position needs a name, and the one segment'],
    [gen('position x = 0'), 5, '“0” is not a segment of this file'],
    [gen('position C = C'), 5, '“C” is already a segment'],
    [gen('position m = V'), 5, '“m” is already a position'],
    [`${HEAD}grammar\n  S -> m V`, 6, '“S -> m V” holds something else. The positions are: m p'],
    [`${HEAD}grammar\n  S -> A.0 A.1\n  A -> <m, p>`, 7, 'cannot make tuples'],
    [`${HEAD}${GRAMMAR}marks .\ninput C.V`, 8, '“.” is a mark, and positions hold only segments'],
    [
      `${HEAD}${GRAMMAR}segments ${[...Array(400).keys()].map((n) => `s${n}`).join(' ')}`,
      4,
      'at most 1 position',
    ],
  ])('mistake %#', (text, line, message) => {
    const errors = ask('describe', text, {}).diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors.map((error) => [error.line, error.message])).toEqual([
      [line, expect.stringContaining(message)],
    ]);
  });

  test('a constraint that no position structure can violate gets a warning', () => {
    const { diagnostics } = ask(
      'describe',
      `${HEAD}${GRAMMAR}constraint A = ban C:V\nconstraint B = ban 0:m`,
      {},
    );
    expect(diagnostics.map(({ severity, line }) => [severity, line])).toEqual([['warning', 7]]);
  });
});
