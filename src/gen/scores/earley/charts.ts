// The intersections that the Chart view shows for a reduplicated score. Until a constraint names the copy, figure 4
// rules out no surface, so they start there.
import type { Lettering } from '../../../grammars/picture';
import type { Evaluation } from '../../../theory/evaluation';
import type { Elimination } from '../../../theory/eval-node';
import type { ChartStep } from '../../grammar/charted';
import { sumOf, type Scanner } from '../machines/scanner';
import { ScoreSet } from '../score-set';
import { TIER_SYMBOLS } from '../slices';
import { OpenScores } from './open-scores';

export function chartsOf({ gen }: Evaluation, steps: readonly Elimination[]): ChartStep[] {
  if (!(gen.set instanceof ScoreSet) || gen.set.scores.material.red === undefined || gen.set.isEmpty())
    return [];
  const { machinery } = gen.set.scores;
  const { names } = machinery.rows;
  const first = steps.findIndex(({ criterion }) =>
    criterion.constraints.some((index) => machinery.namesCopy(index)),
  );
  const [earlier, charted] = first < 0 ? [steps, []] : [steps.slice(0, first), steps.slice(first)];
  const { set } = earlier.at(-1)?.after ?? gen;
  if (!(set instanceof ScoreSet)) return [];
  const scannerOf = ({ criterion }: Elimination): Scanner =>
    sumOf(criterion.constraints.map((index) => machinery.constraint(index).start));
  const after = (done: readonly Elimination[]): OpenScores =>
    done.reduce((scores, step) => scores.atMost(step.cost[0], scannerOf(step)), OpenScores.of(set.scores));
  const lettering = letteringOf(names.length);
  const rows = `A slice is a mark for each of ${names.join(' ')}.`;
  const source =
    earlier.length > 0 ? `the survivors of ${earlier[earlier.length - 1].criterion.name}` : 'the candidates';
  return [
    {
      name: 'Copying',
      note: `Albro’s figure 4 meets ${source}, whose copy may still hold anything. ${rows}`,
      make: () => ({ task: after([]).task(), lettering }),
    },
    ...charted.map((step, index) => ({
      name: step.criterion.name,
      note: `Albro’s figure 4 meets the scores that are left, weighed by ${step.criterion.name}. ${rows}`,
      make: () => ({ task: after(charted.slice(0, index)).task(scannerOf(step)), lettering }),
    })),
  ];
}

function letteringOf(rows: number): Lettering {
  const shown = (labels: readonly number[]): string[] => labels.map((label) => TIER_SYMBOLS[label]);
  return {
    terminal(labels) {
      if (labels.length === TIER_SYMBOLS.length) return 'any';
      return labels.length === 1 ? TIER_SYMBOLS[labels[0]] : `{${shown(labels).join(' ')}}`;
    },
    string: (labels) =>
      shown(labels).reduce((text, symbol, at) => text + (at > 0 && at % rows === 0 ? ' ' : '') + symbol, ''),
  };
}
