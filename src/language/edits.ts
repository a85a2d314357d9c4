// The edits that the page makes to the text. Each touches only what it must, and works on a text with mistakes.
import { writeComparison, type Comparison, type Ranking } from './analysis';
import { Document } from './document';
import { PHONOLOGY_STATEMENTS } from './inventory';
import { addingGenLine } from './mistakes/phonology';
import { readOutline, type ConstraintStatement, type Outline } from './outline';
import { isQuoted, writeForm, writeName } from './quotes';
import { writeRanking } from './ranking';
import { segmentsLine } from './segments-line';
import { hasStandard, namedOnlyIn } from './standard/declaring';
import { standardNamed } from './standard/names';
import type { Statement } from './statements';
import type { Span, TextEdit } from './text';

/** The statements that constraints are usually written after. */
const GROUNDWORK = [...PHONOLOGY_STATEMENTS, 'gen', 'grammar'];

function outlineOf(text: string): Outline {
  return readOutline(new Document(text));
}

/** Adds lines after the line on which a span ends, and so after any comment there. */
export function insertAfter({ document }: Outline, span: Span, lines: string): TextEdit[] {
  const { to } = document.lines[document.lineAt(span.to)];
  const at = document.text[to - 1] === '\r' ? to - 1 : to;
  return [{ from: at, to: at, insert: `\n${lines}` }];
}

export function append(text: string, line: string): TextEdit[] {
  const gap = text === '' || text.endsWith('\n\n') ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return [{ from: text.length, to: text.length, insert: `${gap}${line}\n` }];
}

/** The comments inside a span of several lines, which rewriting it would otherwise lose. */
export function commentsWithin({ document }: Outline, span: Span): string[] {
  return document.lines.slice(document.lineAt(span.from), document.lineAt(span.to)).flatMap((line) => {
    const comment = document.text.slice(document.trim(line).to, line.to).trim();
    return comment ? [comment] : [];
  });
}

/** A standard constraint that it leaves out is declared, if nothing else would keep it in the file. */
export function setRanking(text: string, ranking: Ranking): TextEdit[] {
  const outline = outlineOf(text);
  const line = `rank ${writeRanking(ranking)}`.trimEnd();
  if (outline.rank) {
    const { span } = outline.rank;
    const kept = new Set([...ranking.flat(2), ...namedOnlyIn(outline, 'always')]);
    const lost = namedOnlyIn(outline, 'rank').filter((name) => !kept.has(name));
    const declarations = lost.map((name) => `constraint ${writeName(name)}`).join('\n');
    return [
      { ...span, insert: [...commentsWithin(outline, span), line].join('\n') },
      ...(declarations ? placeConstraint(outline, declarations) : []),
    ];
  }
  const last = outline.constraints.at(-1);
  return last ? insertAfter(outline, last.span, `\n${line}`) : append(text, line);
}

export function writeSegments(text: string, segments: readonly string[]): TextEdit[] {
  return segmentsLine(outlineOf(text), segments);
}

export interface NewConstraint {
  name: string;
  description: string;
  body: string;
}

function placeConstraint(outline: Outline, lines: string): TextEdit[] {
  const last = outline.constraints.at(-1);
  if (last) return insertAfter(outline, last.span, lines);
  const before = outline.statements.findLast(({ keyword }) => GROUNDWORK.includes(keyword.text));
  return before ? insertAfter(outline, before.span, `\n${lines}`) : append(outline.document.text, lines);
}

function rankLast({ span: { to }, rest }: Statement, name: string): TextEdit {
  return { from: to, to, insert: `${rest.from < rest.to ? ' >>' : ''} ${writeName(name)}` };
}

