// `in input`: a target that sees the pairs that it would with no contexts, between contexts that see the input. Both are
// restated over the classes that refine the two projections, where each passes over what it does not see.
import { explore, type Automaton } from '../../automata/automaton';
import { jointClasses } from '../../automata/classes';
import { follow } from '../../automata/determinize';
import { minimize } from '../../automata/minimize';
import * as regular from '../../automata/regular';
import type { Pattern } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { range } from '../../util/collections';
import type { Alphabets } from './context-machine';
import type { PairSpace } from './pair-space';
import { UNSEEN, type Projection } from './projection';

export function withInputContexts(
  space: PairSpace,
  target: Projection,
  contexts: Projection,
  patterns: readonly Pattern[],
  budget: Budget,
): Alphabets {
  const { classes, example } = jointClasses(
    [target.classes, contexts.classes],
    space.examplesFor(patterns, budget),
    budget,
  );
  const seenClasses = range(classes.count).slice(1);
  const edge = classes.count;
  const restated = (projection: Projection, automaton: Automaton): Automaton => {
    const arcs = (state: number, emit: (label: number, next: number) => void): void => {
      for (const label of [...seenClasses, edge]) {
        const own = label === edge ? projection.edge : projection.classes.of(example[label]);
        const next = own === UNSEEN ? state : follow(automaton, state, own);
        if (next >= 0) emit(label, next);
      }
    };
    return minimize(
      explore({ starts: [0], key: Number, isFinal: (state) => automaton.final[state], arcs }, budget)
        .automaton,
      budget,
    );
  };
  const visible = regular.oneOf([
    ...seenClasses.filter((label) => target.classes.of(example[label]) !== UNSEEN),
    edge,
  ]);
  const anything = regular.anyString([...seenClasses, edge]);
  const fromSeenToSeen = regular.intersection(
    regular.concatenate([visible, anything], budget),
    regular.concatenate([anything, visible], budget),
    budget,
  );
  return {
    classes,
    seenClasses,
    edge,
    target: (automaton) => regular.intersection(restated(target, automaton), fromSeenToSeen, budget),
    context: (pattern, assignment) => restated(contexts, contexts.compile(pattern, assignment)),
  };
}
