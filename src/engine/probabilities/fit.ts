import type { FitOptions, GradualFit, MaxentFit } from '../../theory/fit/results';
import type { Probable } from '../../theory/weights/probable';
import { requireData, tellerOf } from './fit-data';
import { fitGradually } from './gradual-fit';
import { fitMaxent } from './maxent-fit';
import { noisyTheoryOf } from './odds';
import type { Setting } from './setting';

export function fitProbabilities(
  setting: Setting,
  grammar: Probable,
  options: FitOptions,
): MaxentFit | GradualFit {
  requireData(setting, grammar);
  const [theory, tell] = [noisyTheoryOf(grammar), tellerOf(setting)];
  return theory
    ? fitGradually(setting, grammar, theory, options, tell)
    : fitMaxent(setting, grammar, options, tell);
}
