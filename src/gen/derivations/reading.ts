// The lines `serial` and `step`, and the `level` statements.
import type { Comparison, Ranking } from '../../language/analysis';
import { readWholePattern } from '../../language/bodies';
import type { Document, Word } from '../../language/document';
import { readGenLines, type GenLines } from '../../language/gen-lines';
import { repeatedName } from '../../language/mistakes/layout';
import { repeatedGenLine } from '../../language/mistakes/phonology';
import { splitDefinition, statementsOf, type Outline } from '../../language/outline';
import type { InputPart } from '../../language/parts';
import type { Pattern } from '../../language/pattern';
import { readRanking } from '../../language/ranking';
import type { Scope } from '../../language/scope';
import { STANDARD_NAMES } from '../../language/standard/names';
import type { Line } from '../../language/statements';
import type { Span } from '../../language/text';
import { Tokens } from '../../language/tokens';
import { varyWords } from '../../language/vary';
import { SERIAL_KEYWORDS } from './kind';
import * as mistake from './mistakes';

export interface DerivationLines {
  gen: GenLines;
  isSerial: boolean;
  steps: Pattern[];
}

export interface Level {
  name: Word;
  ranking: Ranking;
}

export function readLines(outline: Outline, scope: Scope, lines: readonly Line[]): DerivationLines {
  const { document } = outline;
  const having = (word: string): Line[] => lines.filter(({ keyword }) => keyword.text === word);
  const isSerial = having('serial').length > 0;
  const cause = isSerial ? 'serial' : having('step').length > 0 ? 'step' : 'level';
  for (const { keyword } of [...having('reduplicate'), ...statementsOf(outline, 'grammar')])
    document.error(mistake.notInDerivation(keyword, cause));
  if (isSerial) checkSerial(document, having);
  else for (const { keyword } of having('step')) document.error(mistake.stepWithoutSerial(keyword));
  const refused = ['reduplicate', ...(isSerial ? ['map'] : [])];
  const own = lines
    .filter(({ keyword }) => !refused.includes(keyword.text))
    .flatMap((line) => (isSerial ? oneAtATime(document, line) : line));
  const steps = having('step').flatMap((line) => document.recover(() => readStep(scope, line)) ?? []);
  return { gen: readGenLines(scope, own, SERIAL_KEYWORDS), isSerial, steps };
}

function checkSerial(document: Document, having: (keyword: string) => Line[]): void {
  const [first, ...others] = having('serial');
  if (first.rest.from < first.rest.to) document.error(mistake.textAfterSerial(first.rest));
  for (const { keyword } of others)
    document.error(repeatedGenLine(keyword, document.lineAt(first.span.from) + 1));
  for (const { keyword } of having('map')) document.error(mistake.mapAsStep(keyword));
  for (const { keyword, rest } of having('feet'))
    if (rest.from >= rest.to) document.error(mistake.headedFeet(keyword));
}

/** A step changes just one of the features or nodes that `vary` lists. */
function oneAtATime(document: Document, line: Line): Line[] {
  const words = line.keyword.text === 'vary' ? varyWords(document, line) : [];
  return words.length > 1 ? words.map((rest) => ({ ...line, rest })) : [line];
}

function readStep(scope: Scope, { rest }: Line): Pattern {
  const tokens = new Tokens(scope.document, rest);
  const pattern = readWholePattern(scope, tokens, 'step');
  tokens.finish();
  return pattern;
}

export function readLevels(outline: Outline, comparisons: readonly Comparison[]): Level[] {
  const { document, rank } = outline;
  const constraints = outline.constraints.map(({ name }, at) => ({
    name: name.text,
    comparison: comparisons[at],
  }));
  const statements = statementsOf(outline, 'level');
  if (rank && statements.length > 0) document.error(mistake.rankBesideLevels(rank.keyword));
  const levels: Level[] = [];
  for (const statement of statements) {
    const { name, body } = splitDefinition(document, statement);
    const earlier = levels.find((level) => level.name.text === name.text);
    if (!body?.text || !/^\S+$/.test(name.text)) document.error(mistake.badLevel(statement.span));
    else if (earlier) document.error(repeatedName(name, 'a level', document.lineAt(earlier.name.from) + 1));
    else levels.push({ name, ranking: readRanking(document, body, constraints, STANDARD_NAMES) });
  }
  return levels;
}

/** The index of the level at which a part joins. */
export function levelOf({ labels }: InputPart, levels: readonly Level[]): number {
  return Math.max(
    0,
    levels.findIndex(({ name }) => labels.includes(name.text)),
  );
}

export function checkJoining(
  document: Document,
  form: Span,
  parts: readonly InputPart[],
  levels: readonly Level[],
): void {
  const joins = parts.map((part) => levelOf(part, levels));
  parts.forEach(({ name = '', labels }, at) => {
    const named = levels.map((level) => level.name.text).filter((level) => labels.includes(level));
    const isEarlier = (level: number): boolean => level < joins[at];
    if (named.length > 1) document.error(mistake.twoLevels(form, name, named));
    else if (named.length > 0 && joins.slice(0, at).some(isEarlier) && joins.slice(at).some(isEarlier))
      document.error(mistake.lateBetweenEarly(form, name, named[0]));
  });
}
