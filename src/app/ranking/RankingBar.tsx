import './ranking.css';
import {
  DndContext,
  DragOverlay,
  PointerSensor,
  useDroppable,
  useSensor,
  useSensors,
  type DragEndEvent,
  type DragMoveEvent,
} from '@dnd-kit/core';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Summary } from '../../engine/protocol';
import type { Ranking } from '../../language/analysis';
import { useStore } from '../store';
import { hasMistakes } from '../store/selectors';
import { useSteady } from '../ui/useSteady';
import { Chip, ChipFace, chipId, KEYS_HINT, RankedChip, type ChipProps } from './Chip';
import { constraintOf, type Bar } from './chipMenu';
import { dropOf, nearestDrop, type Drop } from './dropping';
import { move, type Term } from './moves';
import { useRanking } from './useRanking';

const FEW_CHIPS = 4;
const MOST_CHIPS_IN_SIGHT = 20;
const SENSING = { activationConstraint: { distance: 4 } };
const silent = () => undefined;
/** The new ranking is announced when it is made, and the keys are our own. */
const ACCESSIBILITY = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
  screenReaderInstructions: { draggable: '' },
};

export function RankingBar({ summary }: { summary: Summary }) {
  const { ranking, setRanking, expect } = useRanking(summary);
  const locked = useStore(hasMistakes);
  const sensors = useSensors(useSensor(PointerSensor, SENSING));
  const [dragged, setDragged] = useState<Term | null>(null);
  const [drop, setDrop] = useState<Drop | null>(null);
  const { section, keepFocus } = useChipFocus();
  const bar = useSteady((): Bar => ({ summary, ranking, rerank }));
  if (!summary.constraints.length) return null;

  const terms = ranking.flat();
  const ranked = new Set(terms.flat());
  const leftOut = summary.constraints.filter(({ name }) => !ranked.has(name));
  function rerank(next: Ranking) {
    keepFocus();
    useStore.getState().setHighlight(null);
    setRanking(next);
  }
  function moveDrag(event: DragMoveEvent) {
    const next = dropOf(event);
    if (JSON.stringify(next) === JSON.stringify(drop)) return;
    setDrop(next);
    expect(dragged && next && move(ranking, dragged, next.target));
  }
  function endDrag(event?: DragEndEvent) {
    const target = event && dropOf(event)?.target;
    if (dragged && target) rerank(move(ranking, dragged, target));
    expect(null);
    setDragged(null);
    setDrop(null);
  }
  function chip(term: Term): ChipProps {
    const { description, comparison } = constraintOf({ summary }, term[0]) ?? {};
    return {
      bar,
      term,
      description,
      comparison,
      side: drop?.id === chipId(term) ? drop.target.side : undefined,
    };
  }

  return (
    <DndContext
      sensors={sensors}
      accessibility={ACCESSIBILITY}
      collisionDetection={nearestDrop}
      autoScroll={false}
      onDragStart={({ active }) => setDragged(active.data.current?.term as Term)}
      onDragMove={moveDrag}
      onDragEnd={endDrag}
      onDragCancel={() => endDrag()}
    >
      <fieldset
        ref={section}
        className="strip ranking-bar"
        aria-label="Ranking bar"
        disabled={locked}
        data-many={terms.length > FEW_CHIPS || undefined}
        data-left-out={leftOut.length > 0 || undefined}
      >
        <h2>Ranking</h2>
        <ol
          className="chips"
          aria-label="Ranking"
          data-long={terms.length > MOST_CHIPS_IN_SIGHT || undefined}
        >
          {ranking.flatMap((together, stratum) =>
            together.map((term, index) => (
              <RankedChip
                key={term[0]}
                {...chip(term)}
                slot={{ stratum, first: index === 0, last: index === together.length - 1 }}
                isLowest={stratum === ranking.length - 1}
              />
            )),
          )}
        </ol>
        <LeftOut over={drop?.target.side === 'out'}>
          {leftOut.map(({ name }) => (
            <Chip key={name} {...chip([name])} />
          ))}
        </LeftOut>
        <p id={KEYS_HINT} className="ranking-keys">
          Left and right arrows re-rank. With Shift, they leave it unranked with its neighbour. Delete leaves
          it out.
        </p>
      </fieldset>
      <DragOverlay dropAnimation={null}>
        {dragged && (
          <span className="chip lifted" aria-hidden>
            <span className="chip-handle">
              <ChipFace term={dragged} />
            </span>
          </span>
        )}
      </DragOverlay>
    </DndContext>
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
