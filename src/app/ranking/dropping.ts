import type { ClientRect, CollisionDetection, DragMoveEvent } from '@dnd-kit/core';
import type { Target } from './moves';

/** What a ranked chip tells those that are dragged over it. The place for leaving out has none. */
export interface Slot {
  stratum: number;
  first: boolean;
  last: boolean;
}

export interface Drop {
  id: string | number;
  target: Target;
}

/** The share of a chip, at each end, that counts as beside it and not on it. */
const EDGE = 0.27;
/** A chip let go further than this from the bar goes back. */
const REACH_PX = 90;

const outside = (at: number, from: number, to: number) => Math.max(from - at, 0, at - to);

function isScrolledAway({ top, bottom }: ClientRect, list?: Element | null): boolean {
  const edges = list?.getBoundingClientRect();
  return edges !== undefined && outside((top + bottom) / 2, edges.top, edges.bottom) > 0;
}

export const nearestDrop: CollisionDetection = ({
  droppableContainers,
  droppableRects,
  pointerCoordinates: at,
}) => {
  const drops = droppableContainers.flatMap(({ id, data, node }) => {
    const box = droppableRects.get(id);
    if (!box || !at) return [];
    if (data.current && isScrolledAway(box, node.current?.closest('.chips'))) return [];
    const [across, down] = [outside(at.x, box.left, box.right), outside(at.y, box.top, box.bottom)];
    const slot = data.current as Slot | undefined;
    if (down > REACH_PX || (!slot && across > 8)) return [];
    const target = slot ? targetAt(slot, (at.x - box.left) / box.width) : { side: 'out' };
    return [{ id, data: { target, distance: across + 20 * down } }];
  });
  return drops.sort((a, b) => a.data.distance - b.data.distance).slice(0, 1);
};

function targetAt({ stratum, first, last }: Slot, share: number): Target {
  if (first && share < EDGE) return { side: 'above', stratum };
  return { side: last && share > 1 - EDGE ? 'below' : 'with', stratum };
}

export function dropOf({ collisions }: DragMoveEvent): Drop | null {
  const nearest = collisions?.at(0);
  return nearest ? { id: nearest.id, target: nearest.data?.target as Target } : null;
}
