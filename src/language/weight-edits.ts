// The edits that write `theory` and `weights`. Each keeps the layout, the priors and the comments that are there.
import { decimalOf, writeDecimal } from '../util/decimal';
import { Document } from './document';
import { append, insertAfter } from './edits';
import { readOutline, statementsOf, type Outline } from './outline';
import { quote, writeName } from './quotes';
import { applyEdits, type TextEdit } from './text';
import type { Prior, Theory } from './theories';
import { peekEntries } from './weights';

export interface NewWeight extends Prior {
  name: string;
  /** A string is written as it stands. */
  value: number | string;
}

function writeValue(value: number | string): string {
  return typeof value === 'string' ? value : writeDecimal(decimalOf(value));
}

/** @param names those of all the constraints, one of which may start as this entry does */
export function writeEntry({ name, value, mean, sd }: NewWeight, names: readonly string[] = []): string {
  const isOpening = names.some((other) => other.startsWith(`${name} `));
  return [
    isOpening && writeName(name) === name ? quote(name) : writeName(name),
    writeValue(value),
    ...(mean === undefined ? [] : ['mean', writeValue(mean)]),
    ...(sd === undefined ? [] : ['sd', writeValue(sd)]),
  ].join(' ');
}

/** The whole statement, with an entry on each line. */
export function writeWeights(weights: readonly NewWeight[], names = weights.map(({ name }) => name)): string {
  return ['weights', ...weights.map((weight) => `  ${writeEntry(weight, names)}`)].join('\n');
}

/** After the lines of the grammar, or else after the constraints. */
function placeStatement(outline: Outline, lines: string): TextEdit[] {
  const kin = outline.statements.findLast(({ keyword }) => ['theory', 'rank'].includes(keyword.text));
  if (kin) return insertAfter(outline, kin.span, lines);
  const last = outline.constraints.at(-1);
  return last ? insertAfter(outline, last.span, `\n${lines}`) : append(outline.document.text, lines);
}

/** A theory that is written already keeps its noise, unless another is given. */
export function setTheory(text: string, theory: Theory, noise?: number): TextEdit[] {
  const outline = readOutline(new Document(text));
  const line = `theory ${theory}${noise === undefined ? '' : ` noise ${writeValue(noise)}`}`;
  const old = statementsOf(outline, 'theory').at(0);
  if (old) {
    const isSame = noise === undefined && outline.document.firstWord(old.rest).word.text === theory;
    return isSame ? [] : [{ ...old.span, insert: line }];
  }
  const from = statementsOf(outline, 'weights').at(0)?.span.from;
  return from === undefined ? placeStatement(outline, line) : [{ from, to: from, insert: `${line}\n` }];
}

/**
 * Changes the numbers of these entries, and adds those that are missing. The others stay. In a text with no
 * `weights`, a constraint that is not given here loses its default.
 */
export function setWeights(text: string, weights: readonly NewWeight[]): TextEdit[] {
  const outline = readOutline(new Document(text));
  const names = outline.constraints.map(({ name }) => name.text);
  const statement = statementsOf(outline, 'weights').at(0);
  if (!statement) return placeStatement(outline, writeWeights(weights, names));
  const entries = new Map(peekEntries(text, statement.rest, names).map((entry) => [entry.name.text, entry]));
  const changed = weights.flatMap((weight): TextEdit[] => {
    const { number, span } = entries.get(weight.name) ?? {};
    if (number) return [{ from: number.from, to: number.to, insert: writeValue(weight.value) }];
    return span ? [{ ...span, insert: writeEntry(weight, names) }] : [];
  });
  const added = weights.filter(({ name }) => !entries.has(name)).map((weight) => writeEntry(weight, names));
  if (added.length === 0) return changed;
  const { to } = statement.span;
  const isOneLine = statement.lines.length === 0 && entries.size > 0;
  const [tail] = isOneLine
    ? [{ from: to, to, insert: `, ${added.join(', ')}` }]
    : insertAfter(outline, statement.span, added.map((entry) => `  ${entry}`).join('\n'));
  const last = changed.find((edit) => edit.to === tail.from);
  if (!last) return [...changed, tail];
  last.insert += tail.insert;
  return changed;
}

/** Both at once, as one edit. */
export function setTheoryAndWeights(text: string, theory: Theory, weights: readonly NewWeight[]): TextEdit[] {
  const withTheory = applyEdits(text, setTheory(text, theory));
  const result = applyEdits(withTheory, setWeights(withTheory, weights));
  const shorter = Math.min(text.length, result.length);
  let [from, kept] = [0, 0];
  while (from < shorter && text[from] === result[from]) from++;
  while (from + kept < shorter && text.at(-1 - kept) === result.at(-1 - kept)) kept++;
  return result === text
    ? []
    : [{ from, to: text.length - kept, insert: result.slice(from, result.length - kept) }];
}
