// From an input to its odds, by the theory and the kind of Gen.
import { LatticeSet } from '../../gen/pairs/lattice-set';
import { Counted } from '../../gen/strings/maxent/counted';
import { Counter } from '../../gen/strings/maxent/counting';
import { divergenceOf } from '../../gen/strings/maxent/divergence';
import { StringOdds } from '../../gen/strings/maxent/string-odds';
import { StringGen } from '../../gen/strings/string-gen';
import type { CandidateSet, Form, Problem } from '../../theory/candidates';
import type { EvalNode } from '../../theory/eval-node';
import { Sum, sumOver } from '../../theory/maxent/sum';
import { chancesOf, DRAWS, type Chances } from '../../theory/noise/chances';
import { ContenderOdds, contestOf } from '../../theory/noise/contender-odds';
import { Contest, type NoisyTheory } from '../../theory/noise/contest';
import { DEFAULT_SEED } from '../../theory/noise/draws';
import { SLACK } from '../../theory/noise/integration';
import { rivalsOf } from '../../theory/noise/rivals';
import type { Odds } from '../../theory/weights/odds';
import { Prediction } from '../../theory/weights/prediction';
import type { Probable } from '../../theory/weights/probable';
import { harmoniesOf, marksOf, maxentChances, RowOdds } from '../../theory/weights/row-odds';
import { blaming } from '../../util/budget';
import { Recent } from '../../util/collections';
import { unsuitable } from '../failure';
import type { Setting } from './setting';

const ADVICE = 'MaxEnt sums over every candidate, so let Gen do less, or weigh fewer constraints';

export function predict(setting: Setting, grammar: Probable, problem: Problem, gen: EvalNode): Prediction {
  const rows = gen.set.rows?.();
  const odds = gen.set.isEmpty() ? undefined : oddsOf(setting, grammar, problem, gen, rows);
  return new Prediction(problem, grammar, odds, rows);
}

export function seedOf({ source }: Setting): number {
  return source.seed ?? DEFAULT_SEED;
}

export function noisyTheoryOf({ weighting: { theory } }: Probable): NoisyTheory | undefined {
  return theory === 'noisy' || theory === 'stochastic' ? theory : undefined;
}

function oddsOf(setting: Setting, grammar: Probable, problem: Problem, gen: EvalNode, rows?: Form[]): Odds {
  const { budget } = setting;
  const { indices, values, weighting } = grammar;
  const theory = noisyTheoryOf(grammar);
  if (!theory && !rows) return stringOdds(setting, grammar, problem, gen);
  const marks = rows ? marksOf(gen.set, rows, indices) : [];
  const harmonies = harmoniesOf(marks, values);
  if (!theory) return new RowOdds(gen.set, rows ?? [], maxentChances(harmonies), harmonies);

  const seed = seedOf(setting);
  const contendersOf = (node: EvalNode) => rivalsOf(node, grammar, problem, budget);
  const contest = rows ? new Contest(theory, marks) : contestOf(theory, contendersOf(gen));
  const find = (): Chances => chancesOf(contest, { values, sd: weighting.noise, seed }, budget);
  const { ofRows, isSampled } = gen
    .keep('chances', () => new Recent(1))
    .reuse(`${grammar.key} ${seed}`, find);
  const odds = rows
    ? new RowOdds(gen.set, rows, ofRows, ofRows)
    : new ContenderOdds(gen, contendersOf, ofRows, theory, grammar, budget);
  return Object.assign(odds, isSampled ? { sampled: { draws: DRAWS, seed } } : { slack: SLACK });
}

/** A constraint that weighs nothing is not counted, so it cannot stand in the way of the sum. */
export function stringOdds(setting: Setting, grammar: Probable, problem: Problem, gen: EvalNode): StringOdds {
  const indices = grammar.indices.filter((_, at) => grammar.values[at] !== 0);
  const weights = grammar.values.filter((value) => value !== 0);
  const counted = gen
    .keep('counted', () => new Recent(2))
    .reuse(indices.join(), () => countedOf(gen.set, counterOf(setting, gen.set, indices)));
  const costs = counted.counter.profiles.costs(weights);
  const sum = blaming('Gen', () => sumOver(counted.network(), costs, setting.budget), ADVICE);
  if (!(sum instanceof Sum))
    throw divergenceOf(latticeOf(gen.set).lattice, counted.counter, weights, problem.heading);
  return new StringOdds(counted, sum, weights, grammar);
}

export function counterOf(setting: Setting, set: CandidateSet, indices: readonly number[]): Counter {
  const gen = setting.gen();
  if (!(gen instanceof StringGen)) throw unsuitable(NOT_SUMMED);
  return new Counter(latticeOf(set).assessors, indices, gen.pairGen().map === undefined);
}

export function countedOf(set: CandidateSet, counter: Counter): Counted {
  return new Counted(
    blaming('Gen', () => counter.count(latticeOf(set).lattice), ADVICE),
    counter,
  );
}

const NOT_SUMMED = 'MaxEnt is for listed tableaux and for Gen over strings.';

export function latticeOf(set: CandidateSet): LatticeSet {
  if (!(set instanceof LatticeSet)) throw unsuitable(NOT_SUMMED);
  return set;
}
