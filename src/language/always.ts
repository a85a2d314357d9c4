// `always A >> B, C`: rankings that are fixed a priori, which the search for a ranking and the typology respect.
import { sum } from '../util/collections';
import type { Comparison, Ranking } from './analysis';
import * as mistake from './mistakes/ranking';
import { statementsOf, type Outline } from './outline';
import { readRanking } from './ranking';
import type { Statement } from './statements';

/** Indices of constraints, in order of declaration. */
export type Domination = [higher: number, lower: number];

/** Each pair that stands on the two sides of a `>>`. There is no circle among them. */
export function readAlways(
  outline: Outline,
  constraints: readonly { name: string; comparison: Comparison }[],
  ranking: Ranking,
): Domination[] {
  const { document } = outline;
  const indices = new Map(constraints.map(({ name }, index) => [name, index]));
  const below = constraints.map(() => new Set<number>());
  const level = new Map(ranking.flatMap((stratum, at) => stratum.flat().map((name) => [name, at])));
  const isReversed = (higher: string, lower: string): boolean =>
    (level.get(lower) ?? Infinity) < (level.get(higher) ?? -1);
  const read = ({ span, rest }: Statement): void => {
    document.expand(span, constraints.length);
    const reported = document.diagnostics.length;
    const chain = readRanking(document, rest, constraints);
    if (document.diagnostics.length > reported) return;
    if (chain.length < 2) document.error(mistake.alwaysWithoutDomination(span));
    else if (chain.flat().some((term) => term.length > 1)) document.error(mistake.pooledAlways(span));
    for (const [higher, lower] of pairsOf(chain)) {
      const [from, to] = [indices.get(higher) ?? 0, indices.get(lower) ?? 0];
      const reached = reachedFrom(below, to);
      document.expand(span, sum([...reached].map((index) => 1 + below[index].size)));
      if (reached.has(from)) {
        document.error(mistake.circularAlways(span, higher, lower));
        continue;
      }
      below[from].add(to);
      if (outline.rank && isReversed(higher, lower))
        document.warn(mistake.rankAgainstAlways(span, higher, lower));
    }
  };
  for (const statement of statementsOf(outline, 'always')) document.recover(() => read(statement));
  return below.flatMap((lowers, higher) => [...lowers].map((lower): Domination => [higher, lower]));
}

function pairsOf(chain: Ranking): [string, string][] {
  return chain
    .slice(1)
    .flatMap((stratum, at) =>
      chain[at].flat().flatMap((higher) => stratum.flat().map((lower): [string, string] => [higher, lower])),
    );
}

function reachedFrom(below: readonly Set<number>[], from: number): Set<number> {
  const seen = new Set([from]);
  for (const higher of seen) for (const lower of below[higher]) seen.add(lower);
  return seen;
}
