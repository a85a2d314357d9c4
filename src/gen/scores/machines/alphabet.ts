// The labels of the automata that hold scores, one tier an arc (Albro 2000, figure 3).
//
// An instant is a frame of arcs: a head, which gives every row that Gen fixes, and then one arc for each surface tier
// that has been brought in. A folded automaton reads the two halves of a word side by side, so its head is a pair, and
// it has an arc for each tier of each half that takes part in the frame.
import { remember } from '../../../util/collections';
import { stretchBefore, type TierSymbol, type Slice } from '../slices';

export interface Head {
  /** The twins, the gaps, RED and BASE. Other rows are blank. */
  symbols: Slice;
  /** Whether the output has a hyphen here. */
  hyphen: boolean;
  isLast: boolean;
  /** A moment at which this half has no edge, and waits for the other. */
  rests: boolean;
}

/** The labels of two heads; a half that takes no part in the frame has NONE. */
export interface HeadPair {
  first: number;
  second: number;
  /** In the frame that starts the second half, the guess at the state in which the first will end. */
  seam: number;
}

export const NONE = -1;

/** The head of a rest just before an instant with these symbols. */
export function restBefore(symbols: Slice): Head {
  return { symbols: symbols.map(stretchBefore), hyphen: false, isLast: false, rests: true };
}

/** Whose tier an arc gives. No automaton has arcs for the copy: only the scanners of constraints are told of it. */
export const [FIRST, SECOND, COPY] = [0, 1, 2];

export const tierLabel = (tier: number, lane: number, symbol: TierSymbol): number =>
  (tier * 3 + lane) * 5 + symbol;
export const tierIn = (label: number): number => Math.floor(label / 15);
export const laneIn = (label: number): number => Math.floor(label / 5) % 3;
export const tierSymbolIn = (label: number): TierSymbol => label % 5;

class Labelled<T> {
  private readonly values: T[] = [];
  private readonly labels = new Map<string, number>();

  constructor(
    private readonly least: number,
    private readonly keyOf: (value: T) => string,
  ) {}

  label(value: T): number {
    return remember(this.labels, this.keyOf(value), () => this.least + this.values.push(value) - 1);
  }

  at(label: number): T {
    return this.values[label - this.least];
  }
}

export class Alphabet {
  /** Labels from here up are heads, or in a folded automaton pairs of heads. */
  readonly firstHead: number;
  readonly heads: Labelled<Head>;
  readonly pairs: Labelled<HeadPair>;

  constructor(tiers: number) {
    this.firstHead = tierLabel(tiers, 0, 0);
    this.heads = new Labelled(
      this.firstHead,
      (head) => `${head.symbols.join('')}${+head.hyphen}${+head.isLast}${+head.rests}`,
    );
    this.pairs = new Labelled(this.firstHead, ({ first, second, seam }) => `${first} ${second} ${seam}`);
  }

  /** The head of each half in the frame that a label opens. An unfolded score is all first half. */
  halves(label: number, isFolded: boolean): Pick<HeadPair, 'first' | 'second'> {
    return isFolded ? this.pairs.at(label) : { first: label, second: NONE };
  }
}
