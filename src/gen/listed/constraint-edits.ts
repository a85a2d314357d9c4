// Adds, renames and removes a constraint throughout a sound listed analysis.
import type { Ranking } from '../../language/analysis';
import { Document } from '../../language/document';
import { commentsWithin } from '../../language/edits';
import { readOutline, statementsOf, type Outline } from '../../language/outline';
import { writeName } from '../../language/quotes';
import { readRanking, writeRanking } from '../../language/ranking';
import type { Statement } from '../../language/statements';
import type { TextEdit } from '../../language/text';
import { peekEntries } from '../../language/weights';
import { Draft } from './editing';
import { FREQUENCY } from './grid';
import { joined, removing } from './text-edits';

/** Why a constraint cannot take this name, if it cannot. */
export function objectionTo(name: string, taken: readonly string[]): string | undefined {
  if (name === '') return 'A constraint needs a name.';
  if (name === FREQUENCY) return `“${FREQUENCY}” heads the column of frequencies. Choose another name.`;
  return taken.includes(name) ? `There is already a constraint named “${name}”.` : undefined;
}

/** It goes to the bottom of the ranking, and has no marks until it is given some. */
export function addConstraint(text: string, name: string): TextEdit[] {
  const { document, constraints, gen, rank } = readOutline(new Document(text));
  const end = document.lines[document.lineAt((constraints.at(-1) ?? gen)?.span.to ?? text.length)].to;
  const declaration = { from: end, to: end, insert: `\nconstraint ${writeName(name)}` };
  if (!rank) return [declaration];
  const sign = rank.rest.from < rank.rest.to ? ' >> ' : ' ';
  return [declaration, { from: rank.span.to, to: rank.span.to, insert: sign + writeName(name) }];
}

export function renameConstraint(text: string, index: number, name: string): TextEdit[] {
  const outline = readOutline(new Document(text));
  const { from, to } = outline.constraints[index].name;
  return joined([{ from, to, insert: writeName(name) }, ...mentions(outline, index, name)]);
}

/** Its description goes with it. */
export function removeConstraint(text: string, index: number): TextEdit[] {
  const outline = readOutline(new Document(text));
  const { document } = outline;
  const { span } = outline.constraints[index];
  let first = document.lineAt(span.from);
  while (first > 0 && text.startsWith('//', document.lines[first - 1].from)) first--;
  return joined([
    removing(document, { from: document.lines[first].from, to: span.to }),
    ...mentions(outline, index),
  ]);
}

/** The edits to the rankings and tables that give a constraint a new name, or with none, take it out. */
function mentions(outline: Outline, index: number, name?: string): TextEdit[] {
  const rankings = ['rank', 'always'].flatMap((keyword) => statementsOf(outline, keyword));
  const tables = outline.inputs.flatMap((statement) => {
    const draft = new Draft(outline, statement);
    draft.renameColumn(index, name);
    return draft.edits();
  });
  return [
    ...rankings.flatMap((statement) => inRanking(outline, statement, index, name)),
    ...statementsOf(outline, 'weights').flatMap((statement) => inWeights(outline, statement, index, name)),
    ...tables,
  ];
}

function inWeights(
  { document, constraints }: Outline,
  { rest }: Statement,
  index: number,
  name?: string,
): TextEdit[] {
  const names = constraints.map((one) => one.name.text);
  const entry = peekEntries(document.text, rest, names).find((one) => one.name.text === names[index]);
  if (!entry) return [];
  if (name !== undefined) return [{ from: entry.name.from, to: entry.name.to, insert: writeName(name) }];
  const { from, to } = entry.span;
  const line = document.trim(document.lines[document.lineAt(from)]);
  if (line.from === from && line.to === to) return [removing(document, line)];
  const after = /^ *, */.exec(document.code.slice(to, line.to))?.[0] ?? '';
  const before = after ? '' : (/,? *$/.exec(document.code.slice(line.from, from))?.[0] ?? '');
  return [{ from: from - before.length, to: to + after.length, insert: '' }];
}

function inRanking(
  outline: Outline,
  { keyword, rest, span }: Statement,
  index: number,
  name?: string,
): TextEdit[] {
  const { document, constraints } = outline;
  const old = constraints[index].name.text;
  const declared = constraints.map((one) => ({ name: one.name.text, comparison: { by: 'count' as const } }));
  const before = readRanking(document, rest, declared);
  if (!before.flat(2).includes(old)) return [];
  const changed = (term: string[]): string[] => term.flatMap((one) => (one === old ? (name ?? []) : one));
  const after: Ranking = before
    .map((stratum) => stratum.map(changed).filter((term) => term.length > 0))
    .filter((stratum) => stratum.length > 0);
  if (keyword.text === 'always' && after.length < 2) return [removing(document, span)];
  const line = `${keyword.text} ${writeRanking(after)}`.trimEnd();
  return [{ ...span, insert: [...commentsWithin(outline, span), line].join('\n') }];
}
