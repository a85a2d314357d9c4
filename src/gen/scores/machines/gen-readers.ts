// What Gen asks of the surface tiers. Each of these readers rejects a score or lets it pass at no cost.
import type { System } from '../model';
import { CLOSES, closes, has, INSIDE, isEdge, isOnAfter, isOnBefore, OPENS, opens, OUTSIDE } from '../slices';
import type { TierSymbol, Rows } from '../slices';
import type { Head } from './alphabet';
import { REJECT, type Reader } from './scanner';

const ALL_SYMBOLS = [0, 1, 2, 3, 4];

/** A tier is well bracketed, and stands still across DEL. */
export function wellFormed({ rows, whole }: System, tier: number): Reader<boolean | TierSymbol[]> {
  const allows = ({ symbols, rests }: Head, symbol: TierSymbol): boolean => {
    const gap = symbols[rows.DEL];
    if (rests || gap === INSIDE) return !isEdge(symbol) && (rests || symbol === OUTSIDE || !has(whole, tier));
    // An instant inside a whole constituent could have no edge, and the score without that instant stands for it.
    if (symbol === INSIDE) return !has(whole, tier);
    return !(gap === OPENS && opens(symbol)) && !(gap === CLOSES && closes(symbol));
  };
  // The state is whether the tier is on or, after a head, the symbols that it may show.
  return {
    rows: [tier],
    start: false,
    states: () => [false, true],
    key: String,
    open: (isOn, head) => ALL_SYMBOLS.filter((symbol) => isOnBefore(symbol) === isOn && allows(head, symbol)),
    read: (symbols, _, symbol) =>
      Array.isArray(symbols) && symbols.includes(symbol) ? isOnAfter(symbol) : undefined,
    close: (isOn) => ({ to: isOn, weight: 0 }),
    finalWeight: (isOn) => (isOn ? REJECT : 0),
  };
}

const EXEMPT = -1;

/** Outside DEL, at most one of these tiers is on; and at least one, if they are the whole of their group. */
export function exclusive(rows: Rows, tiers: readonly number[], isWholeGroup: boolean): Reader<number> {
  return {
    rows: tiers,
    start: 0,
    states: () => [0],
    key: (count) => count,
    open: (_, { symbols, isLast }) => (isLast || isOnAfter(symbols[rows.DEL]) ? EXEMPT : 0),
    read(count, _, symbol) {
      if (count === EXEMPT || !isOnAfter(symbol)) return count;
      return count === 0 ? 1 : undefined;
    },
    close: (count) => (count === 0 && isWholeGroup ? undefined : { to: 0, weight: 0 }),
    finalWeight: () => 0,
  };
}

/** There is no gap, and a tier shows what its twin does. */
export function faithful(rows: Rows, tier: number): Reader<TierSymbol> {
  return {
    rows: [tier],
    start: OUTSIDE,
    states: () => [OUTSIDE],
    key: (symbol) => symbol,
    open: (_, { symbols }) =>
      symbols[rows.INS] + symbols[rows.DEL] === OUTSIDE ? symbols[rows.twin(tier)] : undefined,
    read: (wanted, _, symbol) => (symbol === wanted ? OUTSIDE : undefined),
    close: () => ({ to: OUTSIDE, weight: 0 }),
    finalWeight: () => 0,
  };
}
