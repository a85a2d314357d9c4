// An input as a small lattice, with a path for each choice of allomorphs and of places for the movable morphemes. Its
// labels are the pairs that would keep each symbol, and they bear just those labels that the analysis asks for. States
// are shared, so its size grows with the sum of the allomorphs, and with the subsets of the movable morphemes.
import {
  arcsFrom,
  chain,
  EPSILON,
  explore,
  type Automaton,
  type Description,
} from '../../automata/automaton';
import type { Lattice } from '../../automata/lattice';
import { canonical } from '../../automata/minimize';
import { OPENS, SLOTS } from '../../language/labels';
import type { InputPart, MorphemeRole } from '../../language/parts';
import { NOTHING } from '../../language/pattern';
import { STRESS_MARKS } from '../../language/prosodic-marks';
import type { MorphemeOfPiece } from '../../theory/candidates';
import type { Budget } from '../../util/budget';
import { range } from '../../util/collections';
import type { Labels } from './pair';
import type { PairSpace } from './pair-space';

/** Asked for, like a label, by an analysis that uses `priority`. */
export const PRIORITY = 'allomorph passed over';

export interface PlacedPart extends InputPart {
  role: MorphemeRole;
  /** Absent if a tableau has no need to show it. */
  shown?: MorphemeOfPiece;
}

/** What is left of an allomorph. */
interface Rest {
  id: number;
  symbol: number;
  labels: Labels;
  /** Whether a stress mark from an earlier morpheme would fall on it. */
  bearsStress: boolean;
  next?: Rest;
}

interface Allomorph {
  first?: Rest;
  hasSegments: boolean;
  /** Whether it ends in a stress mark that has found no vowel. */
  leavesStress: boolean;
}

interface Place {
  /** How many of the fixed parts have been begun, and what is left of the last. */
  begun: number;
  host?: Rest;
  guest?: Rest;
  /** The movable parts that are yet to land, and the first of all of them that may land here. */
  waiting: readonly number[];
  mayLand: number;
  /** For the host and for the guest: its slot, and whether a stress mark follows its end. */
  slots: [number, number];
  leaves: [boolean, boolean];
  owesStress: boolean;
  /** What `priority` has to charge for allomorphs with no segment. */
  unpaid: number;
}

/** Without the marks that Gen places itself. */
export function ownSymbols(space: PairSpace, allomorph: readonly string[]): number[] {
  return space.symbolsOf({ symbols: allomorph }).filter((symbol) => !space.prosody?.marks.includes(symbol));
}

/** The lattice of one string of pairs. */
export function lineOf(pairs: readonly number[]): Lattice {
  return { ...chain(pairs), layer: range(pairs.length + 1) };
}

export function inputLattice(
  space: PairSpace,
  parts: readonly PlacedPart[],
  asked: ReadonlySet<string>,
  budget: Budget,
): Lattice {
  if (
    asked.size === 0 &&
    parts.every(({ allomorphs, movable, shown }) => allomorphs.length === 1 && !movable && !shown)
  )
    return lineOf(
      parts
        .flatMap(({ allomorphs }) => ownSymbols(space, allomorphs[0]))
        .map((symbol) => space.pair(symbol, symbol)),
    );
  const least = canonical(explore(new Orders(space, parts, asked), budget).automaton, budget);
  const automaton = asked.has(PRIORITY) ? withOwnEnd(space, least, budget) : least;
  const layer = [0];
  automaton.final.forEach((_, state) => {
    for (const arc of arcsFrom(automaton, state))
      layer[automaton.target[arc]] ??= layer[state] + Number(space.input(automaton.label[arc]) !== NOTHING);
  });
  return { ...automaton, layer };
}

/** Nothing is inserted after a charge for an empty allomorph, so such a path may not share the last state of another. */
function withOwnEnd(
  space: PairSpace,
  { starts, final, first, label, target }: Automaton,
  budget: Budget,
): Automaton {
  const description: Description<[state: number, isCharged: boolean]> = {
    starts: starts.map((state) => [state, false]),
    key: (place) => place.join(),
    isFinal: ([state]) => final[state],
    arcs([state], emit) {
      for (let arc = first[state]; arc < first[state + 1]; arc++)
        emit(label[arc], [target[arc], space.input(label[arc]) === NOTHING]);
    },
  };
  return explore(description, budget).automaton;
}

class Orders implements Description<Place> {
  readonly starts: Place[];
  private readonly fixed: Allomorph[][];
  private readonly movable: Allomorph[][];
  private made = 0;

  constructor(
    private readonly space: PairSpace,
    parts: readonly PlacedPart[],
    private readonly asked: ReadonlySet<string>,
  ) {
    const read = (part: PlacedPart): Allomorph[] =>
      part.allomorphs.map((symbols, rank) => this.allomorph(part, symbols, rank));
    this.fixed = parts.filter(({ movable }) => !movable).map(read);
    this.movable = parts.filter(({ movable }) => movable).map(read);
    const waiting = range(this.movable.length);
    this.starts = [
      { begun: 0, waiting, mayLand: 0, slots: [1, 3], leaves: [false, false], owesStress: false, unpaid: 0 },
    ];
  }

  key({ begun, host, guest, waiting, mayLand, slots, leaves, owesStress, unpaid }: Place): string {
    return [begun, host?.id, guest?.id, mayLand, slots, leaves, owesStress, unpaid, waiting].join(' ');
  }

