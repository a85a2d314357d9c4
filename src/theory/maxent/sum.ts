// The sum of exp(−cost) over all the paths of a network, loops and all, and the Markov chain that gives each path its
// part of it. Sums are kept as logarithms, and each component is scaled by its best paths, so nothing overflows or vanishes.
import { LimitError, type Budget } from '../../util/budget';
import { factor, solve, solveTransposed } from './loops';
import { END, startOf, type Network } from './network';
import type { Profiles } from './profiles';

const LARGEST_COMPONENT = 3000;

/** The arcs of a component whose loops add up without bound. */
export interface Divergence {
  arcs: number[];
}

export function sumOver(network: Network, costs: Float64Array, budget: Budget): Sum | Divergence {
  const sum = new Sum(network);
  const { bounds, first, leaving } = network;
  budget.spend(network.target.length >> 3);
  for (let component = 0; component + 1 < bounds.length; component++) {
    if (sum.add(component, costs, budget)) continue;
    const arcs: number[] = [];
    for (let state = bounds[component]; state < bounds[component + 1]; state++)
      for (let arc = first[state]; arc < leaving[state]; arc++) arcs.push(arc);
    return { arcs };
  }
  return sum;
}

export class Sum {
  /** For each arc, the chance that a path at its source goes on by it. */
  readonly chance: Float64Array;
  /** For each state, the logarithm of the sum from there on, and that sum in the scale of its component. */
  private readonly onward: Float64Array;
  private readonly scaled: Float64Array;
  /** For each component that has loops. */
  private readonly factors: (Float64Array | undefined)[] = [];

  constructor(readonly network: Network) {
    this.chance = new Float64Array(network.target.length);
    this.onward = new Float64Array(network.leaving.length);
    this.scaled = new Float64Array(network.leaving.length);
  }

  /** The logarithm of the whole sum. */
  get log(): number {
    return this.onward[startOf(this.network)];
  }

