// The factorial typology. An outcome is chosen for one input after another, and a choice is kept if constraint
// demotion finds its conditions consistent with those before. Every kept choice leads to a language, since some order
// meets it and that order gives the other inputs winners too. So the time between two languages is polynomial, but for
// outcomes that several contenders give, and for counting the orders.
import { LimitError } from '../../util/budget';
import { Numbering } from '../../util/collections';
import type { Constraint } from '../candidates';
import { conditionOf } from '../ranking/arguments';
import { basisOf, necessaryRankings } from '../ranking/basis';
import { ercKey, isConsistent, stratify, type Con, type Erc } from '../ranking/erc';
import type { OrderCounter } from './counting';
import type { Choices } from './outcomes';
import type { Language } from './results';

const MAX_WAYS = 100_000;

/** The total orders that give one language. */
export interface Region {
  outcomes: number[];
  /** The conditions for each consistent choice of contenders. No order meets two of them. */
  ways: Erc[][];
}

/** In order of their outcomes. */
export function* regions(choices: readonly Choices[], fixed: Erc[], con: Con): Generator<Region> {
  // Inputs with the same conditions go the same way, and a word list has many.
  const kinds = new Numbering<string>();
  const kindOf = choices.map(({ ways }) => kinds.of(keyOf(ways)));
  const distinct = kinds.keys.map((_, kind) => choices[kindOf.indexOf(kind)]);
  for (const { outcomes, ways } of search(distinct, fixed, con)) {
    con.budget.spend(kindOf.length >> 3);
    yield { outcomes: kindOf.map((kind) => outcomes[kind]), ways };
  }
}

function keyOf(outcomes: Choices['ways']): string {
  let key = '';
  for (const ways of outcomes) {
    for (const way of ways) {
      for (const erc of way) key += `${ercKey(erc)} `;
      key += '|';
    }
    key += ';';
  }
  return key;
}

function* search(choices: readonly Choices[], fixed: Erc[], con: Con): Generator<Region> {
  const outcomes: number[] = [];
  const stack = [{ depth: 0, outcome: 0, ways: [fixed] }];
  for (let node; (node = stack.pop());) {
    const { depth, ways } = node;
    if (depth > 0) outcomes[depth - 1] = node.outcome;
    if (depth === choices.length) {
      yield { outcomes: [...outcomes], ways };
      continue;
    }
    const branches = choices[depth].ways
      .map((added, outcome) => ({ depth: depth + 1, outcome, ways: combined(ways, added, con) }))
      .filter((branch) => branch.ways.length > 0);
    // Where one contender is left, what came before entails its conditions.
    if (branches.length === 1 && branches[0].ways.length === ways.length) branches[0].ways = ways;
    stack.push(...branches.reverse());
  }
}

function combined(ways: readonly Erc[][], added: readonly Erc[][], con: Con): Erc[][] {
  const consistent: Erc[][] = [];
  for (const way of ways) {
    for (const more of added) {
      const both = way.concat(more);
      if (isConsistent(both, con)) consistent.push(both);
    }
    if (consistent.length > MAX_WAYS)
      throw new LimitError(`${MAX_WAYS.toLocaleString('en')} ways to derive one language`);
  }
  return consistent;
}

export interface Census {
  constraints: readonly Constraint[];
  con: Con;
  counter: OrderCounter;
  /** The number of total orders in the typology. */
  orders: bigint;
}

export function languageOf(
  { outcomes, ways }: Region,
  { constraints, con, counter, orders }: Census,
): Language {
  const bases = ways.map((way) => basisOf(way, con));
  const counts = bases.map((basis) => counter.count(basis));
  const rankings = counts.reduce((a, b) => a + b);
  const conditions = bases.length === 1 ? bases[0] : necessaryRankings([bases], [], con);
  const sufficient = bases.length === 1 || counter.count(conditions) === rankings;
  const commonest = bases[counts.indexOf(counts.reduce((a, b) => (a >= b ? a : b)))];
  const strata = stratify(sufficient ? conditions : commonest, con) ?? [];
  return {
    outcomes,
    rankings: String(rankings),
    share: shareOf(rankings, orders),
    strata: strata.map((stratum) => stratum.map((index) => constraints[index].name)),
    conditions: conditions.map((row) => conditionOf(row, constraints)),
    sufficient,
  };
}

/** The numbers may be too large for floating point. */
function shareOf(part: bigint, whole: bigint): number {
  return Number.isFinite(Number(whole))
    ? Number(part) / Number(whole)
    : Number((part << 512n) / whole) / 2 ** 512;
}
