import { readFileSync } from 'node:fs';
import { create } from 'fontkit';
import { expect, test } from 'vitest';

const shipped = (name) => create(readFileSync(`src/app/fonts/${name}.woff2`));
const original = (path) => create(readFileSync(`node_modules/@expo-google-fonts/${path}.ttf`));

const ORIGINALS = {
  serif: 'charis-sil/400Regular/CharisSIL_400Regular',
  'serif-italic': 'charis-sil/400Regular_Italic/CharisSIL_400Regular_Italic',
  'serif-bold': 'charis-sil/700Bold/CharisSIL_700Bold',
  mono: 'noto-sans-mono/400Regular/NotoSansMono_400Regular',
};

const widths = (font, codes) => codes.map((code) => font.glyphForCodePoint(code).advanceWidth);
const lineOf = (font) => [font.unitsPerEm, font.ascent, font.descent, font.lineGap, font['OS/2'].winAscent];
const placed = (font, text, features = []) =>
  font.layout(text, features).positions.map(({ xAdvance, xOffset, yOffset }) => [xAdvance, xOffset, yOffset]);

const MARKED = ['t͡ʃʰɛ̃́ːn̩', 'ˈʔa.pə̆ˌkʷi̥', 'd̪ɔ̰̀ŋ˧˥', 'ɨ̯́fi'];

test.each(Object.entries(ORIGINALS))('%s has all that the published font has', (name, path) => {
  const [font, published] = [shipped(name), original(path)];
  expect(font.characterSet).toEqual(published.characterSet);
  expect(font.characterSet.length).toBeGreaterThan(2000);
  expect(font.numGlyphs).toBe(published.numGlyphs);
  expect(font.availableFeatures).toEqual(published.availableFeatures);
  expect(font.name.records).toEqual(published.name.records);
  for (const text of MARKED) expect(placed(font, text)).toEqual(placed(published, text));
});

test.each(['serif', 'mono'])('the early %s measures as the whole one, under a name of its own', (name) => {
  const [early, whole] = [shipped(`early-${name}`), shipped(name)];
  const codes = early.characterSet.filter((code) => early.hasGlyphForCodePoint(code));
  expect(widths(early, codes)).toEqual(widths(whole, codes));
  expect(lineOf(early)).toEqual(lineOf(whole));
  const { copyright, licenseURL, ...names } = early.name.records;
  expect({ copyright, licenseURL }).toEqual({
    copyright: whole.name.records.copyright,
    licenseURL: whole.name.records.licenseURL,
  });
  expect(early.familyName).toMatch(/^Winnow Early/);
  expect(JSON.stringify(names)).not.toMatch(/Charis|SIL|Noto/);
});

test('the early serif has the IPA that Winnow knows, with its diacritics in place, and small capitals', () => {
  const [early, whole] = [shipped('early-serif'), shipped('serif')];
  const known = ['chart', 'diacritics'].flatMap((name) => [
    ...readFileSync(`src/language/ipa/${name}.ts`, 'utf8').replace(/\\u([\dA-F]{4})/gi, (_, hex) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  ]);
  const lacks = (font) => [...new Set(known)].filter((one) => !font.hasGlyphForCodePoint(one.codePointAt(0)));
  expect(known).toContain('ʔ');
  expect(lacks(early).filter((one) => one > ' ')).toEqual(lacks(whole).filter((one) => one > ' '));
  for (const text of MARKED) expect(placed(early, text)).toEqual(placed(whole, text));
  expect(placed(early, 'NoCoda', ['smcp'])).toEqual(placed(whole, 'NoCoda', ['smcp']));
  expect(placed(early, 'NoCoda', ['smcp'])).not.toEqual(placed(early, 'NoCoda'));
});
