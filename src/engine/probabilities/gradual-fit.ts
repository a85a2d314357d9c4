// Fitting Stochastic OT and Noisy Harmonic Grammar.
import type { Domination } from '../../language/always';
import { EvalNode } from '../../theory/eval-node';
import { DATA_PER_PLASTICITY, learnGradually, PLASTICITIES, type Token } from '../../theory/fit/gradual';
import type { FitOptions, GradualFit, Snapshot } from '../../theory/fit/results';
import { chancesOf, DRAWS, type Chances } from '../../theory/noise/chances';
import { ContenderOdds, contestOf } from '../../theory/noise/contender-odds';
import { Contest, type NoisyTheory } from '../../theory/noise/contest';
import { rivalsOf } from '../../theory/noise/rivals';
import type { Probable } from '../../theory/weights/probable';
import { marksOf, placesOf } from '../../theory/weights/row-odds';
import { range, remember } from '../../util/collections';
import { unsuitable } from '../failure';
import type { Input, Setting } from './setting';
import { byName, byOutput, fittedInput, namesOf, unmakeable, type Tell } from './fit-data';
import { seedOf } from './odds';

const PLACES = 6;

/** One input's data, and how to predict its outputs from the chances of a contest. */
interface Lesson {
  tokens: Token[];
  predicted(chances: (contest: Contest) => number[]): Map<string, number>;
}

export function fitGradually(
  setting: Setting,
  grammar: Probable,
  theory: NoisyTheory,
  { magri = false, plasticities = PLASTICITIES, data = DATA_PER_PLASTICITY }: FitOptions,
  tell: Tell,
): GradualFit {
  if (!Number.isInteger(data) || data < 1 || !plasticities.every((one) => one > 0 && one < Infinity))
    throw unsuitable('The learner needs plasticities above 0, and a whole number of data for each.');
  const { analysis, budget } = setting;
  const { inputs, kind } = analysis;
  const lessons = inputs.map((input, at) => {
    tell('Finding the contenders', at / inputs.length);
    return kind?.listed
      ? listedLesson(input, grammar, theory)
      : generatedLesson(setting, input, grammar, theory);
  });
  const [names, seed, noise] = [namesOf(grammar), seedOf(setting), grammar.weighting.noise];
  const floor = theory === 'noisy' && !kind?.listed ? 0 : -Infinity;
  const schedule = {
    plasticities,
    data,
    magri,
    noise,
    seed,
    floor,
    always: alwaysAmong(analysis.always, grammar.indices),
  };
  const history: Snapshot[] = [];
  const tokens = lessons.flatMap((lesson) => lesson.tokens);
  const values = learnGradually(tokens, grammar.values, schedule, budget, (heard, now) => {
    const snapshot = { data: heard, values: now.map(rounded) };
    history.push(snapshot);
    tell('Learning', heard / (data * plasticities.length), { names, snapshot });
  }).map(rounded);

  const known = new Map<string, Chances>();
  const chances = (contest: Contest): number[] =>
    remember(known, `${contest.found.length} ${contest.columns} ${contest.marks}`, () =>
      chancesOf(contest, { values, sd: noise, seed }, budget),
    ).ofRows;
  const results = lessons.map((lesson, at) => {
    tell('Predicting the outputs', at / inputs.length);
    return fittedInput(inputs[at], lesson.predicted(chances));
  });
  const isSampled = [...known.values()].some((one) => one.isSampled);
  const notes = [
    `The learner drew its data at random, with seed ${seed}. Another seed gives other values.`,
    ...(isSampled
      ? [`The predictions are sampled, with ${DRAWS.toLocaleString('en')} draws for each input.`]
      : []),
  ];
  const sampling = isSampled && { sampled: { draws: DRAWS, seed } };
  return { theory, weights: byName(grammar, values), seed, ...sampling, notes, results, names, history };
}

function rounded(value: number): number {
  return Number(value.toFixed(PLACES)) + 0;
}

function listedLesson(input: Input, { indices }: Probable, theory: NoisyTheory): Lesson {
  const set = input.problem.candidates();
  const rows = set.rows?.() ?? [];
  const contest = new Contest(theory, marksOf(set, rows, indices));
  const rivals = Int32Array.from(range(rows.length));
  const tokens = input.problem.attested.map((form) => {
    const heard = Int32Array.from(placesOf(form, rows));
    if (heard.length === 0) throw unmakeable(input, form);
    return { contest, rivals, heard, frequency: form.frequency ?? 1 };
  });
  return { tokens, predicted: (chances) => byOutput(rows, chances(contest)) };
}

/** The learner says only contenders, but it may hear what is none. */
function generatedLesson({ budget }: Setting, input: Input, grammar: Probable, theory: NoisyTheory): Lesson {
  const { problem } = input;
  if (problem.attested.length === 0) return { tokens: [], predicted: () => new Map() };
  const gen = EvalNode.first(problem);
  const contendersOf = (node: EvalNode) => rivalsOf(node, grammar, problem, budget);
  const tokens = problem.attested.map((form): Token => {
    const fitted = gen.withOutput(form);
    if (fitted.set.isEmpty()) throw unmakeable(input, form);
    const [contenders, own] = [contendersOf(gen), contendersOf(fitted)];
    const heard = own.map(({ costs }, at) => {
      const same = contenders.findIndex((one) => one.costs.join(' ') === costs.join(' '));
      return same < 0 ? contenders.length + at : same;
    });
    return {
      contest: contestOf(theory, [...contenders, ...own]),
      rivals: Int32Array.from(contenders.keys()),
      heard: Int32Array.from(heard),
      frequency: form.frequency ?? 1,
    };
  });
  return {
    tokens,
    predicted(chances) {
      const ofRows = chances(contestOf(theory, contendersOf(gen)));
      const odds = new ContenderOdds(gen, contendersOf, ofRows, theory, grammar, budget);
      return new Map(problem.attested.map((form) => [form.text, odds.probabilityOf(form)]));
    },
  };
}

/** All that follows from the `always` lines for some constraints, by their places among those. */
function alwaysAmong(always: readonly Domination[], indices: readonly number[]): Domination[] {
  const below = new Map<number, number[]>();
  for (const [higher, lower] of always) remember(below, higher, () => []).push(lower);
  return indices.flatMap((index, at) => {
    const reached = new Set(below.get(index));
    for (const one of reached) for (const lower of below.get(one) ?? []) reached.add(lower);
    return indices.flatMap((other, place): Domination[] => (reached.has(other) ? [[at, place]] : []));
  });
}
