// Minimisation of a partial deterministic automaton, by refining partitions of its states and of its arcs against
// each other (Valmari and Lehtinen 2008). Only the smaller half of a split is used again, so the cost is O(m log n).
import { incoming, stateCount, trim, type Automaton } from './automaton';
import type { Budget } from '../util/budget';
import { filled, Numbering } from '../util/collections';
import { PairNumbering } from '../util/numbering';
import { determinize } from './determinize';

/** A partition of 0…n−1. Each block is a run of `members`, and its marked members stand first. */
class Partition {
  readonly members: Int32Array;
  readonly blockOf: Int32Array;
  readonly from: number[] = [];
  readonly to: number[] = [];
  private readonly place: Int32Array;
  private readonly marked: number[];
  private touched: number[] = [];

  /** Starts with a block for each distinct colour. */
  constructor(count: number, colourOf: (member: number) => number) {
    const blocks = new PairNumbering();
    const sizes: number[] = [];
    this.blockOf = new Int32Array(count);
    for (let member = 0; member < count; member++) {
      const block = (this.blockOf[member] = blocks.of(colourOf(member), 0));
      sizes[block] = block < sizes.length ? sizes[block] + 1 : 1;
    }
    this.marked = filled(sizes.length, 0);
    let offset = 0;
    for (const size of sizes) {
      this.from.push(offset);
      this.to.push(offset);
      offset += size;
    }
    this.members = new Int32Array(count);
    this.place = new Int32Array(count);
    for (let member = 0; member < count; member++)
      this.members[(this.place[member] = this.to[this.blockOf[member]]++)] = member;
  }

  mark(member: number): void {
    const block = this.blockOf[member];
    const slot = this.from[block] + this.marked[block];
    const displaced = this.members[slot];
    this.members[this.place[member]] = displaced;
    this.place[displaced] = this.place[member];
    this.members[slot] = member;
    this.place[member] = slot;
    if (this.marked[block]++ === 0) this.touched.push(block);
  }

  /** Parts the marked members of each block from the rest; the smaller part becomes a new block. */
  split(): void {
    for (const block of this.touched) {
      const [from, to] = [this.from[block], this.to[block]];
      const middle = from + this.marked[block];
      this.marked[block] = 0;
      if (middle === to) continue;
      const markedAreFewer = middle - from <= to - middle;
      const fresh = this.from.push(markedAreFewer ? from : middle) - 1;
      this.to.push(markedAreFewer ? middle : to);
      this.marked.push(0);
      (markedAreFewer ? this.from : this.to)[block] = middle;
      for (let i = this.from[fresh]; i < this.to[fresh]; i++) this.blockOf[this.members[i]] = fresh;
    }
    this.touched = [];
  }
}

function equivalentStates(automaton: Automaton, budget: Budget): Partition {
  const into = incoming(automaton);
  const states = new Partition(stateCount(automaton), (state) => Number(automaton.final[state]));
  const arcs = new Partition(into.arc.length, (slot) => automaton.label[into.arc[slot]]);
  for (let arcBlock = 0, stateBlock = 1; arcBlock < arcs.from.length; arcBlock++) {
    budget.spend(arcs.to[arcBlock] - arcs.from[arcBlock]);
    for (let i = arcs.from[arcBlock]; i < arcs.to[arcBlock]; i++) states.mark(into.source[arcs.members[i]]);
    states.split();
    for (; stateBlock < states.from.length; stateBlock++) {
      for (let i = states.from[stateBlock]; i < states.to[stateBlock]; i++) {
        const state = states.members[i];
        for (let slot = into.first[state]; slot < into.first[state + 1]; slot++) arcs.mark(slot);
      }
      arcs.split();
    }
  }
  return states;
}

/**
 * The least automaton for the language of a deterministic one. States are numbered breadth first from 0, and arcs
 * keep their order. The empty language has one state, which is not final.
 */
export function minimize(deterministic: Automaton, budget: Budget): Automaton {
  const { automaton } = trim(deterministic);
  if (stateCount(automaton) === 0)
    return { starts: [0], final: [false], first: [0, 0], label: [], target: [] };
  const { blockOf, members, from } = equivalentStates(automaton, budget);
  const order = new Numbering<number>();
  const starts = [order.of(blockOf[automaton.starts[0]])];
  const least: Automaton = { starts, final: [], first: [0], label: [], target: [] };
  for (const block of order.keys) {
    const state = members[from[block]];
    for (let arc = automaton.first[state]; arc < automaton.first[state + 1]; arc++) {
      least.label.push(automaton.label[arc]);
      least.target.push(order.of(blockOf[automaton.target[arc]]));
    }
    least.final.push(automaton.final[state]);
    least.first.push(least.label.length);
  }
  return least;
}

/** The minimal deterministic automaton for any automaton's language. Equal languages give equal results. */
export function canonical(automaton: Automaton, budget: Budget): Automaton {
  return minimize(determinize(automaton, budget), budget);
}

/** Whether two automata, which may have ε-arcs, accept the same strings. */
export function sameStrings(a: Automaton, b: Automaton, budget: Budget): boolean {
  return JSON.stringify(canonical(a, budget)) === JSON.stringify(canonical(b, budget));
}
