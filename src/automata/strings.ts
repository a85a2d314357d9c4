// The strings of a trimmed automaton with ε-arcs: whether they end, how many they are, and the first few in order.
import { EPSILON, incoming, isOnePath, reverse, stateCount, type Automaton } from './automaton';
import type { Budget } from '../util/budget';
import { filled, Heap } from '../util/collections';
import { determinize, Subsets } from './determinize';
import { atZero, NUMBERS, shortestDistances, type Reached } from './shortest-distance';

/** Numbers the strongly connected components so that no arc leads to a lower number (Kosaraju). */
export function components(automaton: Automaton): number[] {
  const { first, source } = incoming(automaton);
  const component = filled(stateCount(automaton), -1);
  let count = 0;
  for (const root of finishingOrder(automaton).reverse()) {
    if (component[root] >= 0) continue;
    component[root] = count;
    const members = [root];
    for (const state of members) {
      for (let i = first[state]; i < first[state + 1]; i++) {
        if (component[source[i]] >= 0) continue;
        component[source[i]] = count;
        members.push(source[i]);
      }
    }
    count++;
  }
  return component;
}

/** The states in the order in which a depth-first search is done with them. */
function finishingOrder({ first, target, final }: Automaton): number[] {
  const nextArc = filled(final.length, -1);
  const order: number[] = [];
  for (let root = 0; root < final.length; root++) {
    const stack = nextArc[root] < 0 ? [root] : [];
    while (stack.length > 0) {
      const state = stack[stack.length - 1];
      if (nextArc[state] < 0) nextArc[state] = first[state];
      if (nextArc[state] === first[state + 1]) {
        order.push(state);
        stack.pop();
      } else {
        const next = target[nextArc[state]++];
        if (nextArc[next] < 0) stack.push(next);
      }
    }
  }
  return order;
}

/** Whether some cycle writes a label. */
export function isInfinite(automaton: Automaton): boolean {
  const { first, label, target } = automaton;
  const component = components(automaton);
  return component.some((own, state) => {
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      if (label[arc] !== EPSILON && component[target[arc]] === own) return true;
    }
    return false;
  });
}

export function countStrings(automaton: Automaton, budget: Budget): bigint | 'infinite' {
  if (isInfinite(automaton)) return 'infinite';
  const acyclic = determinize(automaton, budget);
  const count = filled(stateCount(acyclic), 0n);
  for (const state of finishingOrder(acyclic)) {
    count[state] = acyclic.final[state] ? 1n : 0n;
    for (let arc = acyclic.first[state]; arc < acyclic.first[state + 1]; arc++) {
      count[state] += count[acyclic.target[arc]];
    }
  }
  return count[0];
}

/** The states that some entries lead to by the labels that pass a test, each with the fewest labels on the way. */
export function fewestLabels(
  { first, label, target }: Automaton,
  entries: readonly Reached[],
  follows: (label: number) => boolean,
  budget: Budget,
  known?: number[],
): Reached[] {
  const arcs = (state: number, emit: (next: number, length: number) => void): void => {
    budget.spend(1 + first[state + 1] - first[state]);
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      if (follows(label[arc])) emit(target[arc], label[arc] === EPSILON ? 0 : 1);
    }
  };
  return shortestDistances(NUMBERS, entries, arcs, known);
}

/** For each state, the fewest labels that complete a string. */
export function labelsToGo(automaton: Automaton, budget: Budget): number[] {
  const backwards = reverse(automaton);
  const toGo = filled(stateCount(automaton), Infinity);
  fewestLabels(backwards, atZero(backwards.starts), () => true, budget, toGo);
  return toGo;
}

export interface Spelling {
  nameOf(label: number): string;
  compare(a: string, b: string): number;
}

interface Prefix {
  states: number[];
  text: string;
  length: number;
  /** The length of its shortest completion. */
  bound: number;
  last?: { label: number; before: Prefix };
}

/**
 * The distinct strings, shortest first and then in the order of their spellings. This is a best-first search over
 * prefixes: extending a prefix lowers neither its bound nor its text, so strings come out in order.
 */
export function* listStrings(automaton: Automaton, spelling: Spelling, budget: Budget): Generator<number[]> {
  if (automaton.starts.length === 0) return;
  if (isOnePath(automaton)) {
    yield labelsOfPath(automaton);
    return;
  }
  const subsets = new Subsets(automaton, budget);
  const toGo = labelsToGo(automaton, budget);
  const nearest = (states: number[]): number =>
    states.reduce((least, s) => Math.min(least, toGo[s]), Infinity);
  const queue = new Heap<Prefix>((a, b) => a.bound - b.bound || spelling.compare(a.text, b.text));
  const start = subsets.start();
  queue.push({ states: start, text: '', length: 0, bound: nearest(start) });
  for (let prefix = queue.pop(); prefix; prefix = queue.pop()) {
    if (prefix.bound === prefix.length) yield labelsOf(prefix);
    const length = prefix.length + 1;
    for (const [label, states] of subsets.steps(prefix.states)) {
      const text = prefix.text + spelling.nameOf(label);
      queue.push({ states, text, length, bound: length + nearest(states), last: { label, before: prefix } });
    }
    budget.checkSize(queue.size, 0);
  }
}

function labelsOfPath({ starts, first, final, label, target }: Automaton): number[] {
  const labels: number[] = [];
  for (let state = starts[0]; !final[state]; state = target[first[state]]) {
    if (label[first[state]] !== EPSILON) labels.push(label[first[state]]);
  }
  return labels;
}

function labelsOf(prefix: Prefix): number[] {
  const labels: number[] = [];
  for (let step = prefix.last; step; step = step.before.last) labels.push(step.label);
  return labels.reverse();
}
