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
  /** As the text has it. A query wants `Session.grammar`. */
  grammar: Grammar;
  /** The a-priori rankings. */
  always: Domination[];
  inputs: Input[];
}

export type ReaderOf = (kind: GenKind) => GenReader;

/** @param rankings those given beside the text, which may name more standard constraints */
export function readAnalysis(
  text: string,
  readerOf: ReaderOf,
  tools: Omit<Reading, 'outline'>,
  rankings: readonly string[] = [],
): Analysis {
  const document = new Document(text.length > MAX_TEXT_LENGTH ? '' : text);
  if (text.length > MAX_TEXT_LENGTH) document.error(mistake.fileTooLong(MAX_TEXT_LENGTH));
  const outline = readOutline(document);
  const kind = outline.readable ? chooseKind(outline) : undefined;
  if (kind && hasStandard(outline)) declareStandard(outline, rankings);
  const gen = kind && new (readerOf(kind))({ outline, ...tools });
  const constraints = outline.constraints.map(({ name, description }, index): Constraint => {
    return { name: name.text, description, comparison: gen?.comparisons[index] ?? { by: 'count' } };
  });
  const ranking = outline.rank
    ? readRanking(document, outline.rank.rest, constraints, hasStandard(outline) ? STANDARD_NAMES : [])
    : declarationOrder(constraints.filter((_, index) => !outline.constraints[index].isBeside));
  const inputs = outline.inputs.flatMap((statement) => {
    const problem = document.recover(() => gen?.problem(statement));
    return problem ? [{ statement, problem }] : [];
  });
  leadToListing(outline);
  const ranked = new Ranked(constraints, ranking);
  return {
    outline,
    kind,
    gen,
    constraints,
    grammar: gen?.derived?.(ranked) ?? ranked,
    always: readAlways(outline, constraints, ranking),
    inputs,
  };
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
