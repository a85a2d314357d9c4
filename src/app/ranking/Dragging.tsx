import {
  DndContext,
  DragOverlay,
  PointerSensor,
  useSensor,
  useSensors,
  type DragMoveEvent,
} from '@dnd-kit/core';
import { useState, type ReactNode } from 'react';
import { ChipFace } from './Chip';
import { dropOf, nearestDrop, type Drop } from './dropping';
import type { Target, Term } from './moves';

const SENSING = { activationConstraint: { distance: 4 } };
/** A long ranking scrolls while a chip is held at its upper or lower edge. */
const SCROLLING = {
  canScroll: (element: Element) => element.matches('.chips'),
  threshold: { x: 0, y: 0.12 },
  acceleration: 2,
  interval: 16,
  layoutShiftCompensation: false,
};
const silent = () => undefined;
/** The new ranking is announced when it is made, and the keys are our own. */
const ACCESSIBILITY = {
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
  screenReaderInstructions: { draggable: '' },
};

type Move = [term: Term, target: Target];

interface Props {
  /** Hears what letting go would do, whenever that changes. */
  onHover(move: Move | null): void;
  onDrop(move: Move): void;
  children(drop: Drop | null): ReactNode;
}

/** Lets the chips within it be dragged. */
export function Dragging({ onHover, onDrop, children }: Props) {
  const sensors = useSensors(useSensor(PointerSensor, SENSING));
  const [dragged, setDragged] = useState<Term | null>(null);
  const [drop, setDrop] = useState<Drop | null>(null);

  function hover(next: Drop | null) {
    if (JSON.stringify(next) === JSON.stringify(drop)) return;
    setDrop(next);
    onHover(dragged && next && [dragged, next.target]);
  }
  function end(event?: DragMoveEvent) {
    const target = event && dropOf(event)?.target;
    if (dragged && target) onDrop([dragged, target]);
    onHover(null);
    setDrop(null);
    setDragged(null);
  }

  return (
    <DndContext
      sensors={sensors}
      accessibility={ACCESSIBILITY}
      collisionDetection={nearestDrop}
      autoScroll={SCROLLING}
      onDragStart={({ active }) => setDragged(active.data.current?.term as Term)}
      onDragMove={(event) => hover(dropOf(event))}
      onDragEnd={end}
      onDragCancel={() => end()}
    >
      {children(drop)}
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
