import { useLayoutEffect, useRef } from 'react';
import type { Tableau } from '../../theory/results';

/** From the roomiest. styles/density.css says what each means. */
const DENSITIES = ['', 'close', 'close wrapped', 'close upright'];
const NARROWEST_LEVEL_NAME_PX = 24;

/** Sets the table more closely, from the density at `from`, until it fits its card. Gives the one that it reached. */
function tighten(card: HTMLElement, from: number): number {
  const room = card.querySelector('.tableau-scroll');
  for (let level = from; ; level++) {
    if (card.dataset.density !== DENSITIES[level]) card.dataset.density = DENSITIES[level];
    if (!room || level === DENSITIES.length - 1 || room.scrollWidth <= room.clientWidth + 1) return level;
  }
}

/** Trying a density lays out the whole table, so those that cannot fit are passed over. */
function roomiestFor(columns: number, width: number): number {
  return columns * NARROWEST_LEVEL_NAME_PX > width ? DENSITIES.length - 1 : 0;
}

/**
 * Fits a wide tableau to its card as print does: with smaller type, and then with the names on their sides. While the
 * input, the columns and the width stay the same it only gets closer, so that the columns hold still as the ranking moves.
 */
export function useDensity(tableau: Tableau | undefined) {
  const [input, columns] = [tableau?.input, tableau?.columns.length ?? 0];
  const ref = useRef<HTMLDivElement>(null);
  const level = useRef(0);
  const width = useRef<number>(undefined);

  useLayoutEffect(() => {
    const card = ref.current;
    if (!card) return undefined;
    const refit = () =>
      (level.current = tighten(card, roomiestFor(columns, (width.current ??= card.clientWidth))));
    refit();
    // Fitting changes the card's height, which an observer of that card may not do at once.
    const observer = new ResizeObserver(() => {
      if (card.clientWidth !== width.current) requestAnimationFrame(refit);
      width.current = card.clientWidth;
    });
    observer.observe(card);
    // A tableau by hand comes later than its card.
    const arrivals = new MutationObserver(refit);
    arrivals.observe(card, { childList: true });
    document.fonts.addEventListener('loadingdone', refit);
    return () => {
      observer.disconnect();
      arrivals.disconnect();
      document.fonts.removeEventListener('loadingdone', refit);
    };
  }, [input, columns]);

  useLayoutEffect(() => {
    if (ref.current) level.current = tighten(ref.current, level.current);
  }, [tableau]);
  return ref;
}
