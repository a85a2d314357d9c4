// The contenders of an input, grouped by the whole set of outputs that each gives.
import type { CandidateSet, Problem } from '../candidates';
import type { Competition } from '../competition';
import { giveJust } from '../fitting';
import { firstTexts, sameTexts, showForm } from '../forms';
import { basisOf } from '../ranking/basis';
import { ercOf, type Erc } from '../ranking/erc';
import { LAST_LOOK, sameOutputs } from '../same-outputs';
import type { Outcome, TypologyInput } from './results';

/** How many outputs are compared before the sets are asked whether they are equal. */
const FIRST_LOOK = 24;

export interface Choices {
  column: TypologyInput;
  /** For each outcome, the conditions under which each of its contenders wins. No order meets two of them. */
  ways: Erc[][][];
  undecided: string[];
}

interface Group {
  set: CandidateSet;
  first: string[];
  ways: Erc[][];
}

export function choicesOf(competition: Competition, limit: number): Choices {
  const { problem } = competition;
  const { input, heading } = problem;
  const { groups, undecided } = groupContenders(competition);
  if (groups.length === 0) {
    const nothing: Outcome = { outputs: [], more: false, infinite: false };
    return { column: { input, heading, outcomes: [nothing] }, ways: [[[]]], undecided };
  }
  const outcomes = groups.map((group) => outcomeOf(group, limit));
  const [attested, ...alsoAttested] = attestedAmong(groups, problem);
  return {
    column: {
      input,
      heading,
      outcomes,
      ...(attested !== undefined && { attested }),
      ...(alsoAttested.length > 0 && { alsoAttested }),
    },
    ways: groups.map(({ ways }) => ways),
    undecided,
  };
}

function groupContenders(competition: Competition): { groups: Group[]; undecided: string[] } {
  const { problem, con } = competition;
  const contenders = competition.contenders();
  const groups: Group[] = [];
  const undecided = new Set<string>();
  for (const { node, costs } of contenders) {
    const { set } = node;
    const first = firstTexts(set, FIRST_LOOK);
    const isSame = (group: Group): boolean => {
      if (!sameTexts(group.first, first)) return false;
      const same = first.length < FIRST_LOOK || sameOutputs(group.set, set, con.budget);
      if (same === undefined) undecided.add(undecidedText(problem.heading, first));
      return same === true;
    };
    con.budget.spend(contenders.length * con.size);
    const way = basisOf(
      contenders.map((rival) => ercOf(costs, rival.costs)),
      con,
    );
    const group = groups.find(isSame);
    if (group) group.ways.push(way);
    else groups.push({ set, first, ways: [way] });
  }
  return { groups, undecided: [...undecided] };
}

/** The indices of the groups that give just the attested outputs. */
function attestedAmong(groups: readonly Group[], { attested }: Problem): number[] {
  if (attested.length === 0) return [];
  return [...groups.keys()].filter((at) => giveJust([groups[at].set], attested));
}

function outcomeOf({ set, first }: Group, limit: number): Outcome {
  const outputs = first.length < FIRST_LOOK || first.length > limit ? first : firstTexts(set, limit + 1);
  const more = outputs.length > limit;
  return { outputs: outputs.slice(0, limit), more, infinite: more && set.isInfinite() };
}

function undecidedText(heading: string, first: readonly string[]): string {
  const start = first.slice(0, 3).map(showForm).join(', ');
  return (
    `For ${heading}, two infinite sets of winners (${start}, …) agree in their first ${LAST_LOOK} outputs, ` +
    'and it could not be decided whether they are equal. ' +
    'They are counted as different, so some languages may be listed twice.'
  );
}
