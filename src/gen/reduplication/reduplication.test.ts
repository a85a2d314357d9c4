import { describe, expect, test } from 'vitest';
import { ask, refusal } from '../../engine/testing/ask';
import { trace } from '../pairs/automaton-picture';
import { applyEdits } from '../../language/text';

const COPYING = `class C = t k m n ʔ
class V = a i
gen
  delete Segment
  insert ʔ
  reduplicate
constraint Max    = ban Segment:0
constraint Dep    = ban 0:Segment
constraint Dep-BR = ban 0:Segment in BR
constraint Max-BR = ban Segment:0 in BR
constraint NoCoda = require C / _ V
`;

const winners = (text, input) => ask('verdict', text, { input }).winners;
const rowFor = (text, input, output) =>
  ask('tableau', `${text}input ${input}\n  try ${output}`, { input: 0 }).rows.find(
    (row) => row.output === output,
  );

describe('the base', () => {
  test.each([
    ['RED-tak', 'tak-tak'],
    ['tak-RED', 'tak-tak'],
    ['ma-RED-tak-an', 'ma-takan-tak-an'],
    ['ma-tak-RED', 'ma-tak-matak'],
    ['ma-RED-{tak}-an', 'ma-tak-tak-an'],
    ['ma-{tak}-RED-an', 'ma-tak-tak-an'],
    ['RED-{ta}ki', 'ta-taki'],
    ['ta{ki}-RED', 'taki-ki'],
    ['"m a - RED - { t a } k"', 'ma-ta-tak'],
    ['/RED-tak/', 'tak-tak'],
    ['tak-an', 'tak-an'],
  ])('of %s gives %s', (input, output) => expect(winners(COPYING, input)).toEqual([output]));

  test('may hold braces that the file declares as marks', () => {
    expect(winners(`${COPYING}marks { }`, 'RED-{ta}ki')).toEqual(['taki-{ta}ki']);
  });
});

test.each([
  ['input RED-‸RED-tak', 'only one RED'],
  ['input ‸REDtak', 'with hyphens'],
  ['input ma‸RED-tak', 'with hyphens'],
  ['input ‸RED', 'nothing to copy'],
  ['input ‸RED-', 'nothing to copy'],
  ['input ‸tak-RED-', 'nothing to copy'],
  ['input ‸RED--', 'nothing to copy'],
  ['input ‸RED-{}-tak', 'nothing to copy'],
  ['input ‸{tak}-an', 'has no RED'],
  ['input RED-‸{tak', 'out of place'],
  ['input RED-tak‸}', 'out of place'],
  ['input RED-{ta}‸{ki}', 'out of place'],
  ['input RED-ma-‸{tak}', 'next to RED'],
  ['input ‸{RED-tak}', 'next to RED'],
  ['input RED-ta‸x', '“x”'],
  ['input RED-tak -> ‸RED-tak', 'spell the reduplicant out'],
])('%s is reported', (marked, words) => {
  const { diagnostics } = ask('describe', COPYING + marked.replace('‸', ''), {});
  expect(diagnostics).toMatchObject([
    { column: marked.indexOf('‸') + 1, message: expect.stringContaining(words) },
  ]);
});

test.each([
  ['segments t a\ninput RED-ta', 'with the line “reduplicate”'],
  ['segments t a -\ngen\n  reduplicate', 'makes it a segment'],
  ['segments t a\ngen\n  reduplicate prefix', 'stands alone'],
  [
    'segments t a\ngrammar\n  S -> t a\ngen\n  reduplicate\n  shape S\nconstraint R = ban rule S -> t a',
    '“ban rule” cannot',
  ],
])('a mistake in Gen is reported: %j', (text, words) => {
  expect(ask('describe', text, {}).diagnostics).toMatchObject([{ message: expect.stringContaining(words) }]);
});

test('the fix for a missing hyphen makes the input sound', () => {
  const text = `${COPYING}input REDtak`;
  const [{ fix }] = ask('describe', text, {}).diagnostics;
  expect(winners(applyEdits(text, fix.edits), 0)).toEqual(['tak-tak']);
});

test('with no RED, constraints on BR, RED and BASE are satisfied', () => {
  const text = `${COPYING}constraint A = match C V in RED\nconstraint B = ban C in BASE right-to-left\n`;
  expect(ask('result', text, { input: 'tak' }).winners).toEqual([
    { output: 'tak', violations: { Max: 0, Dep: 0, 'Dep-BR': 0, 'Max-BR': 0, NoCoda: 1, A: 0, B: 0 } },
  ]);
});

