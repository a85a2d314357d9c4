// The text that a student is given, which must not hold the answer anywhere.
import type { Ranking } from './analysis';
import { statementsOf, type Outline } from './outline';
import { writeRanking } from './ranking';
import { hasStandard } from './standard/declaring';
import type { Statement } from './statements';
import { WEIGHT_STATEMENTS } from './theories';

const TELLING = ['notes', 'rank', 'always', ...WEIGHT_STATEMENTS];

/** The statements without those that tell, and with the constraints declared in the order of this ranking. */
function keptStatements(outline: Outline, ranking: Ranking): Statement[] {
  const names = ranking.flat(2);
  const declared = new Map(outline.constraints.map((constraint) => [constraint.span.from, constraint]));
  // A standard constraint is declared bare when the answer leaves it out. The new ranking declares it anyway.
  const isTelling = ({ keyword, span, comment }: Statement): boolean =>
    TELLING.includes(keyword.text) ||
    (keyword.text === 'constraint' && hasStandard(outline) && !comment && !declared.get(span.from)?.body);
  const placeOf = ({ span }: Statement): number => names.indexOf(declared.get(span.from)?.name.text ?? '');
  const kept = outline.statements.filter((statement) => !isTelling(statement));
  const constraints = statementsOf({ statements: kept }, 'constraint').sort(
    (a, b) => placeOf(a) - placeOf(b),
  );
  const others = kept.filter(({ keyword }) => keyword.text !== 'constraint');
  const first = kept.findIndex(({ keyword }) => keyword.text === 'constraint');
  return others.toSpliced(first, 0, ...constraints);
}

/** The analysis under another ranking, with no notes, and no comments but the constraints' descriptions. */
export function exerciseText(outline: Outline, ranking: Ranking): string {
  const { document } = outline;
  const write = ({ keyword, comment, span }: Statement): string[] => [
    ...(keyword.text === 'constraint' && comment ? [`// ${comment}`] : []),
    ...document.lines
      .slice(document.lineAt(span.from), document.lineAt(span.to) + 1)
      .map((line) => ({ start: line.from, ...document.trim(line) }))
      .filter(({ from, to }) => from < to)
      .map(({ start, to }) => document.text.slice(start, to)),
  ];
  const kept = keptStatements(outline, ranking);
  const lines = kept.flatMap((statement, index) => {
    const startsGroup = index > 0 && kept[index - 1].keyword.text !== statement.keyword.text;
    return [...(startsGroup ? [''] : []), ...write(statement)];
  });
  return `${lines.join('\n')}\n\nrank ${writeRanking(ranking)}\n`;
}
