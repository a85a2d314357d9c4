// The subset construction, with ε-arcs. Exponential at worst, and only the reachable subsets are made.
import { EPSILON, stateCount, type Automaton } from './automaton';
import type { Budget } from '../util/budget';
import { ascending, filled, sortShort } from '../util/collections';
import { ListNumbering } from '../util/numbering';

/** Steps through an automaton a set of states at a time. A set is a sorted list, closed under ε-arcs. */
export class Subsets {
  private readonly seenIn: number[];
  private round = 0;

  constructor(
    private readonly automaton: Automaton,
    private readonly budget: Budget,
  ) {
    this.seenIn = filled(stateCount(automaton), 0);
  }

  start(): number[] {
    return this.close([...this.automaton.starts]);
  }

  isFinal(states: readonly number[]): boolean {
    return states.some((state) => this.automaton.final[state]);
  }

  /** The set that follows on each label, in order of label. */
  steps(states: readonly number[]): [label: number, next: number[]][] {
    const { first, label, target } = this.automaton;
    const targets = new Map<number, number[]>();
    for (const state of states) {
      this.budget.spend(1 + first[state + 1] - first[state]);
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        if (label[arc] === EPSILON) continue;
        const known = targets.get(label[arc]);
        if (known) known.push(target[arc]);
        else targets.set(label[arc], [target[arc]]);
      }
    }
    const steps = sortShort([...targets], (a, b) => a[0] - b[0]);
    for (const step of steps) step[1] = this.close(step[1]);
    return steps;
  }

  /** It makes the result out of the list that it is given. */
  private close(states: number[]): number[] {
    const { first, label, target } = this.automaton;
    const { seenIn } = this;
    const round = ++this.round;
    let count = 0;
    for (let next = 0; next < states.length; next++) {
      const state = states[next];
      if (seenIn[state] === round) continue;
      seenIn[state] = round;
      states[count++] = state;
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        if (label[arc] === EPSILON && seenIn[target[arc]] !== round) states.push(target[arc]);
      }
    }
    this.budget.spend(count);
    return sortShort(count < states.length ? states.slice(0, count) : states, ascending);
  }
}

/** A deterministic automaton with start state 0, whose arcs leave each state in order of label. */
export function determinize(automaton: Automaton, budget: Budget): Automaton {
  const subsets = new Subsets(automaton, budget);
  const sets = new ListNumbering();
  const result: Automaton = {
    starts: [sets.of(subsets.start())],
    final: [],
    first: [0],
    label: [],
    target: [],
  };
  for (let state = 0; state < sets.size; state++) {
    const states = sets.at(state);
    for (const [label, next] of subsets.steps(states)) {
      result.label.push(label);
      result.target.push(sets.of(next));
    }
    result.final.push(subsets.isFinal(states));
    result.first.push(result.label.length);
    budget.checkSize(sets.size, Math.max(result.label.length, sets.totalLength));
  }
  return result;
}

/** The state that a deterministic automaton, its arcs in order of label, reaches on a label; -1 if none. */
export function follow(automaton: Automaton, state: number, label: number): number {
  if (state < 0) return -1;
  let low = automaton.first[state];
  let high = automaton.first[state + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (automaton.label[middle] === label) return automaton.target[middle];
    if (automaton.label[middle] < label) low = middle + 1;
    else high = middle;
  }
  return -1;
}
