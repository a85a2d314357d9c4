// The sentences with which a query refuses a kind of grammar.
import { notForDerivations } from '../theory/derivation';

const WAY_OUT = 'It needs a ranking: use “theory ot”.';

export function notForHarmonic(subject: string): string {
  return `${subject} does not apply under Harmonic Grammar (“harmonic”). ${WAY_OUT}`;
}

export function notForProbabilities(subject: string): string {
  return `${subject} does not apply under “maxent”, “noisy” or “stochastic”, which give probabilities. Use “theory ot”.`;
}

/** The cases of a query that takes one ranking, applied once. */
export function onlyRanked(subject: string): {
  ranked: true;
  derived: string;
  harmonic: string;
  probable: string;
} {
  return {
    ranked: true,
    derived: notForDerivations(subject),
    harmonic: notForHarmonic(subject),
    probable: notForProbabilities(subject),
  };
}
