// Random analyses with a finite Gen, and what every total order makes of them, by listing.
import fc from 'fast-check';
import { constraint, DECLARATIONS, SEGMENTS, side, word } from '../../gen/pairs/testing/arbitraries';
import { violations, writeConstraint, type NaiveConstraint, type Pair } from '../../gen/pairs/testing/naive';
import {
  alignments,
  optimal,
  outputOf,
  permutations,
  assess,
  type Assessed,
} from '../../gen/pairs/testing/naive-eval';

export interface World {
  /** All but the inputs. Constraints are named C0, C1, … */
  head: string;
  size: number;
  inputs: { form: string; candidates: Assessed[]; lines: string[] }[];
  always: number[][];
  /** The total orders that obey `always`. */
  orders: number[][];
}

const PAIRS: Pair[] = [
  ...SEGMENTS.flatMap((segment): Pair[] => [
    [segment, segment],
    [segment, ''],
  ]),
  ['', 't'],
  ['', 'a'],
  ['t', 'd'],
  ['d', 't'],
];
const GEN = 'gen\n  delete Segment\n  insert t a\n  vary voice\n  shape (Segment:)* (0:Segment)? (Segment:)*';

const [NONE, ANY] = [side('0', ''), side('Segment', ...SEGMENTS)];
const familiar = fc
  .record({
    x: fc.constantFrom(
      { op: 'pair' as const, input: NONE, output: ANY },
      { op: 'pair' as const, input: ANY, output: NONE },
      { op: 'pair' as const, input: side('d', 'd'), output: side('t', 't') },
      ...SEGMENTS.map((segment) => ({ op: 'bare' as const, side: side(segment, segment) })),
    ),
    comparison: fc.constantFrom('', '', '', 'at most 1', 'left-to-right', 'right-to-left'),
  })
  .map(({ x, comparison }): NaiveConstraint => ({ body: { kind: 'ban', x, contexts: [] }, comparison }));

function worldOf(head: string[], size: number, inputs: World['inputs'], pairs: number[][]): World {
  const always = pairs.filter(([higher, lower]) => higher < lower && lower < size);
  const orders = permutations([...Array(size).keys()]).filter((order) =>
    always.every(([higher, lower]) => order.indexOf(higher) < order.indexOf(lower)),
  );
  const lines = always.map(([higher, lower]) => `always C${higher} >> C${lower}`);
  return { head: [...head, ...lines].join('\n'), size, inputs, always, orders };
}

const dominations = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 2 });

export const generated: fc.Arbitrary<World> = fc
  .tuple(
    fc.array(fc.oneof({ weight: 3, arbitrary: familiar }, constraint()), { minLength: 3, maxLength: 5 }),
    fc.uniqueArray(word(1, 3), { minLength: 1, maxLength: 3, selector: String }),
    dominations,
  )
  .map(([constraints, words, always]) => {
    const comparisons = constraints.map(({ comparison }) => comparison);
    const inputs = words.map((input) => ({
      form: input.join(''),
      lines: [],
      candidates: [...alignments(input, PAIRS, 1)].map((pairs) =>
        assess(
          outputOf(pairs),
          constraints.map((one) => violations(one, pairs, SEGMENTS)),
          comparisons,
          input.length,
        ),
      ),
    }));
    const declared = constraints.map((one, index) => `constraint C${index} = ${writeConstraint(one)}`);
    return worldOf([DECLARATIONS, GEN, ...declared], constraints.length, inputs, always);
  });

/** Some rows have the same marks, or the same output. */
export const listed: fc.Arbitrary<World> = fc.integer({ min: 3, max: 5 }).chain((size) => {
  const marks = fc.array(fc.constantFrom(0, 0, 1, 1, 2, -1), { minLength: size, maxLength: size });
  const row = fc.tuple(fc.constantFrom(...'abcdefghijklmnop'), marks);
  const tableaux = fc.array(fc.array(row, { minLength: 2, maxLength: 6 }), { minLength: 1, maxLength: 5 });
  const names = [...Array(size).keys()].map((index) => `C${index}`);
  return fc.tuple(tableaux, dominations).map(([all, always]) => {
    const inputs = all.map((rows, at) => ({
      form: `in${at}`,
      lines: [['', ...names], ...rows.map((cells) => cells.flat())].map(
        (cells) => `  | ${cells.join(' | ')} |`,
      ),
      candidates: rows.map(([output, counts]) => ({
        symbols: [output],
        counts,
        costs: counts.map((count) => [count]),
      })),
    }));
    return worldOf(['gen listed', ...names.map((name) => `constraint ${name}`)], size, inputs, always);
  });
});

export function textOf({ head, inputs }: World, attested: string[][] = []): string {
  const arrow = (outputs: string[] = []): string =>
    outputs.length > 0 ? ` -> ${outputs.map((output) => `"${output}"`).join(' ~ ')}` : '';
  return [
    head,
    ...inputs.flatMap(({ form, lines }, at) => [`input "${form}"${arrow(attested[at])}`, ...lines]),
  ].join('\n');
}

export function bestUnder(candidates: Assessed[], order: number[]): Assessed[] {
  return optimal(
    candidates,
    order.map((index) => [[index]]),
  );
}

export function outputsOf(candidates: Assessed[]): string[] {
  return [...new Set(candidates.map(({ symbols }) => symbols.join('')))].sort();
}

/** For each input, its winners. */
export function languageUnder({ inputs }: World, order: number[]): string[][] {
  return inputs.map(({ candidates }) => outputsOf(bestUnder(candidates, order)));
}

export function indexOf(name: string): number {
  return Number(name.slice(1));
}

export function ordersFitting(strata: string[][]): number[][] {
  return strata.reduce<number[][]>(
    (all, stratum) =>
      all.flatMap((order) => permutations(stratum.map(indexOf)).map((next) => [...order, ...next])),
    [[]],
  );
}

export function obeys(order: number[], { above, below }: { above: string[]; below: string }): boolean {
  return above.some((name) => order.indexOf(indexOf(name)) < order.indexOf(indexOf(below)));
}

export function subsets<T>(items: T[]): T[][] {
  return items.reduce<T[][]>((all, item) => [...all, ...all.map((some) => [...some, item])], [[]]);
}
