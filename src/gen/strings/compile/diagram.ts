// A transducer as plain data for a view, with one arc for all the pairs that lead from one state to another.
import { stateCount, type Automaton } from '../../../automata/automaton';
import { remember } from '../../../util/collections';
import { candidateLabeller } from '../../pairs/pair-labels';
import type { Assessors } from '../../pairs/assessors';

const MOST_STATES = 2000;

export interface Diagram {
  /** For each state; state 0 is the start. */
  final: boolean[];
  arcs: { from: number; to: number; label: string }[];
}

export function diagramOf(automaton: Automaton, assessors: Assessors): Diagram | undefined {
  if (stateCount(automaton) > MOST_STATES) return undefined;
  const { first, label, target, final } = automaton;
  const labeller = candidateLabeller(assessors);
  const arcs = final.flatMap((_, from) => {
    const pairsTo = new Map<number, number[]>();
    for (let arc = first[from]; arc < first[from + 1]; arc++)
      remember(pairsTo, target[arc], () => []).push(label[arc]);
    assessors.budget.spend(first[from + 1] - first[from]);
    const labels = labeller([...pairsTo.values()]);
    return [...pairsTo.keys()].map((to, index) => ({ from, to, label: labels[index].join(', ') }));
  });
  return { final, arcs };
}
