import { Budget } from '../../../util/budget';
import { ALL_PARTS } from '../../../engine/parts';
import { readAnalysis } from '../../../engine/analysis';
import { requireSound } from '../../../engine/failure';
import type { Evaluation } from '../../../theory/evaluation';
import { EvalNode } from '../../../theory/eval-node';

/** Eval for a text's first input, with nothing remembered and time enough for a busy machine. */
export function evaluate(text: string): Evaluation {
  const budget = new Budget(600);
  const { outline, inputs, grammar } = readAnalysis(text, ALL_PARTS, {
    budget,
    reuse: (_, make) => make(),
  });
  requireSound(outline.document);
  const { problem } = inputs[0];
  return grammar.evaluate(problem, EvalNode.first(problem), budget);
}
