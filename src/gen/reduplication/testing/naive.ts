// Reduplication by listing: every base, and for each every reduplicant, written out and scored as the language says.
import { SEGMENTS } from '../../pairs/testing/arbitraries';
import { violations, type NaiveConstraint, type Pair } from '../../pairs/testing/naive';
import { alignments, outputOf, assess, type Assessed } from '../../pairs/testing/naive-eval';

export interface NaiveInput {
  side: 'prefix' | 'suffix';
  /** With the hyphens that set them off. */
  before: string[];
  base: string[];
  after: string[];
}

export interface NaiveGen {
  pairs: Pair[];
  /** The most insertions in the whole word. */
  insertions: number;
  /** Whether `map` allows a string of pairs. */
  maps(pairs: readonly Pair[]): boolean;
  fits(word: readonly Pair[]): boolean;
  /** The ways to add labels and structure. */
  dress?(pieces: Pieces): Iterable<Pieces>;
}

export type Pieces = Record<'before' | 'base' | 'copy' | 'after', Pair[]>;

export type DomainConstraint = NaiveConstraint & { domain: '' | 'BR' | 'RED' | 'BASE' };

type Located = [pair: Pair, location: number][];
export type Parts = Record<DomainConstraint['domain'], Located>;

export function writeInput({ side, before, base, after }: NaiveInput): string {
  const needsBraces = after.length > 0 || (side === 'suffix' && before.length > 0);
  const stem = needsBraces ? `{${base.join('')}}` : base.join('');
  return before.join('') + (side === 'prefix' ? `RED-${stem}` : `${stem}-RED`) + after.join('');
}

function locate(pairs: readonly Pair[], from: number): Located {
  return pairs.map((pair) => [pair, pair[0] === '' ? from : ++from]);
}

function insertionsIn(pairs: readonly Pair[]): number {
  return pairs.filter(([input]) => input === '').length;
}

/** Whether leaving out some of the segments that have no copy gives a string that the map allows. */
function mapsCopy(gen: NaiveGen, rest: readonly Pair[], kept: Pair[] = []): boolean {
  if (rest.length === 0) return gen.maps(kept);
  const [pair, ...later] = rest;
  return (pair[1] === '' && mapsCopy(gen, later, kept)) || mapsCopy(gen, later, [...kept, pair]);
}

export function* candidates(input: NaiveInput, gen: NaiveGen): Generator<Parts> {
  const made = (symbols: string[], insertions: number): Pair[][] =>
    symbols.length === 0 ? [[]] : [...alignments(symbols, gen.pairs, insertions)].filter(gen.maps);
  const copying = [...gen.pairs.filter(([, output]) => output), ...SEGMENTS.map((one): Pair => [one, ''])];
  for (const before of made(input.before, gen.insertions)) {
    for (const base of made(input.base, gen.insertions - insertionsIn(before))) {
      for (const after of made(input.after, gen.insertions - insertionsIn([...before, ...base]))) {
        const segments = outputOf(base).filter((symbol) => SEGMENTS.includes(symbol));
        const left = gen.insertions - insertionsIn([...before, ...base, ...after]);
        for (const copy of alignments(segments, copying, left)) {
          if (!mapsCopy(gen, copy)) continue;
          const plain = { before, base, copy, after };
          for (const pieces of gen.dress?.(plain) ?? [plain]) {
            const parts = assemble(input, pieces);
            if (gen.fits(parts[''].map(([pair]) => pair))) yield parts;
          }
        }
      }
    }
  }
}

function assemble(input: NaiveInput, { before, base, copy, after }: Pieces): Parts {
  const isPrefix = input.side === 'prefix';
  const start = input.before.length + (isPrefix ? 2 : 0);
  const red = isPrefix ? start - 1 : start + input.base.length + 2;
  const BASE = locate(base, start);
  const places = [start, ...BASE.filter(([[, output]]) => SEGMENTS.includes(output)).map(([, at]) => at)];
  const BR: Located = locate(copy, 0).map(([pair, read]) => [pair, places[read]]);
  const RED: Located = copy
    .filter(([, output]) => output !== '')
    .map(([, output, labels]) => [
      [SEGMENTS.includes(output) ? null : '', output, labels?.filter((one) => one !== 'Changed')],
      red,
    ]);
  const hyphen: Located = [[['-', '-'], isPrefix ? red + 1 : red - 1]];
  const fold = isPrefix ? [...RED, ...hyphen, ...BASE] : [...BASE, ...hyphen, ...RED];
  const word = [...locate(before, 0), ...fold, ...locate(after, input.before.length + input.base.length + 2)];
  return { '': word, BR, RED, BASE };
}

export function scored(input: NaiveInput, parts: Parts, constraints: readonly DomainConstraint[]): Assessed {
  const length = input.before.length + input.base.length + input.after.length + 2;
  const ways = constraints.map((constraint) => {
    const string = parts[constraint.domain];
    // The location after those of the pairs is that of the last edge.
    const locations = [...string.map(([, location]) => location), length];
    return violations(
      constraint,
      string.map(([pair]) => pair),
      SEGMENTS,
      locations,
    );
  });
  const comparisons = constraints.map(({ comparison }) => comparison);
  return assess(outputOf(parts[''].map(([pair]) => pair)), ways, comparisons, length);
}
