import type { Automaton } from './automaton';
import type { Budget } from '../util/budget';
import { canonical } from './minimize';

/** Whether two automata, which may have ε-arcs, accept the same strings. */
export function sameStrings(a: Automaton, b: Automaton, budget: Budget): boolean {
  return JSON.stringify(canonical(a, budget)) === JSON.stringify(canonical(b, budget));
}
