// The theories that give each output a probability: MaxEnt, Noisy Harmonic Grammar and Stochastic OT.
import type { Decimal } from '../../util/decimal';
import type { Candidate } from '../candidates';
import { Harmonic } from './harmonic';
import { Weighted } from './weighted';

export class Probable extends Weighted {
  readonly kind = 'probable';
  /** The constraints that have an entry, and their numbers. */
  readonly indices = this.entries.flatMap((entry, index) => (entry ? index : []));
  readonly values = this.entries.flatMap((entry) => (entry ? Number(entry.value) : []));
  /** The same weights with no chance. Ranking values are not summed, and so have none. */
  readonly harmonic =
    this.weighting.theory === 'stochastic' ? undefined : new Harmonic(this.constraints, this.weighting);

  harmonyOf({ counts }: Candidate): Decimal | undefined {
    return this.harmonic?.harmony(counts);
  }
}
