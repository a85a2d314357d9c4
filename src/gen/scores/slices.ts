// Gestural scores (Albro 2000, section 2.2). A score is kept as its instants; the stretches between them are implied.

/** What a row shows in a slice, as an index into TIER_SYMBOLS. */
export type TierSymbol = number;

export const TIER_SYMBOLS = '-[]|+';
export const [OUTSIDE, OPENS, CLOSES, BOTH, INSIDE] = [0, 1, 2, 3, 4];

export const opens = (symbol: TierSymbol): boolean => (symbol & OPENS) !== 0;
export const closes = (symbol: TierSymbol): boolean => (symbol & CLOSES) !== 0;
export const isEdge = (symbol: TierSymbol): boolean => (symbol & BOTH) !== 0;
export const isOnBefore = (symbol: TierSymbol): boolean => symbol === INSIDE || closes(symbol);
export const isOnAfter = (symbol: TierSymbol): boolean => symbol === INSIDE || opens(symbol);

/** The symbol between two stretches, for a constituent that goes on if it can. */
export function symbolBetween(before: boolean, after: boolean): TierSymbol {
  if (before) return after ? INSIDE : CLOSES;
  return after ? OPENS : OUTSIDE;
}

/** The symbol, without edges, of the stretch before an instant, and of the one after it. */
export const stretchBefore = (symbol: TierSymbol): TierSymbol => (isOnBefore(symbol) ? INSIDE : OUTSIDE);
export const stretchAfter = (symbol: TierSymbol): TierSymbol => (isOnAfter(symbol) ? INSIDE : OUTSIDE);

/** What the copy shows for a symbol of the reduplicant, where BASE shows `base`: it is cut off at both ends. */
export function copied(symbol: TierSymbol, base: TierSymbol): TierSymbol {
  if (base === OPENS) return symbolBetween(false, isOnAfter(symbol));
  if (base === CLOSES) return symbolBetween(isOnBefore(symbol), false);
  return base === INSIDE ? symbol : OUTSIDE;
}

/** A symbol for each row. */
export type Slice = readonly TierSymbol[];

export type Level = 'surface' | 'underlying' | 'copy';

export const LEVELS: readonly Level[] = ['surface', 'underlying', 'copy'];
export const SPECIAL_ROWS = ['INS', 'DEL', 'RDEL', 'RED', 'BASE'];

/** Numbers the rows of a score in the paper's order: the tiers, their twins, their copies, then SPECIAL_ROWS. */
export class Rows {
  readonly names: string[];
  readonly INS: number;
  readonly DEL: number;
  readonly RDEL: number;
  readonly RED: number;
  readonly BASE: number;

  constructor(readonly tiers: readonly string[]) {
    this.names = [...['', '_', '__'].flatMap((bars) => tiers.map((tier) => bars + tier)), ...SPECIAL_ROWS];
    [this.INS, this.DEL, this.RDEL, this.RED, this.BASE] = SPECIAL_ROWS.map((_, i) => 3 * tiers.length + i);
  }

  twin(tier: number): number {
    return this.tiers.length + tier;
  }

  copy(tier: number): number {
    return 2 * this.tiers.length + tier;
  }

  /** The tier that a row with a level belongs to. */
  tierOf(row: number): number {
    return row % this.tiers.length;
  }

  /** Gaps, RED and BASE have none. */
  levelOf(row: number): Level | undefined {
    return row < this.INS ? LEVELS[Math.floor(row / this.tiers.length)] : undefined;
  }

  /** The time that a level lacks. */
  gapOf(level: Level): number {
    return { surface: this.DEL, underlying: this.INS, copy: this.RDEL }[level];
  }

  /** Whether a row is part of the reduplicant's copy. */
  isCopied(row: number): boolean {
    return row === this.RDEL || this.levelOf(row) === 'copy';
  }

  /** Whether a row is blank in a word without RED. */
  needsRed(row: number): boolean {
    return this.isCopied(row) || row === this.RED || row === this.BASE;
  }

  /** Whether Gen fixes a row in the head of an instant, before any surface tier or copy is read. */
  isInHead(row: number): boolean {
    return (this.levelOf(row) ?? 'underlying') === 'underlying';
  }

  blank(): TierSymbol[] {
    return this.names.map(() => OUTSIDE);
  }
}

/** From one instant to another. */
export interface Interval {
  from: number;
  to: number;
}

export function constituentsOf(score: readonly Slice[], row: number): Interval[] {
  const found: Interval[] = [];
  let from = 0;
  score.forEach((slice, at) => {
    if (closes(slice[row])) found.push({ from, to: at });
    if (opens(slice[row])) from = at;
  });
  return found;
}

export function overlap(a: Interval, b: Interval): boolean {
  return a.from < b.to && b.from < a.to;
}

/** A set of tiers as the bits of a number. */
export function maskOf(tiers: readonly number[]): number {
  return tiers.reduce((mask, tier) => mask | (1 << tier), 0);
}

export function has(mask: number, tier: number): boolean {
  return (mask & (1 << tier)) !== 0;
}
