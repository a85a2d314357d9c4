// The contenders of an input, grouped by the whole set of outputs that each gives.
import type { Budget } from '../../automata/budget';
import type { CandidateSet } from '../candidates';
import type { Competition } from '../competition';
import { distinctTexts, firstTexts, mergeForms, showForm } from '../forms';
import { basisOf } from '../ranking/basis';
import { ercOf, type Erc } from '../ranking/erc';
import type { Outcome, TypologyInput } from './results';

/** How many outputs are compared before the sets are asked whether they are equal. */
const FIRST_LOOK = 24;
/** How many are compared of infinite sets that cannot say. */
const LAST_LOOK = 500;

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
  const { problem, con } = competition;
  const { input, heading } = problem;
  const contenders = competition.contenders();
  const groups: Group[] = [];
  const undecided = new Set<string>();
  for (const { stage, scores } of contenders) {
    const { set } = stage;
    const first = firstTexts(set, FIRST_LOOK);
    const isSame = (group: Group): boolean => {
      if (!sameTexts(group.first, first)) return false;
      const same = first.length < FIRST_LOOK || sameOutputs(group.set, set, con.budget);
      if (same === undefined) undecided.add(undecidedText(heading, first));
      return same === true;
    };
    con.budget.spend(contenders.length * con.size);
    const way = basisOf(
      contenders.map((rival) => ercOf(scores, rival.scores)),
      con,
    );
    const group = groups.find(isSame);
    if (group) group.ways.push(way);
    else groups.push({ set, first, ways: [way] });
  }
  if (groups.length === 0) {
    return {
      column: { input, heading, outcomes: [{ outputs: [], more: false, infinite: false }] },
      ways: [[[]]],
      undecided: [],
    };
  }
  const wanted = distinctTexts(problem.attested);
  const attested =
    wanted.length === 0
      ? -1
      : groups.findIndex(({ set }) => sameTexts(firstTexts(set, wanted.length + 1), wanted));
  return {
    column: {
      input,
      heading,
      outcomes: groups.map((group) => outcomeOf(group, limit)),
      ...(attested >= 0 && { attested }),
    },
    ways: groups.map(({ ways }) => ways),
    undecided: [...undecided],
  };
}

function sameTexts(a: readonly string[], b: readonly string[]): boolean {
  const members = new Set(a);
  return a.length === b.length && b.every((text) => members.has(text));
}

function outcomeOf({ set, first }: Group, limit: number): Outcome {
  const outputs = first.length < FIRST_LOOK || first.length > limit ? first : firstTexts(set, limit + 1);
  const more = outputs.length > limit;
  return { outputs: outputs.slice(0, limit), more, infinite: more && set.isInfinite() };
}

/** Undefined if it cannot be decided, as for two context-free languages. */
function sameOutputs(a: CandidateSet, b: CandidateSet, budget: Budget): boolean | undefined {
  const told = a.sameOutputs?.(b);
  if (told !== undefined) return told;
  if (a.isInfinite() !== b.isInfinite()) return false;
  if (a.isInfinite())
    return sameTexts(firstTexts(a, LAST_LOOK), firstTexts(b, LAST_LOOK)) ? undefined : false;
  const others = mergeForms([b.outputs()]);
  for (const { text } of mergeForms([a.outputs()])) {
    budget.spend();
    const other = others.next();
    if (other.done || other.value.text !== text) return false;
  }
  return others.next().done === true;
}

function undecidedText(heading: string, first: readonly string[]): string {
  const start = first.slice(0, 3).map(showForm).join(', ');
  return `For ${heading}, two infinite sets of winners (${start}, …) agree in their first ${LAST_LOOK} outputs, and it could not be decided whether they are equal. They are counted as different, so some languages may be listed twice.`;
}
