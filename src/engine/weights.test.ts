import { describe, expect, test } from 'vitest';
import { Draft } from '../gen/listed/editing';
import { removeConstraint, renameConstraint } from '../gen/listed/constraint-edits';
import { applyEdits } from '../language/text';
import { setTheory, setTheoryAndWeights, setWeights } from '../language/weight-edits';
import { createGradualEngine } from './gradual';
import { ask, refusal } from './testing/ask';

const CODAS = `class C = p t
class V = a
gen
  delete C
constraint NoCoda = require C / _ V
constraint Max = ban Segment:0
`;
const LISTED = 'gen listed\nconstraint A\nconstraint B\n';

const winnersOf = (source, input = 'pat') => ask('verdict', source, { input }).winners;
const theoryOf = (source) => ask('describe', source, {}).weighting?.theory ?? 'ot';
const errorsOf = (source) =>
  ask('describe', source, {}).diagnostics.filter(({ severity }) => severity === 'error');

describe('the notation', () => {
  test.each([
    ['', {}, 'ot'],
    ['weights Max 1', {}, 'harmonic'],
    ['weights Max 1\nrank Max', {}, 'ot'],
    ['weights Max 1', { rank: 'Max' }, 'ot'],
    ['theory ot', { weights: 'Max 1' }, 'harmonic'],
    ['theory noisy', { weights: 'Max 1' }, 'noisy'],
    ['theory noisy', { theory: 'ot', weights: 'Max 1' }, 'ot'],
  ])('%j with %j is %s', (lines, beside, theory) => {
    expect(theoryOf({ text: CODAS + lines, ...beside })).toBe(theory);
  });

  test('entries are parted by commas or lines, and may have priors', () => {
    const text = `${LISTED}constraint "A,B"\nconstraint 7\ntheory stochastic\nweights A,B -.50 sd 2,7 1,\n  A 1e2 mean 1 // why\nprior sd 3`;
    expect(ask('describe', text, {}).weighting).toEqual({
      theory: 'stochastic',
      noise: 2,
      weights: [
        { name: 'A', value: '100', mean: 1 },
        { name: 'A,B', value: '-0.5', sd: 2 },
        { name: '7', value: '1' },
      ],
      isWritten: true,
      prior: { sd: 3 },
    });
  });

  test('a standard constraint may be named in the weights, or beside them', () => {
    const text = 'gen\n  syllables\n  delete C\nweights NoCoda 2, Max 1\ninput pat';
    expect(winnersOf(text)).toEqual(['pa']);
    expect(winnersOf({ text, weights: 'NoCoda 1, Max(C) 2' })).toEqual(['pat']);
  });

  test.each([
    ['theory maxnet', 'no theory named'],
    ['theory harmonic noise 2', 'has no noise'],
    ['weights NoCodda 2', 'no constraint named'],
    ['weights NoCoda 2 Max 1', 'Put a comma'],
    ['weights NoCoda = 2', 'follows the name'],
    ['weights NoCoda 1,5', 'not a number'],
    ['weights NoCoda', 'A number should follow'],
    ['weights NoCoda -1', 'negative weight'],
    ['weights NoCoda 1 maen 2', 'no meaning here'],
    ['constraint X = ban t left-to-right\ntheory noisy', 'has no meaning under'],
  ])('%j is a mistake that its fix mends', (lines, words) => {
    const [{ message, fix }, ...others] = errorsOf(CODAS + lines);
    expect([message, others]).toEqual([expect.stringContaining(words), []]);
    expect(errorsOf(applyEdits(CODAS + lines, fix.edits))).toEqual([]);
  });

  test.each([
    [`${CODAS}theory noisy noise 0`, 'above 0'],
    [`${CODAS}weights Max 1, Max 2`, 'two weights'],
    [`${CODAS}weights Max 1e999`, 'not a number'],
    [`${CODAS}prior`, 'Give a mean'],
    [`${CODAS}input pat -> pa -3`, 'not a frequency'],
    [`${CODAS}input pat -> "pa" 3x`, 'not a frequency'],
    [`${CODAS}level One = Max\nweights Max 1`, 'Each level has a ranking'],
    [`${CODAS.replace('gen', 'gen\n  serial')}theory noisy`, '“serial”'],
    [`${CODAS.replace('gen', 'gen\n  reduplicate')}theory maxent`, 'no “reduplicate”'],
    [`${LISTED}input x -> a 3\n  | | freq |\n  | a | 2 |`, 'another frequency'],
  ])('%j is a mistake', (text, words) => {
    expect(errorsOf(text).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });

  test('a mistake beside the text is placed there, and stops every answer', () => {
    const source = { text: CODAS, weights: 'Max 1, Nope 2' };
    expect(errorsOf(source)).toMatchObject([{ origin: '--weights', column: 8 }]);
    expect(refusal('verdict', source, { input: 'pat' }).kind).toBe('mistakes');
  });

  const frequenciesOf = (text) =>
    ask('tableau', text, { input: 0 }).rows.flatMap(({ output, roles, frequency }) =>
      roles.includes('attested') ? [[output, frequency]] : [],
    );

  test('a number after a form is its frequency, and one of 0 is not attested', () => {
    expect(frequenciesOf(`${CODAS}input pat -> "pa" 30 % ~ pat ~ at 0`)).toEqual([
      ['pa', 0.3],
      ['pat', 1],
    ]);
  });

  test('a listed row or an item that ends in a number keeps its name', () => {
    const text = `${LISTED}input x -> cand 1 ~ cand 2 1/4\n  | | A |\n  | cand | |\n  | cand 1 | |\n  | cand 2 | |`;
    expect(frequenciesOf(text)).toEqual([
      ['cand 1', 1],
      ['cand 2', 0.25],
    ]);
  });
});

describe('edits', () => {
  const edited = (text, edit) => applyEdits(text, edit(text));

  test('weights change in place, and keep their priors and comments', () => {
    const given = [
      { name: 'Max', value: 1e-7 },
      { name: 'NoCoda', value: '3' },
    ];
    const change = (lines) => edited(CODAS + lines, (text) => setWeights(text, given)).slice(CODAS.length);
    expect(change('weights\n  Max 2 sd 1 // why\n')).toBe(
      'weights\n  Max 0.0000001 sd 1 // why\n  NoCoda 3\n',
    );
    expect(change('weights Max 2')).toBe('weights Max 0.0000001, NoCoda 3');
    expect(edited(CODAS, (text) => setTheoryAndWeights(text, 'maxent', given))).toBe(
      `${CODAS}\ntheory maxent\nweights\n  Max 0.0000001\n  NoCoda 3\n`,
    );
  });

  test('a theory keeps its noise until it is changed', () => {
    const text = `${CODAS}theory noisy noise 3`;
    expect(setTheory(text, 'noisy')).toEqual([]);
    expect(edited(text, (one) => setTheory(one, 'ot'))).toBe(`${CODAS}theory ot`);
  });

  test('the table editor carries weights and frequencies along', () => {
    const text = `${LISTED}weights A 2, B 1\ninput x -> a 3 ~ b 1\n  | | A |\n  | a | |\n  | b | |`;
    expect(edited(text, (one) => renameConstraint(one, 0, 'Z'))).toContain('weights Z 2, B 1\n');
    expect(edited(text, (one) => removeConstraint(one, 1))).toContain('weights A 2\n');
    const draft = Draft.of(text, 0);
    draft.setOutput(0, 'c');
    expect(applyEdits(text, draft.edits())).toContain('-> c 3 ~ b 1');
  });
});

describe('Harmonic Grammar', () => {
  const text = `${CODAS}weights NoCoda 2, Max 3\ninput pat -> pa`;

  test('the page’s engine fetches it', async () => {
    const outcome = await createGradualEngine().ask('tableau', { text }, { input: 0 });
    expect(outcome.value.columns.map(({ weight }) => weight)).toEqual(['2', '3']);
  });

  test('a long word list is weighed, and not ranked', () => {
    const [first] = ask('results', text, { words: Array(100).fill('pat') });
    expect(first.value.winners).toMatchObject([{ output: 'pat', harmony: -2 }]);
  });

  test('a long word list has the shares that one word has', () => {
    const [first] = ask('results', `${CODAS}rank NoCoda, Max`, { words: Array(100).fill('pat') });
    expect(first.value.winners.map(({ share }) => share)).toEqual([0.5, 0.5]);
  });

  test('a ranking is still found, and what needs one says so', () => {
    expect(ask('rank', text, {}).strata).toEqual([['NoCoda'], ['Max']]);
    expect(refusal('att', text, {}).message).toContain('Harmonic Grammar');
    expect(refusal('parse', text, { output: 'pa' }).message).toContain('Harmonic Grammar');
  });

  test('winnowing takes one step, to the best', () => {
    expect(ask('winnowing', text, { input: 0 }).steps).toMatchObject([
      { size: '4' },
      { harmony: '-2', examples: ['pat'] },
    ]);
    expect(ask('winnowingPicture', text, { input: 0, step: 1, withCut: true }).picture).toBeDefined();
  });

  test('the tableau says when light constraints gang up', () => {
    const gang = `${CODAS}constraint *t = ban t\nweights NoCoda 2, *t 2, Max 3\ninput pat`;
    expect(ask('tableau', gang, { input: 0 }).explanation).toContain(
      'NoCoda and *t gang up on the heavier Max',
    );
    expect(ask('tableau', text, { input: 0 }).explanation).not.toContain('gang');
  });

  test('each step of a serial derivation is weighed', () => {
    const serial = `${CODAS.replace('gen', 'gen\n  serial')}constraint *CC = ban C C\nweights NoCoda 2, *CC 2, Max 3`;
    const { steps, winners } = ask('result', serial, { input: 'pattt' });
    expect(new Set(steps.map(({ input }) => input))).toEqual(new Set(['pattt', 'patt', 'pat']));
    expect(winners).toMatchObject([{ output: 'pat', harmony: -2 }]);
    expect(refusal('typology', serial, {}).message).toContain('Harmonic Grammar');
  });

  test('an attested form that Gen cannot make is named as the conflict', () => {
    const { consistent, conflict } = ask('leastWeights', `${text}\ninput pat -> papa`, {});
    expect([consistent, conflict]).toMatchObject([false, [{ output: 'papa', reason: expect.any(String) }]]);
  });
});
