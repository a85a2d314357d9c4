// The picture of a constraint's machine, over the pairs that Gen can make.
import { explore, trim } from '../../automata/automaton';
import { eachArc, NOT_FINAL, type Machine } from '../../automata/machine';
import type { AutomatonPicture } from './automaton-picture';
import { constraintLabeller } from './pair-labels';
import { pictureOf } from './picturing';
import type { Assessors } from './assessors';

/** What the machine charges for starting in a state; Infinity if it cannot. */
export function startWeight({ starts }: Machine, state: number): number {
  return starts.reduce(
    (least, start) => (start.state === state ? Math.min(least, start.weight) : least),
    Infinity,
  );
}

export function machinePicture(
  assessors: Assessors,
  machine: Machine,
  possible: readonly number[],
): AutomatonPicture {
  const { space, budget } = assessors;
  const weights: number[] = [];
  const whole = explore<number>(
    {
      starts: machine.starts.map(({ state }) => state),
      key: (state) => state,
      isFinal: (state) => machine.finalWeight[state] !== NOT_FINAL,
      arcs(state, emit) {
        budget.spend(possible.length);
        for (const pair of possible) {
          eachArc(machine, state, machine.classes.of(pair), (next, weight) => {
            weights.push(weight);
            emit(pair, next);
          });
        }
      },
    },
    budget,
  );
  const { automaton, oldState, oldArc } = trim(whole.automaton);
  return pictureOf(
    {
      automaton,
      state(state) {
        const own = whole.states[oldState[state]];
        return {
          standing: 'plain',
          start: automaton.starts.includes(state) ? [startWeight(machine, own)] : undefined,
          end: automaton.final[state] ? { cost: [machine.finalWeight[own]], standing: 'plain' } : undefined,
        };
      },
      arc: (arc) => ({ pair: automaton.label[arc], cost: [weights[oldArc[arc]]], standing: 'plain' }),
    },
    space,
    constraintLabeller(assessors, possible),
    budget,
  );
}
