import { useLayoutEffect, useRef } from 'react';
import { cellAt } from './extras';
import type { Cursor } from './useCursor';

function cover(frame: HTMLElement, cell: HTMLElement, room: HTMLElement) {
  const [box, origin] = [cell.getBoundingClientRect(), room.getBoundingClientRect()];
  const left = box.left - origin.left - room.clientLeft + room.scrollLeft;
  const top = box.top - origin.top - room.clientTop + room.scrollTop;
  frame.style.cssText = `left: ${left}px; top: ${top}px; width: ${box.width}px; height: ${box.height}px`;
}

/** The headings and the candidates may hold still over the cells that scroll. */
function bringIntoSight(cell: HTMLElement, table: HTMLTableElement, room: HTMLElement) {
  const corner = table.rows[0].cells[0];
  const isCovered = getComputedStyle(corner).position === 'sticky' && cell.previousElementSibling;
  room.style.scrollPaddingTop = cell.closest('thead') ? '0' : `${corner.offsetHeight}px`;
  room.style.scrollPaddingLeft = isCovered ? `${corner.offsetWidth}px` : '0';
  cell.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Keeps an element, which is beside the table in its scrolling box, over the cursor's cell. */
export function useFrame({ place, extent, isActive }: Cursor) {
  const ref = useRef<HTMLDivElement>(null);
  const shown = useRef('');
  useLayoutEffect(() => {
    const frame = ref.current;
    const room = frame?.parentElement;
    const table = room?.querySelector('table');
    if (!frame || !room || !table) return undefined;
    if (!isActive) {
      frame.style.cssText = shown.current = '';
      return undefined;
    }
    const follow = () => {
      const cell = cellAt(table, place, extent);
      if (!cell) return;
      cover(frame, cell, room);
      const where = [
        place.row,
        place.column,
        table.offsetWidth,
        table.offsetHeight,
        room.clientHeight,
      ].join();
      if (shown.current !== where) bringIntoSight(cell, table, room);
      shown.current = where;
    };
    // The table is drawn after this, and an observer reports once before the page is painted.
    const observer = new ResizeObserver(follow);
    for (const element of [room, table, ...table.rows[0].cells]) observer.observe(element);
    room.addEventListener('scroll', follow);
    return () => {
      observer.disconnect();
      room.removeEventListener('scroll', follow);
    };
  });
  return ref;
}
