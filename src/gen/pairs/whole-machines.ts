// Machines for patterns that cover a whole candidate: `shape`, `map`, `match` and `weigh`.
import { EPSILON, relabel, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { follow } from '../../automata/determinize';
import { buildMachine, NOT_FINAL, type Machine } from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import type { Pattern } from '../../language/pattern';
import { UNSEEN, type Projection } from './projection';

const FAILED = -1;

/** A deterministic machine that ends at one cost if the seen pairs are in the language, and at another if not. */
function membershipMachine(
  projection: Projection,
  language: Automaton,
  inside: number,
  outside: number,
  budget: Budget,
): Machine {
  return buildMachine(
    projection.classes,
    {
      starts: [{ state: 0, weight: 0 }],
      arcs(state, label, emit) {
        const next = label === UNSEEN ? state : follow(language, state, label);
        if (next !== FAILED || outside !== NOT_FINAL) emit(next, 0);
      },
      finalWeight: (state) => (state !== FAILED && language.final[state] ? inside : outside),
    },
    budget,
  );
}

export function languageFilter(projection: Projection, language: Automaton, budget: Budget): Machine {
  return membershipMachine(projection, language, 0, NOT_FINAL, budget);
}

export function filterMachine(projection: Projection, pattern: Pattern, budget: Budget): Machine {
  return languageFilter(projection, projection.language(pattern), budget);
}

export function matchMachine(projection: Projection, pattern: Pattern, budget: Budget): Machine {
  return membershipMachine(projection, projection.language(pattern), 0, 1, budget);
}

/** A filter for the candidates that a `weigh` pattern cannot match. */
export function unweighableMachine(projection: Projection, pattern: Pattern, budget: Budget): Machine {
  const plain = relabel(projection.language(pattern), (label) =>
    label === projection.penalty ? EPSILON : label,
  );
  return membershipMachine(projection, canonical(plain, budget), NOT_FINAL, 0, budget);
}

/** Each run of `!` is charged to the arc before it. */
export function weighMachine(projection: Projection, pattern: Pattern, budget: Budget): Machine {
  const language = projection.language(pattern);
  const { first, label, final } = language;
  const canGoOn = (state: number): boolean =>
    final[state] || (first[state] < first[state + 1] && label[first[state]] !== projection.penalty);
  const afterPenalties = (from: number): { state: number; weight: number }[] => {
    const run = new Set<number>();
    for (
      let state = from;
      state !== FAILED && !run.has(state);
      state = follow(language, state, projection.penalty)
    ) {
      run.add(state);
    }
    return [...run].map((state, weight) => ({ state, weight })).filter(({ state }) => canGoOn(state));
  };
  return buildMachine(
    projection.classes,
    {
      starts: afterPenalties(0),
      arcs(from, on, emit) {
        if (on === UNSEEN) emit(from, 0);
        else for (const { state, weight } of afterPenalties(follow(language, from, on))) emit(state, weight);
      },
      finalWeight: (state) => (final[state] ? 0 : NOT_FINAL),
    },
    budget,
  );
}
