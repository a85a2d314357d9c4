import { create } from 'zustand';
import { readLocal, writeLocal } from '../storage/local';
import { fieldsOf } from '../storage/record';
import type { Place } from './manual';

interface HelpState {
  /** It stays open through a reload. */
  open: boolean;
  /** The places visited. The last is on show. */
  trail: Place[];
}

/** Where Help was left, or the first time, the tutorial. */
function lastPlace(): Place {
  const { page, slug } = fieldsOf(readLocal('helpPlace'));
  if (typeof page !== 'string') return { page: 'tutorial' };
  return typeof slug === 'string' ? { page, slug } : { page };
}

export const useHelp = create<HelpState>(() => ({
  open: readLocal('helpOpen', 'sessionStorage') === true,
  trail: [lastPlace()],
}));

useHelp.subscribe(({ open, trail }) => {
  writeLocal('helpOpen', open, 'sessionStorage');
  writeLocal('helpPlace', trail.at(-1));
});

export function showHelp(place: Place) {
  useHelp.setState(({ trail }) => ({ open: true, trail: [...trail, place] }));
}

export function goBack() {
  useHelp.setState(({ trail }) => ({ trail: trail.slice(0, Math.max(1, trail.length - 1)) }));
}

export function toggleHelp() {
  useHelp.setState(({ open }) => ({ open: !open }));
}

/** The focus goes to the header's button for Help, or to the menu that holds it. */
export function closeHelp() {
  useHelp.setState({ open: false });
  const buttons = [...document.querySelectorAll<HTMLElement>('.header-help, .header-more')];
  buttons.find((button) => button.offsetParent)?.focus();
}
