// The segments of a file that declares none: the letters that it writes, and those that `vary` reaches from them.
import { MAX_SYMBOLS, type Inventory } from './inventory';
import { LETTERS } from './ipa/chart';
import { genLinesOf, splitDefinition, statementsOf, type Outline } from './outline';
import type { Morpheme } from './parts';
import type { Line } from './statements';
import { compareText } from './text';
import { Tokens } from './tokens';
import { freedomOf, variants, varyWords } from './vary';

/** Combining marks, modifier letters other than the stress marks, tone letters, and a colon for length. */
const DIACRITIC = '(?:(?![ˈˌ]|\\u0361|\\u035c)[\\p{M}\\p{Lm}˞˔˕˖˗˥-˩:])';
const BASE = '(?:(?!0)[\\p{Lu}\\p{Ll}\\p{Lt}\\p{Lo}\\p{N}])';
const LETTER = new RegExp(
  `${DIACRITIC}*${BASE}${DIACRITIC}*(?:(?:\\u0361|\\u035c)${BASE}${DIACRITIC}*)*`,
  'gu',
);

const [LONG, NASAL] = ['ː', '\u0303'];

export function lettersIn(text: string, marks: readonly string[]): string[] {
  const bare = marks.reduce((left, mark) => left.replaceAll(mark, ' '), text);
  return bare.match(LETTER) ?? [];
}

/** The text of an input without RED, braces and the names of morphemes. */
export function withoutNames(input: string, morphemes: ReadonlyMap<string, unknown>): string {
  return input.replace(/[^\s+√{}-]+/g, (part) => (part === 'RED' || morphemes.has(part) ? ' ' : part));
}

/** The letters of some inputs and outputs. */
export function lettersOfForms(
  inventory: Inventory,
  morphemes: ReadonlyMap<string, unknown>,
  inputs: readonly string[],
  outputs: readonly string[],
): string[] {
  const forms = [...inputs.map((input) => withoutNames(input, morphemes)), ...outputs];
  return lettersIn(forms.join(' '), marksOf(inventory));
}

function marksOf({ marks, names }: Inventory): string[] {
  return [...marks].map((mark) => names[mark]).sort((a, b) => b.length - a.length);
}

/** @param further letters of forms that are given beside the file */
export function impliedSegments(
  outline: Outline,
  inventory: Inventory,
  morphemes: ReadonlyMap<string, Morpheme>,
  further: readonly string[],
): string[] {
  const { document, inputs } = outline;
  const lines = genLinesOf(outline);
  const outputs = [
    ...inputs.flatMap(({ attested, tries }) => [...attested, ...tries].map(({ text }) => text)),
    ...[...morphemes.values()].flatMap(({ allomorphs }) => allomorphs.map(({ text }) => text)),
  ];
  const ofForms = lettersOfForms(
    inventory,
    morphemes,
    inputs.map(({ form }) => form.text),
    outputs,
  );
  const written = [
    ...new Set([...ofForms, ...lettersOfLines(outline, lines, marksOf(inventory)), ...further]),
  ].sort(compareText);
  if (written.length > MAX_SYMBOLS) return written;
  const varied = new Set(
    lines
      .filter(({ keyword }) => keyword.text === 'vary')
      .map((line) =>
        varyWords(document, line)
          .map(({ text }) => text)
          .join(' '),
      ),
  );
  const reached = [...varied].flatMap((names) => reachedBy(inventory, names.split(' '), written));
  const values = new Set(written.map((letter) => inventory.features.describe(letter)));
  return [
    ...written,
    ...reached.filter((letter) => values.size < values.add(inventory.features.describe(letter)).size),
  ];
}

/** Those that `insert` and `change` name. A word of several letters is a class, or else a mistake. */
function lettersOfLines(outline: Outline, lines: readonly Line[], marks: readonly string[]): string[] {
  const { document } = outline;
  const defined = [...statementsOf(outline, 'class'), ...statementsOf(outline, 'let')];
  const names = new Set([
    'C',
    'V',
    ...defined.map((statement) => splitDefinition(document, statement).name.text),
  ]);
  const letters: string[] = [];
  for (const { keyword, rest } of lines) {
    const tokens = ['insert', 'change'].includes(keyword.text) ? Tokens.orNothing(document, rest) : undefined;
    while (tokens && !tokens.done) {
      const { kind, text } = tokens.next();
      const isSymbol = kind === 'quoted' || (kind === 'name' && !names.has(text));
      if (isSymbol && lettersIn(text, marks)[0] === text) letters.push(text);
    }
  }
  return letters;
}

function reachedBy(inventory: Inventory, names: readonly string[], written: readonly string[]): string[] {
  const freedom = freedomOf(inventory, names);
  const [long, nasal] = ['long', 'nas'].map((feature) => freedom.free.includes(feature));
  const vowels = [...LETTERS].flatMap(([letter, { syl }]) => (syl === '+' ? [letter] : []));
  const endings = [
    ...(long ? [LONG] : []),
    ...(nasal ? [NASAL] : []),
    ...(long || nasal ? [NASAL + LONG] : []),
  ];
  const chart = [
    ...LETTERS.keys(),
    ...endings.flatMap((ending) => vowels.map((vowel) => (vowel + ending).normalize('NFC'))),
  ];
  const places = new Set(variants(inventory.features, freedom, written, chart).flat());
  return chart.filter((_, place) => places.has(place));
}
