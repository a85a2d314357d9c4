// A constraint over strings of pairs, compiled when it is first used.
import { reverse, type Automaton } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import { follow } from '../../automata/determinize';
import {
  buildMachine,
  freeMachine,
  simplifyMachine,
  type Machine,
  type MachineDescription,
} from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import type { Comparison } from '../../language/analysis';
import type { AlignBody, Body } from '../../language/bodies';
import { NOTHING, type Pattern } from '../../language/pattern';
import { patternsOf, type ConjunctionBody, type Rule } from '../../language/rules';
import type { Violation } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import type { Budget } from '../../util/budget';
import { filled, lazily, range, remember, sum } from '../../util/collections';
import { Alignment } from './alignment';
import { chargesAlong, type PairString } from './charges';
import { conjunctionMachine, domainPatterns } from './conjunction';
import { contextMachine, holdingEach, sharedAlphabet, type Alphabets } from './context-machine';
import { withInputContexts } from './input-contexts';
import type { PairSpace } from './pair-space';
import { Projection, UNSEEN } from './projection';
import { joiningFor, type Joining } from './syllables/joining';
import { labellerOf } from './syllables/labeller';
import { matchMachine, unweighableMachine, weighMachine } from './whole-machines';

export interface Assessment {
  count: number;
  violations: Violation[];
}

export interface Assessor {
  /** False for `align`, whose machine is only right for costs below its `reach`. */
  finiteState: boolean;
  /** @param located whether each violation must be charged at its own location */
  machine(reach: number, located: boolean): Machine;
  /** For `weigh`: a filter for the candidates that it cannot match. */
  unweighable?(): Machine;
  assess(candidate: PairString, comparison: Comparison): Assessment;
  /** Those that tell apart the pairs that it does. */
  patterns: readonly Pattern[];
}

/** It reads pairs as Gen makes them. */
export function assessorOf(space: PairSpace, rule: Rule, budget: Budget): Assessor {
  const inner = labelledAssessor(space, rule, budget);
  const outer = joinedAssessor(inner, joiningFor(space, inner.patterns, budget), budget);
  if (outer === inner) return inner;
  return {
    ...outer,
    assess: ({ pairs, locations }, comparison) =>
      inner.assess({ pairs: labellerOf(space, budget)?.labelled(pairs) ?? pairs, locations }, comparison),
  };
}

/** The same assessor, whose machines work out the syllable labels for themselves. */
export function joinedAssessor(inner: Assessor, join: Joining | undefined, budget: Budget): Assessor {
  if (!join) return inner;
  const machines = new WeakMap<Machine, Machine>();
  const joined = (machine: Machine): Machine =>
    remember(machines, machine, () =>
      inner.finiteState ? simplifyMachine(join(machine), budget) : join(machine),
    );
  const { unweighable } = inner;
  return {
    ...inner,
    machine: (reach, located) => joined(inner.machine(reach, located)),
    unweighable: unweighable && (() => joined(unweighable())),
  };
}

/** It reads pairs that have their syllable labels already. */
export function labelledAssessor(space: PairSpace, rule: Rule, budget: Budget): Assessor {
  const { body } = rule;
  const patterns = patternsOf(rule);
  if (body.kind === 'align') return { ...alignAssessor(space, body, budget), patterns };
  if (body.kind === 'conjunction') return conjunctionAssessor(space, body, patterns, budget);
  const made =
    body.kind === 'priority' ? priorityAssessor(space, budget) : patternAssessor(space, body, rule, budget);
  return { ...made, patterns };
}

/** One that charges nothing. */
export function freeAssessor(): Assessor {
  const machine = freeMachine();
  return {
    finiteState: true,
    machine: () => machine,
    assess: () => ({ count: 0, violations: [] }),
    patterns: [],
  };
}

type Made = Omit<Assessor, 'patterns'>;

function priorityAssessor(space: PairSpace, budget: Budget): Made {
  const most = [...(space.system?.morphemes.values() ?? [])].reduce(
    (found, { allomorphs }) => Math.max(found, allomorphs.length),
    2,
  );
  const description: MachineDescription = {
    starts: [{ state: 0, weight: 0 }],
    arcs: (state, passedOver, emit) => emit(state, passedOver),
    finalWeight: () => 0,
  };
  const machine = lazily(() =>
    buildMachine(new Classes(most, (pair) => space.labels(pair).passedOver ?? 0), description, budget),
  );
  return machineAssessor(machine, (pairs, end) => (space.input(pairs[end]) === NOTHING ? [] : [end]), budget);
}

