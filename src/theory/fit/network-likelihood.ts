// The likelihood over all of Gen: for each input a network of its candidates, and one of those that each datum fits.
import type { Budget } from '../../util/budget';
import { sum } from '../../util/collections';
import type { Network } from '../maxent/network';
import type { Profiles } from '../maxent/profiles';
import { Sum, sumOver } from '../maxent/sum';
import type { Likelihood } from './likelihood';
import type { Slopes } from './newton';

/** Of many inputs, about this many are enough to find the way to an optimum. */
const SAMPLE = 24;

export interface NetworkData {
  whole: Network;
  data: readonly { network: Network; frequency: number }[];
}

export class NetworkLikelihood implements Likelihood {
  readonly frequencies: Float64Array;
  readonly isConvex: boolean;
  readonly size: number;

  constructor(
    private readonly inputs: readonly NetworkData[],
    private readonly profiles: Profiles,
    private readonly budget: Budget,
  ) {
    const data = inputs.flatMap((input) => input.data);
    this.frequencies = Float64Array.from(data, ({ frequency }) => frequency);
    this.isConvex = data.every(({ network }) => network.target.length < network.leaving.length);
    this.size = sum(inputs.map(({ whole }) => whole.target.length));
  }

  thinned(frequencies: Float64Array): Float64Array | undefined {
    const stride = Math.floor(this.inputs.length / SAMPLE);
    if (stride < 4) return undefined;
    const scales = this.inputs.flatMap(({ data }, at) => data.map(() => (at % stride === 0 ? stride : 0)));
    return frequencies.map((frequency, at) => frequency * scales[at]);
  }

  loss(weights: Float64Array, frequencies: Float64Array, isRough = false): Slopes | undefined {
    const { profiles, budget } = this;
    const costs = profiles.costs(weights);
    const mean = new Float64Array(profiles.width);
    const hessian = new Float64Array(profiles.width ** 2);
    const logSum = (network: Network, times: number): number => {
      const found = sumOver(network, costs, budget);
      if (!(found instanceof Sum)) return NaN;
      if (times !== 0) found.addMoments(profiles, times, mean, hessian);
      return found.log;
    };
    let [value, datum] = [0, 0];
    for (const { whole, data } of this.inputs) {
      const total = sum(data.map((_, at) => frequencies[datum + at]));
      const log = total > 0 || !isRough ? logSum(whole, total) : 0;
      for (const { network } of data) {
        const frequency = frequencies[datum++];
        if (frequency > 0) value += frequency * (log - logSum(network, -frequency));
      }
      if (Number.isNaN(log + value)) return undefined;
    }
    return { value, gradient: mean.map((count) => -count), hessian };
  }
}
