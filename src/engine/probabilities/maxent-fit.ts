// Fitting MaxEnt, with its tests and its cross-validation.
import { cite } from '../../language/mistakes/suggest';
import {
  bestWeights,
  chanceOfLoss,
  dealFolds,
  tokensIn,
  type Estimation,
  type Optimum,
} from '../../theory/fit/maxent-fit';
import { errorsAt } from '../../theory/fit/newton';
import type { FitOptions, MaxentFit } from '../../theory/fit/results';
import type { Probable } from '../../theory/weights/probable';
import { sum } from '../../util/collections';
import { Refusal, unsuitable } from '../failure';
import type { Setting } from './setting';
import { byName, namesOf, type Tell } from './fit-data';
import { generatedData, listedData } from './maxent-data';
import { seedOf } from './odds';

const DEFAULT_PRIOR = { mean: 0, sd: 100 };
const MOST_TOKENS = 20_000_000;
const REMEDY =
  'A narrower prior, such as “prior sd 10”, may help, as may marks and frequencies of a modest size.';

export function fitMaxent(setting: Setting, grammar: Probable, options: FitOptions, tell: Tell): MaxentFit {
  const isListed = setting.analysis.kind?.listed;
  const data = isListed ? listedData(setting, grammar) : generatedData(setting, grammar, tell);
  const fitter = new Fitter(tell, {
    likelihood: data.likelihood,
    priors: priorsOf(grammar, options),
    given: grammar.values,
    floor: options.negative ? -Infinity : 0,
    seed: seedOf(setting),
  });
  const folds = options.folds === undefined ? undefined : fitter.deal(options.folds);
  const best = fitter.required('the weights');
  const { logLikelihood, weights, starts } = best;
  const tests =
    options.test &&
    byName(
      grammar,
      namesOf(grammar).map((name, at) => fitter.test(best, name, at)),
    );
  const crossValidation = folds && fitter.crossValidate(best, folds);
  const [k, n] = [weights.length, sum([...data.likelihood.frequencies])];
  const { notes, unconverged } = fitter;
  if (unconverged.length > 0)
    notes.unshift(
      `The fit did not converge for ${unconverged.join(', ')}, so these numbers are not the optimum. ${REMEDY}`,
    );
  if (starts > 1)
    notes.push(
      `Some attested forms have several candidates, so the optimum may be local. It is the best from ${starts} starts.`,
    );
  if (!isListed && weights.some((weight) => weight < 0))
    notes.push(
      'Only listed tableaux can be given negative weights, so these cannot be written into the analysis.',
    );
  return {
    theory: 'maxent',
    weights: byName(grammar, weights),
    errors: byName(grammar, errorsAt(best, fitter.estimation.floor)),
    logLikelihood,
    objective: -best.value,
    aic: 2 * k - 2 * logLikelihood,
    bic: k * Math.log(n) - 2 * logLikelihood,
    converged: unconverged.length === 0,
    ...(tests && { tests }),
    ...(crossValidation && { crossValidation }),
    notes,
    results: data.results(weights),
  };
}

function priorsOf({ weighting: { weights, prior } }: Probable, options: FitOptions): Estimation['priors'] {
  if (!Number.isFinite(options.mean ?? 0) || !((options.sd ?? 1) > 0))
    throw unsuitable('A prior needs a number for its mean, and a number above 0 for its sd.');
  return weights.map(({ mean, sd }) => ({
    mean: mean ?? options.mean ?? prior.mean ?? DEFAULT_PRIOR.mean,
    sd: sd ?? options.sd ?? prior.sd ?? DEFAULT_PRIOR.sd,
  }));
}

/** Runs the fits of one question, and keeps what must be said of them. */
class Fitter {
  readonly notes: string[] = [];
  readonly unconverged: string[] = [];

  constructor(
    private readonly tell: Tell,
    readonly estimation: Omit<Estimation, 'onStep'>,
  ) {}

  required(what: string, variation?: Parameters<typeof bestWeights>[1]): Optimum {
    const best = this.fit(what, variation);
    if (best) return best;
    throw new Refusal({ kind: 'limit', message: `No start was found at which to fit ${what}. ${REMEDY}` });
  }

  test(best: Optimum, name: string, without: number): NonNullable<MaxentFit['tests']>[string] {
    const refit = this.fit(`the test of ${cite(name)}`, { without, near: best.weights });
    if (refit)
      return {
        logLikelihood: refit.logLikelihood,
        p: chanceOfLoss(best.logLikelihood - refit.logLikelihood),
      };
    this.notes.push(
      `Without ${cite(name)} the sum over the candidates diverges, so the data would have no likelihood.`,
    );
    return { logLikelihood: null, p: 0 };
  }

  deal(count: number): Float64Array[] {
    const { likelihood, seed } = this.estimation;
    const tokens = tokensIn(likelihood.frequencies);
    if (!Number.isInteger(count) || count < 2) throw unsuitable('Cross-validation needs 2 folds or more.');
    if (count > tokens)
      throw unsuitable(`The data have too few tokens for ${count} folds: they have ${tokens}.`);
    if (tokens > MOST_TOKENS)
      throw unsuitable(`Cross-validation deals out at most ${MOST_TOKENS.toLocaleString('en')} tokens.`);
    return dealFolds(likelihood.frequencies, count, seed);
  }

  crossValidate(best: Optimum, dealt: readonly Float64Array[]): MaxentFit['crossValidation'] {
    const { likelihood, seed } = this.estimation;
    const folds = dealt.map((held, fold) => {
      const frequencies = likelihood.frequencies.map((all, at) => Math.max(0, all - held[at]));
      const { weights } = this.required(`fold ${fold + 1}`, { frequencies, near: best.weights });
      return -(likelihood.loss(weights, held)?.value ?? Infinity);
    });
    return { folds, logLikelihood: sum(folds), seed };
  }

  private fit(what: string, variation?: Parameters<typeof bestWeights>[1]): Optimum | undefined {
    const onStep = (objective: number): void => this.tell(`Fitting ${what}`, undefined, { objective });
    const best = bestWeights({ ...this.estimation, onStep }, variation);
    if (best && !best.converged) this.unconverged.push(what);
    return best;
  }
}
