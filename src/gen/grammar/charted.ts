// What a kind of Gen offers in order to have the Chart view. It also lists 'chart' among its views.
import type { Intersection } from '../../grammars/chart';
import type { Lettering } from '../../grammars/picture';
import type { Span } from '../../language/text';
import type { Evaluation } from '../../theory/evaluation';
import type { Gen } from '../../theory/kind';
import type { Elimination } from '../../theory/eval-node';

/** One intersection of a grammar with an automaton. */
export interface ChartStep {
  name: string;
  /** A sentence for the reader. */
  note?: string;
  make(): { task: Intersection; lettering: Lettering };
}

export interface Charted {
  /** `steps` are those of one total order of the ranking. */
  charts(evaluation: Evaluation, steps: readonly Elimination[]): ChartStep[];
  /** For each tag of a rule, where the rule is written. */
  ruleSpans?: Span[];
}

export function isCharted(gen: Gen): gen is Gen & Charted {
  return 'charts' in gen;
}
