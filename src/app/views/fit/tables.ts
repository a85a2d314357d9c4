// A fit as tables, and those as CSV.
import type { Fit } from '../../../engine/queries/fit';
import { writeDelimited, type Cell } from '../../../formats/sheet/delimited';
import type { GradualFit, MaxentFit } from '../../../theory/fit/results';
import { download, fileStem } from '../../session/downloads';
import { notify } from '../../store/messages';

export interface Outcome {
  /** The index of the input. */
  at: number;
  heading: string;
  output: string;
  observed: number | null;
  predicted: number;
}

export interface Table {
  title: string;
  rows(): Cell[][];
}

export function fixed(value: number, places: number): string {
  return value.toFixed(places).replace('-', '−');
}

export function outcomesOf({ results }: MaxentFit | GradualFit, headings: readonly string[]): Outcome[] {
  return results.flatMap(({ outputs }, at) => outputs.map((one) => ({ ...one, at, heading: headings[at] })));
}

function weightRows(fit: Fit): Cell[][] {
  const entries = Object.entries(fit.weights);
  if (fit.theory !== 'maxent') return [['Constraint', 'Weight'], ...entries];
  const { errors, tests } = fit;
  return [
    ['Constraint', 'Weight', 'Error', ...(tests ? ['Log likelihood without it', 'p'] : [])],
    ...entries.map(([name, weight]) => [
      name,
      weight,
      errors[name] ?? '',
      ...(tests ? [tests[name].logLikelihood ?? '', tests[name].p] : []),
    ]),
  ];
}

function predictionRows({ results }: MaxentFit | GradualFit): Cell[][] {
  return [
    ['Input', 'Output', 'Observed', 'Predicted'],
    ...results.flatMap(({ input, outputs }) =>
      outputs.map(({ output, observed, predicted }) => [input, output, observed ?? '', predicted]),
    ),
  ];
}

export function scoresOf({ logLikelihood, aic, bic, crossValidation }: MaxentFit): [string, number][] {
  const scores: [string, number][] = [
    ['Log likelihood', logLikelihood],
    ['AIC', aic],
    ['BIC', bic],
  ];
  return crossValidation ? [...scores, ['Held out', crossValidation.logLikelihood]] : scores;
}

function historyRows({ names, history }: GradualFit): Cell[][] {
  return [['Data', ...names], ...history.map(({ data, values }) => [data, ...values])];
}

export function tablesOf(fit: Fit): Table[] {
  const weights = { title: 'Weights', rows: () => weightRows(fit) };
  if (fit.theory === 'harmonic') return fit.consistent ? [weights] : [];
  return [
    weights,
    { title: 'Predictions', rows: () => predictionRows(fit) },
    fit.theory === 'maxent'
      ? { title: 'Scores', rows: () => [['Score', 'Value'], ...scoresOf(fit)] }
      : { title: 'History', rows: () => historyRows(fit) },
  ];
}

/** Without a byte-order mark, Excel would not take it for UTF-8. */
export function saveTable({ title, rows }: Table) {
  const csv = writeDelimited(rows(), ',', (message) => notify({ tone: 'info', message }));
  download(`${fileStem()}-${title.toLowerCase()}.csv`, new Blob(['\uFEFF', csv], { type: 'text/csv' }));
}