  isFinal(place: Place): boolean {
    return this.isAllRead(place) && place.unpaid === 0;
  }

  arcs(place: Place, emit: (pair: number, next: Place) => void): void {
    const { begun, host, guest, waiting, mayLand, unpaid } = place;
    if (guest) return this.read(place, guest, GUEST, emit);
    for (const part of waiting.filter((one) => one >= mayLand)) {
      const landed = { ...place, waiting: waiting.filter((one) => one !== part), mayLand: part + 1 };
      this.movable[part].forEach((allomorph, rank) =>
        emit(EPSILON, this.beginning(landed, allomorph, rank, GUEST)),
      );
    }
    if (host) this.read(place, host, HOST, emit);
    else
      this.fixed[begun]?.forEach((allomorph, rank) =>
        emit(EPSILON, this.beginning({ ...place, begun: begun + 1 }, allomorph, rank, HOST)),
      );
    if (this.isAllRead(place) && unpaid > 0)
      emit(this.space.labelled(0, { passedOver: 1 }), { ...place, unpaid: unpaid - 1 });
  }

  private isAllRead({ begun, host, guest, waiting }: Place): boolean {
    return begun === this.fixed.length && !host && !guest && waiting.length === 0;
  }

  /** Neighbours take turns in two slots, where the analysis has both. */
  private beginning(
    place: Place,
    { first, hasSegments, leavesStress }: Allomorph,
    rank: number,
    side: Side,
  ): Place {
    const turned = place.slots[side] ^ 1;
    const slot = hasSegments ? (this.asked.has(SLOTS[turned]) ? turned : 2 * side) : place.slots[side];
    return {
      ...place,
      ...(side === HOST ? { host: first } : { guest: first }),
      slots: side === HOST ? [slot, place.slots[GUEST]] : [place.slots[HOST], slot],
      leaves: side === HOST ? [leavesStress, false] : [place.leaves[HOST], leavesStress],
      owesStress: place.owesStress || (leavesStress && !first),
      unpaid: place.unpaid + (hasSegments || !this.asked.has(PRIORITY) ? 0 : rank),
    };
  }

  private read(place: Place, rest: Rest, side: Side, emit: (pair: number, next: Place) => void): void {
    const { space } = this;
    const { symbol, labels, bearsStress, next } = rest;
    const isSegment = space.inventory.segments.has(symbol);
    const added = [SLOTS[place.slots[side]], ...(place.owesStress && bearsStress ? ['Accented'] : [])];
    const pair = space.pair(symbol, symbol);
    const owesStress = (place.owesStress && !bearsStress) || (!next && place.leaves[side]);
    // An infix lands straight after a segment, so that a mark beside it gives no second place.
    const moved = side === GUEST ? { guest: next } : { host: next, mayLand: isSegment ? 0 : Infinity };
    const named = isSegment
      ? space.labelled(space.labelled(pair, labels), { names: added.filter((name) => this.asked.has(name)) })
      : pair;
    emit(named, { ...place, ...moved, owesStress });
  }

  private allomorph(part: PlacedPart, written: readonly string[], rank: number): Allomorph {
    const { inventory, prosody } = this.space;
    const symbols = ownSymbols(this.space, written);
    const places = range(symbols.length).filter((at) => inventory.segments.has(symbols[at]));
    const vowels = places.filter((at) => prosody?.vowels.has(symbols[at]));
    const bearers = new Set(vowels.length > 0 ? vowels : places);
    const { accented, leavesStress } = this.stresses(written, bearers);
    const own = [...part.labels, ...(part.role === 'Root' ? [] : ['Affix', part.role])];
    const first = symbols.reduceRight<Rest | undefined>((next, symbol, at) => {
      const isFirst = at === places[0];
      const names = [
        ...own,
        ...(isFirst ? ['First', OPENS] : []),
        ...(at === places.at(-1) ? ['Last'] : []),
        ...(accented.has(at) ? ['Accented'] : []),
      ];
      const labels: Labels = {
        names: names.filter((name) => this.asked.has(name)),
        morpheme: part.shown,
        passedOver: isFirst && rank > 0 && this.asked.has(PRIORITY) ? rank : undefined,
      };
      return {
        id: this.made++,
        symbol,
        labels,
        bearsStress: bearers.has(at) && (vowels.length > 0 || !prosody?.vowels.size),
        next,
      };
    }, undefined);
    return { first, hasSegments: places.length > 0, leavesStress };
  }

  /** @param bearers the places, among its own symbols, on which a stress mark can fall */
  private stresses(
    written: readonly string[],
    bearers: ReadonlySet<number>,
  ): { accented: Set<number>; leavesStress: boolean } {
    const accented = new Set<number>();
    let [at, isOwed] = [0, false];
    for (const name of this.space.prosody?.feet ? written : []) {
      if (STRESS_MARKS.includes(name)) isOwed = true;
      else if (ownSymbols(this.space, [name]).length > 0) {
        if (isOwed && bearers.has(at)) isOwed = !accented.add(at);
        at++;
      }
    }
    return { accented, leavesStress: isOwed && this.asked.has('Accented') };
  }
}

const [HOST, GUEST] = [0, 1] as const;
type Side = typeof HOST | typeof GUEST;
