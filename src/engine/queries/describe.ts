import { Document } from '../../language/document';
import { readRanking } from '../../language/ranking';
import type { Analysis } from '../analysis';
import { inOrder } from '../failure';
import type { Summary } from '../protocol';
import { admit, type Session } from '../session';

const reviewed = new WeakSet<Analysis>();

export function describe({ analysis, source }: Session): Summary {
  const { outline, gen, constraints } = analysis;
  const { document } = outline;
  const written = admit(analysis.grammar, { ranked: true });
  if (document.sound && !reviewed.has(analysis)) gen?.review?.(written.ranking);
  reviewed.add(analysis);
  const given = source.rank === undefined || !gen ? undefined : new Document(source.rank, '--rank');
  const ranking = given ? readRanking(given, given.whole, constraints) : written.ranking;
  return {
    diagnostics: [...inOrder(document.diagnostics), ...(given?.diagnostics ?? [])],
    sound: document.sound && (given?.sound ?? true),
    title: outline.title,
    notes: outline.notes,
    kind: analysis.kind?.name ?? '',
    listed: analysis.kind?.listed ?? false,
    views: gen?.views ?? [],
    comparable: gen?.comparable ?? false,
    constraints: constraints.map((constraint, index) => ({
      ...constraint,
      span: outline.constraints[index].span,
    })),
    ranking,
    inputs: analysis.inputs.map(({ statement, problem }) => ({
      input: problem.input,
      heading: problem.heading,
      attested: problem.attested.map(({ text }) => text),
      span: statement.line,
    })),
    definitions: document.definitions,
  };
}
