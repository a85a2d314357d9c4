// Writing out the segments of a file that declares none.
import type { Document } from './document';
import type { Statement } from './statements';
import type { TextEdit } from './text';

const HEADING = ['ot', 'title', 'notes'];

/** The line goes under the heading, and so above any comment on the statement that follows. */
export function segmentsLine(
  { document, statements }: { document: Document; statements: readonly Statement[] },
  segments: readonly string[],
): TextEdit[] {
  const line = `segments ${segments.join(' ')}`;
  const first = statements.findIndex(({ keyword }) => !HEADING.includes(keyword.text));
  if (first <= 0) {
    const { from } = document.lines[0];
    return [{ from, to: from, insert: `${line}\n\n` }];
  }
  const { from } = document.lines[document.lineAt(statements[first - 1].span.to) + 1];
  return [{ from, to: from, insert: `\n${line}\n` }];
}
