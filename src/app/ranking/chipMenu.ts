import type { Summary } from '../../engine/protocol';
import { canPool, type Comparison, type Ranking } from '../../language/analysis';
import { withEdits } from '../session/edits';
import { useStore } from '../store';
import type { MenuGroup, MenuItem } from '../ui/menuItems';
import { join, move, pool, step, stratumOf, termName, unpool, type Target, type Term } from './moves';

export interface Bar {
  summary: Summary;
  ranking: Ranking;
  rerank(ranking: Ranking): void;
}

export function constraintOf({ summary }: Pick<Bar, 'summary'>, name: string) {
  return summary.constraints.find((constraint) => constraint.name === name);
}

function moveItems({ ranking, rerank }: Bar, term: Term): MenuItem[] {
  const ranked = stratumOf(ranking, term) >= 0;
  const moves: [string, Target | null][] = [
    [ranked ? 'Rank higher' : 'Put back in the ranking', step(ranking, term, -1)],
    ['Rank lower', step(ranking, term, 1)],
    ...([-1, 1] as const).flatMap((by): [string, Target][] => {
      const target = join(ranking, term, by);
      return target?.side === 'with'
        ? [[`Leave unranked with ${termName(ranking[target.stratum][0])}`, target]]
        : [];
    }),
    ['Leave out', ranked && ranking.flat().length > 1 ? { side: 'out' } : null],
  ];
  return moves.flatMap(([title, target]) =>
    target ? { title, run: () => rerank(move(ranking, term, target)) } : [],
  );
}

/** Only constraints that count can be pooled. */
function poolItems(bar: Bar, term: Term): MenuItem[] {
  const { ranking, rerank } = bar;
  const terms = ranking.flat();
  const above = terms[terms.findIndex(([name]) => name === term[0]) - 1] as Term | undefined;
  const items: MenuItem[] = [];
  const pools = (name: string) => {
    const constraint = constraintOf(bar, name);
    return constraint !== undefined && canPool(constraint.comparison);
  };
  if (above && [...above, ...term].every(pools)) {
    items.push({
      title: `Add together with ${termName(above)}`,
      run: () => rerank(pool(ranking, term, above)),
    });
  }
  if (term.length > 1)
    items.push({ title: 'Count each separately', run: () => rerank(unpool(ranking, term)) });
  return items;
}

function comparisonItems(bar: Bar, term: Term): MenuItem[] {
  const current = constraintOf(bar, term[0])?.comparison;
  if (!bar.summary.comparable || term.length > 1 || !current) return [];
  const bounds = new Set([1, 2, 3, current.by === 'at most' ? current.bound : 1]);
  const choices: [string, Comparison][] = [
    ['By their number', { by: 'count' }],
    ['Left to right', { by: 'left-to-right' }],
    ['Right to left', { by: 'right-to-left' }],
    ...[...bounds].map((bound): [string, Comparison] => [
      `Counting at most ${bound}`,
      { by: 'at most', bound },
    ]),
  ];
  return choices.map(([title, comparison]) => ({
    title,
    checked: JSON.stringify(comparison) === JSON.stringify(current),
    run: () =>
      withEdits(({ setComparison }) => {
        const { text, edit } = useStore.getState();
        edit(setComparison(text, term[0], comparison));
      }),
  }));
}

export function chipMenu(bar: Bar, term: Term): MenuGroup[] {
  const span = constraintOf(bar, term[0])?.span;
  const { mode } = useStore.getState();
  if (mode === 'exercise') return [{ items: moveItems(bar, term) }];
  return [
    { items: [...moveItems(bar, term), ...poolItems(bar, term)] },
    { title: 'Compare violations', items: comparisonItems(bar, term) },
    {
      items:
        span && !mode ? [{ title: 'Show in the text', run: () => useStore.getState().reveal(span) }] : [],
    },
  ];
}
