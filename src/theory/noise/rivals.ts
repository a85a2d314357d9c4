// The candidates that noise chooses among, where Gen makes them: the theory's contenders over the weighted constraints.
import { blaming, type Budget } from '../../util/budget';
import type { Problem } from '../candidates';
import { criterionOf } from '../criteria';
import type { EvalNode } from '../eval-node';
import { compareProfiles, optima, type Optimum } from '../optima';
import { weightedContenders } from '../weights/contenders';
import type { Probable } from '../weights/probable';

const ADVICE = 'Noise can give any ranking, so give fewer constraints a value or let Gen do less';

/** The set must not be empty. */
export function rivalsOf(node: EvalNode, grammar: Probable, { heading }: Problem, budget: Budget): Optimum[] {
  const criteria = grammar.indices.map((index) => criterionOf(grammar.constraints, [index]));
  if (grammar.harmonic) return weightedContenders(node, criteria, budget);
  const search = (): Optimum[] => [...optima(node, criteria, budget)].sort(compareProfiles);
  return node.keep(`rivals ${criteria.map(({ key }) => key).join()}`, () =>
    blaming(`the contenders for ${heading}`, search, ADVICE),
  );
}
