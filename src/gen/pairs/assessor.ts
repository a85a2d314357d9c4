// A constraint over strings of pairs, compiled when it is first used.
import { chain, reverse, shortestPath, type Automaton } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import { follow } from '../../automata/determinize';
import { product, weightedPartOf } from '../../automata/lattice';
import { NOT_FINAL, type Machine } from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import type { Comparison } from '../../language/analysis';
import type { AlignBody, Body, Rule } from '../../language/bodies';
import type { Violation } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import type { Budget } from '../../util/budget';
import { filled, lazily, range, remember, sum } from '../../util/collections';
import { Alignment } from './alignment';
import { contextMachine } from './context-machine';
import type { PairSpace } from './pair-space';
import { Projection, UNSEEN } from './projection';
import { prune } from './prune';
import { matchMachine, unweighableMachine, weighMachine } from './whole-machines';

export interface Assessment {
  count: number;
  violations: Violation[];
}

/** One candidate. `locations` is parallel to `pairs`, and never rises by more than one. */
export interface PairString {
  pairs: readonly number[];
  locations: readonly number[];
}

export interface Assessor {
  /** False for `align`, whose machine is only right for costs below its `reach`. */
  finiteState: boolean;
  /** @param located whether each violation must be charged at its own location */
  machine(reach: number, located: boolean): Machine;
  /** For `weigh`: a filter for the candidates that it cannot match. */
  unweighable?(): Machine;
  assess(candidate: PairString, comparison: Comparison): Assessment;
}

export function assessorOf(
  space: PairSpace,
  { body, on }: Pick<Rule, 'body' | 'on'>,
  budget: Budget,
): Assessor {
  return body.kind === 'align'
    ? alignAssessor(space, body, budget)
    : patternAssessor(space, body, on, budget);
}

/** One that charges nothing. */
export function freeAssessor(): Assessor {
  const machine: Machine = {
    classes: new Classes(1, () => 0),
    starts: [{ state: 0, weight: 0 }],
    finalWeight: [0],
    first: [0, 1],
    target: [0],
    weight: [0],
  };
  return { finiteState: true, machine: () => machine, assess: () => ({ count: 0, violations: [] }) };
}

function alignAssessor(space: PairSpace, body: AlignBody, budget: Budget): Assessor {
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

function patternAssessor(
  space: PairSpace,
  body: Exclude<Body, AlignBody>,
  on: Rule['on'],
  budget: Budget,
): Assessor {
  const contexts = 'contexts' in body ? body.contexts.flatMap(({ left, right }) => [left, right]) : [];
  const projection = lazily(() => new Projection(space, [body.target, ...contexts], { on }, budget));
  const machine = lazily(() => {
    if ('contexts' in body) return contextMachine(projection(), body, budget);
    return (body.kind === 'match' ? matchMachine : weighMachine)(projection(), body.target, budget);
  });
  const backwards = lazily(() => canonical(reverse(projection().language(body.target)), budget));
  const earners = (pairs: readonly number[], end: number): number[] => {
    if (body.kind === 'match')
      return range(pairs.length).filter((at) => projection().classes.of(pairs[at]) !== UNSEEN);
    if (body.kind === 'weigh') return end < 0 ? [] : [end];
    return matchEndingAt(end, pairs, projection(), backwards(), budget);
  };

  return {
    finiteState: true,
    machine,
    ...(body.kind === 'weigh' && {
      unweighable: lazily(() => unweighableMachine(projection(), body.target, budget)),
    }),
    assess(candidate, comparison) {
      const { pairs, locations } = candidate;
      const charges = chargesAlong(machine(), candidate, comparison, budget);
      const violations = charges.flatMap((charge, index) => {
        const location = locations[Math.min(index, pairs.length) - 1] ?? 0;
        return charge === 0 ? [] : filled(charge, { location, pieces: earners(pairs, index - 1) });
      });
      const mayDiffer = body.kind === 'weigh' && isDirectional(comparison);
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

/** What the machine's best path charges at the start, at each pair, and at the end. */
function chargesAlong(
  machine: Machine,
  candidate: PairString,
  comparison: Comparison,
  budget: Budget,
): number[] {
  budget.spend(candidate.pairs.length);
  const plain = chargesOfOnlyPath(machine, candidate.pairs);
  if (plain) return plain;
  const weighted = product(
    { ...chain(candidate.pairs), layer: [0, ...candidate.locations] },
    machine,
    budget,
  );
  const best = weightedPartOf(weighted, prune(weighted, comparison, budget));
  const path = shortestPath(best);
  if (!path) return [];
  const start = best.startWeight[best.starts.indexOf(path.start)];
  return [start, ...path.arcs.map((arc) => best.weight[arc]), best.finalWeight[path.end]];
}

/** The same without a search, if the machine never has a choice. */
function chargesOfOnlyPath(machine: Machine, pairs: readonly number[]): number[] | undefined {
  const { starts, first, classes } = machine;
  if (starts.length !== 1) return undefined;
  let { state } = starts[0];
  const charges = [starts[0].weight];
  for (const pair of pairs) {
    const slot = state * classes.count + classes.of(pair);
    if (first[slot + 1] - first[slot] !== 1) return undefined;
    charges.push(machine.weight[first[slot]]);
    state = machine.target[first[slot]];
  }
  return machine.finalWeight[state] === NOT_FINAL ? undefined : [...charges, machine.finalWeight[state]];
}
