// The ranking arguments: what every working ranking has in common, and the pairs that prove each part of it.
import { sum } from '../../util/collections';
import type { Constraint } from '../candidates';
import { denial, necessaryRankings } from './basis';
import { irreducibleConflict } from './conflict';
import { solve, viableWays, type Demand } from './demands';
import { ercOf, isConsistent, isTie, type Erc } from './erc';
import type { Data } from './learn';
import { contestsOf, demandsOf, pairOf, type Contest } from './pairs';
import type { Arguments, Condition } from './results';

export function conditionOf({ w, l }: Erc, constraints: readonly Constraint[]): Condition {
  return { above: w.map((index) => constraints[index].name), below: constraints[l[0]].name };
}

/** The data must be consistent, and each datum complete. */
export function argumentsFor(all: Data, constraints: readonly Constraint[]): Omit<Arguments, 'idle'> {
  const { data, fixed, con } = all;
  const demands = viableWays(
    data.map((datum) => datum.demand()),
    fixed,
    con,
  );
  const basis = necessaryRankings(demands, fixed, con);
  const contests = data.flatMap((datum) => contestsOf(datum)).filter(asksSomething);
  contests.sort((a, b) => doubt(a.demand) - doubt(b.demand));
  return {
    necessary: basis.map((row) => ({
      ...conditionOf(row, constraints),
      evidence: proofOf(row, contests, all).map(pairOf),
    })),
    sufficient: demands.every((demand) => demand.length === 1) || isEnough(basis, all),
  };
}

function asksSomething({ demand }: Contest): boolean {
  return demand.some((way) => way.some(({ w, l }) => l.length > 0 || w.length === 0));
}

/** A pair with fewer Ws makes a clearer argument. */
function doubt(demand: Demand): number {
  return sum(demand.flat().map(({ w }) => w.length));
}

/** Pairs that leave no ranking in which the row is false. One that does so alone is preferred. */
function proofOf(row: Erc, contests: readonly Contest[], { fixed, con }: Data): Contest[] {
  const denied = [...fixed, ...denial(row)];
  if (!isConsistent(denied, con)) return [];
  con.budget.spend(contests.length);
  const isDirect = ({ w, l }: Erc): boolean =>
    l.includes(row.l[0]) && w.every((index) => row.w.includes(index));
  const direct = contests.find(({ demand }) => demand.every((way) => way.some(isDirect)));
  if (direct) return [direct];
  return irreducibleConflict(demandsOf(contests), denied, con).map((at) => contests[at]);
}

/** Whether no order that meets the basis lets a rival match or beat every alignment. */
function isEnough(basis: readonly Erc[], { data, con }: Data): boolean {
  return data.every(({ rivals, alignments }) =>
    rivals.every((rival) => {
      const upset = alignments.map(({ costs }) => ercOf(rival.costs, costs)).filter((erc) => !isTie(erc));
      return !solve([[upset]], basis, con);
    }),
  );
}
