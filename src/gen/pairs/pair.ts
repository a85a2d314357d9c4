// One link of a candidate: what an input symbol became, and what else is known of it.

/** The part of a reduplicated word that a pair belongs to; see reduplication/tracks.ts. */
export type Track = 'before' | 'after' | 'base' | 'copy' | 'seam' | 'open' | 'close';

/** What a pair has from its history or its place, and not from its symbols. Plain data. */
export interface Labels {
  track?: Track;
}

/** Either symbol may be NOTHING. */
export interface Pair {
  input: number;
  output: number;
  labels: Labels;
}
