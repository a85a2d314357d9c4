// Sets of demands that no ranking meets. A smallest one is found by iterative deepening: while a set can still be met,
// something is known that any conflict around it must hold, and the search branches on that. The problem is NP-hard,
// but conflicts are small.
import { range } from '../../util/collections';
import { solve, wayMet, type Demand, type Solution } from './demands';
import { demote, ercKey, levelsOf, type Con, type Erc } from './erc';

/** Given some demands, the others of which a conflict must hold one; undefined if they are a conflict already. */
type Wanted = (chosen: readonly number[]) => readonly number[] | undefined;

function failing(demands: readonly Demand[], { strata }: Solution, con: Con): number[] {
  con.budget.spend(demands.length);
  const order = strata.flat().map((index) => [index]);
  const levels = levelsOf(order, con.size);
  return range(demands.length).filter((at) => !wayMet(demands[at], levels));
}

function solveSome(
  demands: readonly Demand[],
  chosen: readonly number[],
  fixed: readonly Erc[],
  con: Con,
): Solution | undefined {
  return solve(
    chosen.map((at) => demands[at]),
    fixed,
    con,
  );
}

/** The indices of a conflict from which nothing can be dropped. Earlier demands are favoured. There must be one. */
export function irreducibleConflict(demands: readonly Demand[], fixed: readonly Erc[], con: Con): number[] {
  let chosen: number[] = [];
  for (let solution; (solution = solveSome(demands, chosen, fixed, con));) {
    const [next] = failing(demands, solution, con);
    if (next === undefined) throw new Error('These demands can all be met.');
    chosen.push(next);
  }
  for (const dropped of chosen.toReversed()) {
    const rest = chosen.filter((at) => at !== dropped);
    if (!solveSome(demands, rest, fixed, con)) chosen = rest;
  }
  return chosen.sort((a, b) => a - b);
}

/** A conflict of the fewest demands, given any conflict. */
export function smallestConflict(
  demands: readonly Demand[],
  fixed: readonly Erc[],
  con: Con,
  known: number[],
): number[] {
  const isPlain = demands.every((demand) => demand.length === 1 && demand[0].length === 1);
  const wanted = isPlain ? byFusion(demands.flat(2), fixed, con) : byCounterexample(demands, fixed, con);
  const tried = new Set<number>();
  const extend = (chosen: number[], room: number): number[] | undefined => {
    const next = wanted(chosen);
    if (!next) return chosen;
    if (room === 0) return undefined;
    const fresh = next.filter((at) => !tried.has(at));
    for (const at of fresh) {
      tried.add(at);
      const conflict = extend([...chosen, at], room - 1);
      if (conflict) return conflict;
    }
    for (const at of fresh) tried.delete(at);
    return undefined;
  };
  for (let size = 1; size < known.length; size++) {
    const conflict = extend([], size);
    if (conflict) return conflict.sort((a, b) => a - b);
  }
  return known;
}

/** Conditions conflict when each column with a W has an L (Prince 2002). `fixed` holds simple dominations. */
function byFusion(ercs: readonly Erc[], fixed: readonly Erc[], con: Con): Wanted {
  const unmet = new Set(demote([...fixed, ...ercs], con).unmet);
  const firsts = new Map(
    range(ercs.length)
      .reverse()
      .filter((at) => unmet.has(ercs[at]))
      .map((at) => [ercKey(ercs[at]), at]),
  );
  const suspects = [...firsts.values()].sort((a, b) => a - b);
  const losing = ercs.map(({ l }) => {
    const columns = new Set(l);
    for (const column of columns)
      for (const { w, l: lower } of fixed) if (w[0] === column) columns.add(lower[0]);
    return columns;
  });
  const withL = range(con.size).map((column) => suspects.filter((at) => losing[at].has(column)));
  return (chosen) => {
    con.budget.spend(1 + chosen.length);
    if (chosen.length === 0) return suspects;
    let fewest: number[] | undefined;
    for (const row of chosen) {
      for (const column of ercs[row].w) {
        const isFewer = !fewest || withL[column].length < fewest.length;
        if (isFewer && !chosen.some((at) => losing[at].has(column))) fewest = withL[column];
      }
    }
    return fewest;
  };
}

/** A conflict holds one of the demands that any given order fails, so orders that fail few are sought and kept. */
function byCounterexample(demands: readonly Demand[], fixed: readonly Erc[], con: Con): Wanted {
  const failures: number[][] = [];
  return (chosen) => {
    con.budget.spend(1 + failures.length);
    const known = failures.find((failed) => !failed.some((at) => chosen.includes(at)));
    if (known) return known;
    const solution = solveSome(demands, chosen, fixed, con);
    if (!solution) return undefined;
    let failed = failing(demands, solution, con);
    for (const added of failed) {
      if (!failed.includes(added)) continue;
      const kept = range(demands.length).filter((at) => at === added || !failed.includes(at));
      const better = solveSome(demands, kept, fixed, con);
      if (better) failed = failing(demands, better, con);
    }
    failures.push(failed);
    failures.sort((a, b) => a.length - b.length);
    return failed;
  };
}
