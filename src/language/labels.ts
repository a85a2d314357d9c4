// Labels: the features that a pair has from its history or its place, and not from its symbols.
import { remember } from '../util/collections';
import type { Inventory } from './inventory';
import type { Morpheme } from './parts';

export type Need = 'syllables' | 'feet';

export interface BuiltInLabel {
  /** Completes "It is on a pair …". */
  meaning: string;
  needs?: Need;
}

const inSyllable = (meaning: string, needs: Need = 'syllables'): BuiltInLabel => ({
  meaning: `whose output is ${meaning}`,
  needs,
});

export const BUILT_IN_LABELS: ReadonlyMap<string, BuiltInLabel> = new Map(
  Object.entries({
    Root: { meaning: 'whose input belongs to a root' },
    Affix: { meaning: 'whose input belongs to a prefix or a suffix' },
    Prefix: { meaning: 'whose input belongs to a morpheme written before the first root' },
    Suffix: { meaning: 'whose input belongs to an affix written after the first root' },
    First: { meaning: 'whose input is the first segment of its morpheme' },
    Last: { meaning: 'whose input is the last segment of its morpheme' },
    Accented: { meaning: 'whose input is the first vowel after a stress mark', needs: 'feet' },
    Changed: { meaning: 'whose input and output are two different segments' },
    Swapped: { meaning: 'that is the second of two which “swap” reverses' },
    Fused: { meaning: 'that is the second of two which “fuse” joins' },
    Split: { meaning: 'that is the second of two which “split” makes' },
    Onset: inSyllable('before the first vowel of its syllable'),
    Nucleus: inSyllable('from the first vowel of its syllable to the last'),
    Coda: inSyllable('after the last vowel of its syllable'),
    Peak: inSyllable('the first segment of a nucleus, which stands for its syllable'),
    Initial: inSyllable('in the first syllable'),
    Final: inSyllable('in the last syllable'),
    Heavy: inSyllable('in a heavy syllable'),
    Light: inSyllable('in a light syllable'),
    Stressed: inSyllable('in a stressed syllable', 'feet'),
    Footed: inSyllable('in a foot', 'feet'),
  } satisfies Record<string, BuiltInLabel>),
);

/**
 * Labels that no pattern can name, by which `per morpheme` keeps morphemes apart. Those that can interleave have
 * different slots, and OPENS is on the first pair of each in the order of the output.
 */
export const SLOTS = ['slot 0', 'slot 1', 'slot 2', 'slot 3'];
export const OPENS = 'opens morpheme';
/** On a segment that an earlier step of a serial derivation inserted. No pattern can name it either. */
export const NO_MORPHEME = 'of no morpheme';

export function isSyllableLabel(name: string): boolean {
  return name !== 'Accented' && BUILT_IN_LABELS.get(name)?.needs !== undefined;
}

/** A pair has one choice from each list. */
const INPUT_CHOICES = [
  ...['First', 'Last', 'Accented', OPENS].map((name) => [[], [name]]),
  [[], ...SLOTS.map((slot) => [slot])],
];
const OPERATION_CHOICES = [[], ['Swapped'], ['Fused'], ['Split']];
const SYLLABLE_CHOICES = [
  [['Onset'], ['Nucleus'], ['Nucleus', 'Peak'], ['Coda']],
  [[], ['Initial']],
  [[], ['Final']],
  [['Light'], ['Heavy']],
  [[], ['Footed'], ['Footed', 'Stressed']],
];
const ROLES = [[], ['Affix', 'Prefix'], ['Affix', 'Suffix']];

/** `Root` and `Changed` follow from a pair's symbols and its other labels, so a plain pair needs neither written. */
export function hasLabel({ segments }: Inventory, { input, output, names }: PairKind, name: string): boolean {
  if (name === 'Root') return segments.has(input) && !names.includes('Affix') && !names.includes(NO_MORPHEME);
  if (name === 'Changed') return input !== output && segments.has(input) && segments.has(output);
  return names.includes(name);
}

/** A pair as patterns see it. */
export interface PairKind {
  input: number;
  output: number;
  names: readonly string[];
}

/** The labels that must be written on pairs for these to be tested. */
export function labelsToWrite(tested: Iterable<string>): Set<string> {
  const names = new Set(tested);
  if (names.delete('Root')) names.add('Affix').add(NO_MORPHEME);
  names.delete('Changed');
  return names;
}

/** The labels of one analysis. */
export class LabelSystem {
  /** The names of morphemes, and the labels that they are given. */
  readonly own: ReadonlySet<string>;
  private readonly known = new Map<string, string[][]>();

  /** @param keywords those of Gen's lines */
  constructor(
    readonly morphemes: ReadonlyMap<string, Morpheme>,
    readonly keywords: ReadonlySet<string>,
  ) {
    this.own = new Set([...morphemes.values()].flatMap(({ labels }) => labels));
  }

  get names(): string[] {
    return [...BUILT_IN_LABELS.keys(), ...this.own];
  }

  has(name: string): boolean {
    return BUILT_IN_LABELS.has(name) || this.own.has(name);
  }

  meets(need: Need): boolean {
    return this.keywords.has('feet') || this.keywords.has(need);
  }

  /** The labels that change what a pattern sees even if it does not name them. */
  get implicit(): string[] {
    return [
      ...(this.keywords.has('fuse') ? ['Fused'] : []),
      ...(this.keywords.has('split') ? ['Split'] : []),
    ];
  }

  /** Those that its inputs can have. */
  get slots(): string[] {
    const hasMovable = [...this.morphemes.values()].some(({ movable }) => movable);
    return SLOTS.filter(
      (_, slot) => (slot < 2 || hasMovable) && (slot % 2 === 0 || this.keywords.has('swap')),
    );
  }

  /** Each part of `asked` that one pair can have, given which of its sides are segments. */
  combinations(asked: readonly string[], hasInput: boolean, hasOutput: boolean): string[][] {
    return remember(this.known, JSON.stringify([asked, hasInput, hasOutput]), () => {
      const morphemes = [[], ...[...this.morphemes.values()].map(({ labels }) => labels)];
      const roles = this.keywords.has('serial') ? [...ROLES, [NO_MORPHEME]] : ROLES;
      const choices = [
        ...(hasInput ? [morphemes, roles, ...INPUT_CHOICES] : []),
        ...(hasInput && hasOutput ? [OPERATION_CHOICES] : []),
        ...(hasOutput ? SYLLABLE_CHOICES : []),
      ];
      return choices.reduce<string[][]>(
        (sofar, choice) => {
          const parts = new Set(
            choice.map((names) => asked.filter((name) => names.includes(name)).join('\n')),
          );
          return sofar.flatMap((names) =>
            [...parts].map((part) => (part ? [...names, ...part.split('\n')] : names)),
          );
        },
        [[]],
      );
    });
  }
}