function conjunctionAssessor(
  space: PairSpace,
  { members, per }: ConjunctionBody,
  own: readonly Pattern[],
  budget: Budget,
): Assessor {
  const patterns = [...own, ...domainPatterns(space, per)];
  const machine = lazily(() => {
    const machines = members.map((member) => labelledAssessor(space, member, budget).machine(1, false));
    return conjunctionMachine(space, machines, per, space.examplesFor(patterns, budget), budget);
  });
  return { ...machineAssessor(machine, (_, end) => [end], budget), patterns };
}

function alignAssessor(space: PairSpace, body: AlignBody, budget: Budget): Made {
  const alignment = lazily(() => new Alignment(space, body, budget));
  const machines = new Map<string, Machine>();
  return {
    finiteState: false,
    machine: (reach, located) =>
      remember(machines, `${reach} ${located}`, () => alignment().machine(reach, located)),
    assess({ pairs, locations }) {
      const violations = alignment()
        .violations(pairs)
        .map((pieces) => ({ location: locations[pieces[0]], pieces }));
      return { count: violations.length, violations };
    },
  };
}

function patternAssessor(space: PairSpace, body: Exclude<Body, AlignBody>, rule: Rule, budget: Budget): Made {
  const { on, inputs, holding } = rule;
  const contexts = 'contexts' in body ? body.contexts.flatMap(({ left, right }) => [left, right]) : [];
  const projection = lazily(
    () =>
      new Projection(space, [body.target, ...(inputs ? [] : contexts)], { on, unnaming: holding }, budget),
  );
  const alphabets = (): Alphabets => {
    if (!inputs) return sharedAlphabet(projection());
    const ofContexts = new Projection(space, contexts, { on: inputs, inputOnly: true }, budget);
    return withInputContexts(space, projection(), ofContexts, patternsOf(rule), budget);
  };
  const machine = lazily(() => {
    if ('contexts' in body) return contextMachine(projection(), alphabets(), body, holding, budget);
    return (body.kind === 'match' ? matchMachine : weighMachine)(projection(), body.target, budget);
  });
  const backwards = lazily(() =>
    canonical(
      reverse(holdingEach(projection(), projection().language(body.target), holding, budget)),
      budget,
    ),
  );
  const earners = (pairs: readonly number[], end: number): number[] => {
    if (body.kind === 'match')
      return range(pairs.length).filter((at) => projection().classes.of(pairs[at]) !== UNSEEN);
    if (body.kind === 'weigh') return end < 0 ? [] : [end];
    return matchEndingAt(end, pairs, projection(), backwards(), budget);
  };
  if (body.kind !== 'weigh') return machineAssessor(machine, earners, budget);
  const unweighable = lazily(() => unweighableMachine(projection(), body.target, budget));
  return { ...machineAssessor(machine, earners, budget, true), unweighable };
}

/**
 * @param earners the pairs that earn a violation which is charged at an index, where -1 and the length are the edges
 * @param hasChoices whether the way that is best by direction may not be that with the fewest violations
 */
function machineAssessor(
  machine: () => Machine,
  earners: (pairs: readonly number[], end: number) => number[],
  budget: Budget,
  hasChoices = false,
): Made {
  return {
    finiteState: true,
    machine,
    assess(candidate, comparison) {
      const { pairs, locations } = candidate;
      const charges = chargesAlong(machine(), candidate, comparison, budget);
      const violations = charges.flatMap((charge, index) => {
        const location = locations[Math.min(index, pairs.length) - 1] ?? 0;
        return charge === 0 ? [] : filled(charge, { location, pieces: earners(pairs, index - 1) });
      });
      const mayDiffer = hasChoices && isDirectional(comparison);
      return {
        count: sum(mayDiffer ? chargesAlong(machine(), candidate, { by: 'count' }, budget) : charges),
        violations,
      };
    },
  };
}

/**
 * The seen pairs of the shortest match that ends at `end`, where -1 and the length are the edges.
 * @param backwards accepts the matches, read from the right
 */
function matchEndingAt(
  end: number,
  pairs: readonly number[],
  { classes, edge }: Projection,
  backwards: Automaton,
  budget: Budget,
): number[] {
  const found: number[] = [];
  for (let at = end, state = 0; state >= 0 && at >= -1 && !backwards.final[state]; at--) {
    budget.spend();
    const label = at < 0 || at === pairs.length ? edge : classes.of(pairs[at]);
    if (label !== UNSEEN) state = follow(backwards, state, label);
    if (label !== UNSEEN && label !== edge) found.push(at);
  }
  return found.reverse();
}
