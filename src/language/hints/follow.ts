// Relates an older text to a newer one.
import type { Span, TextEdit } from '../text';

/**
 * For each span of the older text, the index of the line of the newer that reads exactly as its first line did.
 * Lines that read alike are paired in order.
 */
export function followLines(older: string, spans: readonly Span[], newer: string): (number | undefined)[] {
  const wanted = spans.map(({ from }) => lineAround(older, from));
  const places = new Map(wanted.map((line): [string, number[]] => [line, []]));
  // Most lines of a long text are rows of tables, and need not be read beyond their first letter.
  const initials = new Set(wanted.map((line) => line[0]));
  for (let from = 0, index = 0; from >= 0 && from < newer.length; index++) {
    const end = newer.indexOf('\n', from);
    if (initials.has(newer[from])) places.get(newer.slice(from, end < 0 ? undefined : end))?.push(index);
    from = end < 0 ? -1 : end + 1;
  }
  return wanted.map((line) => places.get(line)?.shift());
}

function lineAround(text: string, offset: number): string {
  const end = text.indexOf('\n', offset);
  return text.slice(text.lastIndexOf('\n', offset) + 1, end < 0 ? undefined : end);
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
