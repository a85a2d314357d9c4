// The contenders of an input, grouped by the whole set of outputs that each gives.
import type { Budget } from '../../util/budget';
import type { CandidateSet, Problem } from '../candidates';
import type { Competition } from '../competition';
import { giveJust } from '../fitting';
import { firstTexts, sameTexts, showForm } from '../forms';
import type { Optimum } from '../optima';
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

interface Group<Member = unknown> {
  set: CandidateSet;
  first: string[];
  members: Member[];
}

export function choicesOf(competition: Competition, limit: number): Choices {
  const { problem, con } = competition;
  const contenders = competition.contenders();
  const { groups, undecided } = groupByOutputs(contenders, problem, con.budget);
  const wayOf = ({ costs }: Optimum): Erc[] => {
    con.budget.spend(contenders.length * con.size);
    return basisOf(
      contenders.map((rival) => ercOf(costs, rival.costs)),
      con,
    );
  };
  const ways = groups.length > 0 ? groups.map(({ members }) => members.map(wayOf)) : [[[]]];
  return { column: columnOf(groups, problem, limit), ways, undecided };
}

export function columnOf(groups: readonly Group[], problem: Problem, limit: number): TypologyInput {
  const { input, heading } = problem;
  if (groups.length === 0)
    return { input, heading, outcomes: [{ outputs: [], more: false, infinite: false }] };
  const [attested, ...alsoAttested] = attestedAmong(groups, problem);
  return {
    input,
    heading,
    outcomes: groups.map((group) => outcomeOf(group, limit)),
    ...(attested !== undefined && { attested }),
    ...(alsoAttested.length > 0 && { alsoAttested }),
  };
}

export function groupByOutputs<Member extends Optimum>(
  contenders: readonly Member[],
  { heading }: Problem,
  budget: Budget,
): { groups: Group<Member>[]; undecided: string[] } {
  const groups: Group<Member>[] = [];
  const undecided = new Set<string>();
  for (const member of contenders) {
    const { set } = member.node;
    const first = firstTexts(set, FIRST_LOOK);
    const isSame = (group: Group): boolean => {
      if (!sameTexts(group.first, first)) return false;
      const same = first.length < FIRST_LOOK || sameOutputs(group.set, set, budget);
      if (same === undefined) undecided.add(undecidedText(heading, first));
      return same === true;
    };
    const group = groups.find(isSame);
    if (group) group.members.push(member);
    else groups.push({ set, first, members: [member] });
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
