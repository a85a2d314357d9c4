import { describe, expect, test } from 'vitest';
import { ask, refusal } from '../../engine/testing/ask';
import { applyEdits } from '../text';

const FRAME = `
class C = p t d ɡ
class V = a i
marks ( )
constraint Base = ban C`;
const GEN = '\ngen\n  delete Segment\n  insert a';

function textOf(lines: string): string {
  return lines + FRAME + (/^gen/m.test(lines) ? '' : GEN);
}

/** The lines, with ‸ where the mistake is; some of its words; and what its fix makes of the lines. */
const ERRORS = [
  ['‸ot one', 'should name the version', 'ot 1'],
  ['‸constrant M = ban C', 'Did you mean “constraint”?', 'constraint M = ban C'],
  ['‸This is my analysis', 'start it with // to make it a comment'],
  ['gen\n‸delete C', 'belongs under “gen”', 'gen\n  delete C'],
  ['input pa\n  ‸input ta', 'very start of its line', 'input pa\ninput ta'],
  ['rank Base\n‸rank Base', 'already a “rank” statement on line 1'],
  ['gen ‸delete C', 'indented lines below'],
  ['title ‸"Closed" too soon', 'The whole title goes inside'],
  ['input ‸ʃ', '“ʃ” is not a symbol'],
  ['title ‸"Open', 'do not pair up'],
  ['‸constraint = ban C', 'needs a name'],
  ['constraint ‸M ban C', 'Put “=”', 'constraint M = ban C'],
  ['constraint M‸=ban C', 'Put a space', 'constraint M =ban C'],
  ['constraint ‸No Coda = ban C', 'needs quotation marks', 'constraint "No Coda" = ban C'],
  ['constraint ‸M', 'Say what violates “M”'],
  ['constraint M = ‸C C', 'put “ban” before it', 'constraint M = ban C C'],
  ['constraint M = ‸*C C', 'put “ban” before it', 'constraint M = ban C C'],
  ['constraint M = ‸requre C / _ V', 'Did you mean “require”?', 'constraint M = require C / _ V'],
  ['constraint M = ban ‸CV', 'Did you mean “C V”?', 'constraint M = ban C V'],
  ['constraint M = ban ‸C-t', 'Did you mean “C - t”?', 'constraint M = ban C - t'],
  ['constraint M = ban ‸g', 'this file has “ɡ”', 'constraint M = ban ɡ'],
  ['constraint M = ban ‸Segmnet:0', 'Did you mean “Segment”?', 'constraint M = ban Segment:0'],
  ['constraint M = ban ‸C*', 'can match the empty string', 'constraint M = ban C+'],
  ['constraint M = ban ‸~C', 'can match the empty string'],
  ['constraint M = ban C‸)', 'write ")"', 'constraint M = ban C")"'],
  ['constraint M = ban ‸(C V', 'never closed', 'constraint M = ban (C V)'],
  ['constraint M = ban ‸[+voice', 'never closed'],
  ['constraint M = ban C | ‸/ _ V', 'A pattern is missing'],
  ['constraint M = ban C ‸_ V', 'A context comes after “/”'],
  ['constraint M = ban C / V‸', 'There should be “_”'],
  ['constraint M = ban t ‸: d', 'no spaces around the colon'],
  ['constraint M = ban ‸(t a):d', 'Each side of “:” is one symbol'],
  ['constraint M = ban C‸{3,1}', 'smaller number', 'constraint M = ban C{1,3}'],
  ['constraint M = ban C‸{1001}', 'The limit is 1000'],
  ['constraint M = ban C ‸!', 'only in a “weigh”'],
  ['constraint M = weigh ~(C ‸!)', 'cannot stand under “~”'],
  ['constraint M = match ‸# C', 'edge to edge', 'constraint M = match  C'],
  ['constraint M = require ‸C', 'needs a context'],
  ['constraint M = align ‸C V left counting V', 'measures from one symbol'],
  ['constraint M = align C ‸counting V', '“left” or “right”'],
  ['constraint M = ban C at most ‸two', 'a whole number'],
  ['constraint M = ban C at most 1 ‸left-to-right', 'only one way of comparing'],
  ['constraint M = ban C in ‸BR', 'Add the line “reduplicate”'],
  ['constraint M = ban [‸voice]', 'Give “voice” a value', 'constraint M = ban [+voice]'],
  ['constraint M = ban [+‸vioce]', 'Did you mean “voice”?', 'constraint M = ban [+voice]'],
  ['class N = m‸, n', 'not commas', 'class N = m  n'],
  ['class N = ‸[αvoice]', 'no meaning in a list'],
  ['class ‸Segment = p', 'is built in'],
  ['class X = C ‸- t', 'cannot do so in a list'],
  ['let ‸on = C', 'cannot be used as a name'],
  ['‸let Syllable C V', 'a name, “=” and a definition'],
  ['let A = B C\nlet B = ‸A V', '“A” is defined in terms of itself, through “B”'],
  ['let S = C V\nclass K = ‸S', '“S” is a pattern'],
  ['gen\n  ‸delte C', 'Did you mean “delete”?', 'gen\n  delete C'],
  ['gen\n  change t d‸', 'There should be “to”'],
  ['gen\n  map C*\n  ‸delete C', 'cannot stand beside it'],
  ['gen\n  insert‸', 'A list is missing'],
  ['rank ‸Bsae', 'Did you mean “Base”?', 'rank Base'],
  ['rank Base, ‸Base', 'twice'],
  ['rank Base ‸>>', 'should follow', 'rank Base '],
  ['constraint M = ban V\nrank Base ‸> M', 'then “>>”', 'constraint M = ban V\nrank Base >> M'],
  ['constraint M = ban V\nrank Base ‸M', 'Put “>>” before “M”', 'constraint M = ban V\nrank Base >> M'],
  ['constraint M = ban V at most 1\nrank Base + ‸M', 'adds up counts'],
  ['input pa‸ʃa', 'holds “ʃ”'],
  ['input pa‸tʰa', 'holds “tʰ”'],
  ['input pa‸ga', 'this file has “ɡ”', 'input paɡa'],
  ['input ‸[pa] -> pa', 'Did you mean “pa”?', 'input pa -> pa'],
  ['input ‸pa ta', 'put “->” before it', 'input "pa ta"'],
  ['input pa ->‸', 'write ""'],
  ['‸input pa -> ta -> da', 'one arrow'],
  ['input pa\n  ‸ta', 'starts with “try”', 'input pa\n  try ta'],
];

