import fc from 'fast-check';
import { explore, trim } from '../automaton';
import { Budget } from '../../util/budget';

export const STATES = 5;
export const state = fc.nat(STATES - 1);

/** Small trimmed automata, which may be empty. */
export function automataOver(label: fc.Arbitrary<number>, mostArcs: number) {
  return fc
    .record({
      arcs: fc.array(fc.tuple(state, label, state), { minLength: 3, maxLength: mostArcs }),
      finals: fc.array(state, { minLength: 1, maxLength: 2 }),
    })
    .map(({ arcs, finals }) => {
      const description = {
        starts: [0],
        key: (s) => s,
        isFinal: (s) => finals.includes(s),
        arcs: (s, emit) => arcs.forEach(([from, on, to]) => from === s && emit(on, to)),
      };
      return trim(explore(description, new Budget()).automaton).automaton;
    });
}
