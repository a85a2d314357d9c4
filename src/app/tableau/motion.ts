import { prefersStillness } from '../styles/media';

const GLIDE = { duration: 320, easing: 'cubic-bezier(0.65, 0, 0.35, 1)' };
const MOVING = 'thead .lane-title, .candidate-body, td > span, .icon-hand';
/** A larger tableau changes at once, since measuring it would be felt. */
const MOST_CELLS = 500;

type Places = Map<string, [element: Element, x: number, y: number]>;

function placesIn(table: HTMLTableElement): Places {
  if (table.getElementsByTagName('td').length > MOST_CELLS) return new Map();
  const elements = [...table.querySelectorAll(MOVING)];
  const origin = table.getBoundingClientRect();
  let hands = 0;
  return new Map(
    elements.map((element) => {
      const key = element.matches('.icon-hand')
        ? `hand ${hands++}`
        : [
            element.closest('tr')?.dataset.row,
            element.closest<HTMLElement>('th, td')?.dataset.lane,
            element.className,
          ].join('\n');
      const { left, top } = element.getBoundingClientRect();
      return [key, [element, left - origin.left, top - origin.top]];
    }),
  );
}

const awaitingFrame = new WeakSet<HTMLTableElement>();

const gliding = new WeakMap<HTMLTableElement, Animation[]>();

const measuredAhead = new WeakMap<HTMLTableElement, Places>();

/** For a change that is likely to come. By then the page around the table will need laying out again to measure it. */
export function measureAhead() {
  for (const table of document.querySelectorAll<HTMLTableElement>('table.tableau'))
    measuredAhead.set(table, placesIn(table));
}

/** Makes a change, and lets the hand, the names and the marks glide from where they were to where they are. */
export function withMotion(table: HTMLTableElement, change: () => void) {
  const known = measuredAhead.get(table);
  measuredAhead.delete(table);
  if (prefersStillness() || awaitingFrame.has(table)) return change();
  const before = known ?? placesIn(table);
  change();
  if (!before.size) return;
  for (const motion of gliding.get(table) ?? []) motion.cancel();
  // The frame lays the table out anyway, so measuring it then costs nothing more.
  awaitingFrame.add(table);
  requestAnimationFrame(() => {
    awaitingFrame.delete(table);
    gliding.set(table, glide(before, placesIn(table)));
  });
}

function glide(before: Places, after: Places): Animation[] {
  return [...after].flatMap(([key, [element, x, y]]) => {
    const [, oldX, oldY] = before.get(key) ?? [element, x, y];
    if (Math.hypot(oldX - x, oldY - y) < 12) return [];
    return element.animate({ translate: [`${oldX - x}px ${oldY - y}px`, '0 0'] }, GLIDE);
  });
}
