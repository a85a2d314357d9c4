// A proof that all the candidates of each input tie, for a constraint that has several paths for one candidate and
// charges the cheapest. The paths may then drift apart without bound while the candidates never do.
//
// It searches for a candidate and a rival's path on the same input, such that no path of the candidate is as cheap.
// This is a subset construction over the candidate's paths, each with its cost less the rival's. A gap is never
// understated, so if the search finds nothing, there is nothing. It is exponential at worst.
import { EPSILON, explore, type Automaton } from '../automaton';
import type { Budget } from '../../util/budget';
import { Moves } from './moves';
import type { Weights } from './weights';

/** For each state that a path of the candidate has reached, its cost less the rival's. */
type Gaps = Map<number, number>;

interface Contest {
  candidate: number;
  rival: number;
  gaps: Gaps;
}

interface Contestants {
  /** Canonical, as `Weights.candidates` makes it. */
  candidates: Automaton;
  /** Paths of the candidates, with their weights. */
  weighted: Automaton;
  /** Canonical. It has at least the best paths of `weighted`. */
  rivals: Automaton;
}

/** True only if no rival costs less than a candidate for the same input. Gaps are followed as far as `reach`. */
export function noneIsBeaten(
  { candidates, weighted, rivals }: Contestants,
  weights: Weights,
  reach: number,
  budget: Budget,
): boolean {
  const moves = new Moves(rivals, weights, budget);
  const advanced = (gaps: Gaps, label: number, rivalCost: number): Gaps => {
    const next: Gaps = new Map();
    for (const [state, gap] of gaps) {
      budget.spend(weighted.first[state + 1] - weighted.first[state]);
      for (let arc = weighted.first[state]; arc < weighted.first[state + 1]; arc++) {
        if (weights.unweighted(weighted.label[arc]) !== label) continue;
        const after = Math.max(gap + weights.weight(weighted.label[arc]) - rivalCost, -reach);
        if (after <= (next.get(weighted.target[arc]) ?? reach)) next.set(weighted.target[arc], after);
      }
    }
    return next;
  };
  const isLost = ({ candidate, rival, gaps }: Contest): boolean =>
    candidates.final[candidate] &&
    rivals.final[rival] &&
    ![...gaps].some(([state, gap]) => weighted.final[state] && gap <= 0);

  let foundLoss = false;
  const arcs = (contest: Contest, emit: (label: number, next: Contest) => void): void => {
    if ((foundLoss ||= isLost(contest))) return;
    const { candidate, rival, gaps } = contest;
    for (let arc = candidates.first[candidate]; arc < candidates.first[candidate + 1]; arc++) {
      const label = candidates.label[arc];
      const input = weights.input(label);
      const ways = input === EPSILON ? [{ target: rival, reading: 0, inserting: 0 }] : moves.on(rival, input);
      for (const { target, reading, inserting } of ways) {
        const next = advanced(gaps, label, reading + inserting);
        emit(label, { candidate: candidates.target[arc], rival: target, gaps: next });
      }
    }
  };
  const starts = moves.initial.map(({ target, inserting }): Contest => ({
    candidate: 0,
    rival: target,
    gaps: new Map([[0, -inserting]]),
  }));
  explore({ starts, key: keyOf, isFinal: isLost, arcs }, budget);
  return !foundLoss;
}

function keyOf({ candidate, rival, gaps }: Contest): string {
  return `${candidate} ${rival} ${[...gaps].sort((a, b) => a[0] - b[0]).join()}`;
}
