import { describe, expect, test } from 'vitest';
import { ask, refusal } from '../../../engine/testing/ask';
import { applyEdits } from '../../../language/text';

const diagnostics = (text) => ask('describe', text, {}).diagnostics;
const said = (text) =>
  diagnostics(text).map(
    ({ severity, span, message }) => `${severity} at ${text.slice(span.from, span.to)}: ${message}`,
  );
const fixed = (text) => applyEdits(text, diagnostics(text)[0].fix.edits);
const winners = (text) => ask('verdict', text, { input: 0 }).winners;
const warning = (start) => [expect.stringContaining(`warning at ${start}`)];

describe('a mark that no candidate holds', () => {
  const text = 'segments σ\nmarks ( )\nconstraint Bin = ban "(" σ ")"\ninput σσ\n';

  test('is reported at the constraint, and the fix brings it in', () => {
    expect(said(text)).toEqual(warning('Bin: “Bin” names “(” and “)”, which no candidate'));
    const spoken = text.replace('segments σ\n', '').replace('" σ "', '" C V "').replace('σσ', 'pata');
    expect(fixed(spoken)).toContain('gen\n  feet');
    expect(said(fixed(spoken))).toEqual([]);
    expect(winners(fixed(spoken))).toContain('(ˈpa.ta)');
  });

  test('is not offered feet where there is no vowel to build them on', () => {
    const [one] = diagnostics(text.replaceAll('σ', 'S'));
    expect([one.message, one.fix]).toEqual([expect.stringContaining('Add a “shape”'), undefined]);
  });

  test('is found through a named pattern, and a dot is offered syllables', () => {
    const dotted = 'marks .\nlet End = C .\nconstraint A = ban End\ninput pat\n';
    expect(said(dotted)).toEqual(warning('A: “A” names “.”'));
    expect(fixed(dotted)).toContain('gen\n  syllables');
  });

  test('has no fix if it is the file’s own', () => {
    const [one] = diagnostics('marks %\nconstraint A = ban a %\ninput pa');
    expect([one.message, one.fix]).toEqual([expect.stringContaining('Add a “shape”'), undefined]);
  });

  test.each([
    ['a shape places', `${text}gen\n  shape (σ | "(" σ+ ")")*`],
    ['a later input holds', `${text}input (σ)`],
    ['a morpheme holds', 'marks %\nmorphemes\n  X = %a\nconstraint A = ban %\ninput p+X'],
    ['a change makes', 'marks %\ngen\n  change a to %\nconstraint A = ban %\ninput pa'],
    ['only “any” covers', 'marks %\nconstraint A = ban a any\ninput pa'],
    ['inputs from elsewhere may hold', text.replace('input σσ', '')],
  ])('is not one that %s', (_, quiet) => expect(said(quiet)).toEqual([]));
});

describe('inserted brackets', () => {
  const text =
    'segments σ\nmarks ( )\ngen\n  insert "(" ")"\nconstraint Parse = require σ / "(" _, _ ")"\ninput σ\n';

  test('are offered a shape, which pairs them', () => {
    expect(said(text)).toEqual(warning('insert "(" ")": No “shape” pairs “(” and “)”'));
    expect(said(fixed(text))).toEqual([]);
    expect(winners(fixed(text))).toEqual(['(σ)']);
  });

  test('are not paired by a shape that does not name them', () => {
    expect(said(text.replace('gen', 'gen\n  shape σ+'))).toEqual(warning('insert'));
  });

  test.each([
    ['under feet', text.replace('gen', 'gen\n  syllables σ\n  feet')],
    ['of one side only', text.replace('insert "(" ")"', 'insert "("').replace(', _ ")"', '')],
    ['that a “match” pairs', `${text}constraint Paired = match (σ | "(" σ+ ")")*`],
  ])('%s are left alone', (_, quiet) => expect(said(quiet)).toEqual([]));
});

