// The best paths of a weighted transducer for every input at once, with every tie kept. Each function takes a
// canonical automaton whose labels carry its weights, and gives an automaton for some of its strings.
//
// Directional comparison always gives a regular set (Eisner 2000, section 3.4). Totals need not. For them,
// rivals are matched within a reach (Gerdemann and van Noord 2000), which cuts only losers, and the reach is doubled
// until all that is left for each input is proved to cost the same: path by path (square.ts), or candidate by candidate
// (ties.ts).
import { allowance, type Budget } from '../../util/budget';
import { reverse, type Automaton } from '../automaton';
import type { Direction } from '../directional';
import { canonical } from '../minimize';
import { Moves } from './moves';
import { Square } from './square';
import { noneIsBeaten } from './ties';
import { FORGOTTEN, unbeaten, type Rules } from './unbeaten';
import type { Weights } from './weights';

/** The gap of a rival that did better at an earlier location: nothing later can make up for it. */
const AHEAD = -0x10000000;

/** The steps allowed for reaches beyond the heaviest arc, besides a multiple of what the shorter ones took. */
const PATIENCE = 1_500_000;
const GREATEST_REACH = 1 << 20;
/** A rival that can gain more than this many times the reach is taken to gain without bound. */
const HORIZON_PER_REACH = 4;

export function bestByDirection(
  weighted: Automaton,
  weights: Weights,
  direction: Direction,
  budget: Budget,
): Automaton {
  // When a location ends, a rival is level, ahead for good or behind for good.
  const settle = (gap: number): number => (gap === 0 ? 0 : gap < 0 ? AHEAD : FORGOTTEN);
  // A rival's insertions are already in its gap, so in this location it has at most a reading arc left to pay for.
  const mostToPay = direction === 'left-to-right' ? 0 : weights.heaviest(weighted);
  const keep = (gap: number, prospect: number): number =>
    prospect === Infinity ? FORGOTTEN : gap + mostToPay < 0 ? AHEAD : gap;
  const sweep = (automaton: Automaton, rules: Rules): Automaton => {
    const moves = new Moves(automaton, weights, budget);
    return unbeaten(moves, new Square(moves, 0, budget), rules, budget);
  };
  // A location is an input symbol and the insertions after it, so read backwards it ends with that symbol.
  return direction === 'left-to-right'
    ? sweep(weighted, { beforeReading: settle, keep })
    : reverse(sweep(canonical(reverse(weighted), budget), { afterReading: settle, keep }));
}

/**
 * Paths for just the candidates of least total, though not always just their cheapest paths. Undefined if no reach
 * that was tried could be proved enough.
 */
export function bestByTotal(weighted: Automaton, weights: Weights, budget: Budget): Automaton | undefined {
  /** What is left after each cut. */
  const cuts = [weighted];
  let reach = 1;
  const matchUpTo = (greatest: number): Automaton | undefined => {
    for (; reach <= greatest; reach *= 2) {
      const left = cuts[cuts.length - 1];
      const moves = new Moves(left, weights, budget);
      const square = new Square(moves, HORIZON_PER_REACH * reach, budget);
      if (square.allPathsTie()) return left;
      cuts.push(canonical(unbeaten(moves, square, within(reach), budget), budget));
    }
    return undefined;
  };
  const before = budget.steps;
  const soon = matchUpTo(weights.heaviest(weighted));
  const patience = allowance(budget, PATIENCE + 4 * (budget.steps - before));
  return (
    soon ??
    budget.attempt(patience, () => matchUpTo(GREATEST_REACH)) ??
    budget.attempt(patience, () => lastIfAllTie(cuts, weights, budget))
  );
}

/** The last of the cuts, if the candidates that it has for each input can be proved to tie. */
function lastIfAllTie(cuts: readonly Automaton[], weights: Weights, budget: Budget): Automaton | undefined {
  if (cuts.length < 2) return undefined;
  const [earlier, last] = cuts.slice(-2);
  const candidates = weights.candidates(last);
  // While cuts still take whole candidates, the proof is unlikely to be worth its cost.
  if (candidates.label.length !== weights.candidates(earlier).label.length) return undefined;
  // Every one has all the best paths, and later ones tend to be larger.
  const [weighted, rivals] = cuts;
  for (let reach = weights.heaviest(weighted); reach <= GREATEST_REACH; reach *= 2)
    if (noneIsBeaten({ candidates, weighted, rivals }, weights, reach, budget)) return last;
  return undefined;
}

/** Follows only the rivals that could still win and are not far behind, and understates a long lead. */
function within(reach: number): Rules {
  return {
    keep: (gap, prospect) => (gap > reach || gap + prospect >= 0 ? FORGOTTEN : Math.max(gap, -reach)),
  };
}
