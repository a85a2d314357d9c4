import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highlightLineAt, highlightText, kindOfGen, lineAt } from './highlight';

const coloured = (text, wanted) =>
  highlightText(text)
    .flatMap((line) =>
      line.tokens.filter((t) => t.colour === wanted).map((t) => line.text.slice(t.from, t.to)),
    )
    .join(' ');

test.each([
  ['gen\n  insert a\n\n// why\n  change a to i', 'keyword', 'gen insert change to'],
  ['gen positions\n  position m = C', 'keyword', 'gen positions position'],
  ['gen score\n  tiers C V\n  brackets σ ( )\n  delete', 'keyword', 'gen score tiers brackets delete'],
  ['gen vocabulary\n  item in- [cat=agr]', 'keyword', 'gen vocabulary item'],
  ['constraint ban = ban match\n  on V at most 2 in BR', 'keyword', 'constraint ban on at most in BR'],
  [
    'constraint A =\n  align x left counting y right-to-left',
    'keyword',
    'constraint align left counting right-to-left',
  ],
  ['constraint A = _C and BASE -> C[ or ]V', 'keyword', 'constraint and or'],
  ['constraint A = C[ -> ]V', 'feature', ''],
  ['constraint *[+voice] = ban [-son αvoice]:0', 'feature', '[-son αvoice]'],
  ['constraint Align(Ft,L) = ban x\nconstraint "No coda" = ban x', 'name', 'Align(Ft,L) "No coda"'],
  ['grammar\n  A -> <$x A.0> for $x in Segment', 'keyword', 'grammar for in'],
  ['rank A>>B, Parse(cas,pl)\n  ≫ C + D', 'operator', '>> , ≫ +'],
  ['input at -> on ~ in\n  try to', 'keyword', 'input try'],
  ['input at\n  | ʔat | * |', 'operator', '| | |'],
  ['segments on in\nmarks ( " )', 'keyword', 'segments marks'],
  ['title "a // b" // c\ninput a//b', 'comment', '// c'],
  ['title “Curly” ', 'string', '“Curly”'],
  ['notes\n  rank "x" // y\nrank A', 'keyword', 'notes rank'],
  ['gen\n  feet plain\n  swap C with V\nhidden none', 'keyword', 'gen feet plain swap with hidden none'],
  ['morphemes\n  um = um movable\nnode n = lab', 'keyword', 'morphemes movable node'],
  ['constraint A = Ident(voice) & *Coda per word', 'name', 'A Ident(voice) *Coda'],
  ['constraint A = B & C per word in input', 'keyword', 'constraint & per word in input'],
  ['constraint A = ban Coda Codas in Root', 'feature', 'Coda Root'],
  ['features son\n  b - // c', 'feature', 'son -'],
])('%j has as %s: %s', (text, colour, expected) => expect(coloured(text, colour)).toBe(expected));

test('every character but a space is in exactly one token, whatever the text', () => {
  const pieces = fc.constantFrom(
    ...'constraint gen rank input notes ban // -> >> at'.split(' '),
    ...'"[]=,|$a𝑎 \n\t',
  );
  const texts = fc.array(pieces, { maxLength: 25 }).map((parts) => parts.join(''));
  const property = fc.property(texts, (text) => {
    for (const line of highlightText(text)) {
      const covered = line.tokens.map(({ from, to }) => line.text.slice(from, to)).join('');
      expect(covered.replace(/\s/g, '')).toBe(line.text.replace(/\s/g, ''));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('one line, and the kind of Gen, are found without the rest of the text', () => {
  const lines = [
    'gen score',
    'gen',
    'general',
    'notes',
    'constraint A =',
    'input a',
    '  ban a',
    '  try b',
    '// c',
    '',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...lines)), fc.nat(), (chosen, at) => {
      const text = chosen.join('\n');
      const offset = at % (text.length + 1);
      const whole = highlightText(text);
      expect(highlightLineAt(text, offset)).toEqual(lineAt(whole, offset));
      expect(kindOfGen(text)).toBe(whole.find(({ block }) => block.statement === 'gen')?.block.variety ?? '');
    }),
    { seed: 1, numRuns: 500 },
  );
});
