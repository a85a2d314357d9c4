// Rankings for winners that may win by any of several alignments. Each alignment brings its own conditions, so the
// search backtracks over them. It branches only on a demand that the ranking so far fails, taking the one with the
// fewest ways left. With one way for each demand it is a single run of constraint demotion.
import { isConsistent, isMet, levelsOf, stratify, type Con, type Erc, type Strata } from './erc';

/** Ways to win, each a list of conditions. One way must be met in full. */
export type Demand = readonly (readonly Erc[])[];

export interface Solution {
  /** Those of Recursive Constraint Demotion on `ercs`. */
  strata: Strata;
  /** The fixed conditions, and those of one way of each demand. */
  ercs: Erc[];
}

export function wayMet(demand: Demand, levels: readonly number[]): readonly Erc[] | undefined {
  return demand.find((way) => way.every((erc) => isMet(erc, levels)));
}

export function solve(demands: readonly Demand[], fixed: readonly Erc[], con: Con): Solution | undefined {
  const ercs = [...fixed, ...demands.flatMap((demand) => (demand.length === 1 ? demand[0] : []))];
  const strata = stratify(ercs, con);
  if (!strata) return undefined;
  const levels = levelsOf(strata, con.size);
  const open = demands.filter((demand) => demand.length !== 1);
  const met = open.map((demand) => wayMet(demand, levels));
  if (met.every((way) => way !== undefined)) return { strata, ercs: [...ercs, ...met.flat()] };

  const left = open.map((demand, at) =>
    met[at] ? demand : demand.filter((way) => isConsistent([...ercs, ...way], con)),
  );
  const [hardest] = [...left.keys()].filter((at) => !met[at]).sort((a, b) => left[a].length - left[b].length);
  for (const way of left[hardest]) {
    const solution = solve(left.with(hardest, [way]), ercs, con);
    if (solution) return solution;
  }
  return undefined;
}

/** The demands without the ways that no solution uses. */
export function viableWays(demands: readonly Demand[], fixed: readonly Erc[], con: Con): Demand[] {
  return demands.map((demand, at) =>
    demand.length === 1 ? demand : demand.filter((way) => solve(demands.with(at, [way]), fixed, con)),
  );
}
