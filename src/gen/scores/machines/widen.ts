// Making room in an automaton of scores for one more tier, which may then show any symbol anywhere.
import { stateCount, type Automaton } from '../../../automata/automaton';
import { filled } from '../../../util/collections';
import { TIER_SYMBOLS } from '../slices';
import { FIRST, tierLabel, NONE, SECOND, tierIn, type Alphabet } from './alphabet';
import type { Machinery } from './machinery';

/** The bits of the lanes that take part in the frame of a head. */
function lanesOf(head: number, isFolded: boolean, alphabet: Alphabet): number {
  const { first, second } = alphabet.halves(head, isFolded);
  return (first === NONE ? 0 : 1 << FIRST) | (second === NONE ? 0 : 1 << SECOND);
}

export function widen(
  automaton: Automaton,
  tier: number,
  isFolded: boolean,
  machinery: Machinery,
): Automaton {
  const { alphabet, order, budget } = machinery;
  const isEarlier = order.map((_, other) => order.indexOf(other) < order.indexOf(tier));
  // A new state is an old one with the lanes that have yet to give the tier in this frame.
  const numbers = filled(4 * stateCount(automaton), -1);
  const states: number[] = [];
  const numberOf = (state: number, owing: number): number => {
    const key = 4 * state + owing;
    return numbers[key] >= 0 ? numbers[key] : (numbers[key] = states.push(key) - 1);
  };
  const starts = automaton.starts.map((state) => numberOf(state, 0));
  const wide: Automaton = { starts, final: [], first: [0], label: [], target: [] };
  for (const key of states) {
    const [state, owing] = [key >> 2, key & 3];
    const [from, to] = [automaton.first[state], automaton.first[state + 1]];
    const next = automaton.label[from];
    if (owing !== 0 && (from === to || next >= alphabet.firstHead || !isEarlier[tierIn(next)])) {
      const lane = owing & (1 << FIRST) ? FIRST : SECOND;
      for (let symbol = 0; symbol < TIER_SYMBOLS.length; symbol++) {
        wide.label.push(tierLabel(tier, lane, symbol));
        wide.target.push(numberOf(state, owing & ~(1 << lane)));
      }
    } else {
      for (let arc = from; arc < to; arc++) {
        const label = automaton.label[arc];
        wide.label.push(label);
        wide.target.push(
          numberOf(
            automaton.target[arc],
            label < alphabet.firstHead ? owing : lanesOf(label, isFolded, alphabet),
          ),
        );
      }
    }
    wide.final.push(owing === 0 && automaton.final[state]);
    wide.first.push(wide.label.length);
  }
  budget.spend(states.length);
  return wide;
}
