// Harmonic Grammar (Legendre, Miyata and Smolensky 1990): the winners have the least weighted sum of violations.
import { Weighted } from './weighted';

export class Harmonic extends Weighted {
  readonly kind = 'harmonic';
}
