// From a text to a checked analysis, in one pass that reports every mistake.
import { kindOf, KINDS } from '../gen';
import { leadToListing } from '../gen/listed/by-hand';
import { readAlways, type Domination } from '../language/always';
import { Document, MAX_TEXT_LENGTH } from '../language/document';
import type { InputStatement } from '../language/inputs';
import * as mistake from '../language/mistakes/layout';
import { COMMON_STATEMENTS, readOutline, type Outline } from '../language/outline';
import { declarationOrder, readRanking } from '../language/ranking';
import { declareStandard, hasStandard } from '../language/standard/declaring';
import { STANDARD_NAMES } from '../language/standard/names';
import type { Constraint, Problem } from '../theory/candidates';
import { Ranked, type Grammar } from '../theory/grammar';
import type { Gen, GenKind, GenReader, Reading } from '../theory/kind';
import type { Ranking } from '../language/analysis';
import { WEIGHT_STATEMENTS, type Weighting } from '../language/theories';
import type { Given } from '../language/weighting';
import type * as Probabilities from './probabilities';
import type * as Weighing from './weighing';

export interface Input {
  statement: InputStatement;
  problem: Problem;
  /** The segments that it was read with, if its letters made them more than the file's. */
  segments?: string[];
}

export interface Analysis {
  outline: Outline;
  kind?: GenKind;
  /** Absent if the file's version or kind of Gen is unknown. */
  gen?: Gen;
  constraints: Constraint[];
  /** That of the theory in force, with the text's own ranking. A query wants `Session.grammar`. */
  grammar: Grammar;
  /** The text's own, whatever the theory. With levels, that of the first. */
  ranking: Ranking;
  /** Absent where nothing is said of theories or weights. */
  weighting?: Weighting;
  /** The theory and the weights that were given beside the text, with their mistakes. */
  asides: Document[];
  /** The a-priori rankings. */
  always: Domination[];
  inputs: Input[];
}

/** The code that only some texts need. Each function may throw, to have it fetched. */
export interface Parts {
  readerOf(kind: GenKind): GenReader;
  weighing(): typeof Weighing;
  probabilities(): typeof Probabilities;
}

/** What is given beside the text. */
export interface Beside extends Given {
  /** One more ranking, which like the others may name more standard constraints. */
  otherRank?: string;
}

export function readAnalysis(
  text: string,
  parts: Parts,
  tools: Omit<Reading, 'outline'>,
  beside: Beside = {},
): Analysis {
  const document = new Document(text.length > MAX_TEXT_LENGTH ? '' : text);
  if (text.length > MAX_TEXT_LENGTH) document.error(mistake.fileTooLong(MAX_TEXT_LENGTH));
  const outline = readOutline(document);
  const kind = outline.readable ? chooseKind(outline) : undefined;
  const isWeighed =
    (beside.theory ?? beside.weights) !== undefined ||
    outline.statements.some(({ keyword }) => WEIGHT_STATEMENTS.includes(keyword.text));
  const weighing = isWeighed ? parts.weighing() : undefined;
  const rankings = [beside.rank ?? [], beside.otherRank ?? []].flat();
  if (kind && hasStandard(outline))
    declareStandard(outline, rankings, weighing?.weightedNames(outline, beside));
  const gen = kind && new (parts.readerOf(kind))({ outline, ...tools });
  const constraints = outline.constraints.map(({ name, description }, index): Constraint => {
    return { name: name.text, description, comparison: gen?.comparisons[index] ?? { by: 'count' } };
  });
  const ranking = outline.rank
    ? readRanking(document, outline.rank.rest, constraints, hasStandard(outline) ? STANDARD_NAMES : [])
    : declarationOrder(constraints.filter((_, index) => !outline.constraints[index].isBeside));
  const inputs = outline.inputs.flatMap((statement) => {
    const problem = document.recover(() => gen && readProblem(gen, statement, kind));
    return problem ? [{ statement, problem }] : [];
  });
  leadToListing(outline);
  const ranked = new Ranked(constraints, ranking);
  const { weighting, asides = [] } =
    (gen && weighing?.readWeighting(outline, beside, { kind: kind.name, comparisons: gen.comparisons })) ??
    {};
  const weighted = weighting && weighing?.weightedGrammar(constraints, weighting);
  const derived = gen?.derived?.(ranked, weighted?.kind === 'harmonic' ? weighted : undefined);
  return {
    outline,
    kind,
    gen,
    constraints,
    grammar: derived ?? weighted ?? ranked,
    ranking: (derived ?? ranked).ranking,
    weighting,
    asides,
    always: readAlways(outline, constraints, ranking),
    inputs,
  };
}

/** Gives the attested forms their frequencies, as listed tableaux do for themselves. One that has 0 is only tried. */
export function readProblem(gen: Gen, statement: InputStatement, kind?: GenKind): Problem {
  if (kind?.listed || !statement.attested.some(({ counted }) => counted)) return gen.problem(statement);
  const attested = statement.attested.map((form) =>
    form.counted && !form.enclosed && gen.isOneForm?.(form.counted.whole) ? form.counted.whole : form,
  );
  const problem = gen.problem({ ...statement, attested });
  if (!attested.some(({ counted }) => counted)) return problem;
  const forms = problem.attested.map((form, at) => ({
    ...form,
    frequency: attested[at]?.counted?.frequency ?? 1,
  }));
  problem.attested = forms.filter(({ frequency }) => frequency > 0);
  problem.tries = [...forms.filter(({ frequency }) => frequency === 0), ...problem.tries];
  return problem;
}

function chooseKind(outline: Outline): GenKind | undefined {
  const { document, gen, statements } = outline;
  const kind = kindOf(outline);
  if (!kind && gen) {
    const variants = new Set(KINDS.flatMap(({ variant }) => variant || []));
    document.error(mistake.unknownGenVariant(document.word(gen.head), [...variants]));
  }
  const known = [
    ...new Set([...COMMON_STATEMENTS, ...(kind ? [kind] : KINDS).flatMap((one) => one.statements)]),
  ];
  for (const { keyword, head } of statements) {
    if (!known.includes(keyword.text) && !document.overwhelmed)
      document.error(mistake.unknownStatement(keyword, document.slice(head), known));
  }
  return kind;
}
