// The picture of a candidate set, and of what was cut to make it. It is deterministic: all its arcs together accept
// the earlier set, and the kept arcs alone accept the survivors. It is the product of the two minimal automata, except
// that a path which leaves the survivors rejoins them wherever the earlier set has the same future.
import { explore, relabel, trim, type Automaton } from '../../automata/automaton';
import { follow } from '../../automata/determinize';
import { canonical } from '../../automata/minimize';
import type { Piece } from '../../theory/candidates';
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

/** @param before a set that holds this one; without it, the minimal automaton is drawn plain */
export function latticePicture(
  assessors: Assessors,
  lattice: Automaton,
  before?: Automaton,
): AutomatonPicture {
  const piece = (pair: number): Piece => assessors.space.piece(pair);
  return labelledPicture({ ...assessors, piece, label: candidateLabeller(assessors) }, lattice, before);
}

/** The same, for pairs that are shown in some other way. */
export function labelledPicture(
  {
    space,
    piece,
    label,
    budget,
  }: Pick<Assessors, 'space' | 'budget'> & { piece: PairSpace['piece']; label: Labeller },
  lattice: Automaton,
  before?: Automaton,
): AutomatonPicture {
  const pairs = [...new Set((before ?? lattice).label)].sort((a, b) => space.compare(a, b));
  const places = new Map(pairs.map((pair, place) => [pair, place]));
  const least = (one: Automaton): Automaton =>
    canonical(
      relabel(one, (pair) => places.get(pair) ?? 0),
      budget,
    );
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
        return {
          pair: pairs[place],
          cost: [],
          standing: standingOf(follow(kept, keptState(from), place) !== LEFT),
        };
      },
    },
    { piece },
    label,
    budget,
  );
}
