// Feet from step to step. Those that are there keep their vowels, and a step that changes nothing else may build one.
// The input's vowels say what foot they were in, by labels that no pattern can name.
import { arcsFrom, explore } from '../../automata/automaton';
import { product, trimLattice, type Lattice } from '../../automata/lattice';
import { FOOT_CLOSES, FOOT_OPENS } from '../../language/prosodic-marks';
import type { Budget } from '../../util/budget';
import type { PairSpace } from '../pairs/pair-space';
import { labellerOf } from '../pairs/syllables/labeller';
import { isChange } from './one-change';

export const HEAD = 'stressed vowel';
const IN_FOOT = 'vowel of foot ';

/** Feet are numbered from 1, and 0 is for a vowel in none. */
export const footLabel = (foot: number): string => `${IN_FOOT}${foot}`;
export const isFootLabel = (name: string): boolean => name.startsWith(IN_FOOT);

interface Footing {
  isInside: boolean;
  /** What the vowels since the bracket were in, once there is one. */
  foot?: number;
  hasHead: boolean;
  /** How many of the input's feet have been passed. */
  kept: number;
  spent?: 'change' | 'foot';
}

/** The strings of a lattice of footed words that keep the input's feet, of which there are `count`. */
export function keepingFeet(space: PairSpace, words: Lattice, count: number, budget: Budget): Lattice {
  const labeller = labellerOf(space, budget);
  if (!labeller || !space.prosody?.feet) return words;
  const { machine, labels } = labeller.transducer(['Nucleus', 'Stressed']);
  const lattice = product(words, machine, budget);
  const { automaton, states } = explore<[number, Footing]>(
    {
      starts: lattice.starts.map((state) => [state, { isInside: false, hasHead: false, kept: 0 }]),
      key: ([state, { isInside, foot, hasHead, kept, spent }]) =>
        [state, isInside, foot, hasHead, kept, spent].join(),
      isFinal: ([state, { kept }]) => lattice.final[state] && kept === count,
      arcs([state, footing], emit) {
        for (const arc of arcsFrom(lattice, state)) {
          const next = after(space, footing, lattice.label[arc], labels[lattice.weight[arc]]);
          if (next) emit(lattice.label[arc], [lattice.target[arc], next]);
        }
      },
    },
    budget,
  );
  return trimLattice({ ...automaton, layer: states.map(([state]) => lattice.layer[state]) });
}

/** @param place the pair's syllable labels */
function after(
  space: PairSpace,
  footing: Footing,
  pair: number,
  place: readonly string[],
): Footing | undefined {
  const { isInside, foot, hasHead, kept } = footing;
  const symbol = space.inventory.names[space.output(pair)];
  if (symbol === FOOT_OPENS) return { ...footing, isInside: true };
  if (symbol === FOOT_CLOSES) {
    const outside = { isInside: false, hasHead: false };
    if (foot) return hasHead ? { ...outside, kept: kept + 1, spent: footing.spent } : undefined;
    return footing.spent ? undefined : { ...outside, kept, spent: 'foot' };
  }
  if (footing.spent === 'foot' && isChange(space, pair)) return undefined;
  const spent = isChange(space, pair) ? 'change' : footing.spent;
  const { names = [] } = space.labels(pair);
  const label = names.find(isFootLabel);
  if (label === undefined || !place.includes('Nucleus')) return { ...footing, spent };
  const was = Number(label.slice(IN_FOOT.length));
  if (!isInside) return was === 0 ? { ...footing, spent } : undefined;
  if (was !== (foot ?? was)) return undefined;
  return {
    isInside,
    foot: was,
    hasHead: hasHead || (names.includes(HEAD) && place.includes('Stressed')),
    kept,
    spent,
  };
}
