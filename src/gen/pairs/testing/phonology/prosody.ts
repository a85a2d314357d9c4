// Every way to put a string of pairs into syllables and feet.
import { has, matches, type Pair, type Tree } from '../naive';
import { isVowel, segmentsOf, type Inventory } from './inventory';
import { product } from './morphemes';

export interface Prosody {
  syllable: Tree;
  heavy?: Tree;
  feet?: 'feet' | 'feet plain';
}

interface Syllable {
  segments: string[];
  /** The marks on either side of it, but for dots. */
  before: string;
  after: string;
  footed: boolean;
}

function fits(pattern: Tree, segments: readonly string[]): boolean {
  return matches(
    pattern,
    segments.map((one): Pair => [one, one]),
  );
}

function cuts(segments: readonly string[], pattern: Tree): string[][][] {
  if (segments.length === 0) return [[]];
  return segments.flatMap((_, at) => {
    const first = segments.slice(0, at + 1);
    return fits(pattern, first) ? cuts(segments.slice(at + 1), pattern).map((rest) => [first, ...rest]) : [];
  });
}

/** Each kind of foot, as the marks before each of its syllables. */
function feetWith(stress: string): string[][] {
  return [[`(${stress}`], [`(${stress}`, ''], ['(', stress]];
}

function footings(syllables: readonly string[][], feet: readonly string[][]): Syllable[][] {
  if (syllables.length === 0) return [[]];
  const loose = [{ segments: syllables[0], before: '', after: '', footed: false }];
  const footed = feet
    .filter((foot) => foot.length <= syllables.length)
    .map((foot) =>
      foot.map((before, at) => ({
        segments: syllables[at],
        before,
        after: at === foot.length - 1 ? ')' : '',
        footed: true,
      })),
    );
  return [loose, ...footed].flatMap((first) =>
    footings(syllables.slice(first.length), feet).map((rest) => [...first, ...rest]),
  );
}

function words(segments: readonly string[], { syllable, feet }: Prosody): Syllable[][] {
  const kinds = !feet ? [] : feet === 'feet' ? [...feetWith('ˈ'), ...feetWith('ˌ')] : feetWith('ˈ');
  return cuts(segments, syllable)
    .flatMap((syllables) => footings(syllables, kinds))
    .filter((word) => feet !== 'feet' || word.filter(({ before }) => before.includes('ˈ')).length === 1);
}

/** The labels of each segment of a word's syllable. */
function labelsIn(word: Syllable[], index: number, { heavy }: Prosody, inventory: Inventory): string[][] {
  const { segments, before, footed } = word[index];
  const vowels = [...segments.keys()].filter((at) => isVowel(inventory, segments[at]));
  const [first, last] = [vowels.at(0) ?? 0, vowels.at(-1) ?? segments.length - 1];
  const isLong = inventory.table.get(segments[first])?.long === '+';
  const isHeavy = heavy ? fits(heavy, segments) : first < segments.length - 1 || isLong;
  const shared = [
    isHeavy ? 'Heavy' : 'Light',
    ...(index === 0 ? ['Initial'] : []),
    ...(index === word.length - 1 ? ['Final'] : []),
    ...(/[ˈˌ]/.test(before) ? ['Stressed'] : []),
    ...(footed ? ['Footed'] : []),
  ];
  return segments.map((_, at) => [
    ...shared,
    at < first ? 'Onset' : at > last ? 'Coda' : 'Nucleus',
    ...(at === first ? ['Peak'] : []),
  ]);
}

/** The marks before each segment, and those at the end. */
function marksOf(word: readonly Syllable[]): Pair[][] {
  const gaps = word.flatMap(({ segments, before }, at) => [
    at === 0 ? before : `${word[at - 1].after}.${before}`,
    ...segments.slice(1).map(() => ''),
  ]);
  return [...gaps, word.at(-1)?.after ?? ''].map((marks) => [...marks].map((mark): Pair => ['', mark]));
}

function shuffles(a: readonly Pair[], b: readonly Pair[]): Pair[][] {
  if (a.length === 0 || b.length === 0) return [[...a, ...b]];
  return [
    ...shuffles(a.slice(1), b).map((rest) => [a[0], ...rest]),
    ...shuffles(a, b.slice(1)).map((rest) => [b[0], ...rest]),
  ];
}

/** Deletions and other marks keep their identity, and Gen's marks may stand on either side of them. */
export function* parses(pairs: readonly Pair[], prosody: Prosody, inventory: Inventory): Generator<Pair[]> {
  const sounds: Pair[][] = [];
  const silences: Pair[][] = [[]];
  for (const pair of pairs) {
    if (has(pair, 'Fused')) sounds[sounds.length - 1].push(pair);
    else if (!inventory.table.has(pair[1])) silences[sounds.length].push(pair);
    else silences[sounds.push([pair])] = [];
  }
  for (const word of words(
    sounds.map(([[, output]]) => output),
    prosody,
  )) {
    const labels = word.flatMap((_, index) => labelsIn(word, index, prosody, inventory));
    const labelled = sounds.map((sound, at) =>
      sound.map(([input, output, own = []], isFused): Pair => {
        return [input, output, [...own, ...labels[at].filter((label) => !isFused || label !== 'Peak')]];
      }),
    );
    for (const gaps of product(marksOf(word).map((marks, at) => shuffles(marks, silences[at]))))
      yield gaps.flatMap((gap, at) => [...gap, ...(labelled.at(at) ?? [])]);
  }
}

/** Leaves out the dots that are not printed. */
export function printer(prosody: Prosody | undefined, inventory: Inventory): (output: string) => string {
  if (!prosody) return (output) => output;
  const segments = segmentsOf(inventory);
  const isLonger = (length: number): boolean =>
    product(Array.from({ length }, () => segments)).some((some) => fits(prosody.syllable, some));
  const unprinted = isLonger(2) || isLonger(3) ? /(?<=\))\.|\.(?=\()/g : /\./g;
  return (output) => output.replace(unprinted, '');
}
