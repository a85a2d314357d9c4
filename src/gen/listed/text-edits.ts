// What the edits to tables and to constraints share.
import type { Document } from '../../language/document';
import type { Span, TextEdit } from '../../language/text';

/** Takes out the lines that a span lies on, with the line break before them, or at the very start, after. */
export function removing({ lines, text }: Document, span: Span): TextEdit {
  const from = lines.findLast((line) => line.from <= span.from)?.from ?? 0;
  const to = lines.find((line) => line.to >= span.to)?.to ?? text.length;
  return from > 0
    ? { from: from - 1, to, insert: '' }
    : { from, to: Math.min(to + 1, text.length), insert: '' };
}

/** Edits that touch become one, so that their order cannot be mistaken. */
export function joined(edits: readonly TextEdit[]): TextEdit[] {
  const result: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && last.to >= edit.from)
      Object.assign(last, { to: Math.max(last.to, edit.to), insert: last.insert + edit.insert });
    else result.push({ ...edit });
  }
  return result;
}
