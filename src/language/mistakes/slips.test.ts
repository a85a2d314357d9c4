// What someone who knows no notation is likely to type, and what the fixes make of it.
import { expect, test } from 'vitest';
import { ask } from '../../engine/testing/ask';
import { fixesForAll } from '../fixes';
import { applyEdits } from '../text';

const diagnosticsOf = (text) => ask('describe', text, {}).diagnostics;
const VOICE = 'gen\n  vary voice\n';
const FEET = 'gen\n  feet\nrank Trochee\n';

test.each([
  ...['rad > rat', 'rad=>rat', 'rad - > rat', 'rad --> rat', 'rad = rat', 'rad ⇒ rat'].map((forms) => [
    'input ',
    forms,
    'rad -> rat',
  ]),
  ['input ', '/rad/ [rat]', '/rad/ -> [rat]'],
  ['input ', 'rad + ə', 'rad+ə'],
  ['input ', '/rad/+/ə/', '/rad+ə/'],
  ['input rad -> ', 'rat, rad', 'rat ~ rad'],
  ['', 'rad -> rat', 'input rad -> rat'],
  [VOICE, 'input tag+ə -> taɡə\ninput gag', 'input taɡ+ə -> taɡə\ninput ɡaɡ'],
  ['input ', 'ta:t -> taːt', 'taːt -> taːt'],
  [`${VOICE}rank Ident(voice)\ninput `, 'Tad -> Tat', 'tad -> tat'],
  [`${VOICE}input bad\nrank `, 'Ident-voice', 'Ident(voice)'],
  [`${VOICE}input bad\nrank `, 'Ident (voice)', 'Ident(voice)'],
  [
    'input bad\n',
    'rank *[+voice][+voice]',
    'constraint *[+voice][+voice] = ban [+voice] [+voice]\nrank *[+voice][+voice]',
  ],
  ['input sas\nconstraint *S', ': ban s', ' = ban s'],
  ['input sas\nconstraint *S = ban ', '[+sibilant]', '[+strid]'],
  ['input sas\ngen\n  insert ', '[ə]', 'ə'],
  ['input sas\ngen\n', 'syllables', '  syllables'],
  [`${FEET}input malawana -> `, "'mala,wana", 'ˈmalaˌwana'],
  [`${FEET}input malawana -> `, 'málawàna', 'ˈmalaˌwana'],
  [`${FEET}input tjutaja -> `, 'tjútaja', 'ˈtjutaja'],
  [`${FEET}input tʲamulɨmpa -> `, 'tʲámulɨ̀mpa', 'ˈtʲamuˌlɨmpa'],
  [`${FEET}input aia -> `, 'áià', 'ˈaiˌa'],
  [`${FEET}input malawana -> `, 'ˈmalaˈwana', 'ˈmalaˌwana'],
  [`${FEET}input `, 'yutaya', 'jutaja'],
  ['input σσ\nrank Trochee\ngen\n  feet\n  ', 'syllables', 'syllables σ'],
  ['input σσ\ninput pata\nrank Trochee\ngen\n  feet\n  ', 'syllables C V', 'syllables C V | σ'],
])('after %j, %j is mended to %j', (start, slip, mended) => {
  const [{ fix }] = diagnosticsOf(start + slip).filter((one) => one.fix);
  const text = applyEdits(start + slip, fix.edits);
  expect(text).toBe(start + mended);
  expect(diagnosticsOf(text)).toEqual([]);
});

test.each([
  'input gata -> gata',
  `${FEET}input pyøta\ninput tyky`,
  `${FEET}input máta -> máta`,
  'gen\n  feet plain\nrank Trochee\ninput malawana -> ˈmalaˈwana',
  'segments g ɡ a\ninput gaɡa',
])('%j is taken as meant', (text) => {
  expect(diagnosticsOf(text)).toEqual([]);
});

test('one fix mends all the mistakes of a kind, and no others', () => {
  const text = `${VOICE}rank *VTV > *NT > Ident(voice) *CC\ninput [anta]\ninput [ata]\ninput [pa]`;
  const all = [...new Set(fixesForAll(diagnosticsOf(text)).values())];
  expect(all.map(({ title, edits }) => [title, applyEdits(text, edits)])).toEqual([
    ['Fix all 2 like this', text.replaceAll(' > ', ' >> ')],
    ['Fix all 3 like this', text.replace(/[[\]]/g, '')],
  ]);
});

test('a line that several constraints need is not added several times', () => {
  const diagnostics = diagnosticsOf('rank Onset >> NoCoda\ninput pa');
  expect(diagnostics.map(({ fix }) => fix.title)).toEqual(Array(2).fill('Add “syllables” under “gen”'));
  expect(fixesForAll(diagnostics).size).toBe(0);
});
