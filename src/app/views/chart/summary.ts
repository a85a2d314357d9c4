import { compareLists } from '../../../util/collections';
import type { ChartAnswer } from '../../../engine/queries/chart';
import { counted } from '../../../language/text';
import { writeWeight } from './reading';

/** What the chart comes to, in a sentence or two. */
export function summarise({ chart, outcome, note }: ChartAnswer): string {
  const items = counted(chart.turn.length, 'item');
  const size = chart.isCutShort
    ? `These are the first ${items}, cheapest first; the rest are left out.`
    : `${items} in ${counted(chart.columns.length, 'column')}.`;
  return [size, outcome && verdict(chart.best, outcome.cost), note].filter(Boolean).join(' ');
}

function verdict(byComponents?: number[], byTuples?: number[]): string {
  if (!byTuples) {
    return byComponents
      ? 'The strings of a tuple fit the automaton one by one, but never together, so no candidate is left.'
      : 'The grammar and the automaton have no string in common.';
  }
  const best = writeWeight(byTuples);
  if (!byComponents || compareLists(byComponents, byTuples) === 0) return `The best weight is ${best}.`;
  return (
    'Pruned one component at a time, as Albro prints it, ' +
    `the chart reaches the weight ${writeWeight(byComponents)}, which no whole tuple has. ` +
    `The recovered grammar holds the true best, of weight ${best}.`
  );
}
