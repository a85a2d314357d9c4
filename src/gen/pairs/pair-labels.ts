// Labels for the sets of pairs that arcs read.
import { remember } from '../../util/collections';
import { NOTHING } from '../../language/pattern';
import type { PairSpace } from './pair-space';
import type { Assessors } from './assessors';
import { shortest, SymbolNames } from './symbol-names';

const SHORT_LABEL = 14;

/** The terms of a label for each of the sets of pairs that leave one state. */
export type Labeller = (sets: readonly (readonly number[])[]) => string[][];

function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) remember(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Terms `X:Y`, each standing for every input in X with every output in Y. */
function blocks(space: PairSpace, names: SymbolNames, pairs: readonly number[]): string[] {
  const rows = [...groupBy(pairs, (pair) => space.input(pair))].map(([input, row]) => ({
    input,
    outputs: names.term(row.map((pair) => space.output(pair))),
  }));
  const alike = groupBy(
    rows,
    ({ input, outputs }) => `${input === NOTHING || input === space.copied ? input : ''} ${outputs}`,
  );
  return [...alike.values()].map((group) => {
    const inputs = group[0].input === space.copied ? 'copy' : names.term(group.map(({ input }) => input));
    return `${inputs}:${group[0].outputs}`;
  });
}

function isChange(space: PairSpace, pair: number): boolean {
  return space.piece(pair).change === 'changed';
}

/** For candidates: a bare name is a symbol kept or a mark added, and all else is `input:output`. */
export function candidateLabeller({ space, classes }: Assessors): Labeller {
  const names = new SymbolNames(space.inventory, classes);
  const write = (pairs: readonly number[], isBare: (pair: number) => boolean): string[] => {
    const paired = pairs.filter((pair) => !isBare(pair));
    const deletes = (pair: number): boolean => space.output(pair) === NOTHING;
    return [
      ...names.terms(pairs.filter(isBare).map((pair) => space.output(pair))),
      ...blocks(
        space,
        names,
        paired.filter((pair) => !deletes(pair)),
      ),
      ...blocks(space, names, paired.filter(deletes)),
    ];
  };
  const label = (pairs: readonly number[]): string[] => {
    const changing = new Set(pairs.filter((pair) => isChange(space, pair)).map((pair) => space.input(pair)));
    return shortest([
      write(pairs, (pair) => space.isFaithful(pair)),
      write(pairs, (pair) => space.isFaithful(pair) && !changing.has(space.input(pair))),
    ]);
  };
  return (sets) => sets.map(label);
}

/** For constraints, among the pairs that Gen makes: as in a pattern, a bare name is an output, whatever its input. */
export function constraintLabeller({ space, classes }: Assessors, possible: readonly number[]): Labeller {
  const names = new SymbolNames(space.inventory, classes);
  const byOutput = groupBy(possible, (pair) => space.output(pair));
  byOutput.delete(NOTHING);
  const changes = possible.filter((pair) => isChange(space, pair));
  const spellOut = (pairs: readonly number[]): string[] => {
    const set = new Set(pairs);
    const outputs = new Set(
      [...byOutput].flatMap(([output, all]) => (all.every((pair) => set.has(pair)) ? output : [])),
    );
    const rest = pairs.filter((pair) => !outputs.has(space.output(pair)));
    const isKept = (pair: number): boolean => space.input(pair) === space.output(pair);
    const kept = rest.filter(isKept).map((pair) => space.output(pair));
    const unfaithful = rest.filter((pair) => !isKept(pair));
    const unchanging = unfaithful.filter((pair) => !isChange(space, pair));
    const hasEveryChange = changes.every((pair) => set.has(pair));
    return [
      ...names.terms(outputs),
      ...(kept.length > 0 ? [`${names.term(kept)} unchanged`] : []),
      ...shortest([
        blocks(space, names, unfaithful),
        ...(hasEveryChange ? [['any change', ...blocks(space, names, unchanging)]] : []),
      ]),
    ];
  };
  return (sets) => {
    const labels = sets.map((pairs) => (pairs.length === possible.length ? ['any'] : spellOut(pairs)));
    const lengths = labels.map((terms) => terms.join(', ').length);
    const longest = lengths.indexOf(Math.max(...lengths));
    if (longest < 0 || lengths[longest] <= SHORT_LABEL) return labels;
    const others = new Set(sets.toSpliced(longest, 1).flat());
    const isTheRest =
      others.size + sets[longest].length === possible.length &&
      !sets[longest].some((pair) => others.has(pair));
    return isTheRest ? labels.with(longest, ['other']) : labels;
  };
}
