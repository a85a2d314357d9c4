import { expect, test } from 'vitest';
import { complete } from './completion';

const definitions = Object.entries({
  Segment: 'class',
  Stop: 'class',
  tsʰ: 'segment',
  '(': 'mark',
  Onset: 'constraint',
  'No coda': 'constraint',
  '*[+voice]': 'constraint',
  voice: 'feature',
}).map(([name, kind]) => ({ name, kind, detail: '', uses: [] }));

const offered = (text) => complete(text, text.length, definitions).suggestions.map(({ insert }) => insert);

test.each([
  ['c', ['constraint', 'class']],
  ['gen v', ['vocabulary']],
  ['gen\n  s', ['syllables', 'swap', 'split', 'shape', 'serial', 'step']],
  ['gen\n  feet p', ['plain']],
  ['gen\n  swap C wi', ['with']],
  ['mo', ['morphemes']],
  ['hidden no', ['none']],
  ['morphemes\n  um = um mo', ['movable']],
  ['node n = vo', ['voice']],
  ['rank Onset >> NoC', ['NoCoda']],
  ['rank Harm', ['Harmony(']],
  ['rank Ident(', ['Ident(voice)']],
  ['gen listed\nrank NoC', []],
  ['constraint A = Tro', ['Trochee']],
  ['constraint A = Onset & NoC', ['NoCoda']],
  ['constraint A = Onset & NoCoda p', ['per']],
  ['constraint A = Onset & NoCoda per s', ['segment', 'syllable']],
  ['constraint A = Max in Ro', ['Root']],
  ['constraint A = ban x / y _ in inp', ['input']],
  ['constraint A = ban Co', ['Coda']],
  ['constraint A = ban [Peak -Foo', ['Footed']],
  ['gen\n  delete Co', []],
  ['gen score\n  s', ['spell']],
  ['gen\n  delete S', ['Segment', 'Stop']],
  ['gen\n  vary vo', ['voice']],
  ['constraint A = b', ['ban']],
  ['gen vocabulary\nconstraint A = b', ['block', 'ban']],
  ['constraint A = ban 0:se', ['Segment']],
  ['constraint A = ban ts', ['tsʰ']],
  ['constraint A = ban x le', ['left-to-right']],
  ['constraint A = ban [-son -αvo', ['voice']],
  ['rank Onset >> ', ['Onset', '"No coda"', '*[+voice]']],
  ['rank Onset\n  >>*[', ['*[+voice]']],
  ['input a\n  t', ['try']],
  ['input pa\\schwa', ['ə', 'ɚ']],
  ['// \\eng', ['ŋ', 'ᵑ']],
])('after %j', (text, expected) => expect(offered(text)).toEqual(expected));

test.each([
  'class V = i a',
  'class C = ts',
  'class S',
  'constraint On',
  'input Se',
  '// Se',
  'notes\n  Se',
  'rank Onset',
  'rank Parse',
  'constraint A = ban C',
  'morphemes\n  A = mo',
])('nothing gets in the way after %j', (text) => expect(offered(text)).toEqual([]));

test('a mark is offered in its quotes', () => expect(offered('constraint A = ban x ')).toContain('"("'));

test('a character replaces its backslash and name', () => {
  const { typed, suggestions } = complete('input a\\glottal', 15, []);
  expect([typed, suggestions[0].insert]).toEqual(['\\glottal', 'ʔ']);
});
