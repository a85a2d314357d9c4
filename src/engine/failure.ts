// From what the layers below throw to the plain data that crosses the worker boundary.
import { adviceFor, LimitError, MEMORY, NoAnswer } from '../util/budget';
import type { Diagnostic } from '../language/analysis';
import { Unreadable, type Document } from '../language/document';
import type { Outline } from '../language/outline';
import type { Failure } from './protocol';

/** Thrown by a query that has a failure ready to report. */
export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(failure.kind);
  }
}

export function unsuitable(message: string): Refusal {
  return new Refusal({ kind: 'unsuitable', message });
}

export function inOrder(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = new Map(diagnostics.map((one) => [`${one.span.from} ${one.message}`, one]));
  return [...distinct.values()].sort((a, b) => a.span.from - b.span.from);
}

export function requireSound(document: Document): void {
  if (!document.sound) throw new Refusal({ kind: 'mistakes', diagnostics: inOrder(document.diagnostics) });
}

const ADVICE = 'Simplify it, let Gen do less, or rank faithfulness higher';

function limitFailure(error: LimitError, outline?: Outline): Failure {
  const { culprit, limit } = error;
  const where = culprit === undefined ? '' : ` while working on ${culprit}`;
  const advice = error.advice ?? adviceFor(error, ADVICE);
  const message = `No exact answer was found: the limit of ${limit} was reached${where}. ${advice}`;
  return blamedOn(culprit, message, outline);
}

function blamedOn(culprit: string | undefined, message: string, outline?: Outline): Failure {
  const statement =
    culprit === 'Gen' ? outline?.gen : outline?.constraints.find(({ name }) => name.text === culprit);
  if (!statement || !outline) return { kind: 'limit', message };
  return {
    kind: 'limit',
    message,
    span: statement.span,
    line: outline.document.lineAt(statement.span.from) + 1,
  };
}

/** Anything else that was thrown is a fault in Winnow, and is thrown on. */
export function failureOf(error: unknown, outline?: Outline): Failure {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof LimitError) return limitFailure(error, outline);
  if (error instanceof NoAnswer) return blamedOn(error.culprit, error.message, outline);
  if (error instanceof RangeError) return limitFailure(new LimitError(MEMORY), outline);
  if (error instanceof Unreadable && outline) {
    return { kind: 'mistakes', diagnostics: [outline.document.diagnostic(error.mistake, 'error')] };
  }
  throw error;
}
