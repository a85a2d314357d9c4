import { useEffect, type RefObject } from 'react';
import { counted } from '../../language/text';
import { useStore, type State } from '../store';

/** A row that has lost no more than this can still be read. */
const CUT_PX = 8;
const NOTE_PX = 16;

function winnerAndPlace({ tableau }: State): string {
  if (!tableau?.ok) return '';
  const { input, rows } = tableau.value;
  const place = rows.findIndex(({ roles }) => roles.includes('winner'));
  return [input, place, rows[place]?.id].join('\n');
}

/** Of the rows' part of the box, between the headings and the note of rows out of sight. */
function edgesOf(room: Element) {
  const { top, bottom } = room.getBoundingClientRect();
  const note = room.scrollHeight > room.clientHeight + CUT_PX ? NOTE_PX : 0;
  return { top: top + (room.querySelector('thead')?.offsetHeight ?? 0), bottom: bottom - note };
}

/** However tall the headings and the caption are, a row is left between them. */
function keepRoomForARow(pane: HTMLElement) {
  const [table, row] = ['table', 'tbody tr'].map((name) => pane.querySelector(name)?.getBoundingClientRect());
  if (!table || !row) return;
  const least = Math.min(table.height, row.bottom - table.top + NOTE_PX + CUT_PX);
  pane.style.setProperty('--least-table', `${least}px`);
}

function showWinner(pane: HTMLElement) {
  const room = pane.querySelector('.tableau-scroll');
  const row = room?.querySelector('tr[data-winner]');
  // Someone who is at work in the table keeps her place.
  if (!room || !row || room.contains(document.activeElement)) return;
  const { top, bottom } = row.getBoundingClientRect();
  const edges = edgesOf(room);
  if (top < edges.top || bottom > edges.bottom + 1)
    room.scrollTop += Math.min(top - edges.top, Math.max(0, bottom - edges.bottom));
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
    let frame = 0;
    const observer = new ResizeObserver(() => {
      // The note takes room, which an observer may not change at once.
      frame = requestAnimationFrame(() => {
        keepRoomForARow(box);
        count();
        showWinner(box);
      });
    });
    for (const element of [box, ...box.querySelectorAll('table')]) observer.observe(element);
    box.addEventListener('scroll', count, true);
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
      box.removeEventListener('scroll', count, true);
    };
  }, [pane, winner]);
}
