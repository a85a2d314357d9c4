// The picture of a constraint's machine, over the pairs that Gen can make.
import type { Machine } from '../../automata/machine';
import { flat } from '../../automata/lattice';
import { anyString } from '../../automata/regular';
import { sideBySide } from '../../automata/side-by-side';
import type { AutomatonPicture } from './automaton-picture';
import { constraintLabeller } from './pair-labels';
import { pictureOf } from './picturing';
import type { Assessors } from './assessors';

export function machinePicture(
  assessors: Assessors,
  machine: Machine,
  possible: readonly number[],
): AutomatonPicture {
  const { space, budget } = assessors;
  const graph = sideBySide(flat(anyString(possible)), [machine], budget);
  return pictureOf(
    {
      automaton: graph,
      state: (state) => ({
        standing: 'plain',
        start: graph.startWeight[graph.starts.indexOf(state)],
        end: graph.final[state] ? { cost: graph.finalWeight[state], standing: 'plain' } : undefined,
      }),
      arc: (arc) => ({ pair: graph.label[arc], cost: graph.weight[arc], standing: 'plain' }),
    },
    space,
    constraintLabeller(assessors, possible),
    budget,
  );
}
