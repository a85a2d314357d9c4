// Why no ranking gives the attested outputs.
import { take } from '../../util/collections';
import { listInWords } from '../../language/text';
import type { Entrant } from '../competition';
import { showForm } from '../forms';
import { irreducibleConflict, smallestConflict } from './conflict';
import { Datum } from './datum';
import { solve } from './demands';
import { isTie } from './erc';
import type { Data } from './learn';
import { contestsOf, demandsOf, pairOf, type Contest } from './pairs';
import type { Learned, Pair } from './results';

const SEARCH_STEPS = 20_000_000;
const TIED_OUTPUTS_TRIED = 3;

type Finding = Pick<Learned, 'conflict' | 'reason' | 'remarks'>;

/** For a datum with no alignment: Gen cannot make an output, or the outputs do not tie. */
export function obstacleOf({ competition, wanted, place }: Datum): Finding {
  const { problem } = competition;
  const impossible = wanted.find((form) => competition.alignments(form).length === 0);
  if (impossible) {
    const reason = `Gen cannot make ${showForm(impossible.text)} from ${problem.heading}. ${problem.whyNot(impossible)}`;
    return { conflict: [], reason, remarks: [] };
  }
  const singles = wanted.map((form) => new Datum(competition, [form], place));
  const contests = singles.flatMap((datum) =>
    contestsOf(
      datum,
      singles.flatMap((other) => (other === datum ? [] : other.alignments)),
    ),
  );
  const outputs = listInWords(wanted.map(({ text }) => showForm(text)));
  const reason =
    `One total order cannot give ${wanted.length > 2 ? 'all of' : 'both'} ${outputs} for ` +
    `${problem.heading}, since their violations differ. ` +
    'Variation needs constraints that are left unranked.';
  return {
    conflict: irreducibleConflict(demandsOf(contests), [], competition.con).map((at) => pairOf(contests[at])),
    reason,
    remarks: [],
  };
}

/** The rivals known must already leave no ranking. */
export function conflictOf({ data, fixed, con }: Data): Finding {
  const irreducible = (contests: Contest[]): number[] => irreducibleConflict(demandsOf(contests), fixed, con);
  const met = data.flatMap((datum) => contestsOf(datum));
  const fallback = irreducible(met).map((at) => met[at]);
  const smallest =
    fallback.length === 1
      ? fallback
      : con.budget.attempt(SEARCH_STEPS, () => {
          const contests = data.flatMap((datum) => contestsOf(datum, everyLoser(datum)));
          const demands = demandsOf(contests);
          return smallestConflict(demands, fixed, con, irreducible(contests)).map((at) => contests[at]);
        });
  const contests = smallest ?? fallback;
  const conflict = contests.map(pairOf);
  const isByAlways = fixed.length > 0 && solve(demandsOf(contests), [], con) !== undefined;
  return {
    conflict,
    reason: isByAlways
      ? 'What these winners need goes against the “always” lines.'
      : reasonFor(contests[0], conflict),
    remarks: smallest
      ? []
      : ['Every pair of this conflict is needed, but the search for a smaller conflict was not finished.'],
  };
}

/** The contenders and the `try` rows, each by all its alignments. */
function everyLoser(datum: Datum): Entrant[] {
  const { competition } = datum;
  if (datum.hasEveryRival) return datum.rivals;
  datum.complete();
  const contending = competition
    .contenders()
    .flatMap(({ node }) => take(node.set.outputs(), TIED_OUTPUTS_TRIED));
  const forms = [...competition.problem.tries, ...datum.rivals.map(({ form }) => form), ...contending];
  const others = new Map(forms.filter((form) => !datum.wants(form)).map((form) => [form.text, form]));
  return [
    ...[...others.values()]
      .flatMap((form) => competition.alignments(form))
      .filter(({ form }) => !datum.wants(form)),
    ...datum.rivals.filter(({ form }) => datum.wants(form)),
  ];
}

function reasonFor({ demand }: Contest, conflict: readonly Pair[]): string {
  const isHidden = conflict.some(({ parses = [] }) => new Set(parses).size > 1);
  const however = isHidden ? ', whatever the hidden structure' : '';
  if (conflict.length > 1) return `These winners cannot all beat their losers under one ranking${however}.`;
  const [{ heading, winner, loser }] = conflict;
  const [wanted, rival] = [showForm(winner), showForm(loser)];
  return demand.flat().every(isTie)
    ? `For ${heading}, ${wanted} and ${rival} have the same violations, so nothing chooses between them. ` +
        'Add a constraint that does.'
    : `For ${heading}, ${wanted} can never beat ${rival}${however}. Add a constraint that prefers it.`;
}
