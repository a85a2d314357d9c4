// Every language that some positive weights give with no tie between profiles. Inputs are taken in turn, and a choice
// of winners is followed only while weights exist for it.
import { LimitError, type Budget } from '../../util/budget';
import { compareLists, remember } from '../../util/collections';
import type { Criterion, Problem } from '../candidates';
import type { EvalNode } from '../eval-node';
import { ercOf, isConsistent, type Erc } from '../ranking/erc';
import { columnOf, groupByOutputs } from '../typology/outcomes';
import { MAX_LANGUAGES, type TypologyInput } from '../typology/results';
import { beating, weightedContenders } from './contenders';
import { Corner, type Demand } from './linear';
import { reduced } from './profiles';

export interface WeightedLanguage {
  /** For each input, an index into its outcomes. */
  outcomes: number[];
  /** Whole numbers that give it. */
  weights: Record<string, number>;
  /** Whether a ranking gives it too. */
  ot: boolean;
}

export interface WeightedTypology {
  inputs: TypologyInput[];
  /** In order of their outcomes. */
  languages: WeightedLanguage[];
  /** A sentence for each two sets of winners that could not be told apart or proved equal. They count as different. */
  undecided: string[];
}

/** One contender, with what weights and what rankings must do for it to win. */
interface Way {
  outcome: number;
  demands: Demand[];
  ercs: Erc[];
}

export function weightedTypologyOf(
  inputs: readonly { problem: Problem; gen: EvalNode }[],
  criteria: readonly Criterion[],
  limit: number,
  budget: Budget,
): WeightedTypology {
  const choices = inputs.map(({ problem, gen }) => {
    const contenders = weightedContenders(gen, criteria, budget);
    const profiles = contenders.map(({ counts }) => counts);
    const { groups, undecided } = groupByOutputs(contenders, problem, budget);
    const ways = groups.flatMap(({ members }, outcome) =>
      members.map((one): Way => {
        budget.spend(contenders.length * criteria.length);
        const ercs = contenders
          .filter((rival) => rival !== one)
          .map((rival) => ercOf(one.costs, rival.costs));
        return { outcome, demands: beating(one.counts, profiles), ercs };
      }),
    );
    return {
      column: columnOf(groups, problem, limit),
      undecided,
      ways: ways.length > 0 ? ways : [{ outcome: 0, demands: [], ercs: [] }],
    };
  });
  return {
    inputs: choices.map(({ column }) => column),
    languages: languagesOf(
      choices.map(({ ways }) => ways),
      criteria,
      budget,
    ),
    undecided: choices.flatMap(({ undecided }) => undecided),
  };
}

function languagesOf(
  choices: readonly Way[][],
  criteria: readonly Criterion[],
  budget: Budget,
): WeightedLanguage[] {
  const con = { size: criteria.length, budget };
  const languages = new Map<string, WeightedLanguage>();
  const pending = [{ taken: [] as Way[], corner: Corner.first<Demand>(con.size) }];
  for (let top; (top = pending.pop());) {
    const { taken, corner } = top;
    if (taken.length < choices.length) {
      const sofar = taken.flatMap(({ demands }) => demands);
      for (const way of choices[taken.length]) {
        const isMet = way.demands.every((demand) => corner.shortfall(demand) <= 0n);
        const next = isMet ? corner : corner.meeting([...sofar, ...way.demands], budget);
        if (next instanceof Corner) pending.push({ taken: [...taken, way], corner: next });
      }
      continue;
    }
    const outcomes = taken.map(({ outcome }) => outcome);
    const language = remember(languages, outcomes.join(), () => ({
      outcomes,
      weights: named(corner, criteria),
      ot: false,
    }));
    language.ot ||= isConsistent(
      taken.flatMap(({ ercs }) => ercs),
      con,
    );
    if (languages.size > MAX_LANGUAGES)
      throw new LimitError(`${MAX_LANGUAGES.toLocaleString('en')} languages`);
  }
  return [...languages.values()].sort((a, b) => compareLists(a.outcomes, b.outcomes));
}

function named({ weights }: Corner<Demand>, criteria: readonly Criterion[]): Record<string, number> {
  const whole = reduced(weights).map(Number);
  if (!whole.every(Number.isSafeInteger))
    throw new LimitError('weights of 15 digits', 'Write the marks with fewer digits.');
  return Object.fromEntries(criteria.map(({ name }, at) => [name, whole[at]]));
}
