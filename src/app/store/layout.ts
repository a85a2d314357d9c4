// How the reader has arranged the screen. Each choice has a key of its own in storage.
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import { readLocal, writeLocal } from '../storage/local';

/** The percentage that the first of two panes takes, or null to leave it to the page. */
export type Share = number | null;

interface Layout {
  textAway: boolean;
  textWidth: Share;
  /** Over the view, and beside it. */
  tableauHeight: Share;
  tableauWidth: Share;
  inputsListed: boolean;
}

function storedShare(key: keyof Layout): Share {
  const stored = readLocal(key);
  return typeof stored === 'number' && stored > 0 && stored <= 100 ? stored : null;
}

export const useLayout = create<Layout>(() => ({
  // Earlier releases put the text away by giving it no width.
  textAway: (readLocal('textAway') ?? readLocal('textWidth') === 0) === true,
  textWidth: storedShare('textWidth'),
  tableauHeight: storedShare('tableauHeight'),
  tableauWidth: storedShare('tableauWidth'),
  inputsListed: readLocal('inputsListed') === true,
}));

export function arrange<Key extends keyof Layout>(key: Key, value: Layout[Key]) {
  useLayout.setState({ [key]: value });
  writeLocal(key, value);
}

/** The text is back, and can take the focus, by the time that this returns. */
export function showText() {
  if (useLayout.getState().textAway) flushSync(() => arrange('textAway', false));
}
