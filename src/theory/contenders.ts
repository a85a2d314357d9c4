// The contenders of one input, as plain data.
import { take } from '../util/collections';
import type { Competition } from './competition';
import { isDirectional, plainCriteria } from './criteria';
import { DEFAULT_LIMIT, rowOf } from './evaluation';
import { firstTexts } from './forms';
import type { Optimum } from './optima';
import type { Row } from './results';

/** A profile that some ranking picks. The row is its candidate with the least counts in order of declaration. */
export interface Contender extends Row {
  /** The outputs that share the profile, in order, up to the limit asked for. */
  outputs: string[];
  more: boolean;
  infinite: boolean;
  /** For each directional constraint, the count at each location from the left. */
  byLocation?: Record<string, number[]>;
}

/** A result of `winnow contenders --json`. */
export interface Contenders {
  input: string;
  heading: string;
  locations: string[];
  contenders: Contender[];
  /** Why there is no candidate. */
  reason?: string;
}

export function contendersOf(
  competition: Competition,
  limit = DEFAULT_LIMIT,
  optima = competition.contenders(),
): Contenders {
  const { problem } = competition;
  const { input, heading, locations } = problem;
  const contenders = optima.map((optimum) => contenderOf(competition, optimum, limit));
  return {
    input,
    heading,
    locations,
    contenders,
    ...(contenders.length === 0 && { reason: problem.whyNot() }),
  };
}

function contenderOf({ constraints }: Competition, { node, costs }: Optimum, limit: number): Contender {
  const outputs = firstTexts(node.set, limit + 1);
  const more = outputs.length > limit;
  // Plain counts can differ within a profile only where a constraint is compared in some other way.
  const least = node.through(
    plainCriteria(constraints).filter((_, at) => constraints[at].comparison.by !== 'count'),
  );
  const [form] = take(least.set.outputs(), 1);
  const located = constraints.flatMap(({ name, comparison }, index): [string, number[]][] => {
    if (!isDirectional(comparison)) return [];
    return [[name, comparison.by === 'left-to-right' ? [...costs[index]] : costs[index].toReversed()]];
  });
  return {
    ...rowOf(least.withOutput(form).sample(), { constraints }),
    outputs: outputs.slice(0, limit),
    more,
    infinite: more && node.set.isInfinite(),
    ...(located.length > 0 && { byLocation: Object.fromEntries(located) }),
  };
}
