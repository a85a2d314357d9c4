// Finite automata over whole-number labels, and the two ways in which they are made: by exploring, and by cutting down.
import type { Budget } from '../util/budget';
import { filled, range } from '../util/collections';
import { Scratch } from '../util/scratch';

export const EPSILON = -1;

/** The arcs that leave state `s` are those from `first[s]` up to `first[s + 1]`. It never changes once made. */
export interface Automaton {
  starts: number[];
  final: boolean[];
  first: number[];
  label: number[];
  target: number[];
}

export function stateCount(automaton: Automaton): number {
  return automaton.final.length;
}

export function finalStates({ final }: Automaton): number[] {
  const states: number[] = [];
  for (let state = 0; state < final.length; state++) if (final[state]) states.push(state);
  return states;
}

/** The numbers of the arcs that leave a state. */
export function arcsFrom({ first }: Pick<Automaton, 'first'>, state: number): number[] {
  return range(first[state + 1] - first[state]).map((offset) => first[state] + offset);
}

/** An automaton given by what each state does. States with equal keys are one state. */
export interface Description<State> {
  starts: State[];
  key(state: State): string | number;
  isFinal(state: State): boolean;
  arcs(state: State, emit: (label: number, next: State) => void): void;
}

/** Builds the reachable part of a description. `states` says what each state stands for. */
export function explore<State>(
  description: Description<State>,
  budget: Budget,
): { automaton: Automaton; states: State[] } {
  const states: State[] = [];
  const numbers = new Map<string | number, number>();
  const numberOf = (state: State): number => {
    const key = description.key(state);
    let number = numbers.get(key);
    if (number === undefined) numbers.set(key, (number = states.push(state) - 1));
    return number;
  };
  const starts = description.starts.map(numberOf);
  const automaton: Automaton = { starts, final: [], first: [0], label: [], target: [] };
  const emit = (label: number, next: State): void => {
    budget.spend();
    automaton.label.push(label);
    automaton.target.push(numberOf(next));
  };
  for (const state of states) {
    description.arcs(state, emit);
    automaton.final.push(description.isFinal(state));
    automaton.first.push(automaton.label.length);
    budget.checkSize(states.length, automaton.label.length);
  }
  return { automaton, states };
}

/** The arcs by target: those into `s` are `arc[i]` for `i` from `first[s]` up to `first[s + 1]`, from `source[i]`. */
export interface Incoming {
  first: number[];
  arc: number[];
  source: number[];
}

export function incoming(automaton: Automaton): Incoming {
  const states = stateCount(automaton);
  const { target } = automaton;
  const first = filled(states + 1, 0);
  for (let arc = 0; arc < target.length; arc++) first[target[arc]]++;
  for (let state = 0; state < states; state++) first[state + 1] += first[state];
  const arcs = filled(target.length, 0);
  const source = filled(target.length, 0);
  for (let state = states - 1, arc = target.length - 1; arc >= 0; arc--) {
    while (automaton.first[state] > arc) state--;
    const slot = --first[target[arc]];
    arcs[slot] = arc;
    source[slot] = state;
  }
  return { first, arc: arcs, source };
}

export function reverse(automaton: Automaton, into = incoming(automaton)): Automaton {
  const final = filled(stateCount(automaton), false);
  for (const start of automaton.starts) final[start] = true;
  return {
    starts: finalStates(automaton),
    final,
    first: into.first,
    label: into.arc.map((arc) => automaton.label[arc]),
    target: into.source,
  };
}

/** The part of an automaton that was kept, with the old number of each of its states and arcs. */
export interface Part {
  automaton: Automaton;
  oldState: number[];
  oldArc: number[];
}

const scratches = [new Scratch(), new Scratch(), new Scratch()];

