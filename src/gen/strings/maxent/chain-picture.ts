// MaxEnt's candidates as a machine that walks at random, and so gives each its probability.
import { NO_ARC, END, startOf } from '../../../theory/maxent/network';
import type { AutomatonPicture } from '../../pairs/automaton-picture';
import { candidateLabeller } from '../../pairs/pair-labels';
import { pictureOf } from '../../pairs/picturing';
import type { StringOdds } from './string-odds';

export function chainPicture({ counted, sum }: StringOdds): AutomatonPicture {
  const { lattice, counter } = counted;
  const { assessors } = counter;
  const { first, origin, target, place } = sum.network;
  const ofArcs = new Float64Array(lattice.label.length);
  origin.forEach((arc, own) => arc !== NO_ARC && (ofArcs[arc] = sum.chance[own]));
  const between = (from: number, to: number): number => {
    let chance = 0;
    for (let arc = first[from]; arc < first[from + 1]; arc++)
      if (target[arc] === to) chance += sum.chance[arc];
    return chance;
  };
  return pictureOf(
    {
      automaton: lattice,
      state: (state) => ({
        standing: 'plain',
        ...(lattice.starts.includes(state) && {
          start: [],
          startProbability: between(startOf(sum.network), place[state]),
        }),
        ...(lattice.final[state] && {
          end: { cost: [], standing: 'plain', probability: between(place[state], END) },
        }),
      }),
      arc: (arc) => ({ pair: lattice.label[arc], cost: [], standing: 'plain', probability: ofArcs[arc] }),
    },
    assessors.space,
    candidateLabeller(assessors),
    assessors.budget,
  );
}
