// Writes the page's fonts from the TrueType files in node_modules. Its output is committed, so a build does not run it.
import { readFileSync, writeFileSync } from 'node:fs';
import fontverter from 'fontverter';
import subsetFont from 'subset-font';

const FROM = 'node_modules/@expo-google-fonts';
const TO = 'src/app/fonts';

const WHOLE = {
  serif: 'charis-sil/400Regular/CharisSIL_400Regular.ttf',
  'serif-italic': 'charis-sil/400Regular_Italic/CharisSIL_400Regular_Italic.ttf',
  'serif-bold': 'charis-sil/700Bold/CharisSIL_700Bold.ttf',
  mono: 'noto-sans-mono/400Regular/NotoSansMono_400Regular.ttf',
};

const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const LETTERS = `${range(0x20, 0x7e)}\u00a0${range(0x250, 0x2a2)}æçðøħŋœβθχσμˈˌːʰʲʷ–’“”→`;
const ACCENTED = `${range(0xe0, 0xff)}ćĩīıšṼẽ`;
const RARER_LETTERS = 'ƈƏƙƥƭǀǁǂǃαγφωᵻᵿᶑⱱ';
const MODIFIERS = 'ʱʼˀˁˑ˔˕˖˗˞ˠˡˤ˥˦˧˨˩ᵐᵑᶢᶣᶮᶯᶰⁿꜛꜜ⁰¹²³⁴⁵⁶⁷⁸⁹';
const COMBINING = [
  ...[
    0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x308, 0x30a, 0x30b, 0x30c, 0x30d, 0x30f, 0x311, 0x318, 0x319,
    0x31a,
  ],
  ...[0x31c, 0x31d, 0x31e, 0x31f, 0x320, 0x324, 0x325, 0x327, 0x329, 0x32a, 0x32c, 0x32f, 0x330, 0x334],
  ...[0x339, 0x33a, 0x33b, 0x33c, 0x33d, 0x35c, 0x361],
].map((code) => String.fromCodePoint(code));
const SIGNS = '§±·×—•…‹›←↑↓∅−∗√∞≤≫⊥□◌☞✓✗⟨⟩‿';

/** What stands in for a whole font until it comes. The licence forbids a subset to bear the name of Charis SIL. */
const EARLY = {
  serif: {
    family: 'Winnow Early Serif',
    text: [LETTERS, ACCENTED, RARER_LETTERS, MODIFIERS, ...COMBINING, SIGNS].join(''),
    keepFeatures: ['ccmp', 'liga', 'mark', 'mkmk', 'smcp', 'c2sc'],
  },
  mono: { family: 'Winnow Early Mono', text: LETTERS, keepFeatures: [] },
};

const [FAMILY, UNIQUE_NAME, FULL_NAME, POSTSCRIPT_NAME, LICENCE_ADDRESS] = [1, 3, 4, 6, 14];

/** Points the names in a TrueType file's `name` table at new text, in a copy of that table at the file's end. */
function renamed(font, family) {
  const entries = Array.from({ length: font.readUInt16BE(4) }, (_, index) => 12 + 16 * index);
  const entry = entries.find((at) => font.toString('latin1', at, at + 4) === 'name');
  const old = font.subarray(font.readUInt32BE(entry + 8));
  const head = Buffer.from(old.subarray(0, old.readUInt16BE(4)));
  let strings = Buffer.alloc(0);
  for (let index = 0; index < head.readUInt16BE(2); index++) {
    const record = 6 + 12 * index;
    const [id, length, offset] = [6, 8, 10].map((field) => head.readUInt16BE(record + field));
    const name = id === POSTSCRIPT_NAME ? family.replaceAll(' ', '') : family;
    const text = [FAMILY, UNIQUE_NAME, FULL_NAME, POSTSCRIPT_NAME].includes(id)
      ? Buffer.from(name, 'utf16le').swap16()
      : old.subarray(head.length + offset, head.length + offset + length);
    head.writeUInt16BE(text.length, record + 8);
    head.writeUInt16BE(strings.length, record + 10);
    strings = Buffer.concat([strings, text]);
  }
  const copy = Buffer.concat([font, head, strings, Buffer.alloc(4)]);
  copy.writeUInt32BE(font.length, entry + 8);
  copy.writeUInt32BE(head.length + strings.length, entry + 12);
  return copy;
}

const source = (name) => readFileSync(`${FROM}/${WHOLE[name]}`);
const save = async (name, font) =>
  writeFileSync(`${TO}/${name}.woff2`, await fontverter.convert(font, 'woff2'));

for (const name of Object.keys(WHOLE)) await save(name, source(name));

for (const [name, { family, text, keepFeatures }] of Object.entries(EARLY)) {
  const options = { keepFeatures, noHinting: true, preserveNameIds: [LICENCE_ADDRESS] };
  await save(`early-${name}`, renamed(await subsetFont(source(name), text, options), family));
}

const notice = (folder, family, name) =>
  `${family}, and the subset of it named ${EARLY[name].family}\n\n${readFileSync(`${FROM}/${folder}/LICENSE_FONT`, 'utf8').replaceAll('\r', '')}`;
writeFileSync(
  'public/font-licences.txt',
  [notice('charis-sil', 'Charis SIL', 'serif'), notice('noto-sans-mono', 'Noto Sans Mono', 'mono')].join(
    '\n\n',
  ),
);
