import './ranking.css';
import { useDroppable } from '@dnd-kit/core';
import { lazy, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Summary } from '../../engine/protocol';
import type { Ranking } from '../../language/analysis';
import { isWeighted } from '../../language/theories';
import { useStore } from '../store';
import { hasMistakes } from '../store/selectors';
import { useMedia } from '../styles/media';
import { Late } from '../ui/Boundary';
import { Icon } from '../ui/Icon';
import { useOverflow } from '../ui/useOverflow';
import { useSteady } from '../ui/useSteady';
import { Chip, chipId, KEYS_HINT, RankedChip, type ChipProps } from './Chip';
import { constraintOf, type Bar } from './chipMenu';
import { Dragging } from './Dragging';
import type { Drop } from './dropping';
import { move, type Term } from './moves';
import { useRanking } from './useRanking';

const FEW_CHIPS = 4;
const FEW_LETTERS = 30;
const MOST_CHIPS_IN_SIGHT = 20;

const WeightsBar = lazy(() => import('../weights/WeightsBar'));

/** Under weights, it has sliders in place of the ranking. */
export function RankingBar({ summary }: { summary: Summary }) {
  const { weighting } = summary;
  return (
    <>
      {weighting && (
        <Late name="The weights">
          <WeightsBar summary={summary} weighting={weighting} />
        </Late>
      )}
      {!isWeighted(summary) && <Chips summary={summary} />}
    </>
  );
}

function Chips({ summary }: { summary: Summary }) {
  const { ranking, setRanking, expect } = useRanking(summary);
  const locked = useStore(hasMistakes);
  const narrow = useMedia('(max-width: 1100px)');
  const { section, keepFocus } = useChipFocus();
  const bar = useSteady((): Bar => ({ summary, ranking, rerank }));
  if (!summary.constraints.length || summary.derivation === 'levels') return null;

  const names = summary.constraints.map(({ name }) => name);
  const many = names.length > FEW_CHIPS || names.join('').length > FEW_LETTERS;
  const ranked = new Set(ranking.flat(2));
  const leftOut = summary.constraints.filter(({ name }) => !ranked.has(name));
  function rerank(next: Ranking) {
    keepFocus();
    useStore.getState().setHighlight(null);
    setRanking(next);
  }
  function chip(term: Term, drop: Drop | null): ChipProps {
    const { description, comparison } = constraintOf({ summary }, term[0]) ?? {};
    const side = drop?.id === chipId(term) ? drop.target.side : undefined;
    return { bar, term, description, comparison, side };
  }

  return (
    <Dragging
      onHover={(held) => expect(held && move(ranking, ...held))}
      onDrop={(dropped) => rerank(move(ranking, ...dropped))}
    >
      {(drop) => (
        <fieldset
          ref={section}
          className="strip ranking-bar"
          aria-label="Ranking bar"
          disabled={locked}
          data-many={many || undefined}
          data-crowded={many || narrow || undefined}
        >
          <h2>Ranking</h2>
          <Ranked ranking={ranking} chip={(term) => chip(term, drop)} />
          <LeftOut over={drop?.target.side === 'out'}>
            {leftOut.map(({ name }) => (
              <Chip key={name} {...chip([name], null)} />
            ))}
          </LeftOut>
          <p id={KEYS_HINT} className="ranking-keys">
            Left and right arrows re-rank. With Shift, they leave it unranked with its neighbour. Delete
            leaves it out.
          </p>
        </fieldset>
      )}
    </Dragging>
  );
}

function Ranked({ ranking, chip }: { ranking: Ranking; chip(term: Term): ChipProps }) {
  const list = useRef<HTMLOListElement>(null);
  const [unfolded, setUnfolded] = useState(false);
  const order = JSON.stringify(ranking);
  const { before, after } = useOverflow(list, order);
  const { length } = ranking.flat();
  // A chip that is moved by the keys may go to a line that is out of sight.
  useEffect(() => {
    list.current?.querySelector(':focus-visible')?.scrollIntoView({ block: 'nearest' });
  }, [order]);
  return (
    <>
      <ol
        ref={list}
        className="chips"
        aria-label="Ranking"
        data-long={length > MOST_CHIPS_IN_SIGHT || undefined}
        data-unfolded={unfolded || undefined}
      >
        {ranking.flatMap((terms, stratum) =>
          terms.map((term, index) => (
            <RankedChip
              key={term[0]}
              {...chip(term)}
              slot={{ stratum, first: index === 0, last: index === terms.length - 1 }}
              isLowest={stratum === ranking.length - 1}
            />
          )),
        )}
      </ol>
      {(before || after || unfolded) && (
        <button className="unfold" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
          All {length} <span className="visually-hidden">constraints</span>
          <Icon name={unfolded ? 'up' : 'down'} />
        </button>
      )}
    </>
  );
}

function LeftOut({ over, children }: { over: boolean; children: ReactNode[] }) {
  const { setNodeRef } = useDroppable({ id: 'out' });
  return (
    <div
      ref={setNodeRef}
      className="left-out"
      role="group"
      aria-label="Left out"
      data-over={over || undefined}
    >
      <span>{children.length ? 'Left out' : 'Drop here to leave out'}</span>
      {children}
    </div>
  );
}

/** A chip that leaves the ranking or comes back is made anew, and must be given the focus that it had. */
function useChipFocus() {
  const section = useRef<HTMLFieldSetElement>(null);
  const focused = useRef<string>(undefined);
  useLayoutEffect(() => {
    const name = focused.current;
    focused.current = undefined;
    if (name === undefined || section.current?.contains(document.activeElement)) return;
    section.current?.querySelector<HTMLElement>(`[data-constraint="${CSS.escape(name)}"] button`)?.focus();
  });
  function keepFocus() {
    focused.current = document.activeElement?.closest<HTMLElement>('.chip')?.dataset.constraint;
  }
  return { section, keepFocus };
}