test('marks point at the symbols that earn them, and lie where the language says', () => {
  const text = `${COPYING}constraint Seam = ban k t\nconstraint Kept = ban k:k in BR\n`;
  const { pieces, cells } = rowFor(text, 'RED-tak', 'ʔak-tak');
  expect(pieces.map(({ change }) => change).join(' ')).toBe('copied copied copied mark kept kept kept');
  const [, , depBR, maxBR, , seam, kept] = cells.map(({ violations }) => violations);
  expect(depBR).toMatchObject([{ pieces: [0] }]);
  expect(maxBR).toEqual([{ location: 3, pieces: [4] }]);
  expect(seam).toEqual([{ location: 3, pieces: [2, 4] }]);
  expect(kept).toEqual([{ location: 5, pieces: [6, 2] }]);
});

test('a row links each input symbol to its output and its copy', () => {
  const { chains } = rowFor(COPYING, 'm-{tak}-RED', 'm-ta-aʔ').detail;
  expect(chains.map(({ input = '', output = '', copy = '' }) => `${input}/${output}/${copy}`)).toEqual(
    'm/m/ -/-/ t/t/ a/a/a //ʔ k// -/-/ RED//'.split(' '),
  );
});

test('a row has a path through the picture of Gen, and only a survivor through that of the last step', () => {
  const text = `${COPYING}input RED-tak\n  try ʔa-tak`;
  const [gen, last] = [0, 5].map(
    (step) => ask('winnowingPicture', text, { input: 0, step, withCut: false }).picture,
  );
  for (const { detail, roles } of ask('tableau', text, { input: 0 }).rows) {
    expect(trace(gen, detail.steps)).toBeDefined();
    expect(trace(last, detail.steps) !== undefined).toBe(roles.includes('winner'));
  }
});

test('outputs are counted once, however the hyphens divide them', () => {
  const text = 'segments a\ngen\n  change a to "-"\n  delete a\n  reduplicate\ninput RED-aa';
  const { steps } = ask('winnowing', text, { input: 0 });
  expect(steps[0].size).toBe(String(ask('verdict', text, { input: 0, limit: 100 }).winners.length));
  expect(steps[0].size).toBe('18');
});

test.each([
  ['taktak', 'no hyphen'],
  ['kat-tak', 'as a reduplicant, a hyphen and a base'],
  ['tk-tak', 'does not fit “shape'],
])('%s is given a reason', (output, words) => {
  const text = COPYING.replace('reduplicate', 'reduplicate\n  shape (C V C?)*');
  expect(rowFor(text, 'RED-tak', output).reason).toContain(words);
});

test('a map need not read the hyphens beside RED and the base', () => {
  const text = 'segments t d a\ngen\n  reduplicate\n  map Segment* t:d\nconstraint M = ban Segment:0 in BR\n';
  expect(ask('verdict', text, { input: 'at-RED-{tat}-at' }).winners).toEqual(['ad-d-tad-ad']);
});

test('alignment is exact beyond its first reach', () => {
  const text = `${COPYING}constraint Far = align a right counting Segment left-to-right\n`;
  const [{ violations }] = ask('result', text, { input: 'RED-takitaki' }).winners;
  expect(violations.Far).toBe(14 + 10 + 6 + 2);
  expect(winners(`${text}rank Max, Dep, Dep-BR >> Far >> Max-BR`, 'RED-takitaki')).toEqual([
    'tkitki-takitaki',
  ]);
});

test('a weigh pattern that cannot match some reduplicant is an error', () => {
  const text = `${COPYING}constraint W = weigh Segment+ in RED\ninput RED-ta`;
  expect(refusal('verdict', text, { input: 0 })).toMatchObject({
    kind: 'mistakes',
    diagnostics: [{ line: 12 }],
  });
});

test('parsing tries each listed stem bare, and with RED where the inputs have it', () => {
  const text = `${COPYING}inputs (t a k?)?\ninput RED-ma\n`;
  expect(ask('parse', text, { output: 'tak-tak' }).inputs).toEqual(['RED-tak']);
  expect(ask('parse', `${text}input ma-RED`, { output: 'ta-ta' }).inputs).toEqual(['RED-ta', 'ta-RED']);
  expect(ask('parse', text, { output: 'ta' }).inputs).toEqual(['ta']);
});

test('a bound of no violations lets every candidate through', () => {
  const text = 'segments t\ngen\n  reduplicate\nconstraint M = ban t:0 in BR at most 0\n';
  expect(winners(text, 'RED-t')).toEqual(['-t', 't-t']);
});
