import { describe, expect, test } from 'vitest';
import { examples } from '../../examples';
import { addConstraint, addStandard } from '../../language/edits';
import { declaredOutline, roughOffers, upToDate } from '../../language/standard/rough-offers';
import { applyEdits } from '../../language/text';
import { ask, refusal } from '../testing/ask';

const offers = (text) => ask('commonConstraints', text, {});
const offer = (text, name) => offers(text).find((one) => one.name === name);
const adding = (text, one) =>
  applyEdits(text, one.isWrittenOut ? addConstraint(text, one) : addStandard(text, one.name, one.genLine));

describe.each(examples)('$id', ({ text }) => {
  const { kind, ranking, weighting } = ask('describe', text, {});

  if (!['strings', 'grammar', 'reduplication'].includes(kind)) {
    test('is told that there are none for its kind', () => {
      expect(refusal('commonConstraints', text, {}).kind).toBe('unsuitable');
    });
    return;
  }

  if (weighting) {
    test('is told that they are for OT', () => {
      expect(refusal('commonConstraints', text, {}).message).toContain('theory ot');
    });
    return;
  }

  test('takes all that it is offered, with no mistake or warning, described and ranked last', () => {
    const all = offers(text);
    expect(
      all.filter(({ body, lack, present }) => [body, lack, present].filter(Boolean).length !== 1),
    ).toEqual([]);
    const fitting = all.filter(({ body }) => body);
    const summary = ask('describe', fitting.reduce(adding, text), {});
    expect(summary.diagnostics).toEqual([]);
    expect(summary.ranking).toEqual([...ranking, ...fitting.map(({ name }) => [[name]])]);
    for (const { name, description } of fitting) {
      expect(summary.constraints.find((one) => one.name === name).description).toBe(description);
    }
  }, 30_000);
});

const SOUNDS = 'segments p b t d k m n j a i u\n';
const PLAIN = `${SOUNDS}gen\n  delete Segment\n  insert t i\n`;
const CHANGING = `${SOUNDS}gen\n  vary voice\n  change i to u\n`;
const BRACKETS = `${SOUNDS}marks ( )`;
const COPYING = `${SOUNDS}gen\n  insert t\n  vary voice\n  reduplicate\n`;

