// The machine for `ban X / L _ R` and `require X / L _ R`. A case is one context under one assignment. One automaton
// reads forwards and knows for which cases L X has just ended; another reads backwards and knows for which R is about
// to begin. The machine runs the first and guesses the second, so it has one path for each candidate, and charges a
// violation exactly at the last pair of X.
import { explore, reverse, type Automaton } from '../../automata/automaton';
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import { follow } from '../../automata/determinize';
import { buildMachine, NOT_FINAL, simplifyMachine, type Machine } from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import { anyString, concatenate } from '../../automata/regular';
import type { ContextBody } from '../../language/bodies';
import { EMPTY, type Pattern } from '../../language/pattern';
import { UNSEEN, type Projection } from './projection';

/** Follows several languages at once, and says at each point which of them has a match ending there. */
class MultiPatternDfa {
  readonly automaton: Automaton;
  readonly ends: boolean[][];

  constructor(projection: Projection, languages: readonly Automaton[], budget: Budget) {
    const labels = [...projection.seenClasses, projection.edge];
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
function onePairMachine(projection: Projection, target: Pattern, budget: Budget): Machine {
  const banned = projection.language(target);
  return buildMachine(
    projection.classes,
    {
      starts: [{ state: 0, weight: 0 }],
      arcs: (state, label, emit) => emit(state, Number(follow(banned, 0, label) >= 0)),
      finalWeight: () => 0,
    },
    budget,
  );
}

export function contextMachine(projection: Projection, body: ContextBody, budget: Budget): Machine {
  const { kind, target, contexts } = body;
  if (bansOnePair(body)) return onePairMachine(projection, target, budget);
  const cases = projection.assignments.flatMap((assignment) =>
    contexts.map(({ left, right }) => ({
      before: concatenate(
        [projection.compile(left, assignment), projection.compile(target, assignment)],
        budget,
      ),
      after: reverse(projection.compile(right, assignment)),
    })),
  );
  const befores = cases.map(({ before }) => before);
  const behind = new MultiPatternDfa(
    projection,
    kind === 'ban' ? befores : [...befores, projection.language(target)],
    budget,
  );
  const ahead = new MultiPatternDfa(
    projection,
    cases.map(({ after }) => canonical(after, budget)),
    budget,
  );
  const charge = (past: number, future: number): number => {
    const inContext = ahead.ends[future].some((begins, index) => begins && behind.ends[past][index]);
    return Number(kind === 'ban' ? inContext : !inContext && behind.ends[past][cases.length]);
  };
  return simplifyMachine(combine(projection, behind, ahead, charge, budget), budget);
}

function combine(
  projection: Projection,
  behind: MultiPatternDfa,
  ahead: MultiPatternDfa,
  charge: (past: number, future: number) => number,
  budget: Budget,
): Machine {
  const width = ahead.ends.length;
  const atEnd = ahead.step(0, projection.edge);
  const futures = new Set([atEnd]);
  const futuresAfter = new Map<number, number[]>();
  for (const later of futures) {
    for (const label of projection.seenClasses) {
      const earlier = ahead.step(later, label);
      futures.add(earlier);
      remember(futuresAfter, label * width + earlier, () => []).push(later);
    }
  }
  const atStart = behind.step(0, projection.edge);
  return buildMachine(
    projection.classes,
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
        state % width === atEnd
          ? charge(behind.step(Math.floor(state / width), projection.edge), 0)
          : NOT_FINAL,
    },
    budget,
  );
}
