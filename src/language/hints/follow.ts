// Relates an older text to a newer one.
import { remember } from '../../automata/collections';
import type { Span, TextEdit } from '../text';

/**
 * For each span of the older text, the index of the line of the newer that reads exactly as its first line did.
 * Lines that read alike are paired in order.
 */
export function followLines(older: string, spans: readonly Span[], newer: string): (number | undefined)[] {
  const places = new Map<string, number[]>();
  newer.split('\n').forEach((line, index) => remember(places, line, () => []).push(index));
  return spans.map(({ from }) => {
    const end = older.indexOf('\n', from);
    return places.get(older.slice(older.lastIndexOf('\n', from) + 1, end < 0 ? undefined : end))?.shift();
  });
}

/** One edit that turns the older text into the newer, leaving alone the whole lines that they start and end with. */
export function difference(older: string, newer: string): TextEdit {
  const [before, after] = [older, newer].map((text) => text.split(/(?<=\n)/));
  const shared = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shared && before[head] === after[head]) head++;
  while (head + tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    from: before.slice(0, head).join('').length,
    to: before.slice(0, before.length - tail).join('').length,
    insert: after.slice(head, after.length - tail).join(''),
  };
}
