// The theories that give each output a probability: MaxEnt, Noisy Harmonic Grammar and Stochastic OT.
import { Weighted } from './weighted';

export class Probable extends Weighted {
  readonly kind = 'probable';
}
