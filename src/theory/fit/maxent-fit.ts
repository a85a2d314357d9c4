// The MaxEnt weights that make some data most probable under a Gaussian prior, and how far to trust them.
import jStat from 'jstat';
import { range, sum } from '../../util/collections';
import { Draws } from '../noise/draws';
import type { Likelihood } from './likelihood';
import { minimise, type Minimum, type Smooth } from './newton';

export interface Prior {
  mean: number;
  sd: number;
}

export interface Estimation {
  likelihood: Likelihood;
  /** One for each weight. */
  priors: readonly Prior[];
  /** The weights as they stand. */
  given: readonly number[];
  floor: number;
  seed: number;
  onStep(objective: number): void;
}

export interface Optimum extends Minimum {
  /** With 0 for one that was left out. */
  weights: Float64Array;
  logLikelihood: number;
  /** How many starts were tried. */
  starts: number;
}

interface Variation {
  frequencies?: Float64Array;
  without?: number;
  /** The optimum of a problem that is much like this one. */
  near?: Float64Array;
}

/** Where the problem is not convex: as many starts as this work allows, within these bounds. */
const [STARTING_WORK, FEWEST_STARTS, MOST_STARTS] = [100_000, 4, 24];
const MOST_RAISES = 12;

/** Undefined if no weights were found at which the sums are finite. */
export function bestWeights(estimation: Estimation, variation: Variation = {}): Optimum | undefined {
  const { likelihood, priors, floor, onStep } = estimation;
  const { frequencies: whole = likelihood.frequencies, without } = variation;
  const kept = range(priors.length).filter((at) => at !== without);
  const widened = (point: Float64Array): Float64Array => {
    const weights = new Float64Array(priors.length);
    kept.forEach((own, at) => (weights[own] = point[at]));
    return weights;
  };
  const penaltyOf = (point: Float64Array): number =>
    sum(kept.map((own, at) => ((point[at] - priors[own].mean) / priors[own].sd) ** 2 / 2));
  const smoothOf =
    (frequencies: Float64Array): Smooth =>
    (point) => {
      const loss = likelihood.loss(widened(point), frequencies, frequencies !== whole);
      if (!loss) return undefined;
      const gradient = new Float64Array(kept.length);
      const hessian = new Float64Array(kept.length ** 2);
      kept.forEach((own, a) => {
        const { mean, sd } = priors[own];
        gradient[a] = loss.gradient[own] + (point[a] - mean) / sd ** 2;
        for (let b = 0; b < kept.length; b++)
          hessian[a * kept.length + b] = loss.hessian[own * priors.length + kept[b]];
        hessian[a * kept.length + a] += 1 / sd ** 2;
      });
      return { value: loss.value + penaltyOf(point), gradient, hessian };
    };
  const descend = (frequencies: Float64Array, start: Float64Array): Minimum[] => {
    for (let raises = 0; raises < MOST_RAISES; raises++) {
      const point = start.map((weight) => weight + (2 ** raises - 1));
      const found = minimise(smoothOf(frequencies), point, floor, (value) => onStep(-value));
      if (found) return [found];
    }
    return [];
  };
  const starts = startsOf(estimation, variation.near).map((start) =>
    Float64Array.from(kept, (own) => Math.max(floor, start[own])),
  );
  // With many inputs, each start is followed on a sample, and each distinct end of that on all of them.
  const thin = likelihood.thinned?.(whole);
  const points = thin ? distinct(starts.flatMap((start) => descend(thin, start))) : starts;
  const best = points
    .flatMap((point) => descend(whole, point))
    .reduce<Minimum | undefined>(
      (known, found) => (!known || isBetter(found, known) ? found : known),
      undefined,
    );
  if (!best) return undefined;
  const logLikelihood = penaltyOf(best.point) - best.value;
  return { ...best, weights: widened(best.point), logLikelihood, starts: starts.length };
}

function distinct(found: readonly Minimum[]): Float64Array[] {
  const areNear = (a: Minimum, b: Minimum): boolean =>
    a.point.every((weight, at) => Math.abs(weight - b.point[at]) < 0.05);
  return found
    .filter((one, at) => !found.slice(0, at).some((other) => areNear(one, other)))
    .map(({ point }) => point);
}

function isBetter(a: Minimum, b: Minimum): boolean {
  return Math.abs(a.value - b.value) > 1e-7 ? a.value < b.value : a.converged && !b.converged;
}

function startsOf({ likelihood, given, seed }: Estimation, near?: Float64Array): ArrayLike<number>[] {
  const first = near ?? given.map(() => 0);
  if (likelihood.isConvex) return [first];
  const count = Math.min(MOST_STARTS, Math.max(FEWEST_STARTS, Math.floor(STARTING_WORK / likelihood.size)));
  const draws = new Draws(seed);
  const drawn = range(count - 2).map((at) => given.map(() => draws.uniform() ** 2 * (at % 2 ? 12 : 5)));
  return [first, given.some((weight) => weight !== given[0]) ? given : given.map(() => 5), ...drawn];
}

/** The chance that χ² with one degree of freedom passes twice the loss. */
export function chanceOfLoss(loss: number): number {
  return loss > 1e-9 ? Math.max(0, jStat.erfc(Math.sqrt(loss))) : 1;
}

/** Deals the tokens at random into folds of one size. What a frequency has beyond a whole number is one lighter token. */
export function dealFolds(frequencies: Float64Array, count: number, seed: number): Float64Array[] {
  const draws = new Draws(seed, 1);
  const folds = range(count).map(() => new Float64Array(frequencies.length));
  let left = tokensIn(frequencies);
  const room = range(count).map((fold) => Math.floor((left + fold) / count));
  frequencies.forEach((frequency, datum) => {
    for (let dealt = 0; dealt < frequency; dealt++) {
      let fold = 0;
      for (let place = Math.floor(draws.uniform() * left--); place >= room[fold]; fold++) place -= room[fold];
      room[fold]--;
      folds[fold][datum] += Math.min(1, frequency - dealt);
    }
  });
  return folds;
}

export function tokensIn(frequencies: Float64Array): number {
  return frequencies.reduce((total, frequency) => total + Math.ceil(frequency), 0);
}
