// Which candidates a written form stands for. One with hidden structure fits many, and so sets are asked, not lists.
import { DOT } from '../language/prosodic-marks';
import { take } from '../util/collections';
import type { CandidateSet, Form } from './candidates';
import { mergeForms } from './forms';

export const NO_FIT = -1;

export type Written = Pick<Form, 'symbols' | 'open'>;

/** The deterministic automaton of the outputs that a form fits. Its state is how many of the form's symbols are passed. */
export function advance({ symbols, open }: Written, passed: number, symbol: string): number {
  if (passed === NO_FIT) return NO_FIT;
  if (symbol === symbols[passed]) return passed + 1;
  if (!open) return NO_FIT;
  const isUnwrittenDot =
    symbol === DOT &&
    (open.dotBefore.includes(symbols[passed]) || open.dotAfter.includes(symbols[passed - 1]));
  return isUnwrittenDot || open.marks.includes(symbol) ? passed : NO_FIT;
}

/** A form that leaves nothing open fits whatever has its text. */
export function fits(written: Form, whole: Form): boolean {
  if (!written.open) return written.text === whole.text;
  const passed = whole.symbols.reduce((state, symbol) => advance(written, state, symbol), 0);
  return passed === written.symbols.length;
}

export function isPartial({ open }: Written): boolean {
  return open !== undefined;
}

/** Whether some output that the form fits may hold this mark. */
export function mayHold({ symbols, open }: Written, mark: string): boolean {
  return symbols.includes(mark) || (open?.marks.includes(mark) ?? false);
}

/** The first output of a set that none of the forms fits. */
export function firstUnfitted(set: CandidateSet, forms: readonly Form[]): Form | undefined {
  const others = (forms.some(isPartial) && set.withoutOutputs?.(forms)) || set;
  for (const output of others.outputs()) if (!forms.some((form) => fits(form, output))) return output;
  return undefined;
}

/** Whether each output is fitted by one of the forms, and each form fits one of the outputs. */
export function fitJust(forms: readonly Form[], outputs: readonly Form[]): boolean {
  return (
    outputs.every((output) => forms.some((form) => fits(form, output))) &&
    forms.every((form) => outputs.some((output) => fits(form, output)))
  );
}

/** The same of all the outputs of some sets, however many they are. */
export function giveJust(sets: readonly CandidateSet[], forms: readonly Form[]): boolean {
  if (!forms.some(isPartial))
    return fitJust(forms, take(mergeForms(sets.map((set) => set.outputs())), forms.length + 1));
  return (
    forms.every((form) => sets.some((set) => !set.withOutput(form).isEmpty())) &&
    sets.every((set) => set.withoutOutputs?.(forms).isEmpty() ?? !firstUnfitted(set, forms))
  );
}
