// One link of a candidate: what an input symbol became, and what else is known of it.
import type { MorphemeOfPiece } from '../../theory/candidates';

/** The part of a reduplicated word that a pair belongs to; see reduplication/tracks.ts. */
export type Track = 'before' | 'after' | 'base' | 'copy' | 'seam' | 'open' | 'close';

/** What a pair has from its history or its place, and not from its symbols. Plain data. */
export interface Labels {
  /** Those that patterns can test, in order. */
  names?: readonly string[];
  /** Set where the input has several morphemes. */
  morpheme?: MorphemeOfPiece;
  /** What `priority` charges here. */
  passedOver?: number;
  /** On each of two swapped pairs: the symbol that the input has in its place. */
  reads?: number;
  track?: Track;
}

/** Either symbol may be NOTHING. Both are so only in a pair that holds labels and is no part of the word. */
export interface Pair {
  input: number;
  output: number;
  labels: Labels;
}
