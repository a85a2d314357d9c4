// The parts of an analysis that every kind of Gen shares. Forms and constraint bodies stay unread, as spans.
import { Unreadable, type Document, type Word } from './document';
import { readInputStatement, type InputStatement } from './inputs';
import * as mistake from './mistakes/layout';
import { nameTooLong } from './mistakes/size';
import { isQuoted, QUOTED, unquote } from './quotes';
import { oversizedText, tooManyStatements } from './size';
import { blockLines, readStatements, type Line, type Statement } from './statements';
import { spanning, type Span } from './text';
import { WEIGHT_STATEMENTS } from './theories';

const VERSION = 1;
export const MAX_NAME_LENGTH = 1000;

/** The statements that the outline reads itself. */
export const COMMON_STATEMENTS = [
  'ot',
  'title',
  'notes',
  'gen',
  'constraint',
  'rank',
  'always',
  'input',
  ...WEIGHT_STATEMENTS,
];

/** The lines of a Gen over strings. */
export const GEN_KEYWORDS = 'delete insert change vary swap fuse split syllables heavy feet map shape'.split(
  ' ',
);

export interface ConstraintStatement {
  name: Word;
  description: string;
  /** What follows the `=`, if there is one. */
  body?: Span;
  /** For a standard constraint that only a ranking names, the place of that name. */
  span: Span;
  isImplied?: true;
  /** Set if that ranking is given beside the file. Its place is then the very start of the file. */
  isBeside?: true;
}

export interface Outline {
  document: Document;
  statements: Statement[];
  /** False if the file is too large, or of a version that cannot be read. */
  readable: boolean;
  title: string;
  notes: string;
  gen?: Statement;
  /** The word after `gen`, or the empty string. */
  genVariant: string;
  constraints: ConstraintStatement[];
  rank?: Statement;
  inputs: InputStatement[];
}

export function statementsOf(outline: Pick<Outline, 'statements'>, keyword: string): Statement[] {
  return outline.statements.filter((statement) => statement.keyword.text === keyword);
}

/** The statement with this keyword, which a file may have only once. */
export function soleStatement(
  outline: Pick<Outline, 'statements' | 'document'>,
  keyword: string,
): Statement | undefined {
  const [first, ...others] = statementsOf(outline, keyword);
  for (const other of others) {
    outline.document.error(
      mistake.repeatedStatement(other.keyword, outline.document.lineAt(first.span.from) + 1),
    );
  }
  return first;
}

export function readOutline(document: Document): Outline {
  const statements = statementsWithinLimits(document);
  const all = { document, statements: statements ?? [] };
  const readable = statements !== undefined && checkVersion(document, soleStatement(all, 'ot'));
  const file = readable ? all : { document, statements: [] };
  const gen = soleStatement(file, 'gen');
  return {
    ...file,
    readable,
    title: readTitle(document, soleStatement(file, 'title')),
    notes: statementsOf(file, 'notes')
      .map((statement) => readNotes(document, statement))
      .join('\n\n'),
    gen,
    genVariant: gen ? document.slice(gen.head) : '',
    constraints: readConstraints(document, statementsOf(file, 'constraint')),
    rank: soleStatement(file, 'rank'),
    inputs: statementsOf(file, 'input').flatMap(
      (statement) => document.recover(() => readInputStatement(document, statement)) ?? [],
    ),
  };
}

function statementsWithinLimits(document: Document): Statement[] | undefined {
  const oversized = oversizedText(document);
  const statements = oversized ? [] : readStatements(document);
  const excess = oversized ?? tooManyStatements(statements);
  if (!excess) return statements;
  document.error(excess);
  return undefined;
}

function checkVersion(document: Document, statement?: Statement): boolean {
  if (!statement) return true;
  if (document.slice(statement.rest) === String(VERSION)) return true;
  const version = document.slice(statement.head);
  if (version === String(VERSION)) {
    document.error(mistake.lineUnderVersion(statement.lines[0]));
    return true;
  }
  const isNewer = Number(version) > VERSION;
  document.error(
    isNewer
      ? mistake.newerVersion(statement.head, version, VERSION)
      : mistake.badVersion(spanning(statement.keyword, statement.head), VERSION),
  );
  return !isNewer;
}