test.each([
  ['Onset', SOUNDS, { 'apia a.pi.a': 2, 'tapi ta.pi': 0, 'tapa tap.a': 1 }],
  ['NoCoda', SOUNDS, { 'tamptak tamp.tak': 2, 'tapti ta.pti': 0 }],
  ['*Complex', SOUNDS, { ptamp: 2, 'tapta tap.ta': 0 }],
  ['*Hiatus', SOUNDS, { 'taia ta.i.a': 2, 'tata ta.ta': 0 }],
  ['*CC', SOUNDS, { tampta: 2, tata: 0 }],
  ['Final-C', SOUNDS, { tata: 1, tat: 0 }],
  ['FtBin', SOUNDS, { 'tatata (ˈta)(ˌta.ta)': 1, 'tata (ˈta.ta)': 0 }],
  ['Parse-σ', SOUNDS, { 'tatatata ta(ˈta.ta)ta': 2, 'tata (ˈta.ta)': 0 }],
  ['AllFt-L', SOUNDS, { 'tatatatata ta(ˈta.ta)(ˌta.ta)': 4 }],
  ['AllFt-R', SOUNDS, { 'tatatatata ta(ˈta.ta)(ˌta.ta)': 2 }],
  ['Linearity', SOUNDS, { 'apta atpa': 1 }],
  ['*VoicedFinal', SOUNDS, { badbad: 1, ban: 0 }],
  ['*VoicedCoda', SOUNDS, { 'babddad babd.dad': 3, 'babdan ba.bdan': 0 }],
  ['*VoicedObs', SOUNDS, { badman: 2 }],
  ['*VTV', SOUNDS, { pataka: 2, padapta: 0 }],
  ['*NT', SOUNDS, { ampanta: 2, amba: 0 }],
  ['Agree(place)', SOUNDS, { anpamtanka: 3, ampanda: 0 }],
  ['Agree(voice)', SOUNDS, { abtapda: 2, abdantab: 0 }],
  ['Harmony(back)', CHANGING, { 'pituti pituti': 2, 'pujtu pujtu': 0 }],
  ['OCP(place)', SOUNDS, { pamatid: 2, putupu: 0 }],
  ['OCP', SOUNDS, { attappa: 2, atdaata: 0 }],
  ['*SibSib', 'segments s z ʃ f a\n', { aszaʃsa: 2, asfasa: 0 }],
  ['Agree(back)', CHANGING, { 'piui piui': 2, 'pitu pitu': 0 }],
  ['Align-Morph', SOUNDS, { 'pat+a pa.ta': 1, 'pat+ka pat.ka': 0, 'pa+t+n patn': 2 }],
  ['Ident-Root', CHANGING, { 'pit+ti butdu': 2 }],
  ['Ident-Root(voice)', CHANGING, { 'pit+ta budda': 2, 'pit+ta pitda': 0 }],
  ['Ident-Onset(voice)', CHANGING, { 'pitta bit.da': 2, 'pitta pid.ta': 0 }],
  ['Max', PLAIN, { 'pata pa': 2, 'pa pati': 0 }],
  ['Max-C', PLAIN, { 'pata p': 1 }],
  ['Max-V', PLAIN, { 'pata p': 2 }],
  ['Dep', PLAIN, { 'pa pati': 2, 'pata pa': 0 }],
  ['Dep-C', PLAIN, { 'pa ipati': 1 }],
  ['Dep-V', PLAIN, { 'pa ipati': 2 }],
  ['Ident', CHANGING, { 'pit but': 2, 'pit pit': 0 }],
  ['Ident(voice)', CHANGING, { 'pid but': 2, 'pit put': 0 }],
  ['I-Contig', PLAIN, { 'pakum pm': 3, 'pakum aku': 0, 'pak pik': 1 }],
  ['O-Contig', PLAIN, { 'pa ptia': 2, 'pa ipati': 0 }],
  ['Anchor-L', PLAIN, { 'paku ku': 1, 'pa ipa': 1, 'paku pi': 0 }],
  ['Anchor-R', PLAIN, { 'paku pa': 1, 'pa pai': 1, 'paku iu': 0 }],
  ['Max-BR', COPYING, { 'RED-paku pa-paku': 2 }],
  ['Dep-BR', COPYING, { 'RED-aku tak-aku': 1, 'RED-aku tak-taku': 0 }],
  ['Dep-IO', COPYING, { 'RED-aku tak-aku': 0, 'RED-aku tak-taku': 1 }],
  ['Ident-BR', COPYING, { 'RED-paku ba-paku': 1, 'RED-paku ba-baku': 0 }],
  ['Ident-BR(voice)', COPYING, { 'RED-paku ba-paku': 1, 'RED-paku ba-baku': 0 }],
  ['Contig-BR', COPYING, { 'RED-paku pu-paku': 2, 'RED-paku ak-paku': 0 }],
  ['Anchor-BR-L', COPYING, { 'RED-paku ku-paku': 1, 'RED-aku ta-aku': 1, 'RED-paku pa-paku': 0 }],
  ['Anchor-BR-R', COPYING, { 'RED-paku ku-paku': 0, 'RED-paku pa-paku': 1 }],
  ['RED=σ', COPYING, { 'RED-paku pak-paku': 0, 'RED-paku paku-paku': 1 }],
])('%s counts what it says (%#)', (name, start, counts) => {
  const text = adding(start, offer(start, name));
  const found = Object.keys(counts).map((forms) => {
    const [input, output = input] = forms.split(' ');
    const { candidates } = ask('result', `${text}\ninput ${input}\n  try ${output}`, { input: 0 });
    return [forms, candidates.find((row) => row.output === output).violations[name]];
  });
  expect(Object.fromEntries(found)).toEqual(counts);
});

