// An implication or a clash as a weighted machine (Eisner 1997; Albro 2000, section 2.2).
//
// With an edge on the left, a choice of constituents meets in just one instant and is judged there. With only
// interiors, the machine is idle, owing or satisfied, and pays what it owes when one of the constituents ends. A gap
// that is shrunk is read as one long instant: what is seen in it adds up until its right edge.
import { LimitError } from '../../../util/budget';
import { range } from '../../../util/collections';
import type { Event, Implication } from '../model';
import { closes, INSIDE, isOnAfter, isOnBefore, opens, type TierSymbol, type Rows } from '../slices';
import type { Head } from './alphabet';
import type { Move, Reader } from './scanner';

const [IDLE, OWING, SATISFIED] = [0, 1, 2];

interface State {
  status: number;
  /** For this instant, the bits of the edges that were seen and of the interiors that were missed. */
  seen: number;
  /** Flags on the stretch that follows. */
  next: number;
}

/** Bits of `seen` that events share. Each edge on the left and each interior on the right has one of its own. */
const [LEFT_MISSED, LEFT_ENDED, RIGHT_EDGE] = [1, 2, 4];
const SHARED_BITS = 3;
/** Flags of `next`. A level is silent in a stretch of its gap. */
const [LEFT_FAILS, RIGHT_HOLDS, SHRUNK, SURFACE_SILENT, COPY_SILENT] = [1, 2, 4, 8, 16];

const MOST_CARRIED_BITS = 15;
const SPLIT_IT = 'Split the constraint into smaller ones.';

interface Watch extends Event {
  isLeft: boolean;
  bit: number;
  /** The row of the gap in which an interior does not hold. */
  gap?: number;
}

function watchesOf({ left, right, shrunk }: Implication, rows: Rows): Watch[] {
  let bits = SHARED_BITS;
  return [...left, ...right].map((event, index) => {
    const [isLeft, isInterior] = [index < left.length, event.at === 'interior'];
    const bit = isLeft !== isInterior ? 1 << bits++ : isLeft ? LEFT_MISSED : RIGHT_EDGE;
    const level = isInterior && shrunk === undefined ? rows.levelOf(event.row) : undefined;
    return { ...event, isLeft, bit, gap: level && rows.gapOf(level) };
  });
}

const bitsOf = (watches: readonly Watch[]): number => watches.reduce((bits, { bit }) => bits | bit, 0);

export class ImplicationReader implements Reader<State> {
  readonly rows: number[];
  readonly start = { status: IDLE, seen: 0, next: 0 };
  private readonly watches: Watch[];
  private readonly shrunk?: number;
  /** Masks of `seen`. */
  private readonly leftEdges: number;
  private readonly rightInteriors: number;

  constructor(
    implication: Implication,
    private readonly allRows: Rows,
  ) {
    const watches = watchesOf(implication, allRows);
    this.watches = watches;
    this.shrunk = implication.shrunk;
    this.leftEdges = bitsOf(watches.filter(({ isLeft, at }) => isLeft && at !== 'interior'));
    this.rightInteriors = bitsOf(watches.filter(({ isLeft, at }) => !isLeft && at === 'interior'));
    this.rows = [...new Set(watches.map(({ row }) => row).filter((row) => !allRows.isInHead(row)))];
  }

  states(): State[] {
    const { shrunk, watches, leftEdges } = this;
    const carried = shrunk === undefined ? 0 : bitsOf(watches) | (leftEdges ? 0 : LEFT_ENDED);
    if (carried >= 1 << MOST_CARRIED_BITS)
      throw new LimitError('events that can be followed through a reduplicant', SPLIT_IT);
    const statuses = leftEdges ? [IDLE] : [IDLE, OWING, SATISFIED];
    const subsets = range(carried + 1).filter((seen) => (seen & ~carried) === 0);
    return statuses.flatMap((status) => subsets.map((seen) => ({ status, seen, next: 0 })));
  }

  key({ status, seen, next }: State): number {
    return (seen * 32 + next) * 3 + status;
  }

  open(before: State, { symbols }: Head): State | undefined {
    const { shrunk } = this;
    if (before.seen !== 0 && (shrunk === undefined || !isOnBefore(symbols[shrunk]))) return undefined;
    let state: State = { ...before, next: shrunk !== undefined && isOnAfter(symbols[shrunk]) ? SHRUNK : 0 };
    for (const watch of this.watches) {
      const gap = watch.gap === undefined ? undefined : symbols[watch.gap];
      const isSilent = gap !== undefined && isOnAfter(gap);
      if (gap === INSIDE) state.seen |= watch.bit;
      if (this.allRows.isInHead(watch.row)) {
        const after = this.see(state, watch, symbols[watch.row], isSilent);
        if (!after) return undefined;
        state = after;
      } else if (isSilent && !this.leftEdges) state.next |= this.silenceOf(watch);
    }
    return state;
  }

  read(before: State, row: number, symbol: TierSymbol): State | undefined {
    let state: State | undefined = before;
    for (const watch of this.watches) {
      if (state && watch.row === row)
        state = this.see(state, watch, symbol, (state.next & this.silenceOf(watch)) !== 0);
    }
    return state;
  }

  close({ status, seen, next }: State): Move<State> {
    const { leftEdges, rightInteriors } = this;
    if (next & SHRUNK) return { to: { status, seen, next: 0 }, weight: 0 };
    const leftHolds = !(seen & LEFT_MISSED) && (seen & leftEdges) === leftEdges;
    const rightHolds = (seen & RIGHT_EDGE) !== 0 || (seen & rightInteriors) !== rightInteriors;
    if (leftEdges) return { to: { status, seen: 0, next: 0 }, weight: leftHolds && !rightHolds ? 1 : 0 };
    const weight = seen & LEFT_ENDED && status === OWING ? 1 : 0;
    if (seen & LEFT_ENDED) status = IDLE;
    if (leftHolds) status = Math.max(status, rightHolds ? SATISFIED : OWING);
    if (!(next & LEFT_FAILS)) status = Math.max(status, next & RIGHT_HOLDS ? SATISFIED : OWING);
    return { to: { status, seen: 0, next: 0 }, weight };
  }

  finalWeight({ status }: State): number {
    return status === OWING ? 1 : 0;
  }

  /** Notes what one event's row shows at this instant. */
  private see(
    { status, seen, next }: State,
    { at, bit, isLeft }: Watch,
    symbol: TierSymbol,
    isSilent: boolean,
  ): State | undefined {
    if (at !== 'interior')
      return { status, next, seen: (at === 'start' ? opens : closes)(symbol) ? seen | bit : seen };
    if (symbol !== INSIDE) seen |= bit;
    if (this.leftEdges) return { status, seen, next };
    const holdsNext = isOnAfter(symbol) && !isSilent;
    if (!isLeft) return { status, seen, next: holdsNext ? next | RIGHT_HOLDS : next };
    if (closes(symbol)) seen |= LEFT_ENDED;
    // Only a wrong guess at the seam comes to this.
    if (status !== IDLE && !isOnBefore(symbol) && !(seen & LEFT_ENDED)) return undefined;
    return { status, seen, next: holdsNext ? next : next | LEFT_FAILS };
  }

  private silenceOf({ row }: Watch): number {
    return this.allRows.isCopied(row) ? COPY_SILENT : SURFACE_SILENT;
  }
}
