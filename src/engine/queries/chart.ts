import { isCharted } from '../../gen/grammar/charted';
import { chartPicture, type ChartPicture } from '../../grammars/picture';
import type { Span } from '../../language/text';
import { unsuitable } from '../failure';
import { orderFor } from '../order';
import type { InputChoice } from '../protocol';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

interface ChartChoice {
  input: InputChoice;
  /** Where constraints are unranked, the winner whose order to follow. */
  output?: string;
  /** The name of a step; failing that, the second is shown, or the only one. */
  step?: string;
}

export interface ChartAnswer extends ChartPicture {
  heading: string;
  steps: string[];
  /** The place in `steps` of the one that is shown. */
  step: number;
  note?: string;
  /** For each tag of a rule, where the rule is written. */
  ruleSpans: Span[];
}

/** The Earley chart of one step of Eval. */
export function chart(session: Session, { input, output, step: wanted }: ChartChoice): ChartAnswer {
  const gen = session.gen();
  const evaluation = session.evaluate(session.grammar(onlyRanked('The chart')), input);
  const steps = isCharted(gen) ? gen.charts(evaluation, orderFor(evaluation, output).eliminations) : [];
  if (!isCharted(gen) || steps.length === 0)
    throw unsuitable('No grammar shapes the candidates of this input, so it has no chart.');
  const found = steps.findLastIndex(({ name }) => name === wanted);
  const step = found >= 0 ? found : Math.min(1, steps.length - 1);
  const { task, lettering } = steps[step].make();
  return {
    heading: evaluation.problem.heading,
    steps: steps.map(({ name }) => name),
    step,
    note: steps[step].note,
    ruleSpans: gen.ruleSpans ?? [],
    ...chartPicture(task, lettering, session.budget),
  };
}
