// The lightest derivations of a grammar through a lattice with weights of any size.
import type { HeavyLattice } from '../../automata/bounded-paths';
import { chartFor, recoverTies } from '../../grammars/intersect';
import { unionOf, type Mcfg } from '../../grammars/mcfg';
import { Wholes } from '../../grammars/weights';
import type { Term } from '../../theory/candidates';
import { capOf } from '../../theory/criteria';
import type { Budget } from '../../util/budget';

/** A term that counts the uses of rules. */
export interface RuleTerm extends Term {
  uses(tag: number): number;
}

/** A cap on the uses of a rule is either paid at once or not reached, so both are tried. */
export function lightestDerivations(
  grammar: Mcfg,
  lattice: HeavyLattice,
  terms: readonly RuleTerm[],
  budget: Budget,
): { grammar: Mcfg; sum: bigint } | undefined {
  const capped = terms.find(({ criterion }) => capOf(criterion.comparison) < Infinity);
  if (!capped) return search(grammar, lattice, terms, budget);
  const others = terms.filter((term) => term !== capped);
  const uncapped: RuleTerm = { ...capped, criterion: { ...capped.criterion, comparison: { by: 'count' } } };
  const [counted, paid] = [[...others, uncapped], others].map((some) =>
    lightestDerivations(grammar, lattice, some, budget),
  );
  if (!counted || !paid) return undefined;
  const sum = paid.sum + capped.weight * BigInt(capOf(capped.criterion.comparison));
  if (counted.sum < sum) return counted;
  return { grammar: counted.sum > sum ? paid.grammar : unionOf(counted.grammar, paid.grammar), sum };
}

function search(
  grammar: Mcfg,
  lattice: HeavyLattice,
  terms: readonly RuleTerm[],
  budget: Budget,
): { grammar: Mcfg; sum: bigint } | undefined {
  const weights = new Wholes();
  const [weight, startWeight, finalWeight] = [lattice.weight, lattice.startWeight, lattice.finalWeight].map(
    (list) => list.map((one) => weights.numberOf(one)),
  );
  const ruleWeight = (tag: number): number =>
    weights.numberOf(terms.reduce((total, term) => total + term.weight * BigInt(term.uses(tag)), 0n));
  const automaton = { ...lattice, weight, startWeight, finalWeight };
  const chart = chartFor({ grammar, automaton, weights, ...(terms.length > 0 && { ruleWeight }) }, budget);
  const cost = chart.findBest();
  return cost && { grammar: recoverTies(chart, budget), sum: weights.wholeOf(cost[0]) };
}
