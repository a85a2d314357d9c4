// What the writers of other tools' files share.
import { citeSome } from './reading';
import type { ListedTableau, Remark, Tableaux } from './tableaux';

/** The analysis cannot be put in the format at all. Its message is written for the user. */
export class Unwritable extends Error {}

/**
 * One total order that fits the ranking, highest first, as terms of pooled constraints by their indices.
 * @param format its name, to start a sentence
 */
export function flatten(
  { constraints, ranking, always }: Tableaux,
  format: string,
  remark: Remark,
): number[][] {
  if (!ranking) return constraints.map((_, index) => [index]);
  const unranked = ranking.filter((stratum) => stratum.length > 1).flat(2);
  if (unranked.length > 0) {
    remark(
      `${format} cannot leave constraints unranked, so ${citeSome(unranked)} were put in one order. ` +
        'Where their order matters, some winners are lost.',
    );
  }
  const ranked = new Set(ranking.flat(2));
  const leftOut = constraints.flatMap(({ name }) => (ranked.has(name) ? [] : [name]));
  if (leftOut.length > 0)
    remark(
      `${format} cannot leave a constraint out of the ranking, so ${citeSome(leftOut)} went last, and may break ties.`,
    );
  const indices = new Map(constraints.map(({ name }, index) => [name, index]));
  return [...ranking, leftOut.map((name) => [name])]
    .flatMap((stratum) => inFixedOrder(stratum, always))
    .map((term) => term.flatMap((name) => indices.get(name) ?? []));
}

/** The terms of a stratum as they stand, except that none comes before one that is always above it. */
function inFixedOrder(stratum: string[][], always: Tableaux['always']): string[][] {
  const placed = new Set<string[]>();
  const visited = new Set<string[]>();
  const place = (term: string[]): void => {
    if (visited.has(term)) return;
    visited.add(term);
    const highers = always.flatMap(([higher, lower]) => (term.includes(lower) ? [higher] : []));
    stratum.filter((other) => other.some((name) => highers.includes(name))).forEach(place);
    placed.add(term);
  };
  stratum.forEach(place);
  return [...placed];
}

/** No other tool reads a tableau without candidates, or a file without constraints or tableaux. */
export function filledTableaux({ constraints, tableaux }: Tableaux, remark: Remark): ListedTableau[] {
  const empty = tableaux.filter(({ rows }) => rows.length === 0).map(({ input }) => input);
  if (constraints.length === 0) throw new Unwritable('There is nothing to export yet. Add a constraint.');
  if (empty.length === tableaux.length)
    throw new Unwritable('There is nothing to export yet. Add an input that has candidates.');
  if (empty.length > 0) remark(`Inputs with no candidate were left out: ${citeSome(empty)}.`);
  return tableaux.filter(({ rows }) => rows.length > 0);
}
