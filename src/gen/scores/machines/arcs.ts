import type { Automaton } from '../../../automata/automaton';
import { range } from '../../../automata/collections';

/** The numbers of the arcs that leave a state. */
export function arcsFrom({ first }: Pick<Automaton, 'first'>, state: number): number[] {
  return range(first[state + 1] - first[state]).map((offset) => first[state] + offset);
}
