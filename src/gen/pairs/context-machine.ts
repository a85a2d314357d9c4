// The machine for `ban X / L _ R` and `require X / L _ R`. A case is one context under one assignment. One automaton
// reads forwards and knows for which cases L X has just ended; another reads backwards and knows for which R is about
// to begin. The machine runs the first and guesses the second, so it has one path for each candidate, and charges a
// violation exactly at the last pair of X.
import { explore, reverse, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../automata/budget';
import { remember } from '../../automata/collections';
import { follow } from '../../automata/determinize';
import { buildMachine, NOT_FINAL, simplifyMachine, type Machine } from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import { anyString, concatenate } from '../../automata/regular';
import type { ContextBody } from '../../language/bodies';
import { EMPTY, type Pattern } from '../../language/pattern';
import { UNSEEN, type Sight } from './sight';

/** Follows several languages at once, and says at each point which of them has a match ending there. */
class Watcher {
  readonly automaton: Automaton;
  readonly ends: boolean[][];

  constructor(sight: Sight, languages: readonly Automaton[], budget: Budget) {
    const labels = [...sight.seenClasses, sight.edge];
    const parts = languages.map((language) => concatenate([anyString(labels), language], budget));
    const { automaton, states } = explore<number[]>(
      {
        starts: [parts.map(() => 0)],
        key: (tuple) => tuple.join(),
        isFinal: () => true,
        arcs(tuple, emit) {
          for (const label of labels) {
            emit(
              label,
              tuple.map((state, part) => follow(parts[part], state, label)),
            );
          }
        },
      },
      budget,
    );
    this.automaton = automaton;
    this.ends = states.map((tuple) => tuple.map((state, part) => state >= 0 && parts[part].final[state]));
  }

  step(state: number, label: number): number {
    return label === UNSEEN ? state : follow(this.automaton, state, label);
  }
}

function bansOnePair({ kind, target, contexts }: ContextBody): boolean {
  const isAnywhere = contexts.every(({ left, right }) => left === EMPTY && right === EMPTY);
  return kind === 'ban' && isAnywhere && (target.kind === 'symbols' || target.kind === 'pair');
}

/** Most faithfulness constraints are such, and need nothing watched. */
function onePairMachine(sight: Sight, target: Pattern, budget: Budget): Machine {
  const banned = sight.language(target);
  return buildMachine(
    sight,
    {
      starts: [{ state: 0, weight: 0 }],
      arcs: (state, label, emit) => emit(state, Number(follow(banned, 0, label) >= 0)),
      finalWeight: () => 0,
    },
    budget,
  );
}

export function contextMachine(sight: Sight, body: ContextBody, budget: Budget): Machine {
  const { kind, target, contexts } = body;
  if (bansOnePair(body)) return onePairMachine(sight, target, budget);
  const cases = sight.assignments.flatMap((assignment) =>
    contexts.map(({ left, right }) => ({
      before: concatenate([sight.compile(left, assignment), sight.compile(target, assignment)], budget),
      after: reverse(sight.compile(right, assignment)),
    })),
  );
  const befores = cases.map(({ before }) => before);
  const behind = new Watcher(sight, kind === 'ban' ? befores : [...befores, sight.language(target)], budget);
  const ahead = new Watcher(
    sight,
    cases.map(({ after }) => canonical(after, budget)),
    budget,
  );
  const charge = (past: number, future: number): number => {
    const inContext = ahead.ends[future].some((begins, index) => begins && behind.ends[past][index]);
    return Number(kind === 'ban' ? inContext : !inContext && behind.ends[past][cases.length]);
  };
  return simplifyMachine(combine(sight, behind, ahead, charge, budget), budget);
}

function combine(
  sight: Sight,
  behind: Watcher,
  ahead: Watcher,
  charge: (past: number, future: number) => number,
  budget: Budget,
): Machine {
  const width = ahead.ends.length;
  const atEnd = ahead.step(0, sight.edge);
  const futures = new Set([atEnd]);
  const futuresAfter = new Map<number, number[]>();
  for (const later of futures) {
    for (const label of sight.seenClasses) {
      const earlier = ahead.step(later, label);
      futures.add(earlier);
      remember(futuresAfter, label * width + earlier, () => []).push(later);
    }
  }
  const atStart = behind.step(0, sight.edge);
  return buildMachine(
    sight,
    {
      starts: [...futures].map((future) => ({
        state: atStart * width + future,
        weight: charge(atStart, future),
      })),
      arcs(state, label, emit) {
        if (label === UNSEEN) emit(state, 0);
        const past = behind.step(Math.floor(state / width), label);
        for (const future of futuresAfter.get(label * width + (state % width)) ?? []) {
          emit(past * width + future, charge(past, future));
        }
      },
      finalWeight: (state) =>
        state % width === atEnd ? charge(behind.step(Math.floor(state / width), sight.edge), 0) : NOT_FINAL,
    },
    budget,
  );
}
