// Random analyses of feet written by hand, whose candidates are listed as text, and partial forms by erasing.
import fc from 'fast-check';
import { permutations, type Assessed } from '../../gen/pairs/testing/naive-eval';
import type { World } from './every-order';

const UNITS = ['σ', '(ˈσ)', '(ˈσσ)', '(σˈσ)'];
const UNIT = 'σ | "(" ˈ σ ")" | "(" ˈ σ σ ")" | "(" σ ˈ σ ")"';

const GENS = {
  strings: `gen\n  shape (${UNIT})*`,
  grammar: `gen\n  shape Word\ngrammar\n  Word -> Unit | Unit Word\n  Unit -> ${UNIT}`,
  reduplication: `gen\n  reduplicate\n  shape (${UNIT} | "-":"-")*`,
};

export type Kind = keyof typeof GENS;
export const KINDS = Object.keys(GENS) as Kind[];

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const before = (text: string, mark: string): number =>
  [...text].reduce((sum, one, at) => sum + (one === mark ? count(text.slice(0, at), /σ/g) : 0), 0);

const CONSTRAINTS: [body: string, violations: (text: string) => number][] = [
  ['ban "(" σ ˈ', (text) => count(text, /\(σˈ/g)],
  ['ban "(" ˈ σ σ ")"', (text) => count(text, /\(ˈσσ\)/g)],
  ['ban "(" σ ")"', (text) => count(text, /\(ˈσ\)/g)],
  ['ban "("', (text) => count(text, /\(/g)],
  ['ban σ σ ˈ', (text) => count(text.replace(/[^σˈ]/g, ''), /(?<=σσ)ˈ/g)],
  ['ban ˈ σ ˈ', (text) => count(text.replace(/[^σˈ]/g, ''), /(?<=ˈσ)ˈ/g)],
  ['match σ* "(" σ+ ")" σ*', (text) => Number(count(text, /\(/g) !== 1)],
  ['align "(" left counting σ', (text) => before(text, '(')],
  ['align ")" right counting σ', (text) => before([...text].reverse().join(''), ')')],
];

function parses(length: number): string[] {
  if (length <= 0) return length === 0 ? [''] : [];
  return UNITS.flatMap((unit) => parses(length - count(unit, /σ/g)).map((rest) => unit + rest));
}

function outputs(kind: Kind, length: number): string[] {
  if (kind !== 'reduplication') return parses(length);
  const copies = [...Array(length + 1).keys()].flatMap(parses);
  return copies.flatMap((copy) => parses(length).map((base) => `${copy}-${base}`));
}

export interface FootWorld extends World {
  groups: string[][];
}

export function footWorlds(kind: Kind): fc.Arbitrary<FootWorld> {
  const folds = kind === 'reduplication';
  const hideable = [['(', ')'], ['ˈ'], ...(folds ? [['-']] : [])];
  return fc
    .tuple(
      fc.shuffledSubarray(CONSTRAINTS, { minLength: 3, maxLength: 4 }),
      fc.subarray(folds ? [1, 2] : [2, 3, 4], { minLength: 2 }),
      fc.subarray(hideable, { minLength: 1 }),
    )
    .map(([constraints, lengths, groups]) => {
      const assessed = (text: string): Assessed => {
        const counts = constraints.map(([, violations]) => violations(text));
        return { symbols: [...text], counts, costs: counts.map((one) => [one]) };
      };
      const head = [
        'segments σ\nmarks ( ) ˈ',
        ...groups.map((group) => `hidden ${group.join(' ')}`),
        GENS[kind],
        ...constraints.map(([body], index) => `constraint C${index} = ${body}`),
      ];
      const inputs = lengths.map((length) => ({
        form: (folds ? 'RED-' : '') + 'σ'.repeat(length),
        lines: [],
        candidates: outputs(kind, length).map(assessed),
      }));
      const orders = permutations([...constraints.keys()]);
      return { head: head.join('\n'), size: constraints.length, inputs, always: [], orders, groups };
    });
}

export function erased(text: string, groups: string[][]): string {
  return [...text].filter((symbol) => !groups.flat().includes(symbol)).join('');
}

export function naiveFits({ groups }: FootWorld, written: string, whole: string): boolean {
  const open = groups.filter((group) => !group.some((mark) => written.includes(mark)));
  return erased(whole, open) === written;
}

export function naiveMet(world: FootWorld, attested: string[], winners: string[]): boolean {
  return (
    winners.every((whole) => attested.some((written) => naiveFits(world, written, whole))) &&
    attested.every((written) => winners.some((whole) => naiveFits(world, written, whole)))
  );
}
