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
  const written = admit(analysis.grammar, { ranked: true, derived: true, harmonic: true, probable: true });
  const hasNoLetters = gen?.impliedSegments?.length === 0;
  if (written.kind === 'ranked' && document.sound && !hasNoLetters && !reviewed.has(analysis))
    review(session, written);
  reviewed.add(analysis);
  const given = source.rank === undefined || !gen ? undefined : new Document(source.rank, '--rank');
  const ranking = given
    ? readRanking(given, given.whole, constraints, hasStandard(outline) ? STANDARD_NAMES : [])
    : analysis.ranking;
  const asides = [...(given ? [given] : []), ...analysis.asides];
  return {
    diagnostics: [
      ...inOrder(document.diagnostics).map((one) => placed(one, outline, asides)),
      ...asides.flatMap(({ diagnostics }) => inOrder(diagnostics)),
    ],
    sound: document.sound && asides.every(({ sound }) => sound),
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
    ...(analysis.weighting && { weighting: analysis.weighting }),
    ...(hasCounts(analysis) && { hasCounts: true }),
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

function hasCounts({ inputs }: Analysis): boolean {
  return inputs.some(({ problem }) => problem.attested.some(({ frequency = 1 }) => frequency !== 1));
}

/** What is wrong with a constraint that is named only beside the file is shown there. */
function placed(diagnostic: Diagnostic, { constraints }: Outline, asides: Document[]): Diagnostic {
  const { span, message, severity } = diagnostic;
  const beside = constraints.filter(({ isBeside }) => isBeside).map(({ name }) => name.text);
  if (asides.length === 0 || span.to > 0 || beside.length === 0) return diagnostic;
  const name = beside.find((one) => message.includes(cite(one)));
  const given = asides.find(({ text }) => text.includes(name ?? beside[0])) ?? asides[0];
  const inFile = constraints.filter(({ isBeside }) => !isBeside).map(({ name }) => name.text);
  const word = undeclaredNames(given, given.whole, inFile).find(({ text }) => text === name);
  return given.diagnostic({ span: word ?? given.whole, message }, severity);
}
