// Harmonic bounding (Samek-Lodovici and Prince 1999): whether an output wins or ties under any order at all, and if
// not, the fewest rivals that see to it. Orders under which it beats the rivals known are tried until it wins under one
// or none is left.
import type { Form } from '../candidates';
import type { Competition, Entrant } from '../competition';
import { irreducibleConflict, smallestConflict } from './conflict';
import { Datum } from './datum';
import { solve } from './demands';
import { contestsOf, demandsOf, type Contest } from './pairs';

/**
 * Outputs of which one or another beats this one under every order; none if it can win. Gen must make it.
 * @param shown outputs to be named if they serve as well as any
 */
export function boundsOf(competition: Competition, form: Form, shown: readonly Form[]): Form[] {
  const { con } = competition;
  const datum = new Datum(competition, [form]);
  const contests = datum.hasEveryRival ? lostToRows(datum) : lostToGen(datum, shown);
  if (!contests) return [];
  const demands = demandsOf(contests);
  return smallestConflict(demands, [], con, irreducibleConflict(demands, [], con)).map(
    (at) => contests[at].loser,
  );
}

/** Rows are named one by one, even if they share an output. */
function lostToRows(datum: Datum): Contest[] | undefined {
  const rows = datum.rivals.filter((row) => !datum.tiesWith(row));
  const canWin = solve([datum.demand(rows)], [], datum.competition.con);
  return canWin ? undefined : rows.flatMap((row) => contestsOf(datum, [row]));
}

function lostToGen(datum: Datum, shown: readonly Form[]): Contest[] | undefined {
  const { competition } = datum;
  const found: Entrant[] = [];
  for (let solution; (solution = solve([datum.demand(found)], [], competition.con));) {
    const order = solution.strata.flat().map((at) => competition.criteria()[at]);
    const winner = competition.entrant(competition.gen.through(order));
    if (datum.tiesWith(winner)) return undefined;
    found.push(winner);
  }
  const familiar = shown.flatMap((one) => competition.alignments(one)).filter((one) => !datum.tiesWith(one));
  return contestsOf(datum, [...familiar, ...found]);
}
