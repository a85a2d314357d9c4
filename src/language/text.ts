/** A stretch of the text, in UTF-16 offsets; `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

export interface TextEdit extends Span {
  insert: string;
}

/** Applies edits that do not overlap, each placed in the original text. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return edits
    .toSorted((a, b) => b.from - a.from)
    .reduce((result, edit) => result.slice(0, edit.from) + edit.insert + result.slice(edit.to), text);
}

export function spanning(first: Span, last: Span = first): Span {
  return { from: first.from, to: last.to };
}

/** Orders texts by code point, where `<` would order them by UTF-16 unit. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
  }
  return a.length - b.length;
}

/** Such as U+0259. */
export function codePointOf(symbol: string): string {
  return `U+${(symbol.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** "a", "a and b", "a, b and c". */
export function listInWords(items: readonly string[], conjunction = 'and'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** The first few items in words, and how many more there are. */
export function listSome(items: readonly string[], most: number): string {
  const others = items.length - most;
  return listInWords([
    ...items.slice(0, most),
    ...(others > 0 ? [`${others.toLocaleString('en')} more`] : []),
  ]);
}

/** "1 input", "2,000 inputs". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
