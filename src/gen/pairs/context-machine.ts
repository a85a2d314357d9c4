// The machine for `ban X / L _ R` and `require X / L _ R`. A case is one context under one assignment. One automaton
// reads forwards and knows for which cases L X has just ended; another reads backwards and knows for which R is about
// to begin. The machine runs the first and guesses the second, so it has one path for each candidate, and charges a
// violation exactly at the last pair of X.
import { explore, reverse, type Automaton } from '../../automata/automaton';
import type { Classes } from '../../automata/classes';
import { follow } from '../../automata/determinize';
import { buildMachine, NOT_FINAL, simplifyMachine, type Machine } from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import { anyString, concatenate, intersection } from '../../automata/regular';
import type { ContextBody } from '../../language/bodies';
import {
  assignmentCount,
  assignments,
  EMPTY,
  isLeaf,
  variablesOf,
  type Pattern,
} from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import { UNSEEN, type Projection } from './projection';

/** The classes that a machine reads, and its target and contexts over them. */
export interface Alphabets {
  classes: Classes;
  seenClasses: number[];
  edge: number;
  /** @param matches over the classes of the target's own projection */
  target(matches: Automaton): Automaton;
  context(pattern: Pattern, assignment: number): Automaton;
}

/** For a target and contexts that see the same pairs. */
export function sharedAlphabet(projection: Projection): Alphabets {
  const { classes, seenClasses, edge } = projection;
  return {
    classes,
    seenClasses,
    edge,
    target: (matches) => matches,
    context: (pattern, assignment) => projection.compile(pattern, assignment),
  };
}

/** Those of a target's matches that hold a pair for each of the patterns, which the projection must know. */
export function holdingEach(
  projection: Projection,
  matches: Automaton,
  held: readonly Pattern[],
  budget: Budget,
): Automaton {
  const anything = anyString([...projection.seenClasses, projection.edge]);
  return held.reduce(
    (left, pattern) =>
      intersection(left, concatenate([anything, projection.language(pattern), anything], budget), budget),
    matches,
  );
}

/** Follows several languages at once, and says at each point which of them has a match ending there. */
class MultiPatternDfa {
  readonly automaton: Automaton;
  readonly ends: boolean[][];

  constructor({ seenClasses, edge }: Alphabets, languages: readonly Automaton[], budget: Budget) {
    const labels = [...seenClasses, edge];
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
  return kind === 'ban' && isAnywhere && isLeaf(target);
}

/** Most faithfulness constraints are such, and need nothing watched. */
function onePairMachine(classes: Classes, banned: Automaton, budget: Budget): Machine {
  return buildMachine(
    classes,
    {
      starts: [{ state: 0, weight: 0 }],
      arcs: (state, label, emit) => emit(state, Number(follow(banned, 0, label) >= 0)),
      finalWeight: () => 0,
    },
    budget,
  );
}

/** @param projection the target's */
export function contextMachine(
  projection: Projection,
  alphabets: Alphabets,
  body: ContextBody,
  held: readonly Pattern[],
  budget: Budget,
): Machine {
  const { kind, target, contexts } = body;
  const counted = (matches: Automaton): Automaton => holdingEach(projection, matches, held, budget);
  if (bansOnePair(body))
    return onePairMachine(projection.classes, counted(projection.language(target)), budget);
  const variables = variablesOf([target, ...contexts.flatMap(({ left, right }) => [left, right])]);
  budget.checkSize(assignmentCount(variables), 0);
  const cases = assignments(variables).flatMap((assignment) => {
    const matches = alphabets.target(counted(projection.compile(target, assignment)));
    return contexts.map(({ left, right }) => ({
      before: concatenate([alphabets.context(left, assignment), matches], budget),
      after: canonical(reverse(alphabets.context(right, assignment)), budget),
    }));
  });
  const befores = cases.map(({ before }) => before);
  const everyMatch = kind === 'ban' ? [] : [alphabets.target(counted(projection.language(target)))];
  const behind = new MultiPatternDfa(alphabets, [...befores, ...everyMatch], budget);
  const ahead = new MultiPatternDfa(
    alphabets,
    cases.map(({ after }) => after),
    budget,
  );
  const charge = (past: number, future: number): number => {
    const inContext = ahead.ends[future].some((begins, index) => begins && behind.ends[past][index]);
    return Number(kind === 'ban' ? inContext : !inContext && behind.ends[past][cases.length]);
  };
  return simplifyMachine(combine(alphabets, behind, ahead, charge, budget), budget);
}

function combine(
  alphabets: Alphabets,
  behind: MultiPatternDfa,
  ahead: MultiPatternDfa,
  charge: (past: number, future: number) => number,
  budget: Budget,
): Machine {
  const width = ahead.ends.length;
  const atEnd = ahead.step(0, alphabets.edge);
  const futures = new Set([atEnd]);
  const futuresAfter = new Map<number, number[]>();
  for (const later of futures) {
    for (const label of alphabets.seenClasses) {
      const earlier = ahead.step(later, label);
      futures.add(earlier);
      remember(futuresAfter, label * width + earlier, () => []).push(later);
    }
  }
  const atStart = behind.step(0, alphabets.edge);
  return buildMachine(
    alphabets.classes,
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
          ? charge(behind.step(Math.floor(state / width), alphabets.edge), 0)
          : NOT_FINAL,
    },
    budget,
  );
}
