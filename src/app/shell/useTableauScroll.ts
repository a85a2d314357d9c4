import { useEffect, type RefObject } from 'react';
import { counted } from '../../language/text';
import { useStore, type State } from '../store';

/** A row that has lost no more than this can still be read. */
const CUT_PX = 8;

/** Room under the winner for the note of the rows below. */
const NEXT_ROW_PX = 18;

function winnerAndPlace({ tableau }: State): string {
  if (!tableau?.ok) return '';
  const { input, rows } = tableau.value;
  const place = rows.findIndex(({ roles }) => roles.includes('winner'));
  return [input, place, rows[place]?.id].join('\n');
}

/** Of the rows' part of the box, under the headings. */
function edgesOf(room: Element) {
  const { top, bottom } = room.getBoundingClientRect();
  return { top: top + (room.querySelector('thead')?.offsetHeight ?? 0), bottom };
}

function showWinner(pane: HTMLElement) {
  const room = pane.querySelector('.tableau-scroll');
  const row = room?.querySelector('tr[data-winner]');
  // Someone who is at work in the table keeps her place.
  if (!room || !row || room.contains(document.activeElement)) return;
  const { top, bottom } = row.getBoundingClientRect();
  const edges = edgesOf(room);
  if (top < edges.top || bottom > edges.bottom + 1)
    room.scrollTop += Math.min(top - edges.top, Math.max(0, bottom + NEXT_ROW_PX - edges.bottom));
}

/** Many systems hide their scroll bars, so the style sheet says how many rows are out of sight. */
function countUnseenRows(pane: HTMLElement) {
  const room = pane.querySelector<HTMLElement>('.tableau-scroll');
  if (!room) return;
  const { top, bottom } = edgesOf(room);
  const rows = [...room.querySelectorAll('tbody tr')].map((row) => row.getBoundingClientRect());
  const above = rows.filter((row) => row.top < top - CUT_PX).length;
  const below = rows.filter((row) => row.bottom > bottom + CUT_PX).length;
  const notes = [above && `↑ ${counted(above, 'more row')}`, below && `↓ ${counted(below, 'more row')}`];
  room.dataset.unseen = notes.filter(Boolean).join(' · ');
}

/** Scrolls a tall tableau to its first winner, whenever that or the room for it changes. */
export function useTableauScroll(pane: RefObject<HTMLElement | null>) {
  const winner = useStore(winnerAndPlace);
  useEffect(() => {
    const box = pane.current;
    if (!box) return undefined;
    const count = () => countUnseenRows(box);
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
