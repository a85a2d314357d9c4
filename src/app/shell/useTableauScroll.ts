import { useEffect, type RefObject } from 'react';
import { counted } from '../../language/text';
import { useStore, type State } from '../store';

/** A row that has lost no more than this can still be read. */
const CUT_PX = 8;

function winnerAndPlace({ tableau }: State): string {
  if (!tableau?.ok) return '';
  const { input, rows } = tableau.value;
  const place = rows.findIndex(({ roles }) => roles.includes('winner'));
  return [input, place, rows[place]?.id].join('\n');
}

function showWinner(pane: HTMLElement) {
  const room = pane.querySelector('.tableau-scroll');
  const row = room?.querySelector('tr[data-winner]');
  // Someone who is at work in the table keeps her place.
  if (!room || !row || room.contains(document.activeElement)) return;
  const { top, bottom } = row.getBoundingClientRect();
  const edges = room.getBoundingClientRect();
  const underHead = edges.top + (room.querySelector('thead')?.offsetHeight ?? 0);
  if (top < underHead || bottom > edges.bottom)
    room.scrollTop += (top + bottom - underHead - edges.bottom) / 2;
}

/** Many systems hide their scroll bars, so the style sheet says how many rows are below the edge. */
function countRowsBelow(pane: HTMLElement) {
  const room = pane.querySelector<HTMLElement>('.tableau-scroll');
  if (!room) return;
  const edge = room.getBoundingClientRect().bottom;
  const rows = [...room.querySelectorAll('tbody tr')];
  const lastSeen = rows.findLastIndex((row) => row.getBoundingClientRect().bottom <= edge + CUT_PX);
  const below = rows.length - 1 - lastSeen;
  if (below > 0) room.dataset.below = counted(below, 'more row');
  else delete room.dataset.below;
}

/** Scrolls a tall tableau to its first winner, whenever that or the room for it changes. */
export function useTableauScroll(pane: RefObject<HTMLElement | null>) {
  const winner = useStore(winnerAndPlace);
  useEffect(() => {
    const box = pane.current;
    if (!box) return undefined;
    const count = () => countRowsBelow(box);
    const observer = new ResizeObserver(() => {
      showWinner(box);
      count();
    });
    for (const element of [box, ...box.querySelectorAll('table')]) observer.observe(element);
    box.addEventListener('scroll', count, true);
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', count, true);
    };
  }, [pane, winner]);
}
