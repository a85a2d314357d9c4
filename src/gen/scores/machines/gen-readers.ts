// What Gen asks of the surface tiers. Each of these readers rejects a score or lets it pass at no cost.
import type { System } from '../model';
import { CLOSES, closes, has, INSIDE, isEdge, isOnAfter, isOnBefore, OPENS, opens, OUTSIDE } from '../slices';
import type { TierSymbol, Rows } from '../slices';
import type { Head } from './alphabet';
import { REJECT, type Reader } from './scanner';

const ALL_MARKS = [0, 1, 2, 3, 4];

/** A tier is well bracketed, and stands still across DEL. */
export function wellFormed({ rows, whole }: System, tier: number): Reader<boolean | TierSymbol[]> {
  const allows = ({ marks, rests }: Head, mark: TierSymbol): boolean => {
    const gap = marks[rows.DEL];
    if (rests || gap === INSIDE) return !isEdge(mark) && (rests || mark === OUTSIDE || !has(whole, tier));
    // An instant inside a whole constituent could have no edge, and the score without that instant stands for it.
    if (mark === INSIDE) return !has(whole, tier);
    return !(gap === OPENS && opens(mark)) && !(gap === CLOSES && closes(mark));
  };
  // The state is whether the tier is on or, after a head, the marks that it may show.
  return {
    rows: [tier],
    start: false,
    states: () => [false, true],
    key: String,
    open: (isOn, head) => ALL_MARKS.filter((mark) => isOnBefore(mark) === isOn && allows(head, mark)),
    read: (marks, _, mark) => (Array.isArray(marks) && marks.includes(mark) ? isOnAfter(mark) : undefined),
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
    open: (_, { marks, isLast }) => (isLast || isOnAfter(marks[rows.DEL]) ? EXEMPT : 0),
    read(count, _, mark) {
      if (count === EXEMPT || !isOnAfter(mark)) return count;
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
    key: (mark) => mark,
    open: (_, { marks }) =>
      marks[rows.INS] + marks[rows.DEL] === OUTSIDE ? marks[rows.twin(tier)] : undefined,
    read: (wanted, _, mark) => (mark === wanted ? OUTSIDE : undefined),
    close: () => ({ to: OUTSIDE, weight: 0 }),
    finalWeight: () => 0,
  };
}
