// Deterministic weighted automata whose states are made as they are first needed. A scanner is known by its state:
// the start state stands for the whole machine.
import type { Reader as LabelReader } from '../../../automata/product';
import { Numbering, remember } from '../../../util/collections';
import { COPY, laneIn, tierSymbolIn, tierIn, type Alphabet, type Head } from './alphabet';
import { OUTSIDE, type TierSymbol, type Rows } from '../slices';

/** The final weight of a state that is not final. */
export const REJECT = Infinity;

export interface Move<State> {
  to: State;
  weight: number;
}

export interface Rules<State> {
  key(state: State): string | number;
  step(state: State, label: number): Move<State> | undefined;
  finalWeight(state: State): number;
}

let nextId = 0;

export class Scanner<State = unknown> {
  /** Unique among the states of all scanners. */
  readonly id = nextId++;
  readonly finalWeight: number;
  private readonly moves: (Move<Scanner<State>> | null | undefined)[] = [];

  constructor(
    readonly state: State,
    private readonly rules: Rules<State>,
    private readonly family: Map<string | number, Scanner<State>>,
  ) {
    this.finalWeight = rules.finalWeight(state);
  }

  step(label: number): Move<Scanner<State>> | null {
    const known = this.moves[label];
    if (known !== undefined) return known;
    const move = this.rules.step(this.state, label);
    const to = move && scannerIn(move.to, this.rules, this.family);
    return (this.moves[label] = to ? { to, weight: move.weight } : null);
  }
}

function scannerIn<State>(
  state: State,
  rules: Rules<State>,
  family: Map<string | number, Scanner<State>>,
): Scanner<State> {
  return remember(family, rules.key(state), () => new Scanner(state, rules, family));
}

/** Gives the scanner in any state of these rules. */
export function scanners<State>(rules: Rules<State>): (state: State) => Scanner<State> {
  const family = new Map<string | number, Scanner<State>>();
  return (state) => scannerIn(state, rules, family);
}

export const ACCEPT_ALL: Scanner = scanners<0>({
  key: () => 0,
  step: () => ({ to: 0, weight: 0 }),
  finalWeight: () => 0,
})(0);

/** Runs two scanners together and adds their weights. It rejects whatever costs more than `most` at one step. */
export function together(one: Scanner, other: Scanner, most = Infinity): Scanner {
  return scanners<[Scanner, Scanner]>({
    key: ([a, b]) => `${a.id} ${b.id}`,
    step([a, b], label) {
      const first = a.step(label);
      const second = first && b.step(label);
      if (!second || first.weight + second.weight > most) return undefined;
      return { to: [first.to, second.to], weight: first.weight + second.weight };
    },
    finalWeight: ([a, b]) => (a.finalWeight + b.finalWeight > most ? REJECT : a.finalWeight + b.finalWeight),
  })([one, other]);
}

/** Accepts, at no cost, what a scanner finds dearer than `bound`, or else what it finds no dearer. */
export function costing(wanted: 'more' | 'no more', bound: number, scanner: Scanner): Scanner {
  const isDear = wanted === 'more';
  return scanners<[Scanner, number]>({
    key: ([at, cost]) => `${at.id} ${cost}`,
    step([at, cost], label) {
      const move = at.step(label);
      if (!move || (!isDear && cost + move.weight > bound)) return undefined;
      return { to: [move.to, Math.min(bound + 1, cost + move.weight)], weight: 0 };
    },
    finalWeight: ([{ finalWeight }, cost]) =>
      finalWeight !== REJECT && cost + finalWeight > bound === isDear ? 0 : REJECT,
  })([scanner, 0]);
}

/** Accepts, at no cost, just what a scanner does not. */
export function rejecting(scanner: Scanner): Scanner {
  return scanners<Scanner | null>({
    key: (at) => at?.id ?? -1,
    step: (at, label) => ({ to: at?.step(label)?.to ?? null, weight: 0 }),
    finalWeight: (at) => (!at || at.finalWeight === REJECT ? 0 : REJECT),
  })(scanner);
}

export function readerOfScanner(start: Scanner): LabelReader<Scanner, number> {
  const numbers = new Numbering<Scanner>();
  return {
    zero: 0,
    starts: [{ state: start, weight: 0 }],
    key: (at) => numbers.of(at),
    read(at, label, emit) {
      const move = at.step(label);
      if (move) emit(move.to, move.weight);
    },
    finalWeight: ({ finalWeight }) => (finalWeight === REJECT ? undefined : finalWeight),
  };
}

export function sumOf(all: readonly Scanner[]): Scanner {
  return all.reduce((sum, next) => together(sum, next));
}

/**
 * A machine that reads a score an instant at a time: the head, then its own rows in any order. An instant without
 * edges must make no difference to it.
 */
export interface Reader<State> {
  /** The surface tiers and copies that it reads. */
  rows: readonly number[];
  start: State;
  /** Every state that it can be in between instants, if they are few. */
  states?(): State[];
  key(state: State): string | number;
  open(state: State, head: Head): State | undefined;
  read(state: State, row: number, symbol: TierSymbol): State | undefined;
  close(state: State): Move<State> | undefined;
  finalWeight(state: State): number;
}

/** A scanner for unfolded scores, with what it takes to use it on folded ones. */
export interface Scan {
  start: Scanner;
  /** The surface tiers that must be brought in for it. */
  tiers: readonly number[];
  states?(): Scanner[];
}

export function scanOf<State>(reader: Reader<State>, rows: Rows, alphabet: Alphabet): Scan {
  const copies = reader.rows.filter((row) => rows.isCopied(row));
  const settle = (state: State | undefined, unread: number): Move<[State, number]> | undefined => {
    if (state === undefined) return undefined;
    const move = unread > 0 ? { to: state, weight: 0 } : reader.close(state);
    return move && { to: [move.to, unread], weight: move.weight };
  };
  const scannerAt = scanners<[State, number]>({
    key: ([state, unread]) => `${unread} ${reader.key(state)}`,
    step([state, unread], label) {
      if (label < alphabet.firstHead) {
        const row = laneIn(label) === COPY ? rows.copy(tierIn(label)) : tierIn(label);
        if (!reader.rows.includes(row)) return { to: [state, unread], weight: 0 };
        return settle(reader.read(state, row, tierSymbolIn(label)), unread - 1);
      }
      const head = alphabet.heads.at(label);
      const blank = head.symbols[rows.BASE] === OUTSIDE ? copies : [];
      let next = reader.open(state, head);
      for (const row of blank) if (next !== undefined) next = reader.read(next, row, OUTSIDE);
      return settle(next, reader.rows.length - blank.length);
    },
    finalWeight: ([state, unread]) => (unread > 0 ? REJECT : reader.finalWeight(state)),
  });
  const states = reader.states?.bind(reader);
  return {
    start: scannerAt([reader.start, 0]),
    tiers: [...new Set(reader.rows.map((row) => rows.tierOf(row)))],
    states: states && (() => states().map((state) => scannerAt([state, 0]))),
  };
}
