// Local conjunction (Smolensky 1993): one violation for each domain that holds a violation of both constraints, charged
// at the one that completes it. The members' machines run side by side, and each open domain remembers what it has met.
import { Classes, jointClasses } from '../../automata/classes';
import {
  buildMachine,
  eachArc,
  freeMachine,
  NOT_FINAL,
  simplifyMachine,
  type Machine,
  type MachineDescription,
} from '../../automata/machine';
import { OPENS, SLOTS } from '../../language/labels';
import { atomOf, type Pattern } from '../../language/pattern';
import { DOT } from '../../language/prosodic-marks';
import type { ConjunctionBody } from '../../language/rules';
import type { Budget } from '../../util/budget';
import { Numbering } from '../../util/collections';
import type { PairSpace } from './pair-space';

/** What a domain has met: one of the two members, or both. A constraint joined with itself must be met twice. */
const [FIRST, SECOND, BOTH] = [1, 2, 3];
/** The bits for all the domains that can be open at once. */
const MEMORY = 4 ** SLOTS.length;

/** A pair's part in the domains: which it lies in, if any, and whether that starts before it or ends after it. */
interface Role {
  domain?: number;
  starts?: boolean;
  ends?: boolean;
}

/** Those that tell apart the pairs that have different roles. */
export function domainPatterns({ inventory, system }: PairSpace, per: ConjunctionBody['per']): Pattern[] {
  if (per === 'syllable') return [atomOf([inventory.numberOf(DOT) ?? -1])];
  const names = per === 'morpheme' ? [OPENS, ...(system?.slots ?? [])] : [];
  return names.map((name) => ({ kind: 'pair', labels: [{ name, has: true }] }));
}

function roleOf(space: PairSpace, per: ConjunctionBody['per'], pair: number): Role {
  if (per !== 'morpheme')
    return {
      domain: 0,
      ends: per === 'segment' || (per === 'syllable' && space.inventory.names[space.output(pair)] === DOT),
    };
  const { names = [] } = space.labels(pair);
  const slot = SLOTS.findIndex((name) => names.includes(name));
  return slot < 0 ? {} : { domain: slot, starts: names.includes(OPENS) };
}

/** @param examples a pair of each kind that the members and the domains tell apart */
export function conjunctionMachine(
  space: PairSpace,
  members: readonly Machine[],
  per: ConjunctionBody['per'],
  examples: readonly number[],
  budget: Budget,
): Machine {
  const roles = new Numbering<string>();
  const roleKey = (pair: number): number => roles.of(JSON.stringify(roleOf(space, per, pair)));
  examples.forEach(roleKey);
  const { classes, example } = jointClasses(
    [...members.map((one) => one.classes), new Classes(roles.keys.length, roleKey)],
    examples,
    budget,
  );
  const [a, b = freeMachine()] = members;
  const width = b.finalWeight.length;
  const stateOf = (p: number, q: number, memory: number): number => (p * width + q) * MEMORY + memory;
  const statesIn = (state: number): number[] => [
    Math.floor(state / MEMORY / width),
    Math.floor(state / MEMORY) % width,
  ];
  const description: MachineDescription = {
    starts: a.starts.flatMap((p) =>
      b.starts.map((q) => ({ state: stateOf(p.state, q.state, 0), weight: 0 })),
    ),
    arcs(state, pairClass, emit) {
      const pair = example[pairClass];
      const role = roleOf(space, per, pair);
      const [left, right] = statesIn(state);
      eachArc(a, left, a.classes.of(pair), (p, first) =>
        eachArc(b, right, b.classes.of(pair), (q, second) => {
          const { memory, charge } = noted(state % MEMORY, role, (met) =>
            members.length > 1
              ? met | (first && FIRST) | (second && SECOND)
              : first
                ? met
                  ? BOTH
                  : FIRST
                : met,
          );
          emit(stateOf(p, q, memory), charge);
        }),
      );
    },
    finalWeight: (state) =>
      statesIn(state).some((own, at) => [a, b][at].finalWeight[own] === NOT_FINAL) ? NOT_FINAL : 0,
  };
  return simplifyMachine(buildMachine(classes, description, budget), budget);
}

function noted(
  memory: number,
  { domain, starts, ends }: Role,
  meet: (met: number) => number,
): { memory: number; charge: number } {
  if (domain === undefined) return { memory, charge: 0 };
  const shift = 2 * domain;
  const before = starts ? 0 : (memory >> shift) & BOTH;
  const after = meet(before);
  return {
    memory: (memory & ~(BOTH << shift)) | (ends ? 0 : after << shift),
    charge: Number(after === BOTH && before !== BOTH),
  };
}