/** Keeps what lies on some accepting path, using only the arcs in `allowed` if that is given. */
export function trim(automaton: Automaton, allowed?: readonly boolean[]): Part {
  const { first, label, target } = automaton;
  const useful = canFinish(automaton, allowed);
  const newState = filled(stateCount(automaton), -1);
  const oldState: number[] = [];
  const numberOf = (state: number): number =>
    newState[state] >= 0 ? newState[state] : (newState[state] = oldState.push(state) - 1);
  const starts = automaton.starts.filter((state) => useful[state]).map(numberOf);
  const [arcs, labels, targets] = scratches.map((scratch) => scratch.begin());
  const ends = [0];
  for (let next = 0; next < oldState.length; next++) {
    const state = oldState[next];
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      if (!useful[target[arc]] || (allowed && !allowed[arc])) continue;
      arcs.push(arc);
      labels.push(label[arc]);
      targets.push(numberOf(target[arc]));
    }
    ends.push(arcs.length);
  }
  const final = oldState.map((state) => automaton.final[state]);
  const part: Automaton = { starts, final, first: ends, label: labels.finish(), target: targets.finish() };
  return { automaton: part, oldState, oldArc: arcs.finish() };
}

const SWEEPS_TRIED = 5;

/** Most arcs lead to later states, so a few sweeps from the last state usually settle it without reversing any arc. */
function canFinish(automaton: Automaton, allowed?: readonly boolean[]): boolean[] {
  const reached = automaton.final.slice();
  for (let sweep = 0; sweep < SWEEPS_TRIED; sweep++)
    if (!sweepBack(automaton, reached, allowed)) return reached;
  return searchBack(automaton, reached, allowed);
}

/** Adds the states that have an arc to one that is reached, and says whether there were any. */
function sweepBack({ first, target }: Automaton, reached: boolean[], allowed?: readonly boolean[]): boolean {
  let grew = false;
  for (let state = reached.length - 1; state >= 0; state--) {
    for (let arc = first[state]; !reached[state] && arc < first[state + 1]; arc++) {
      if (reached[target[arc]] && (!allowed || allowed[arc])) grew = reached[state] = true;
    }
  }
  return grew;
}

function searchBack(automaton: Automaton, reached: boolean[], allowed?: readonly boolean[]): boolean[] {
  const { first, arc, source } = incoming(automaton);
  const pending: number[] = [];
  for (let state = 0; state < reached.length; state++) if (reached[state]) pending.push(state);
  for (let next = 0; next < pending.length; next++) {
    for (let i = first[pending[next]]; i < first[pending[next] + 1]; i++) {
      if (reached[source[i]] || (allowed && !allowed[arc[i]])) continue;
      reached[source[i]] = true;
      pending.push(source[i]);
    }
  }
  return reached;
}

export function relabel(automaton: Automaton, rename: (label: number) => number): Automaton {
  return { ...automaton, label: automaton.label.map((label) => rename(label)) };
}

/** The automaton of one string. */
export function chain(labels: readonly number[]): Automaton {
  return {
    starts: [0],
    final: [...labels.map(() => false), true],
    first: [...labels.keys(), labels.length, labels.length],
    label: [...labels],
    target: labels.map((_, index) => index + 1),
  };
}

/** For a trimmed automaton. */
export function isOnePath({ starts, first, final }: Automaton): boolean {
  for (let state = 0; state < final.length; state++) {
    if (first[state + 1] - first[state] !== (final[state] ? 0 : 1)) return false;
  }
  return starts.length === 1;
}

export interface Path {
  start: number;
  arcs: number[];
  end: number;
}

/** An accepting path with the fewest arcs, if there is one. */
export function shortestPath(automaton: Automaton): Path | undefined {
  const cameBy = new Map<number, { arc: number; source: number } | null>();
  for (const start of automaton.starts) cameBy.set(start, null);
  for (const state of cameBy.keys()) {
    if (automaton.final[state]) {
      const path: Path = { start: state, arcs: [], end: state };
      for (let step = cameBy.get(state); step; step = cameBy.get(step.source)) {
        path.arcs.push(step.arc);
        path.start = step.source;
      }
      path.arcs.reverse();
      return path;
    }
    for (let arc = automaton.first[state]; arc < automaton.first[state + 1]; arc++) {
      if (!cameBy.has(automaton.target[arc])) cameBy.set(automaton.target[arc], { arc, source: state });
    }
  }
  return undefined;
}

/** The labels of `shortestPath`. */
export function shortestString(automaton: Automaton): number[] | undefined {
  return shortestPath(automaton)?.arcs.map((arc) => automaton.label[arc]);
}