/** Declares it after the others, with its `=` under theirs if there is room, and ranks it last. */
export function addConstraint(text: string, { name, description, body }: NewConstraint): TextEdit[] {
  const outline = outlineOf(text);
  const { rank, constraints } = outline;
  const last = constraints.findLast((constraint) => constraint.body);
  const column = last ? text.indexOf('=', last.name.to) - last.span.from : 0;
  const lines = `// ${description}\n${`constraint ${writeName(name)} `.padEnd(column)}= ${body}`;
  const declared = placeConstraint(outline, lines);
  if (!rank || namedOnlyIn(outline, 'rank').includes(name)) return declared;
  const { to, insert } = rankLast(rank, name);
  const [{ from, insert: declaration }] = declared;
  return from === to ? [{ from, to, insert: insert + declaration }] : [...declared, { from: to, to, insert }];
}

/** Names it last in the ranking, or declares it if there is none, and adds any line that it needs under `gen`. */
export function addStandard(text: string, name: string, genLine?: string): TextEdit[] {
  const outline = outlineOf(text);
  const line = (genLine && addingGenLine(outline.document, genLine)?.edits) || [];
  const [named] = outline.rank
    ? [rankLast(outline.rank, name)]
    : placeConstraint(outline, `constraint ${writeName(name)}`);
  const [first] = line;
  return first?.from === named.from ? [{ ...named, insert: first.insert + named.insert }] : [...line, named];
}

/** A form as typed into a box: it may come with its slashes, quotes or feature structures, and is quoted if need be. */
function asWritten(typed: string): string {
  const form = typed.trim().replace(/\s+/g, ' ');
  return isQuoted(form) || /^(\/[^/]+\/|\[.*\])$/.test(form) ? form : writeForm(form);
}

/** The form may be followed by an arrow and its attested output. */
export function addInput(text: string, form: string): TextEdit[] {
  const outline = outlineOf(text);
  const [input, ...outputs] = form.split(/->|→/);
  const attested = outputs.map((output) => ` -> ${output.split('~').map(asWritten).join(' ~ ')}`);
  const line = `input ${asWritten(input)}${attested.join('')}`;
  const last = outline.inputs.at(-1);
  return last ? insertAfter(outline, last.span, line) : append(text, line);
}

export function addTry(text: string, inputIndex: number, output: string): TextEdit[] {
  const outline = outlineOf(text);
  const input = outline.inputs.at(inputIndex);
  return input ? insertAfter(outline, input.span, `  try ${asWritten(output)}`) : [];
}

const COMPARISON =
  /"[^"\n]*"|[^\S\n]*(?<![^\s)\]"*+?}#])(?:left-to-right|right-to-left|at\s+most\s+\d+)(?!\S)/g;

export function setComparison(text: string, constraintName: string, comparison: Comparison): TextEdit[] {
  const outline = outlineOf(text);
  const { document, constraints } = outline;
  const statement = constraints.find(({ name }) => name.text === constraintName);
  const clause = writeComparison(comparison);
  const body = statement?.body;
  if (!body) return clause ? qualifyStandard(outline, constraintName, clause, statement) : [];
  const old = document.words(body, COMPARISON).find((word) => !word.text.startsWith('"'));
  const { from, to } = old ?? { from: body.to, to: body.to };
  const gap = old && document.code[from - 1] === '\n' ? (/^ */.exec(old.text)?.[0] ?? ' ') : ' ';
  return [{ from, to, insert: clause && gap + clause }];
}

/** Defines a standard constraint as itself with a clause, as in `constraint Onset = Onset left-to-right`. */
function qualifyStandard(
  outline: Outline,
  name: string,
  clause: string,
  bare?: ConstraintStatement,
): TextEdit[] {
  const standard = hasStandard(outline) && standardNamed(name);
  if (!standard) return [];
  const comment = bare?.description ? '' : `// ${standard.description}\n`;
  const lines = `${comment}constraint ${writeName(name)} = ${writeName(name)} ${clause}`;
  return bare ? [{ from: bare.span.from, to: bare.name.to, insert: lines }] : placeConstraint(outline, lines);
}
