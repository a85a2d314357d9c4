import { expect, test } from 'vitest';
import { explain } from '../../language/hints/hover';
import { writingOut } from '../../language/hints/standard';
import { STANDARD } from '../../language/standard/table';
import { applyEdits } from '../../language/text';
import { ask } from '../testing/ask';

const read = (text) => ask('describe', text, {});
const hover = (text, word) => explain(text, text.lastIndexOf(word), read(text).definitions);

function written(text, word) {
  const fix = writingOut(text, text.lastIndexOf(word), read(text).definitions);
  return fix && applyEdits(text, fix.edits);
}

const GEN = 'gen\n  syllables\n  vary voice\n';
const violations = (text) =>
  ask('result', text, { input: 0 }).candidates.map((row) => [row.output, row.violations]);

test('every standard constraint can be written out', () => {
  const names = STANDARD.map(({ name }) => name.replace('(F)', '(high)').replace('(X)', '(Root)'));
  const start = (name) =>
    `segments p b m a i\ngen\n  feet\n${/BR|RED/.test(name) ? '  reduplicate\n' : ''}rank ${name}`;
  for (const name of names) {
    const text = written(start(name), name);
    expect(text).toContain(`constraint ${name} = `);
    expect(read(text).diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  }
}, 60_000);

test.each([
  ['rank NoCoda', 'NoCoda', '// A syllable has no coda.\nconstraint NoCoda = ban Coda / _ ., _ #\n'],
  ['// Mine.\nconstraint *Coda // why', '*Coda', '// Mine.\nconstraint *Coda = ban Coda / _ ., _ # // why'],
  ['constraint A = *VoicedObs in Coda', '*VoicedObs', 'constraint A = ban [-son +voice] in Coda'],
  ['segments a b p d t\nclass Coda = b\nrank NoCoda', 'NoCoda', 'constraint NoCoda = ban [Coda] / _ ., _ #'],
])('writing out in %j keeps the meaning', (lines, word, expected) => {
  const text = `${GEN}${lines}\ninput badbad\n  try bad.bad\n  try ba.dbat`;
  expect(written(text, word)).toContain(expected);
  expect(violations(written(text, word))).toEqual(violations(text));
});

test.each([
  ['constraint A = Onset & NoCoda', 'NoCoda'],
  ['constraint A = Harmony(high) on C', 'Harmony'],
  ['always Onset >> NoCoda', 'Onset'],
  ['features syl son voi\n  b - - +\n  a + + +\nrank *VoicedObs', '*VoicedObs'],
])('in %j it is shown, and not written out', (lines, word) => {
  expect(hover(GEN + lines, word).code).toMatch(/^ban /);
  expect(written(GEN + lines, word)).toBeUndefined();
});

test.each([
  ['// Mine.\nconstraint Onset = ban b\nrank Onset', 'Onset', 'Mine.'],
  ['constraint A = ban [+voice Coda]', 'Coda', 'after the last vowel'],
  ['constraint A = ban b:0 / a _ in input', 'input', 'contexts in the input'],
  ['constraint A = Onset & NoCoda per word', '&', 'Local conjunction'],
  ['', 'syllables', 'C* V C*'],
])('in %j, pointing at %s explains it', (lines, word, expected) => {
  const { body, code } = hover(`segments b a\n${GEN}${lines}`, word);
  expect([body, code]).toEqual([expect.stringContaining(expected), undefined]);
});

test.each([
  ['gen\n  syllables', 'sylables', 'syllables'],
  ['gen\n  feet plain', 'plian', 'plain'],
  ['gen\n  swap C with V', 'wiht', 'with'],
  ['gen\n  vary place', 'plcae', 'place'],
  ['morphemes\n  A = a', 'morphems', 'morphemes'],
  ['morphemes\n  A = a movable', 'moveable', 'movable'],
  ['node n = lab', 'ndoe', 'node'],
  ['hidden none', 'nnoe', 'none'],
  [`${GEN}rank NoCoda`, 'NoCdoa', 'NoCoda'],
  ['rank Ident(voice)', 'vocie', 'voice'],
  ['rank Ident(voice)', 'Idnet', 'Ident'],
  ['constraint A = Ident(voice) in Root', 'Idnet', 'Ident'],
  ['constraint A = Max in Root', 'Rot', 'Root'],
  ['constraint A = Priority', 'Priorty', 'Priority'],
  [`${GEN}constraint A = ban [+voice Coda]`, 'Cdoa', 'Coda'],
  ['constraint A = ban b / a _ in input', 'inptu', 'input'],
  ['constraint A = Max & Dep per word', 'pre', 'per'],
  ['constraint A = Max & Dep per word', 'wrod', 'word'],
])('%j with the slip %s has a fix', (lines, slip, word) => {
  const meant = `segments b p a\n${lines}`;
  const text = meant.replace(word, slip);
  const fixed = read(text).diagnostics.flatMap(({ fix }) => (fix ? applyEdits(text, fix.edits) : []));
  expect(fixed).toContain(meant);
});
