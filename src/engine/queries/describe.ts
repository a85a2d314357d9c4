import { Document } from '../../language/document';
import type { Diagnostic } from '../../language/analysis';
import { readRanking, undeclaredNames } from '../../language/ranking';
import { hasStandard } from '../../language/standard/declaring';
import { STANDARD_NAMES } from '../../language/standard/names';
import { cite } from '../../language/mistakes/suggest';
import type { Outline } from '../../language/outline';
import type { Ranked } from '../../theory/grammar';
import type { Analysis } from '../analysis';
import { inOrder } from '../failure';
import type { Summary } from '../protocol';
import { admit, type Session } from '../session';

const reviewed = new WeakSet<Analysis>();

/** The warnings are those of the text, under its own ranking. */
function review(session: Session, written: Ranked): void {
  const { gen, inputs, outline } = session.analysis;
  const problems = inputs.map(({ problem }) => problem);
  const surprises = gen?.surprises?.(problems, (input) => session.evaluate(written, input)) ?? [];
  gen?.review?.(written.ranking);
  for (const surprise of surprises) outline.document.warn(surprise);
}

export function describe(session: Session): Summary {
  const { analysis, source } = session;
  const { outline, gen, constraints } = analysis;
  const { document } = outline;
  const written = admit(analysis.grammar, { ranked: true, derived: true });
  const hasNoLetters = gen?.impliedSegments?.length === 0;
  if (written.kind === 'ranked' && document.sound && !hasNoLetters && !reviewed.has(analysis))
    review(session, written);
  reviewed.add(analysis);
  const given = source.rank === undefined || !gen ? undefined : new Document(source.rank, '--rank');
  const ranking = given
    ? readRanking(given, given.whole, constraints, hasStandard(outline) ? STANDARD_NAMES : [])
    : written.ranking;
  return {
    diagnostics: [
      ...inOrder(document.diagnostics).map((one) => placed(one, outline, given)),
      ...(given?.diagnostics ?? []),
    ],
    sound: document.sound && (given?.sound ?? true),
    title: outline.title,
    notes: outline.notes,
    kind: analysis.kind?.name ?? '',
    listed: analysis.kind?.listed ?? false,
    views: [
      ...new Set([gen, ...analysis.inputs.map(({ problem }) => problem)].flatMap((one) => one?.views ?? [])),
    ],
    comparable: gen?.comparable ?? false,
    constraints: constraints.map((constraint, index) => ({
      ...constraint,
      span: outline.constraints[index].span,
    })),
    ranking,
    ...(written.kind === 'derived' && { derivation: written.hasLevels ? 'levels' : 'serial' }),
    inputs: analysis.inputs.map(({ statement, problem }) => ({
      input: problem.input,
      heading: problem.heading,
      attested: problem.attested.map(({ text }) => text),
      span: statement.line,
    })),
    definitions: document.definitions,
    ...(gen?.impliedSegments && { impliedSegments: gen.impliedSegments }),
  };
}

/** What is wrong with a constraint that only the given ranking names is shown in that ranking. */
function placed(diagnostic: Diagnostic, { constraints }: Outline, given?: Document): Diagnostic {
  const { span, message, severity } = diagnostic;
  if (!given || span.to > 0 || !constraints.some(({ isBeside }) => isBeside)) return diagnostic;
  const inFile = constraints.filter(({ isBeside }) => !isBeside).map(({ name }) => name.text);
  const name = undeclaredNames(given, given.whole, inFile).find(({ text }) => message.includes(cite(text)));
  return given.diagnostic({ span: name ?? given.whole, message }, severity);
}
