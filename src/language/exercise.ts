// The text that a student is given, which must not hold the answer anywhere.
import type { Ranking } from './analysis';
import type { Outline } from './outline';
import { writeRanking } from './ranking';
import type { Statement } from './statements';
import { WEIGHT_STATEMENTS } from './theories';

const TELLING = ['notes', 'rank', 'always', ...WEIGHT_STATEMENTS];

/** The analysis under another ranking, with no notes, and no comments but the constraints' descriptions. */
export function exerciseText({ document, statements }: Outline, ranking: Ranking): string {
  const write = ({ keyword, comment, span }: Statement): string[] => [
    ...(keyword.text === 'constraint' && comment ? [`// ${comment}`] : []),
    ...document.lines
      .slice(document.lineAt(span.from), document.lineAt(span.to) + 1)
      .map((line) => ({ start: line.from, ...document.trim(line) }))
      .filter(({ from, to }) => from < to)
      .map(({ start, to }) => document.text.slice(start, to)),
  ];
  const kept = statements.filter(({ keyword }) => !TELLING.includes(keyword.text));
  const lines = kept.flatMap((statement, index) => {
    const startsGroup = index > 0 && kept[index - 1].keyword.text !== statement.keyword.text;
    return [...(startsGroup ? [''] : []), ...write(statement)];
  });
  return `${lines.join('\n')}\n\nrank ${writeRanking(ranking)}\n`;
}
