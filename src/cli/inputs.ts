// Which inputs a command works on, and what happens when one of them has no answer.
import { failureMessage, type Failure, type InputChoice, type Outcome } from '../engine/protocol';
import { MEGABYTE } from '../formats/decode';
import { wordsOf } from '../formats/word-list';
import type { Analysis } from './analysis';
import type { Context } from './context';
import { nameOf, readText } from './files';
import type { Aside } from './messages';
import type { InputOptions } from './options';

export interface Input {
  choice: InputChoice;
  /** The form as written. */
  form: string;
  /** Where it was given, unless in the analysis. */
  aside?: Aside;
}

/** Stands in the results for an input that has no answer. Standard error has already been told. */
export class Unanswered {
  constructor(
    readonly input: string,
    readonly error: string,
  ) {}
}

const MAX_WORD_LIST_BYTES = 128 * MEGABYTE;

export const NO_WORDS = 'This list has no words in it.';

/** Those of `--input` and `--inputs`, or else the file's. */
export async function chooseInputs(
  { summary, document }: Analysis,
  options: InputOptions,
  context: Context,
): Promise<Iterable<Input>> {
  const given = givenInputs(options);
  if (options.inputs !== undefined) {
    const name = nameOf(options.inputs);
    const list = await readText(options.inputs, context, MAX_WORD_LIST_BYTES);
    if (wordsOf(list).next().done) context.warn(name, NO_WORDS);
    return (function* () {
      yield* given;
      for (const word of wordsOf(list)) yield inputAt({ name, ...word });
    })();
  }
  if (given.length > 0) return given;
  if (summary.inputs.length === 0) {
    context.warn(
      document.name,
      'This analysis has no inputs. Add a line that starts with “input”, or use --input.',
    );
  }
  return summary.inputs.map(({ input }, choice) => ({ choice, form: input }));
}

/** The inputs for a question that takes them all at once. A mistake in one is reported where it was given. */
export async function inputsTogether(
  analysis: Analysis,
  options: InputOptions,
  context: Context,
): Promise<InputChoice[]> {
  return [...(await chooseInputs(analysis, options, context))].map(({ choice, aside }) => {
    if (aside) analysis.ask('verdict', { input: choice, limit: 1 }, aside);
    return choice;
  });
}

/** Answers one input at a time, so that a long list takes no more memory than a short one. */
export function* answerEach<T>(
  analysis: Analysis,
  inputs: Iterable<Input>,
  context: Context,
  answer: (input: InputChoice) => Outcome<T>,
): Generator<T | Unanswered> {
  for (const input of inputs) {
    const outcome = answer(input.choice);
    yield outcome.ok ? outcome.value : unanswered(analysis, input, outcome.failure, context);
    if (!outcome.ok && !concernsOnly(input, outcome.failure)) return;
  }
}

/** Tells the user why an input has no answer. */
export function unanswered({ stop }: Analysis, input: Input, failure: Failure, context: Context): Unanswered {
  context.report(stop(failure, input.aside));
  return new Unanswered(input.form, failureMessage(failure));
}

/** A misspelt form, or one hard word in a list, is no reason to give up on the rest. */
export function concernsOnly(input: Input, failure: Failure): boolean {
  if (failure.kind === 'mistakes') return failure.diagnostics.some((each) => each.origin !== undefined);
  return failure.kind === 'limit' && input.aside?.line !== undefined;
}

export function givenInputs({ input = [] }: InputOptions): Input[] {
  return input.map((text) => inputAt({ name: '--input', text }));
}

export function inputAt(aside: Aside): Input {
  return { choice: aside.text, form: aside.text.trim(), aside };
}
