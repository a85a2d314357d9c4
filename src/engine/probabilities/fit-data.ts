// What both ways of fitting ask of the data.
import { cite } from '../../language/mistakes/suggest';
import type { Form } from '../../theory/candidates';
import type { FitProgress, FittedInput } from '../../theory/fit/results';
import { showForm } from '../../theory/forms';
import type { Probable } from '../../theory/weights/probable';
import { sum } from '../../util/collections';
import { Refusal, unsuitable } from '../failure';
import type { Input, Setting } from './setting';

const MILLISECONDS_BETWEEN_REPORTS = 50;

/** Says how far a fit has come. Each stage of it has the whole work budget. */
export type Tell = (message: string, fraction?: number, partial?: FitProgress) => void;

/** Every snapshot is reported, and of the rest only a few in a second. */
export function tellerOf(setting: Setting): Tell {
  let last = 0;
  return (message, fraction, partial) => {
    setting.budget.restart();
    if (Date.now() - last < MILLISECONDS_BETWEEN_REPORTS && !(partial && 'snapshot' in partial)) return;
    last = Date.now();
    setting.report({ message, fraction, partial });
  };
}

export function requireData({ analysis }: Setting, { indices }: Probable): void {
  if (indices.length === 0)
    throw unsuitable('There is nothing to fit. Give a constraint an entry in “weights”.');
  if (!analysis.inputs.some(({ problem }) => problem.attested.length > 0))
    throw unsuitable(
      'There are no data to fit. Give attested outputs, as in “input pest -> pest 63 ~ pes 30”.',
    );
  if (!Number.isFinite(sum(analysis.inputs.map(({ problem }) => totalOf(problem.attested)))))
    throw unsuitable('The frequencies are too large to be added up. Divide them all by one number.');
}

export function unmakeable({ statement, problem }: Input, form: Form): Refusal {
  const span = statement.attested.find(({ text }) => text === form.text) ?? statement.line;
  const message =
    `${cite(showForm(form.text))} is no candidate for ${problem.heading}, so no weights can give it a probability. ` +
    problem.whyNot(form);
  return new Refusal({
    kind: 'mistakes',
    diagnostics: [statement.document.diagnostic({ span, message }, 'error')],
  });
}

export function totalOf(attested: readonly Form[]): number {
  return attested.reduce((total, { frequency = 1 }) => total + frequency, 0);
}

/** @param predicted the probability of each output to be listed, by its text */
export function fittedInput({ problem }: Input, predicted: ReadonlyMap<string, number>): FittedInput {
  const total = totalOf(problem.attested);
  const observed = new Map<string, number>();
  for (const { text, frequency = 1 } of problem.attested)
    observed.set(text, (observed.get(text) ?? 0) + frequency);
  const outputs: FittedInput['outputs'] = [];
  predicted.forEach((chance, output) =>
    outputs.push({
      output,
      observed: total > 0 ? (observed.get(output) ?? 0) / total : null,
      predicted: chance,
    }),
  );
  return { input: problem.input, outputs };
}

/** The chances of a listed tableau's rows, added up for each output. */
export function byOutput(rows: readonly Form[], chances: readonly number[]): Map<string, number> {
  const totals = new Map<string, number>();
  rows.forEach(({ text }, at) => totals.set(text, (totals.get(text) ?? 0) + chances[at]));
  return totals;
}

export function namesOf({ indices, constraints }: Probable): string[] {
  return indices.map((index) => constraints[index].name);
}

export function byName<T>(grammar: Probable, values: ArrayLike<T>): Record<string, T> {
  return Object.fromEntries(namesOf(grammar).map((name, at) => [name, values[at]]));
}
