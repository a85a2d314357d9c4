// Scanners for folded scores, made from those for unfolded ones. The second half of a word is scanned before the
// state in which the first half ends is known.
import { copied, OUTSIDE, type TierSymbol, type Rows } from '../slices';
import { COPY, FIRST, laneIn, tierSymbolIn, tierLabel, NONE, SECOND, tierIn } from './alphabet';
import type { Alphabet } from './alphabet';
import { REJECT, scanners, type Move, type Scanner } from './scanner';

export interface Halves<Second = unknown> {
  first: Scanner;
  second: Scanner<Second>;
  /** In this frame, what BASE shows in each half. */
  bases: [TierSymbol, TierSymbol];
}

interface Joining<Second> {
  weight(first: number, second: number): number;
  finalWeight(first: Scanner, second: Scanner<Second>): number;
}

/** Runs a scanner on each half. The half that holds BASE is also told the other's tiers, as its copies. */
export function sideBySide<Second>(
  first: Scanner,
  second: Scanner<Second>,
  joining: Joining<Second>,
  rows: Rows,
  alphabet: Alphabet,
): Scanner<Halves<Second>> {
  const baseIn = (label: number): TierSymbol =>
    label === NONE ? OUTSIDE : alphabet.heads.at(label).symbols[rows.BASE];
  const stepOn = <State>(scanner: Scanner<State>, label: number): Move<Scanner<State>> | null =>
    label === NONE ? { to: scanner, weight: 0 } : scanner.step(label);
  const labelFor = (lane: number, label: number, base: TierSymbol): number => {
    if (laneIn(label) === lane) return tierLabel(tierIn(label), FIRST, tierSymbolIn(label));
    return base === OUTSIDE ? NONE : tierLabel(tierIn(label), COPY, copied(tierSymbolIn(label), base));
  };
  return scanners<Halves<Second>>({
    key: ({ first, second, bases }) => `${first.id} ${second.id} ${bases[0]}${bases[1]}`,
    step(state, label) {
      const pair = label >= alphabet.firstHead ? alphabet.pairs.at(label) : undefined;
      const bases: [TierSymbol, TierSymbol] = pair ? [baseIn(pair.first), baseIn(pair.second)] : state.bases;
      const one = stepOn(state.first, pair ? pair.first : labelFor(FIRST, label, bases[FIRST]));
      const other = one && stepOn(state.second, pair ? pair.second : labelFor(SECOND, label, bases[SECOND]));
      if (!other) return undefined;
      return {
        to: { first: one.to, second: other.to, bases },
        weight: joining.weight(one.weight, other.weight),
      };
    },
    finalWeight: (state) => joining.finalWeight(state.first, state.second),
  })({ first, second, bases: [OUTSIDE, OUTSIDE] });
}

/** For each state that a scan may have begun in, where it has got to and what it has yet to pay. */
type Residuals = (Move<Scanner> | null)[];

/** Scans from several states at once, paying what they all owe. A constraint soon forgets its start, so these sets are few. */
function determinized(starts: readonly Scanner[]): Scanner<Residuals> {
  return scanners<Residuals>({
    key: (residuals) => residuals.map((branch) => (branch ? `${branch.to.id}+${branch.weight}` : '')).join(),
    step(residuals, label) {
      const next = residuals.map((branch) => {
        const move = branch?.to.step(label);
        return branch && move ? { to: move.to, weight: branch.weight + move.weight } : null;
      });
      const weight = next.reduce((least, branch) => Math.min(least, branch?.weight ?? REJECT), REJECT);
      if (weight === REJECT) return undefined;
      for (const branch of next) if (branch) branch.weight -= weight;
      return { to: next, weight };
    },
    finalWeight: () => 0,
  })(starts.map((to) => ({ to, weight: 0 })));
}

/**
 * The deterministic scanner that weighs a folded score as `start` weighs it unfolded.
 * @param seams must hold every state in which the first half can end
 */
export function foldScanner(
  start: Scanner,
  seams: readonly Scanner[],
  rows: Rows,
  alphabet: Alphabet,
): Scanner {
  const joining: Joining<Residuals> = {
    weight: (first, second) => first + second,
    finalWeight(first, { state: residuals }) {
      const branch = residuals[seams.indexOf(first)];
      return branch ? branch.weight + branch.to.finalWeight : REJECT;
    },
  };
  return sideBySide(start, determinized(seams), joining, rows, alphabet);
}
