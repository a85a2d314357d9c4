// Eval by listing: every candidate is scored, and every total order is tried.
import { has, type Pair } from './naive';

export interface Assessed {
  symbols: string[];
  /** For each constraint, its plain count and the list that it is compared by. */
  counts: number[];
  costs: number[][];
}

function compareNumbers(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : a[at] - b[at];
}

/** @param ways for each constraint, the locations of its violations on each way through it */
export function assess(
  symbols: string[],
  ways: number[][][],
  comparisons: string[],
  inputLength: number,
): Assessed {
  const counts = ways.map((lists) => Math.min(...lists.map((list) => list.length)));
  const costs = comparisons.map((comparison, index) => {
    if (comparison === '') return [counts[index]];
    if (comparison.startsWith('at most')) return [Math.min(counts[index], Number(comparison.slice(8)))];
    const places = [...Array(inputLength + 1).keys()];
    if (comparison === 'right-to-left') places.reverse();
    const lists = ways[index].map((list) => places.map((place) => list.filter((at) => at === place).length));
    return lists.sort(compareNumbers)[0];
  });
  return { symbols, counts, costs };
}

export function permutations<T>(items: readonly T[]): T[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
}

/** @param strata of terms, each the indices of the constraints pooled in it */
export function optimal<T extends Assessed>(candidates: readonly T[], strata: number[][][]): T[] {
  const orders = strata.reduce<number[][][]>(
    (all, stratum) => all.flatMap((order) => permutations(stratum).map((next) => [...order, ...next])),
    [[]],
  );
  const winners = orders.flatMap((order) => {
    const harmony = ({ costs }: Assessed): number[] =>
      order.flatMap((term) =>
        term.length > 1 ? [term.reduce((sum, c) => sum + costs[c][0], 0)] : costs[term[0]],
      );
    const harmonies = candidates.map(harmony);
    const best = harmonies.reduce((a, b) => (compareNumbers(a, b) <= 0 ? a : b), harmonies[0]);
    return candidates.filter((_, at) => compareNumbers(harmonies[at], best) === 0);
  });
  return [...new Set(winners)];
}

/** One row for each output, in the order that results use, with constraints named C0, C1, … unless names are given. */
export function rows(
  candidates: readonly Assessed[],
  names: readonly string[] = [],
): { output: string; violations: Record<string, number> }[] {
  const points = ({ symbols }: Assessed): number[] => [
    symbols.length,
    ...[...symbols.join('')].map((c) => c.codePointAt(0) ?? 0),
  ];
  const sorted = candidates.toSorted(
    (a, b) => compareNumbers(points(a), points(b)) || compareNumbers(a.counts, b.counts),
  );
  return sorted
    .filter(({ symbols }, at) => at === 0 || symbols.join('') !== sorted[at - 1].symbols.join(''))
    .map(({ symbols, counts }) => ({
      output: symbols.join(''),
      violations: Object.fromEntries(counts.map((count, index) => [names[index] ?? `C${index}`, count])),
    }));
}

/** Every string of pairs that reads the input and inserts at most so many symbols. */
export function* alignments(
  input: readonly string[],
  allowed: readonly Pair[],
  insertions: number,
): Generator<Pair[]> {
  if (input.length === 0) yield [];
  for (const pair of allowed) {
    const isInsertion = pair[0] === '';
    if (isInsertion ? insertions === 0 : pair[0] !== input[0]) continue;
    const rest = isInsertion
      ? alignments(input, allowed, insertions - 1)
      : alignments(input.slice(1), allowed, insertions);
    for (const tail of rest) yield [pair, ...tail];
  }
}

export function outputOf(pairs: readonly Pair[]): string[] {
  return pairs.filter((pair) => pair[1] && !has(pair, 'Fused')).map(([, output]) => output);
}

/** Shares are held to every order in theory/weights, and `rows` has none. */
export function withoutShares<T extends { share?: number }>(winners: readonly T[]): T[] {
  return winners.map((row) => ({ ...row, share: undefined }));
}
