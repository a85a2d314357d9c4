// Words the engine's diagnostics and failures for standard error.
import type { Failure } from '../engine/protocol';
import type { Diagnostic, Fix } from '../language/analysis';
import { applyEdits } from '../language/text';
import { DEFAULT_LIMIT } from '../theory/evaluation';
import { EXIT, mistake, Stop } from './context';
import type { Document } from './files';
import { widthOf } from './layout';

/** Where a text given beside the file stands: in an option, or on a line of a word list. */
export interface Aside {
  name: string;
  text: string;
  line?: number;
}

const LONGEST_EXCERPT = 200;

export function diagnosticText(diagnostic: Diagnostic, document: Document, aside?: Aside): string {
  const { severity, message, column, fix, origin } = diagnostic;
  const place: Aside = origin === undefined ? document : (aside ?? { name: origin, text: '' });
  return [
    `${place.name}:${place.line ?? diagnostic.line}:${column}: ${severity}: ${message}`,
    ...excerpt(place.text, diagnostic),
    ...(fix ? [hint(fix, place)] : []),
  ].join('\n');
}

/** A mended option is given whole, since a shell takes off one layer of quotation marks. */
function hint({ title, edits }: Fix, { name, text }: Aside): string {
  const mended = name.startsWith('--') && text ? applyEdits(text, edits) : '';
  return mended.includes('"')
    ? `  hint: write ${name} '${mended.replaceAll("'", `'\\''`)}'`
    : `  hint: ${title}`;
}

/** @param limit that of `--limit`, if it was given */
export function stopFor(failure: Failure, document: Document, aside?: Aside, limit = DEFAULT_LIMIT): Stop {
  switch (failure.kind) {
    case 'mistakes':
      return new Stop(failure.diagnostics.map((each) => diagnosticText(each, document, aside)).join('\n'));
    case 'unsuitable':
      return mistake(document.name, failure.message);
    case 'limit': {
      const place = failure.line === undefined ? document.name : `${document.name}:${failure.line}:1`;
      const lines = [`${place}: error: ${failure.message}`];
      if (aside?.line !== undefined) lines.push(`  while working on ${aside.name}:${aside.line}`);
      if (failure.message.includes('work budget')) lines.push('  hint: --seconds sets the work budget');
      if (limit > DEFAULT_LIMIT) lines.push('  hint: a lower --limit asks for fewer forms');
      return new Stop(lines.join('\n'), EXIT.limit);
    }
  }
}

/** The line at fault, with the place underlined. */
function excerpt(text: string, { span }: Diagnostic): string[] {
  const start = span.from === 0 ? 0 : text.lastIndexOf('\n', span.from - 1) + 1;
  const [line] = text
    .slice(start, start + LONGEST_EXCERPT + 1)
    .replaceAll('\t', ' ')
    .split('\n');
  if (line.trim() === '' || line.length > LONGEST_EXCERPT) return [];
  const indent = ' '.repeat(widthOf(line.slice(0, span.from - start)));
  const underline = '^'.repeat(widthOf(line.slice(span.from - start, span.to - start)) || 1);
  return [`  | ${line}`, `  | ${indent}${underline}`];
}
