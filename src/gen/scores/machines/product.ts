// The product of an automaton with scanners. Only reachable pairs of states are made, so the cost is the result's size.
// It is apart from `productOf`, which takes twice as long here and makes Eval of a large score a sixth slower.
import type { Automaton } from '../../../automata/automaton';
import type { Budget } from '../../../util/budget';
import type { WeightedLattice } from '../../../automata/lattice';
import { PairNumbering } from '../../../util/numbering';
import { Scratch } from '../../../util/scratch';
import { REJECT, type Scanner } from './scanner';

/** It has no layers. */
export interface Scanned<State> extends WeightedLattice {
  /** For each state, the automaton's state and the scanner's. */
  inner: number[];
  scanner: Scanner<State>[];
}

export function product<State>(
  automaton: Automaton,
  from: readonly Scanner<State>[],
  budget: Budget,
): Scanned<State> {
  const numbers = new PairNumbering();
  const inner: number[] = [];
  const scanner: Scanner<State>[] = [];
  const numberOf = (state: number, at: Scanner<State>): number => {
    const number = numbers.of(state, at.id);
    if (number === inner.length) {
      inner.push(state);
      scanner.push(at);
    }
    return number;
  };
  const starts = automaton.starts.flatMap((state) => from.map((at) => numberOf(state, at)));
  const first = [0];
  const finalWeight: number[] = [];
  const [labels, targets, weights] = [new Scratch(16), new Scratch(16), new Scratch(16)];
  const final: boolean[] = [];
  for (let state = 0; state < inner.length; state++) {
    const at = scanner[state];
    const end = automaton.first[inner[state] + 1];
    for (let arc = automaton.first[inner[state]]; arc < end; arc++) {
      const move = at.step(automaton.label[arc]);
      if (!move) continue;
      labels.push(automaton.label[arc]);
      targets.push(numberOf(automaton.target[arc], move.to));
      weights.push(move.weight);
    }
    const isFinal = automaton.final[inner[state]] && at.finalWeight !== REJECT;
    first.push(labels.length);
    final.push(isFinal);
    finalWeight.push(isFinal ? at.finalWeight : 0);
    budget.spend(1 + end - automaton.first[inner[state]]);
    budget.checkSize(inner.length, labels.length);
  }
  const [label, target, weight] = [labels.finish(), targets.finish(), weights.finish()];
  const startWeight = starts.map(() => 0);
  return { starts, final, first, label, target, layer: [], weight, startWeight, finalWeight, inner, scanner };
}
