// A fit as text: the weights, how well they do, and what they predict.
import type { Fit } from '../engine/queries/fit';
import type { FittedInput, MaxentFit } from '../theory/fit/results';
import { probabilityText } from '../theory/results';
import { gridText } from './grid';
import { formText } from './tableau-text';

export function fitText(fit: Fit): string {
  const weights = (show: (weight: number) => string): string =>
    gridText([
      ['constraint', 'weight'],
      ...Object.entries(fit.weights).map(([name, weight]) => [name, show(weight)]),
    ]);
  const parts =
    fit.theory === 'harmonic'
      ? [
          fit.consistent ? `${weights(String)}\n\nThe least total is ${fit.total}.` : fit.explanation,
          fit.remarks.join('\n'),
        ]
      : [
          fit.theory === 'maxent' ? maxentText(fit) : weights(fixed),
          resultsText(fit.results),
          fit.notes.join('\n'),
        ];
  return parts.filter(Boolean).join('\n\n');
}

function fixed(value: number | null): string {
  return value === null ? '–' : value.toFixed(3);
}

function maxentText(fit: MaxentFit): string {
  const { weights, errors, tests, crossValidation } = fit;
  const rows = Object.entries(weights).map(([name, weight]) => [
    name,
    fixed(weight),
    fixed(errors[name]),
    ...(tests
      ? [fixed(tests[name].logLikelihood), tests[name].p < 1e-12 ? '< 1e-12' : probabilityText(tests[name].p)]
      : []),
  ]);
  return [
    gridText([['constraint', 'weight', 'error', ...(tests ? ['log likelihood without', 'p'] : [])], ...rows]),
    '',
    `Log likelihood ${fixed(fit.logLikelihood)}, with the prior ${fixed(fit.objective)}. AIC ${fixed(fit.aic)}, BIC ${fixed(fit.bic)}.`,
    ...(crossValidation
      ? [
          `Held out in ${crossValidation.folds.length} folds, dealt with seed ${crossValidation.seed}, ` +
            `the log likelihood is ${fixed(crossValidation.logLikelihood)}.`,
        ]
      : []),
  ].join('\n');
}

function resultsText(results: readonly FittedInput[]): string {
  const rows = results.flatMap(({ input, outputs }) =>
    outputs.map(({ output, observed, predicted }, at) => [
      at === 0 ? formText(input) : '',
      formText(output),
      observed === null ? '–' : probabilityText(observed),
      probabilityText(predicted),
    ]),
  );
  return gridText([['input', 'output', 'observed', 'predicted'], ...rows], 2);
}
