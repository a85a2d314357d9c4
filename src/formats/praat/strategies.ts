// Praat's decision strategies, and the theories that they are.
import type { Theory } from '../../language/theories';

/** LinearOT takes a negative weight for 0, as Noisy Harmonic Grammar does. */
export const STRATEGIES: Record<Theory, string> = {
  ot: 'OptimalityTheory',
  stochastic: 'OptimalityTheory',
  harmonic: 'HarmonicGrammar',
  noisy: 'LinearOT',
  maxent: 'MaximumEntropy',
};

export const NOISY_MAXENT =
  'Praat adds evaluation noise under MaximumEntropy too, which Winnow does not. They agree where that noise is 0.';