test.each([
  ['Max', SOUNDS, 'delete Segment'],
  ['Dep-V', `${SOUNDS}gen\n  insert t`, 'insert V'],
  ['Ident(voice)', 'input pata', 'vary voice'],
  ['Onset', 'input pata', 'syllables'],
  ['Onset', `${SOUNDS}gen`, 'syllables'],
  ['Trochee', `${SOUNDS}gen\n  syllables\nrank Onset`, 'feet'],
])('%s comes with the line of Gen that it needs (%#)', (name, text, genLine) => {
  expect(offer(text, name).genLine).toBe(genLine);
  const { diagnostics, ranking } = ask('describe', adding(text, { name, genLine }), {});
  expect([diagnostics, ranking.at(-1)]).toEqual([[], [[name]]]);
});

test.each([
  ['Max', `${SOUNDS}gen\n  map Segment*`, 'No candidate'],
  ['Max(X)', PLAIN, 'in place of `X`'],
  ['Ident(F)', PLAIN, 'Gen changes no feature'],
  ['FtBin', BRACKETS, 'by hand'],
  ['*VoicedFinal', 'segments p a', 'No candidate'],
  ['*VoicedFinal', 'features voice\n  b +', '“son”'],
])('%s says what is lacking, where no line supplies it (%#)', (name, text, lack) => {
  expect(offer(text, name)).toMatchObject({ lack: expect.stringContaining(lack) });
  expect(offer(text, name).genLine).toBeUndefined();
});

test('one that is there already, by name or by definition, is not offered again', () => {
  const text = `${PLAIN}constraint Parse = ban  Segment:0\nconstraint Dep = ban 0:i`;
  expect(offer(text, 'Max').present).toBe('Parse');
  expect(offer(text, 'Dep').present).toBe('Dep');
});

test.each([
  ['segments a\n\ninput a\n', 'segments a\n\n// None.\nconstraint *a = ban a\n\ninput a\n'],
  [
    'segments a\nconstraint Other = ban a a // why\nrank Other // so\n',
    'segments a\nconstraint Other = ban a a // why\n// None.\nconstraint *a    = ban a\nrank Other >> *a // so\n',
  ],
  ['rank\nsegments a', 'rank *a\nsegments a\n\n// None.\nconstraint *a = ban a'],
])('a constraint is added to %j', (text, expected) => {
  expect(applyEdits(text, addConstraint(text, { name: '*a', description: 'None.', body: 'ban a' }))).toBe(
    expected,
  );
});

test('a text with a mistake is offered what its lines allow, and nothing twice', () => {
  const text = 'gen\n  vary high\n  insert\nrank Dep > Ident(high)\ninput pi';
  const outline = declaredOutline(text);
  const rough = Object.fromEntries(upToDate(roughOffers(outline), outline).map((one) => [one.name, one]));
  expect(rough).toMatchObject({
    Dep: { present: 'Dep' },
    'Ident(high)': { present: 'Ident(high)' },
    'Harmony(high)': { body: 'ban [αhigh] [-αhigh] on V' },
    'Dep-V': { body: 'ban 0:V' },
    Max: { genLine: 'delete Segment' },
    NoCoda: { genLine: 'syllables' },
  });
  const [stale] = upToDate([rough.NoCoda], declaredOutline(adding(text, rough.Onset)));
  expect([stale.genLine, stale.body]).toEqual([undefined, 'ban Coda / _ ., _ #']);
});

test('any name of voicing gives the Agree that is for obstruents', () => {
  const { constraints } = ask('describe', 'rank Agree(Voiced)\ninput apba', {});
  expect(constraints[0].description).toBe('Adjacent obstruents agree in voicing.');
});
