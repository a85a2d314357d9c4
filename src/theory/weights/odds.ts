// What a theory with probabilities says of one input.
import type { Candidate, Form } from '../candidates';
import { plainCriteria } from '../criteria';
import type { EvalNode } from '../eval-node';
import { isPartial } from '../fitting';
import type { Sampling } from '../results';
import type { Probable } from './probable';

export interface Likely {
  form: Form;
  probability: number;
}

/** A candidate, with its whole output. */
export interface Shown {
  form: Form;
  candidate: Candidate;
}

export interface Odds {
  sampled?: Sampling;
  /** How far off a probability may be, where it is neither exact nor sampled. */
  slack?: number;
  /** Outputs, most probable first, down to a probability that may rise as they come. */
  likeliest(least: () => number): Iterable<Likely>;
  /** That of all the candidates that a form fits, or of its row if it has one. */
  probabilityOf(form: Form): number;
  /** The best of those candidates, if there are any. */
  best(form: Form): Shown | undefined;
}

/** Of tied candidates that a form fits, that with the least counts in order of declaration. */
export function firstOf(tied: EvalNode, form: Form, { constraints }: Probable): Shown {
  const least = tied.bestBy(plainCriteria(constraints));
  if (!isPartial(form)) return { form, candidate: least.sample() };
  const whole = least.firstOutput();
  return { form: whole, candidate: least.withOutput(whole).sample() };
}
