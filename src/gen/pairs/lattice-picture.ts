// The picture of a candidate set, and of what was cut to make it. It is deterministic: all its arcs together accept
// the earlier set, and the kept arcs alone accept the survivors. It is the product of the two minimal automata, except
// that a path which leaves the survivors rejoins them wherever the earlier set has the same future.
import { explore, relabel, trim, type Automaton } from '../../automata/automaton';
import { follow } from '../../automata/determinize';
import { canonical } from '../../automata/minimize';
import type { Budget } from '../../util/budget';
import type { Assessors } from './assessors';
import type { AutomatonPicture, Standing } from './automaton-picture';
import { candidateLabeller, type Labeller } from './pair-labels';
import type { PairSpace } from './pair-space';
import { pictureOf } from './picturing';

const LEFT = -1;

/** A state of the earlier set's automaton, and one of the survivors' or LEFT. */
type Both = [earlier: number, kept: number];

function together(
  earlier: Automaton,
  kept: Automaton,
  onLeaving: (state: number) => Both | undefined,
  budget: Budget,
) {
  return explore<Both>(
    {
      starts: [[0, 0]],
      key: (both) => both.join(),
      isFinal: ([state]) => earlier.final[state],
      arcs([state, other], emit) {
        for (let arc = earlier.first[state]; arc < earlier.first[state + 1]; arc++) {
          const next = follow(kept, other, earlier.label[arc]);
          const both: Both | undefined =
            next === LEFT ? onLeaving(earlier.target[arc]) : [earlier.target[arc], next];
          if (both) emit(earlier.label[arc], both);
        }
      },
    },
    budget,
  );
}

/**
 * @param before a set that holds this one; without it, the minimal automaton is drawn plain
 * @param lettering for pairs that are not shown as those of a plain string are
 */
export function latticePicture(
  assessors: Assessors,
  lattice: Automaton,
  before?: Automaton,
  lettering?: Pick<PairSpace, 'piece'> & { label: Labeller },
): AutomatonPicture {
  const { space, budget } = assessors;
  const pairs = [...new Set((before ?? lattice).label)].sort((a, b) => space.compare(a, b));
  const places = new Map(pairs.map((pair, place) => [pair, place]));
  const placeOf = (pair: number): number => places.get(pair) ?? 0;
  const least = (one: Automaton): Automaton => canonical(relabel(one, placeOf), budget);
  const kept = least(lattice);
  const earlier = before ? least(before) : kept;
  const homes = new Map(
    together(earlier, kept, () => undefined, budget).states.map((both) => [both[0], both]),
  );
  const whole = together(earlier, kept, (state) => homes.get(state) ?? [state, LEFT], budget);
  const { automaton, oldState } = trim(whole.automaton);
  const keptState = (state: number): number => whole.states[oldState[state]][1];
  const standingOf = (survives: boolean): Standing => (!before ? 'plain' : survives ? 'kept' : 'cut');
  return pictureOf(
    {
      automaton,
      state: (state) => ({
        standing: standingOf(keptState(state) !== LEFT),
        start: state === 0 ? [] : undefined,
        end: automaton.final[state]
          ? { cost: [], standing: standingOf(kept.final[keptState(state)]) }
          : undefined,
      }),
      arc(arc, from) {
        const place = automaton.label[arc];
        const isKept = follow(kept, keptState(from), place) !== LEFT;
        return { pair: pairs[place], cost: [], standing: standingOf(isKept) };
      },
    },
    lettering ?? space,
    lettering?.label ?? candidateLabeller(assessors),
    budget,
  );
}
