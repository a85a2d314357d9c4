// The theory and the weights in force: those of the text, or those that are given beside it.
import { writeComparison, type Comparison } from './analysis';
import { Document, type Mistake, type Word } from './document';
import { setComparison } from './edits';
import { unknownConstraint } from './mistakes/naming';
import * as mistake from './mistakes/weights';
import { soleStatement, statementsOf, type Outline } from './outline';
import { hasStandard } from './standard/declaring';
import { STANDARD_NAMES } from './standard/names';
import type { Span } from './text';
import type { Theory, Weight, Weighting } from './theories';
import {
  DEFAULT_NOISE,
  defaultWeight,
  peekEntries,
  readEntries,
  readPrior,
  readTheory,
  type Entry,
} from './weights';

/** Each stands in for a statement of the file, and is written as after its keyword. */
export interface Given {
  rank?: string;
  theory?: string;
  weights?: string;
}

/** What the weights must know of the Gen. */
export interface Ground {
  /** The name of its kind. */
  kind: string;
  comparisons: readonly Comparison[];
}

interface Place {
  document: Document;
  span: Span;
}

const SUMMED_KINDS = ['strings', 'listed'];

/** The names in the file's weights, and in those that are given beside it. */
export function weightedNames(outline: Outline, { weights = '' }: Given): { own: Word[]; beside: Word[] } {
  const declared = outline.constraints.map(({ name }) => name.text);
  const namesIn = (text: string, span: Span): Word[] =>
    peekEntries(text, span, declared).map(({ name }) => name);
  return {
    own: statementsOf(outline, 'weights').flatMap(({ rest }) => namesIn(outline.document.text, rest)),
    beside: namesIn(weights, { from: 0, to: weights.length }),
  };
}

/** Mistakes go to the document in which they stand. Those that are made of what is given are returned. */
export function readWeighting(
  outline: Outline,
  given: Given,
  ground: Ground,
): { weighting: Weighting; asides: Document[] } {
  const { document } = outline;
  const asides: Document[] = [];
  const placesOf = (keyword: 'theory' | 'weights'): Place[] => {
    const [statement, text] = [soleStatement(outline, keyword), given[keyword]];
    const aside = text === undefined ? [] : [new Document(text, `--${keyword}`)];
    asides.push(...aside);
    return [
      ...(statement ? [{ document, span: statement.rest }] : []),
      ...aside.map((one) => ({ document: one, span: one.trim(one.whole) })),
    ];
  };
  const [theoryPlaces, weightPlaces] = [placesOf('theory'), placesOf('weights')];
  const theories = theoryPlaces.map((place) =>
    place.document.recover(() => readTheory(place.document, place.span)),
  );
  const entries = weightPlaces.map((place) => checkedEntries(place, outline)).at(-1);
  const priorLine = soleStatement(outline, 'prior');
  const prior = (priorLine && document.recover(() => readPrior(document, priorLine.rest))) ?? {};

  const hasRanking = outline.rank !== undefined || given.rank !== undefined;
  const stated =
    theories.at(-1)?.theory ?? (entries && !hasRanking && theories.length === 0 ? 'harmonic' : 'ot');
  const theory =
    stated === 'ot' && given.weights !== undefined && given.theory === undefined ? 'harmonic' : stated;
  const noise = DEFAULT_NOISE[theory] && theories.findLast((one) => one?.noise)?.noise;

  const blamed = theoryPlaces.at(-1) ?? weightPlaces.at(-1);
  const misfit = blamed && misfitOf(theory, blamed.span, outline, ground);
  if (misfit) blamed.document.error(misfit);
  if (theory !== 'ot' && theory !== 'stochastic') {
    refuseDirections(outline, ground, theory);
    for (const { name, weight, number } of entries ?? []) {
      if (number && weight?.value.startsWith('-') && ground.kind !== 'listed')
        weightPlaces.at(-1)?.document.error(mistake.negativeWeight(name.text, number));
    }
  }
  const weights = inOrder(outline, theory, entries);
  const isWritten = entries !== undefined;
  return {
    weighting: { theory, noise: noise ?? DEFAULT_NOISE[theory] ?? 0, weights, isWritten, prior },
    asides,
  };
}

function checkedEntries({ document, span }: Place, outline: Outline): Entry[] {
  const names = outline.constraints.map(({ name }) => name.text);
  const [known, seen] = [new Set(names), new Set<string>()];
  const entries = readEntries(document, span, names);
  for (const { name } of entries) {
    if (document.overwhelmed) break;
    if (!known.has(name.text)) {
      document.error(unknownConstraint(name, [...names, ...(hasStandard(outline) ? STANDARD_NAMES : [])]));
      continue;
    }
    document.use('constraint', name.text, name);
    if (seen.has(name.text)) document.error(mistake.weightedTwice(name));
    seen.add(name.text);
  }
  return entries;
}

function inOrder({ constraints }: Outline, theory: Theory, entries?: Entry[]): Weight[] {
  if (!entries) return constraints.map(({ name }) => ({ name: name.text, value: defaultWeight(theory) }));
  const byName = new Map(entries.map(({ name, weight }) => [name.text, weight]));
  return constraints.flatMap(({ name }) => byName.get(name.text) ?? []);
}

function misfitOf(theory: Theory, span: Span, outline: Outline, { kind }: Ground): Mistake | undefined {
  if (theory === 'ot') return undefined;
  if (statementsOf(outline, 'level').length > 0) return mistake.weightedLevels(span, theory);
  if (kind === 'derivations') return theory === 'harmonic' ? undefined : mistake.probableSteps(span, theory);
  return theory === 'maxent' && !SUMMED_KINDS.includes(kind) ? mistake.maxentWithout(span) : undefined;
}

function refuseDirections({ document, constraints }: Outline, { comparisons }: Ground, theory: Theory): void {
  comparisons.forEach((comparison, at) => {
    if (comparison.by === 'count' || comparison.by === 'at most' || 'implied' in comparison) return;
    if (document.overwhelmed) return;
    const { name, body } = constraints[at];
    const clause = writeComparison(comparison);
    const edits = setComparison(document.text, name.text, { by: 'count' }).filter(
      ({ from, to }) => from < to,
    );
    document.error({
      ...mistake.weightedDirection(body ?? name, name.text, clause, theory),
      ...(edits.length > 0 && { fix: { title: `Remove “${clause}”`, edits } }),
    });
  });
}
