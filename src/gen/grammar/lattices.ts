// Lattices that stand beside a grammar of candidates.
import { explore } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { layered, trimLattice, type Lattice } from '../../automata/lattice';
import type { Intersection } from '../../grammars/chart';
import type { Cost } from '../../theory/candidates';
import type { PairSpace } from '../pairs/pair-space';
import { passing } from '../../automata/product';

/** The strings that read so many input symbols, with each state in the layer of its location. */
export function located(lattice: Lattice, inputLength: number, space: PairSpace, budget: Budget): Lattice {
  const next = (location: number, pair: number): number | undefined => {
    const after = location + space.locations([pair])[0];
    return after <= inputLength ? after : undefined;
  };
  const whole = passing(lattice, { next, accepts: (location) => location === inputLength }, budget);
  return { ...layered(lattice, whole), layer: whole.readerState };
}

/** The paths with just this cost. A state holds what has been paid: in all, or if there is a direction, in its layer. */
export function costing({ automaton: whole, direction }: Intersection, cost: Cost, budget: Budget): Lattice {
  const { starts, startWeight, final, finalWeight, first, label, target, weight, layer } = whole;
  const dueByLayer = direction === 'right-to-left' ? cost.toReversed() : cost;
  const due = (state: number): number => dueByLayer[direction ? layer[state] : 0];
  const { automaton, states } = explore<[number, number]>(
    {
      starts: starts.map((state, index) => [state, startWeight[index]]),
      key: ([state, paid]) => paid * final.length + state,
      isFinal: ([state, paid]) => final[state] && paid + finalWeight[state] === due(state),
      arcs([state, paid], emit) {
        for (let arc = first[state]; arc < first[state + 1]; arc++) {
          const settles = direction !== undefined && layer[target[arc]] !== layer[state];
          if (settles && paid !== due(state)) continue;
          const next = (settles ? 0 : paid) + weight[arc];
          if (next <= due(target[arc])) emit(label[arc], [target[arc], next]);
        }
      },
    },
    budget,
  );
  return trimLattice({ ...automaton, layer: states.map(([state]) => layer[state]) });
}
