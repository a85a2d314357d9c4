import type { Theory } from '../../language/theories';
import { notForDerivations } from '../../theory/derivation';
import type { FitOptions, GradualFit, MaxentFit } from '../../theory/fit/results';
import { unsuitable } from '../failure';
import type { Session } from '../session';
import { leastWeights, type LeastWeights } from './harmonic';

export type Fit = MaxentFit | GradualFit | (LeastWeights & { theory: 'harmonic' });

const [MAXENT, NOISE]: Theory[][] = [['maxent'], ['stochastic', 'noisy']];

const THEORIES_OF: Record<keyof FitOptions, Theory[]> = {
  mean: MAXENT,
  sd: MAXENT,
  negative: MAXENT,
  test: MAXENT,
  folds: MAXENT,
  magri: NOISE,
  plasticities: NOISE,
  data: NOISE,
};

/** The weights that fit the attested outputs, by the theory in force, or under `ot` by MaxEnt. It reports `FitProgress`. */
export function fit(asked: Session, options: FitOptions): Fit {
  const refusal = notForDerivations('Fitting weights');
  const { kind } = asked.grammar({ ranked: true, harmonic: true, probable: true, derived: refusal });
  const session = kind === 'ranked' ? asked.under('maxent') : asked;
  const grammar = session.grammar({ harmonic: true, probable: true, ranked: refusal, derived: refusal });
  const { theory } = grammar.weighting;
  for (const [name, theories] of Object.entries(THEORIES_OF)) {
    if ((options[name as keyof FitOptions] ?? false) !== false && !theories.includes(theory))
      throw unsuitable(
        `--${name} is for a fit under “${theories.join('” or “')}”, and this one is under “${theory}”.`,
      );
  }
  return grammar.kind === 'harmonic'
    ? { theory: 'harmonic', ...leastWeights(session, {}) }
    : session.probabilities().fitProbabilities(session, grammar, options);
}