function readTitle(document: Document, statement?: Statement): string {
  if (!statement) return '';
  const { from, to } = statement.rest;
  const code = document.slice(statement.rest);
  const quoted = code.length > 1 && code.startsWith('"') && code.endsWith('"');
  if (!quoted && code.startsWith('"')) {
    document.error((code.includes('"', 1) ? mistake.textAfterTitle : mistake.unclosedQuote)(statement.rest));
  }
  const title = quoted
    ? document.text.slice(from + 1, to - 1).replaceAll('""', '"')
    : document.text.slice(from, to);
  return title.replace(/\s+/g, ' ').normalize('NFC');
}

/** Notes are Markdown, so they keep their blank lines, their inner indentation and any `//` within a line. */
function readNotes(document: Document, statement: Statement): string {
  const textOf = ({ from, to }: Span): string => document.text.slice(from, to).trimEnd();
  const first = document.lineAt(statement.span.from);
  const lines = document.lines
    .slice(first + 1, document.lineAt(statement.span.to) + 1)
    .map(textOf)
    .filter((line) => !line.startsWith('//'));
  const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const body = lines.map((line) => line.slice(indent));
  return [textOf(statement.head), ...body].join('\n').trim().normalize('NFC');
}

function readConstraints(document: Document, statements: Statement[]): ConstraintStatement[] {
  const constraints = new Map<string, ConstraintStatement>();
  for (const statement of statements) {
    const constraint = document.recover(() => readConstraint(document, statement));
    if (!constraint) continue;
    const { name, description } = constraint;
    const earlier = constraints.get(name.text);
    if (earlier) {
      document.error(mistake.repeatedName(name, 'a constraint', document.lineAt(earlier.span.from) + 1));
    } else {
      constraints.set(name.text, constraint);
      document.define('constraint', name.text, description, name);
    }
  }
  return [...constraints.values()];
}

const NAME = new RegExp(`${QUOTED}|\\S+`, 'g');

function readConstraint(document: Document, { rest, head, span, comment }: Statement): ConstraintStatement {
  const written = document.words(head, NAME, 1).at(0);
  if (!written || written.text === '=') throw new Unreadable(mistake.namelessConstraint(span));
  if (written.text.startsWith('"') && !isQuoted(written.text))
    throw new Unreadable(mistake.unclosedQuote(head));
  const name = { ...written, text: unquote(written.text) };
  if (name.text === '') throw new Unreadable(mistake.namelessConstraint(span));
  if (name.text.length > MAX_NAME_LENGTH) throw new Unreadable(nameTooLong(name, MAX_NAME_LENGTH));
  const after = document.trim({ from: name.to, to: rest.to });
  const constraint = { name, description: comment, span };
  if (after.from === after.to) return constraint;
  if (document.code[after.from] === '=') {
    return { ...constraint, body: document.trim({ from: after.from + 1, to: after.to }) };
  }
  const equals = document.code.slice(name.from, rest.to).indexOf('=');
  if (equals < 0) {
    document.error(mistake.missingEquals(name));
    return { ...constraint, body: after };
  }
  const meant = document.word(document.trim({ from: name.from, to: name.from + equals }));
  document.error(meant.to < name.to ? mistake.crampedEquals(meant.to) : mistake.spacedName(meant));
  return { ...constraint, name: meant, body: document.trim({ from: name.from + equals + 1, to: rest.to }) };
}

/** The lines under `gen`, for a look before they are read in earnest. */
export function genLinesOf({ gen, document }: Outline): Line[] {
  return gen ? blockLines(document, gen, GEN_KEYWORDS) : [];
}

/** `NAME = BODY`; with no `=`, the name is the first word and there is no body. */
export function splitDefinition(document: Document, { rest }: Statement): { name: Word; body?: Word } {
  const equals = document.code.slice(rest.from, rest.to).indexOf('=');
  if (equals < 0) return { name: document.firstWord(rest).word };
  return {
    name: document.word(document.trim({ from: rest.from, to: rest.from + equals })),
    body: document.word(document.trim({ from: rest.from + equals + 1, to: rest.to })),
  };
}
