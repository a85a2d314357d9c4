// The text as statements: one starts in column 1, and indented lines belong to it.
import type { Document, Word } from './document';
import * as mistake from './mistakes/layout';
import { spanning, type Span } from './text';

/** A line that opens with a keyword. */
export interface Line {
  keyword: Word;
  /** All that follows the keyword, through any lines that continue it. */
  rest: Span;
  span: Span;
}

export interface Statement extends Line {
  /** What follows the keyword on its own line. */
  head: Span;
  /** The indented lines that are not blank, without their spaces and comments. */
  lines: Span[];
  /** The comment just above. */
  comment: string;
}

/** Words that open a statement so surely that one found indented is taken for a slip. */
const NEVER_INDENTED = new Set(['constraint', 'rank', 'input', 'class', 'let']);

export function readStatements(document: Document): Statement[] {
  const statements: Statement[] = [];
  document.lines.forEach((line, index) => {
    const span = document.trim(line);
    if (span.from === span.to) return;
    const { word, rest } = document.firstWord(span);
    const open = statements.at(-1);
    const indented = span.from > line.from;
    if (indented && open && (open.keyword.text === 'notes' || !NEVER_INDENTED.has(word.text))) {
      open.lines.push(span);
      open.span = spanning(open.span, span);
      open.rest = document.trim(spanning(open.rest, span));
      return;
    }
    if (indented) document.error(mistake.indentedStatement(word, line.from));
    statements.push({
      keyword: word,
      rest,
      span,
      head: rest,
      lines: [],
      comment: commentAbove(document, index),
    });
  });
  return statements;
}

function commentAbove(document: Document, index: number): string {
  const lines: string[] = [];
  while (--index >= 0) {
    const { from, to } = document.lines[index];
    const line = document.text.slice(from, to);
    if (!line.startsWith('//')) break;
    lines.push(line.replace(/^\/+/, '').trim());
  }
  return lines.reverse().join(' ').normalize('NFC');
}

/**
 * The lines of a block such as `gen`. One that opens with none of the block's keywords continues the line before it,
 * if it is indented more deeply or opens with an operator.
 */
export function blockLines(document: Document, block: Statement, keywords: readonly string[]): Line[] {
  const indent = (span: Span): number => span.from - document.lines[document.lineAt(span.from)].from;
  const lines: Line[] = [];
  for (const span of block.lines) {
    const { word, rest } = document.firstWord(span);
    const open = lines.at(-1);
    if (
      open &&
      !keywords.includes(word.text) &&
      (indent(span) > indent(open.span) || /^[|&]/.test(word.text))
    ) {
      open.span = spanning(open.span, span);
      open.rest = document.trim(spanning(open.rest, span));
    } else {
      lines.push({ keyword: word, rest, span });
    }
  }
  return lines;
}