  /** Takes in the next component. False if it diverges. */
  add(component: number, costs: Float64Array, budget: Budget): boolean {
    const { chance, onward, scaled } = this;
    const { bounds, first, leaving, target, profile, logTimes } = this.network;
    const low = bounds[component];
    const high = bounds[component + 1];
    const hasLoops = leaving[low] > first[low];
    for (let state = low; state < high; state++) {
      let best = -Infinity;
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        chance[arc] = logTimes[arc] - costs[profile[arc]];
        if (arc >= leaving[state]) best = Math.max(best, chance[arc] + onward[target[arc]]);
      }
      onward[state] = best;
    }
    if (hasLoops && !this.findBestWithin(low, high, budget)) return false;
    for (let state = low; state < high; state++) {
      let out = 0;
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        chance[arc] = Math.exp(chance[arc] + onward[target[arc]] - onward[state]);
        if (arc >= leaving[state]) out += chance[arc];
      }
      scaled[state] = out;
    }
    this.factors.push(hasLoops ? this.systemOf(low, high) : undefined);
    const factors = this.factors[component];
    if (factors && !factor(factors, high - low, budget)) return false;
    if (factors) solve(factors, high - low, scaled, low);
    for (let state = low; state < high; state++) {
      const share = 1 / scaled[state];
      onward[state] += Math.log(scaled[state]);
      for (let arc = first[state]; arc < leaving[state]; arc++) chance[arc] *= scaled[target[arc]] * share;
      for (let arc = leaving[state]; arc < first[state + 1]; arc++) chance[arc] *= share;
    }
    return true;
  }

  /** For each state, how often a path is expected to pass it. */
  visits(): Float64Array {
    const { chance, scaled } = this;
    const { bounds, first, leaving, target } = this.network;
    const visits = new Float64Array(scaled.length);
    visits[startOf(this.network)] = 1;
    for (let component = bounds.length - 2; component >= 0; component--) {
      const low = bounds[component];
      const high = bounds[component + 1];
      const factors = this.factors[component];
      if (factors) {
        for (let state = low; state < high; state++) visits[state] /= scaled[state];
        solveTransposed(factors, high - low, visits, low);
        for (let state = low; state < high; state++) visits[state] *= scaled[state];
      }
      for (let state = low; state < high; state++)
        for (let arc = leaving[state]; arc < first[state + 1]; arc++)
          visits[target[arc]] += visits[state] * chance[arc];
    }
    return visits;
  }

  /** Adds `times` the mean of the paths' counts to `mean`, and likewise their covariance, a square matrix by rows. */
  addMoments(profiles: Profiles, times: number, mean: Float64Array, covariance: Float64Array): void {
    const { width, column, count, first: entries } = profiles;
    const { first, target, profile } = this.network;
    const { chance } = this;
    const start = startOf(this.network);
    const visits = this.visits();
    const ahead = this.countsAhead(profiles);
    // Half of the mean square: each arc's counts by half themselves and by all that follows them.
    const half = new Float64Array(width * width);
    const flows = new Float64Array(profiles.size);
    for (let state = END + 1; state <= start; state++) {
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        const flow = visits[state] * chance[arc];
        const own = profile[arc];
        const next = target[arc] * width;
        flows[own] += flow;
        for (let entry = entries[own]; entry < entries[own + 1]; entry++) {
          const row = column[entry] * width;
          const amount = flow * count[entry];
          for (let at = 0; at < width; at++) half[row + at] += amount * ahead[next + at];
        }
      }
    }
    for (let own = 0; own < flows.length; own++) {
      if (flows[own] === 0) continue;
      for (let a = entries[own]; a < entries[own + 1]; a++)
        for (let b = entries[own]; b < entries[own + 1]; b++)
          half[column[a] * width + column[b]] += (flows[own] * count[a] * count[b]) / 2;
    }
    const whole = start * width;
    for (let a = 0; a < width; a++) {
      mean[a] += times * ahead[whole + a];
      for (let b = 0; b < width; b++)
        covariance[a * width + b] +=
          times * (half[a * width + b] + half[b * width + a] - ahead[whole + a] * ahead[whole + b]);
    }
  }

  /** For each state, a row of the counts that are expected from there on. */
  private countsAhead({ width, column, count, first: entries }: Profiles): Float64Array {
    const { chance, scaled } = this;
    const { bounds, first, leaving, target, profile } = this.network;
    const ahead = new Float64Array(scaled.length * width);
    for (let component = 0; component + 1 < bounds.length; component++) {
      const low = bounds[component];
      const high = bounds[component + 1];
      const factors = this.factors[component];
      for (let state = low; state < high; state++) {
        const row = state * width;
        const scale = factors ? scaled[state] : 1;
        for (let arc = first[state]; arc < first[state + 1]; arc++) {
          const part = chance[arc] * scale;
          for (let entry = entries[profile[arc]]; entry < entries[profile[arc] + 1]; entry++)
            ahead[row + column[entry]] += part * count[entry];
          if (arc < leaving[state]) continue;
          const next = target[arc] * width;
          for (let at = 0; at < width; at++) ahead[row + at] += part * ahead[next + at];
        }
      }
      if (!factors) continue;
      solve(factors, high - low, ahead, low, width);
      for (let state = low; state < high; state++)
        for (let at = state * width; at < (state + 1) * width; at++) ahead[at] /= scaled[state];
    }
    return ahead;
  }

  /** Bellman and Ford's rounds. False if some loop gains. */
  private findBestWithin(low: number, high: number, budget: Budget): boolean {
    const { chance, onward } = this;
    const { first, leaving, target } = this.network;
    for (let round = low; round <= high; round++) {
      let isSettled = true;
      budget.spend(high - low);
      for (let state = high - 1; state >= low; state--) {
        for (let arc = first[state]; arc < leaving[state]; arc++) {
          const through = chance[arc] + onward[target[arc]];
          if (through <= onward[state]) continue;
          onward[state] = through;
          isSettled = false;
        }
      }
      if (isSettled) return true;
    }
    return false;
  }

  private systemOf(low: number, high: number): Float64Array {
    const { first, leaving, target } = this.network;
    const size = high - low;
    if (size > LARGEST_COMPONENT)
      throw new LimitError(
        `${LARGEST_COMPONENT.toLocaleString('en')} states in one loop`,
        'Let Gen insert less, or weigh fewer constraints that look far ahead or back.',
      );
    const matrix = new Float64Array(size * size);
    for (let state = low; state < high; state++) {
      const row = (state - low) * size - low;
      matrix[row + state] = 1;
      for (let arc = first[state]; arc < leaving[state]; arc++) matrix[row + target[arc]] -= this.chance[arc];
    }
    return matrix;
  }
}
