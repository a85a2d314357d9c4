// The one total order of the ranking that a view follows.
import { take } from '../util/collections';
import { DEFAULT_LIMIT, type Evaluation } from '../theory/evaluation';
import type { Elimination } from '../theory/eval-node';
import { isPartial } from '../theory/fitting';

export interface Order {
  eliminations: Elimination[];
  /** Set if the ranking allows other orders: a winner that this one leads to, and whether others lead elsewhere. */
  choice?: { winner: string; othersDiffer: boolean };
}

/** An order under which `output` wins, or failing that the first winner. With no candidates it eliminates nothing. */
export function orderFor(evaluation: Evaluation, output?: string): Order {
  const { ends, hierarchy, problem, rows = problem.tries } = evaluation;
  if (ends.length === 0) return { eliminations: [] };
  if (hierarchy.strata.every((stratum) => stratum.length === 1))
    return { eliminations: ends[0].eliminations() };
  const winners = evaluation.winners(DEFAULT_LIMIT);
  const written = [...problem.attested, ...rows].map(
    (form) => (isPartial(form) && evaluation.entry(form)?.form) || form,
  );
  const wanted = [...winners, ...written].filter(({ text }) => text === output);
  for (const form of [...wanted, ...take(winners, 1)]) {
    const end = ends.find((node) => !node.withOutput(form).set.isEmpty());
    if (end)
      return {
        eliminations: end.eliminations(),
        choice: { winner: form.text, othersDiffer: ends.length > 1 },
      };
  }
  return { eliminations: ends[0].eliminations() };
}