const WARNINGS = [
  ['constraint ‸M = ban t:d', 'No candidate that Gen can make violates “M”'],
  ['marks x\nclass ‸x = p', 'for the symbol, write "x"'],
  ['marks -\nclass X = C ‸- t', 'takes nothing away', 'marks -\nclass X = C "-" t'],
  ['class N = p ‸[+nas]', 'No segment in this file is [+nas]'],
  ['class Glide = j\nclass N = ‸Glid', 'Did you mean “Glide”?'],
  ['gen\n  ‸vary nas', 'No two segments differ only in nas'],
  ['class U = ɯ\ngen\n  ‸vary back', 'differ in front as well', 'class U = ɯ\ngen\n  vary back front'],
];

describe.each([
  ['error', ERRORS],
  ['warning', WARNINGS],
])('%s', (severity, rows) => {
  test.each(rows)('%j', (marked, words, ...mended) => {
    const text = textOf(marked.replace('‸', ''));
    const found = ask('describe', text, {}).diagnostics.filter((one) => one.severity === severity);
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
    expect(found[0].span.from).toBe(marked.indexOf('‸'));
    expect(found[0].fix && mended.length > 0 ? [applyEdits(text, found[0].fix.edits)] : []).toEqual(
      mended.map(textOf),
    );
  });
});

test('a feature table reports each bad row', () => {
  const { diagnostics } = ask('describe', 'features a b\n  p + -\n  t +\n  k + x\n  p - -\nmarks p', {});
  expect(diagnostics.map(({ line, column }) => [line, column])).toEqual([
    [3, 3],
    [4, 7],
    [5, 3],
    [6, 7],
  ]);
});

test('all the mistakes of a file come in one pass, in order', () => {
  const lines = 'input pax\nrank Nope\nconstraint A = ban (C\nconstraint B = ban x y\ngen\n  insert z';
  expect(ask('describe', textOf(lines), {}).diagnostics.map(({ line }) => line)).toEqual([1, 2, 3, 4, 4, 6]);
});

test('the fix for an unknown symbol declares it', () => {
  const text = 'segments p a\ninput paʃa -> pa.ʃa';
  const fixes = ask('describe', text, {}).diagnostics.flatMap(({ fix }) => fix?.edits ?? []);
  expect(applyEdits(text, fixes)).toBe('segments p a ʃ\nmarks .\n\ninput paʃa -> pa.ʃa');
});

test('a candidate that a weighed pattern cannot match is shown', () => {
  const failure = refusal('result', textOf('constraint W = weigh (C V !)*\ninput pat'), { input: 0 });
  expect(failure).toMatchObject({
    diagnostics: [{ line: 1, message: expect.stringMatching(/“p a t.*“pat”/) }],
  });
});

test.each([
  ['brackets', `constraint M = ban ${'('.repeat(5000)}C${')'.repeat(5000)}`],
  ['complements', `constraint M = match ${'~'.repeat(5000)}C`],
  ['stars', `constraint M = match C${'*'.repeat(5000)}`],
  ['lets', Array.from({ length: 5000 }, (_, i) => `let L${i} = (((L${i + 1} C)))`).join('\n')],
])('deep nesting of %s is refused', (_, lines) => {
  expect(ask('describe', textOf(lines), {}).diagnostics[0].message).toContain('nested more than 100 deep');
});