describe('a segment with no features', () => {
  const table = 'features syl voice\n  a + +\n  b - +\nsegments p\nconstraint A = ban [+voice]\ninput pab\n';

  test.each([
    ['segments b a sh\nconstraint A = ban [+voice]\ninput ba', 'sh: “sh” has no features'],
    ['rank *VoicedObs\ninput baQ', 'Q: “Q” has no features'],
    ['constraint A = ban C C\ninput btaQ', 'Q: “Q” has no features'],
    [table, 'p: “p” has no features'],
    ['features syl\n  a +\nsegments p\nconstraint A = ban C | V\ninput pa', 'p: “p” has no features'],
    ['rank *VoicedObs\ninput dog+PL', 'PL: No morpheme is named “PL”'],
  ])('is reported in %j', (text, start) => expect(said(text)).toEqual(warning(start)));

  test('in a mistyped name is put right', () => {
    const text = 'morphemes\n  PAST = d\nrank *VoicedObs\ninput bag+PSAT';
    expect(said(text)).toEqual(warning('PSAT: No morpheme is named “PSAT”'));
    expect([said(fixed(text)), winners(fixed(text))]).toEqual([[], ['bagd']]);
  });

  test.each([
    ['no bundle is used', 'constraint A = ban b\ninput baQ'],
    ['bundles hold only labels', 'gen\n  syllables σ\n  feet\nrank FtBin, Parse-σ\ninput σσ'],
    ['a constraint names it', 'constraint A = ban N [+voice]\ninput aNba'],
    ['it has a row of zeros', table.replace('segments p', '  p 0 0')],
    ['the table is of vowels alone', table.replace('  b - +\nsegments', 'segments b')],
  ])('is left alone if %s', (_, quiet) => expect(said(quiet)).toEqual([]));
});

describe('“change” between classes', () => {
  const text =
    'segments p t k b d g a\ngen\n  change [-son +voice] to [-son -voice]\n' +
    'constraint Final = ban [-son +voice] / _ #\nrank Final >> Ident(voice)\ninput bad';

  test('is offered “vary”, which ends the tie', () => {
    expect(said(text)).toEqual(warning('change [-son +voice] to [-son -voice]: This lets'));
    expect(winners(text)).toEqual(['bak', 'bap', 'bat']);
    expect(fixed(text)).toContain('gen\n  vary voice\n');
    expect([said(fixed(text)), winners(fixed(text))]).toEqual([[], ['bat']]);
  });

  test.each([
    ['a constraint breaks the tie', text.replace('(voice)', '(voice) >> Ident(place)')],
    ['nothing changes', text.replace('bad', 'bat')],
    ['the tie is attested', `${text} -> bap ~ bat ~ bak`],
    ['the tie is between keeping and changing', text.replace(' >> ', ' + ')],
  ])('is left alone if %s', (_, quiet) => expect(said(quiet)).toEqual([]));

  test('leaves an input that cannot be evaluated to the question that asks for it', () => {
    const unweighable = `${text.replace('rank', 'constraint W = weigh a !\nrank W >>')}`;
    expect(ask('describe', unweighable, {}).sound).toBe(true);
    expect(JSON.stringify(refusal('verdict', unweighable, { input: 0 }))).toContain('must match every');
  });
});

describe('“+” as a mark', () => {
  const text = 'marks +\ngen\n  insert ə\nconstraint *ss = ban s z\nrank *ss >> Dep\ninput bʌs+z';

  test.each([
    [`${text} -> bʌsəz`, 'but the attested form “bʌsəz” lacks it'],
    [`${text.replace('bʌs+z', 'ka+z -> ka+z')}\ninput sa+z -> saz`, 'but the attested form “saz” lacks it'],
    [`${text} -> bʌs+əz`, 'so “bʌs+əz” and “bʌsə+z” tie'],
    [text, 'so “bʌs+əz” and “bʌsə+z” tie'],
  ])('is offered morphemes in %j', (marked, problem) => {
    expect(said(marked)).toEqual(warning(`+: “+” is declared as a mark, ${problem}`));
    expect(said(fixed(marked))).toEqual([]);
    expect(ask('verdict', fixed(marked), { input: 0 }).winners).toHaveLength(1);
  });

  test('is taken from among other marks', () => {
    expect(fixed(text.replace('marks +', 'marks % + &'))).toContain('marks % &\n');
  });

  test('has no fix while a pattern names it', () => {
    const [one] = diagnostics(`${text.replace('s z', 's "+" z')} -> bʌsəz`);
    expect([one.message, one.fix]).toEqual([expect.stringContaining('use the labels'), undefined]);
  });

  test.each([
    ['attested forms show it', text.replace('bʌs+z', 'sa+z -> sa+z')],
    ['the tie is attested', `${text} -> bʌs+əz ~ bʌsə+z`],
    ['it is hidden', `hidden +\n${text} -> bʌsəz`],
    ['the winners differ in more', text.replace('insert ə', 'insert ə i')],
  ])('is left alone if %s', (_, quiet) => expect(said(quiet)).toEqual([]));
});
