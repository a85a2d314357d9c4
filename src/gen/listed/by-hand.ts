// Notices a text that is trying to be a tableau by hand, with constraints that have no definition or candidates with
// their marks, and offers to make it one.
import type { Fix } from '../../language/analysis';
import type { Document } from '../../language/document';
import type { InputStatement } from '../../language/inputs';
import { COMMON_STATEMENTS, type Outline } from '../../language/outline';
import { writeName } from '../../language/quotes';
import { undeclaredNames } from '../../language/ranking';
import { standardNamed } from '../../language/standard/names';
import type { Span, TextEdit } from '../../language/text';
import { readMarks } from './cells';
import { cellsOf, layOut, writeHeading, writeListedForm } from './grid';
import { joined } from './text-edits';

const MARKS_GIVEN =
  'Winnow counts the violations of a “try” line itself. To give the marks yourself, make this a tableau by hand';
const ROWS_GIVEN =
  'Rows of marks need the line “gen listed”. To give the marks yourself, make this a tableau by hand';
const NO_DEFINITION = 'To give the marks yourself instead, make this a tableau by hand';
const THE_WAY = ': choose New, then “Tableau by hand”, and type in its cells.';

/** A `try` line, as the cells of a row. */
interface Tried {
  line: Span;
  form: string;
  marks: string[];
  /** Whether bars show which cells are blank. */
  hasBars: boolean;
}

function triedIn({ document, tries }: InputStatement): Tried[] {
  return tries.map((tried) => {
    const line = document.trim(document.lines[document.lineAt(tried.from)]);
    const written = document.slice(tried);
    const hasBars = written.includes('|');
    const [form, ...marks] = hasBars
      ? cellsOf(document, { from: tried.from - 1, to: tried.to }).map((cell) => document.slice(cell))
      : written.split(/ +/).map((cell) => (/^[-_]$/.test(cell) ? '' : cell));
    const isMarked = !tried.enclosed && form !== '' && marks.every((cell) => readMarks(cell) !== undefined);
    return isMarked && marks.length > 0
      ? { line, form, marks, hasBars }
      : { line, form: tried.text, marks: [], hasBars };
  });
}

const barredIn = ({ document, lines }: InputStatement): Span[] =>
  lines.filter(({ from }) => document.code[from] === '|');
const within = (inner: Span, outer: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

/** It only rewords the errors that were found, so a valid text keeps its meaning. */
export function leadToListing(outline: Outline): void {
  const { document, genVariant, inputs, constraints, rank } = outline;
  if (document.sound || (genVariant !== '' && genVariant !== 'listed')) return;
  const { diagnostics } = document;
  const hasError = (line: Span) =>
    diagnostics.some(({ severity, span }) => severity === 'error' && within(span, line));
  const marked = inputs
    .flatMap(triedIn)
    .flatMap(({ line, marks }) => (marks.length > 0 && hasError(line) ? line : []));
  const lines = [...marked, ...(genVariant === '' ? inputs.flatMap(barredIn).filter(hasError) : [])];
  if (lines.length === 0) return genVariant === '' ? leadFromConstraint(outline) : undefined;
  const fix = conversion(outline);
  const mended = fix ? [...constraints, ...(rank ? [rank] : [])].map(({ span }) => span) : [];
  const told = [...lines, ...mended];
  const others = diagnostics.filter(({ span }) => !told.some((line) => within(span, line)));
  const message = (marked.length > 0 ? MARKS_GIVEN : ROWS_GIVEN) + (fix ? '.' : THE_WAY);
  diagnostics.splice(0, Infinity, document.diagnostic({ span: lines[0], message, fix }, 'error'), ...others);
}

function leadFromConstraint(outline: Outline): void {
  const bare = outline.constraints.filter(({ name, body }) => !body && !standardNamed(name.text));
  const first = outline.document.diagnostics.find(
    ({ span, fix }) => !fix && bare.some(({ name }) => within(span, name)),
  );
  if (!first) return;
  const fix = conversion(outline);
  Object.assign(
    first,
    { message: `${first.message}. ${NO_DEFINITION}${fix ? '.' : THE_WAY}` },
    fix && { fix },
  );
}

/** Undefined if something that is written would be lost, or a mark's column would have to be guessed. */
function conversion(outline: Outline): Fix | undefined {
  const { document, statements, constraints, gen, rank, inputs } = outline;
  const isPlain = statements.every(({ keyword }) => COMMON_STATEMENTS.includes(keyword.text));
  if (!isPlain || gen?.lines.length || constraints.some(({ body }) => body)) return undefined;
  const declared = constraints.flatMap(({ name, isImplied }) => (isImplied ? [] : name.text));
  const ranked = rank ? undeclaredNames(document, rank.rest, []).map(({ text }) => text) : [];
  const missing = rank ? undeclaredNames(document, rank.rest, declared).map(({ text }) => text) : [];
  const names = [
    ...new Set([...ranked.filter((name) => declared.includes(name) || missing.includes(name)), ...declared]),
  ];
  const tables = inputs.map((input) => tableFor(input, names));
  if (tables.includes(undefined)) return undefined;
  const declarations = [...new Set(missing)].map((name) => `constraint ${writeName(name)}\n`).join('');
  const edits: TextEdit[] = [
    gen
      ? { ...gen.span, insert: 'gen listed' }
      : before(
          document,
          statements.find(({ keyword }) => !['ot', 'title', 'notes'].includes(keyword.text))?.span,
          'gen listed\n\n',
        ),
    ...(rank && declarations ? [{ from: rank.span.from, to: rank.span.from, insert: declarations }] : []),
    ...tables.flatMap((table) => table ?? []),
  ];
  return { title: 'Make it a tableau by hand', edits: joined(edits) };
}

/** Above a statement and its description. */
function before({ lines, text }: Document, span: Span | undefined, insert: string): TextEdit {
  let line = lines.findLastIndex(({ from }) => from <= (span?.from ?? 0));
  while (line > 0 && text.startsWith('//', lines[line - 1].from)) line--;
  return { from: lines[line].from, to: lines[line].from, insert };
}

/** Each `try` line becomes a row, under the constraints in the order of the ranking. */
function tableFor(input: InputStatement, names: string[]): TextEdit[] | undefined {
  const rows = triedIn(input);
  if (rows.length === 0) return [];
  const isClear = ({ marks, hasBars }: Tried) =>
    marks.length === 0 || (hasBars ? marks.length <= names.length : marks.length === names.length);
  if (input.lines.length > 0 || names.length === 0 || !rows.every(isClear)) return undefined;
  const unlisted = input.attested
    .filter(({ text }) => !rows.some(({ form }) => form === text))
    .map(({ text }) => [writeListedForm(text)]);
  const cells = rows.map(({ form, marks }) => [writeListedForm(form), ...marks]);
  const lines = layOut([['', ...names.map(writeHeading)], ...unlisted, ...cells]);
  const opening = lines.splice(0, unlisted.length + 1);
  return rows.map(({ line }, at) => ({ ...line, insert: [...(at ? [] : opening), lines[at]].join('\n  ') }));
}
