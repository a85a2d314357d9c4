import { guessFaithfulness } from '../../language/faithfulness';
import { cite } from '../../language/mistakes/suggest';
import { listSome } from '../../language/text';
import type { Ranked } from '../../theory/grammar';
import { argumentsFor } from '../../theory/ranking/arguments';
import { varies, wantedOf } from '../../theory/ranking/attested';
import { lowFaithfulness } from '../../theory/ranking/bias';
import { Datum } from '../../theory/ranking/datum';
import { solve, type Solution } from '../../theory/ranking/demands';
import type { Strata } from '../../theory/ranking/erc';
import { conflictOf, obstacleOf } from '../../theory/ranking/inconsistency';
import { idleConstraints, learn, merged, type Data } from '../../theory/ranking/learn';
import type { Arguments, Learned } from '../../theory/ranking/results';
import { competitionOf, conOf, fixedRankings } from '../competitions';
import { unsuitable } from '../failure';
import type { InputChoice } from '../protocol';
import { serialRanking } from '../serial';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

interface Chosen {
  /** By default, all the file's. Those with no attested output are passed over. */
  inputs?: InputChoice[];
}

interface Bias extends Chosen {
  /** Corrections to the guess of which constraints are which. */
  faithfulness?: string[];
  markedness?: string[];
}

const INPUTS_NAMED = 3;
const CONSTRAINTS_NAMED = 20;

/** A ranking that makes every attested output win alone, or why there is none. */
export function rank(asked: Session, { inputs }: Chosen): Learned {
  const session = asked.under('ot');
  const grammar = session.grammar({ ...onlyRanked('Finding a ranking'), derived: true });
  if (grammar.kind === 'derived') return serialRanking(session, grammar, inputs);
  const all = dataOf(session, grammar, inputs);
  const remarks = remarksOn(all);
  const blocked = all.data.find(({ alignments }) => alignments.length === 0);
  const solution = blocked ? undefined : learn(all);
  if (solution)
    return { consistent: true, strata: named(session, merged(solution.strata, all)), conflict: [], remarks };
  const finding = blocked ? obstacleOf(blocked) : conflictOf(all);
  return { consistent: false, strata: [], ...finding, remarks: [...remarks, ...finding.remarks] };
}

/** For data that some ranking fits. */
export function rankingArguments(asked: Session, { inputs }: Chosen): Arguments {
  const session = asked.under('ot');
  const { all, solution } = solvedInFull(
    session,
    session.grammar(onlyRanked('The list of ranking arguments')),
    inputs,
  );
  const [idle] = named(session, [idleConstraints(solution.strata, all)]);
  return { ...argumentsFor(all, session.analysis.constraints), idle };
}

/** The ranking that keeps faithfulness low, for data that some ranking fits. */
export function biasedRanking(asked: Session, args: Bias): { strata: string[][]; faithfulness: string[] } {
  const session = asked.under('ot');
  const { faithfulness = [], markedness = [] } = args;
  const names = session.analysis.constraints.map(({ name }) => name);
  requireDeclared([...faithfulness, ...markedness], names);
  const guesses = guessFaithfulness(session.analysis.outline);
  const low = [...names.keys()].filter(
    (index) => faithfulness.includes(names[index]) || (guesses[index] && !markedness.includes(names[index])),
  );
  const { all, solution } = solvedInFull(
    session,
    session.grammar(onlyRanked('Keeping faithfulness low')),
    args.inputs,
  );
  return {
    strata: named(session, lowFaithfulness(solution.ercs, low, all.con)),
    faithfulness: low.map((index) => names[index]),
  };
}

function requireDeclared(given: string[], names: string[]): void {
  const unknown = given.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const known = names.length > 0 ? listSome(names, CONSTRAINTS_NAMED) : 'none';
    throw unsuitable(`There is no constraint named ${cite(unknown)}. This analysis has ${known}.`);
  }
}

function dataOf(session: Session, grammar: Ranked, inputs?: InputChoice[]): Data {
  const choices = inputs ?? [...session.analysis.inputs.keys()];
  const data = choices.flatMap((choice, place) => {
    const wanted = wantedOf(session.input(choice).problem);
    return wanted.length > 0 ? [new Datum(competitionOf(session, grammar, choice), wanted, place)] : [];
  });
  return { data, fixed: fixedRankings(session), con: conOf(session) };
}

/** With every contender among the rivals. */
function solvedInFull(
  session: Session,
  grammar: Ranked,
  inputs?: InputChoice[],
): { all: Data; solution: Solution } {
  const all = dataOf(session, grammar, inputs);
  all.data.forEach((datum, done) => {
    const { heading } = datum.competition.problem;
    if (!datum.hasEveryRival)
      session.report({ message: `Finding the contenders for ${heading}`, fraction: done / all.data.length });
    datum.complete();
  });
  const solution = solve(
    all.data.map((datum) => datum.demand()),
    all.fixed,
    all.con,
  );
  if (!solution) throw unsuitable('No ranking gives the attested outputs.');
  return { all, solution };
}

function named({ analysis }: Session, strata: Strata): string[][] {
  return strata.map((stratum) => stratum.map((index) => analysis.constraints[index].name));
}

function remarksOn({ data }: Data): string[] {
  if (data.length === 0) {
    return ['No input has an attested output, so any ranking will do. Give one as in “input bad -> bat”.'];
  }
  const varying = data.map(({ competition }) => competition.problem).filter(varies);
  if (varying.length === 0) return [];
  const inputs = listSome(
    varying.map(({ heading }) => heading),
    INPUTS_NAMED,
  );
  return [
    `Several outputs are attested for ${inputs}. The most frequent was used, or the first of those equally frequent.`,
  ];
}
