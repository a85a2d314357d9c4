// The pairs of a folded lattice. A reduplicated word is read with its reduplicant folded onto its base: each segment
// that the base puts out is followed at once by the pair `base:reduplicant` that says what its copy is. Every pair is
// labelled with a track, and a candidate's come in this order:
//
//   prefix   before* open seam (base | copy)* close after*
//   suffix   before* open (base | copy)* seam close after*
//
// `before` and `after` are the morphemes outside the fold, and `seam` is the hyphen within it. `open` and `close` are
// its ends; the one on the reduplicant's side reads RED from the input.
import { Classes } from '../../automata/classes';
import type { Machine } from '../../automata/machine';
import { isSyllableLabel } from '../../language/labels';
import { NOTHING } from '../../language/pattern';
import type { Piece } from '../../theory/candidates';
import { remember } from '../../util/collections';
import type { Labels } from '../pairs/pair';
import type { PairSpace } from '../pairs/pair-space';
import type { View } from '../pairs/syllables/joining';

/** The pair `0:0`, which every machine passes over. */
export const BLANK = 0;

export type Side = 'prefix' | 'suffix';
/** A machine for `all` reads every pair as it is, in the order of the word, and finds its own domain among them. */
export type Domain = 'word' | 'BR' | 'RED' | 'BASE' | 'all';

export function readsBothParts(domain: Domain): boolean {
  return domain === 'word' || domain === 'all';
}

/** Whether a track belongs to the late part of the word, which is read beside the early part. */
export function isLate({ track }: Labels, side: Side): boolean {
  return track === 'after' || (side === 'prefix' ? track === 'base' || track === 'seam' : track === 'copy');
}

/** What a constraint with this domain reads in place of a pair. */
export function pairSeen(space: PairSpace, domain: Domain, pair: number): number {
  const {
    input,
    output,
    labels: { track, names },
  } = space.record(pair);
  if (track === 'open' || track === 'close') return BLANK;
  if (domain === 'all') return pair;
  if (track !== 'copy') return domain === 'word' || (domain === 'BASE' && track === 'base') ? pair : BLANK;
  if (domain === 'BR') return pair;
  if (domain === 'BASE' || output === NOTHING) return BLANK;
  if (input === NOTHING && space.inventory.marks.has(output)) return pair;
  return space.labelled(space.pair(space.copied, output), { names: names?.filter(isSyllableLabel) });
}

const knownClasses = new WeakMap<Classes, Map<Domain, Classes>>();

/** The classes in which a machine with this domain puts the pairs of a folded lattice. */
export function classesSeen(space: PairSpace, domain: Domain, { classes }: Machine): Classes {
  const known = remember(knownClasses, classes, () => new Map<Domain, Classes>());
  return remember(
    known,
    domain,
    () => new Classes(classes.count, (pair) => classes.of(pairSeen(space, domain, pair))),
  );
}

/** How a constraint that tests syllable labels within a domain reads the word, since those depend on all of it. */
export function viewOf(space: PairSpace, domain: Domain): View {
  return {
    tracks: ['before', 'after', 'base', 'copy', 'seam'],
    seen: (pair) => pairSeen(space, domain, pair),
  };
}

/** The piece by which a picture knows a pair. */
export function foldedPiece(space: PairSpace, pair: number): Piece {
  const { input, output, labels } = space.record(pair);
  const { names } = space.inventory;
  if (labels.track === 'copy') return { change: 'copied', from: names[input], text: names[output] };
  return input === NOTHING && output === NOTHING ? { change: 'mark', text: '' } : space.piece(pair);
}
