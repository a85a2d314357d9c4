// The right-to-left half of a bimachine (Schützenberger 1961) for a tallied transducer. A right state is the set of states
// from which the rest of a word can be read to the end, so a path that keeps to the right states never meets a dead end.
// Right states and the moves between them are made when a word first needs them. After that a symbol costs one look-up.
import { finalStates, incoming, type Incoming } from '../../../automata/automaton';
import type { Budget } from '../../../util/budget';
import { remember } from '../../../util/collections';
import { NOTHING } from '../../../language/pattern';
import type { PairSpace } from '../../pairs/pair-space';
import { CLOSING } from '../../../automata/product';
import type { Tallied } from './tallies';

/** More tied paths than this are left to the general search, which never lists them. */
export const MOST_TIED = 400;
/** How many states and moves are remembered before all are forgotten. */
const MOST_HELD = 500_000;

/** A way to a state. */
export interface Path {
  state: number;
  /** A character for each symbol written, whose code is the symbol's number. */
  written: string;
  /** The names of those symbols, joined. */
  text: string;
  /** Undefined where nothing is charged. */
  counts: number[] | undefined;
}

export function emptyPath(state: number): Path {
  return { state, written: '', text: '', counts: undefined };
}

export function extended(path: Path, move: Path): Path {
  const [before, added] = [path.counts, move.counts];
  const counts = before && added ? before.map((count, index) => count + added[index]) : (before ?? added);
  return { state: move.state, written: path.written + move.written, text: path.text + move.text, counts };
}

interface RightState {
  states: ReadonlySet<number>;
  /** By the symbol that stands before it. */
  transitions: (Transition | undefined)[];
}

/** Any insertions, and then one symbol of the input or its end. */
export interface Transition {
  symbol: number;
  from: RightState;
  to: RightState;
  /** By state. Null where they are endless or too many. */
  moves: (Path[] | null | undefined)[];
}

export class RightAutomaton {
  private readonly into: Incoming;
  /** For each label, what it reads, where the end of a word is a symbol past all the others. */
  private readonly reads: number[];
  private readonly end: number;
  private readonly known = new Map<string, RightState>();
  private held = 0;
  private last: Transition;

  constructor(
    private readonly paths: Tallied,
    private readonly space: PairSpace,
    private readonly budget: Budget,
  ) {
    this.into = incoming(paths.automaton);
    this.end = space.width;
    this.reads = paths.tallies.map(({ pair }) =>
      pair === CLOSING ? this.end : pair < 0 ? NOTHING : space.read(pair),
    );
    this.last = this.startAfresh();
  }

  /** The transitions of a word and its end, from last to first; undefined if it has no path. */
  transitionsOf(word: readonly number[]): Transition[] | undefined {
    if (this.held > MOST_HELD) this.last = this.startAfresh();
    const transitions = [this.last];
    let right = this.last.from;
    for (let at = word.length - 1; at >= 0; at--) {
      const transition = (right.transitions[word[at]] ??= this.transitionTo(right, word[at]));
      transitions.push(transition);
      right = transition.from;
    }
    return right.states.has(0) ? transitions : undefined;
  }

  moves(transition: Transition, state: number): Path[] | null {
    const known = transition.moves[state];
    return known === undefined ? (transition.moves[state] = this.findMoves(transition, state)) : known;
  }

  /** Forgets every right state, and gives the transition for the end of a word. */
  private startAfresh(): Transition {
    this.known.clear();
    this.held = 0;
    const finals = finalStates(this.paths.automaton);
    return this.transitionTo({ states: new Set(finals), transitions: [] }, this.end);
  }

  private transitionTo(to: RightState, symbol: number): Transition {
    const { first, arc, source } = this.into;
    const { label } = this.paths.automaton;
    const states = new Set<number>();
    const stepBack = (targets: Iterable<number>, reading: number): void => {
      for (const state of targets) {
        this.budget.spend(first[state + 1] - first[state]);
        for (let i = first[state]; i < first[state + 1]; i++) {
          if (this.reads[label[arc[i]]] === reading) states.add(source[i]);
        }
      }
    };
    stepBack(to.states, symbol);
    stepBack(states, NOTHING);
    this.held += 1 + states.size;
    const key = [...states].sort((a, b) => a - b).join();
    return { symbol, from: remember(this.known, key, () => ({ states, transitions: [] })), to, moves: [] };
  }

  /** A cycle of insertions passes any limit, so it needs no test of its own. */
  private findMoves({ symbol, from, to }: Transition, state: number): Path[] | null {
    const { first, label, target } = this.paths.automaton;
    const moves: Path[] = [];
    const inserting: Path[] = [emptyPath(state)];
    for (const path of inserting) {
      this.budget.spend(first[path.state + 1] - first[path.state]);
      for (let arc = first[path.state]; arc < first[path.state + 1]; arc++) {
        const reading = this.reads[label[arc]];
        if (reading === symbol && to.states.has(target[arc])) moves.push(extended(path, this.moveAlong(arc)));
        if (reading === NOTHING && from.states.has(target[arc]))
          inserting.push(extended(path, this.moveAlong(arc)));
      }
      if (inserting.length + moves.length > MOST_TIED) return null;
    }
    this.held += moves.length;
    return moves;
  }

  private moveAlong(arc: number): Path {
    const { automaton, tallies } = this.paths;
    const { pair, counts } = tallies[automaton.label[arc]];
    const output = pair < 0 ? NOTHING : this.space.written(pair);
    return {
      state: automaton.target[arc],
      written: output === NOTHING ? '' : String.fromCharCode(output),
      text: this.space.inventory.names[output],
      counts: counts.some((count) => count > 0) ? counts : undefined,
    };
  }
}
