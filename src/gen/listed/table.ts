// Reads the table under one input.
import type { Document } from '../../language/document';
import type { InputStatement } from '../../language/inputs';
import { unclosedQuote } from '../../language/mistakes/layout';
import { quote, unquote } from '../../language/quotes';
import type { Span } from '../../language/text';
import { readFrequency } from '../../language/frequency';
import { readMarks } from './cells';
import { asTyped, cellsOf, formOf, FREQUENCY, isBadlyQuoted } from './grid';
import * as mistake from './mistakes';

export interface ListedRow {
  output: string;
  /** 0 where none is given. */
  frequency: number;
  /** For each constraint, in order of declaration. */
  marks: number[];
}

/** What a column holds: a constraint's marks by its index, the frequencies, or nothing that can be used. */
export type Heading = number | 'frequency' | 'blank' | 'faulty';

export interface Table {
  /** For each column after the candidates'. */
  headings: Heading[];
  header?: Span;
  rows: (ListedRow & { line: Span })[];
}

/** The line under the headings of a Markdown table, or a row with nothing in it. */
const RULE = /^\|(?:[ |]*|(?: *:?-+:? *\|)+)$/;

/** @param constraints the index of each name */
export function readTable(
  { document, lines }: InputStatement,
  constraints: ReadonlyMap<string, number>,
): Table {
  const [header, ...body] = lines.filter((line) => {
    if (document.code[line.from] === '|') return !RULE.test(document.code.slice(line.from, line.to));
    document.error(mistake.notARow(line));
    return false;
  });
  if (!header) return { headings: [], rows: [] };
  const headings = readHeadings(document, header, constraints);
  const rows = body.map((line) => ({ ...readRow(document, line, headings, constraints.size), line }));
  return { headings, header, rows };
}

function readHeadings(document: Document, line: Span, constraints: ReadonlyMap<string, number>): Heading[] {
  const words = cellsOf(document, line)
    .slice(1)
    .map((span) => document.word(span));
  const named = words.filter(({ text }) => text !== '');
  if (
    named.length > 0 &&
    named.every(({ text }) => !constraints.has(text) && readMarks(text) !== undefined)
  ) {
    document.error(mistake.missingHeadings(line));
    return words.map(() => 'faulty');
  }
  // A constraint may itself be named freq. Where both have a column, the constraint's is the quoted one.
  const hasFrequency = !constraints.has(FREQUENCY) || named.some(({ text }) => text === quote(FREQUENCY));
  const seen = new Set<Heading>();
  return words.map((written) => {
    if (written.text === '') return 'blank';
    const name = { ...written, text: unquote(written.text) };
    const heading = written.text === FREQUENCY && hasFrequency ? 'frequency' : constraints.get(name.text);
    if (heading === undefined) {
      if (!document.overwhelmed) document.error(mistake.unknownHeading(name, [...constraints.keys()]));
      return 'faulty';
    }
    if (seen.has(heading)) document.error(mistake.repeatedHeading(name));
    if (heading !== 'frequency') document.use('constraint', name.text, name);
    seen.add(heading);
    return heading;
  });
}

function readRow(document: Document, line: Span, headings: readonly Heading[], size: number): ListedRow {
  document.expand(line, size);
  const [first, ...cells] = cellsOf(document, line);
  const written = asTyped(document, first);
  if (written === '') document.error(mistake.missingCandidate(line));
  if (isBadlyQuoted(written)) document.error(unclosedQuote(first));
  const row = { output: formOf(written), frequency: 0, marks: new Array<number>(size).fill(0) };
  cells.forEach((cell, column) => {
    const heading = headings[column] ?? 'blank';
    if (cell.from === cell.to || heading === 'faulty') return;
    if (heading === 'blank') return document.error(mistake.cellWithoutHeading(cell));
    const text = document.code.slice(cell.from, cell.to);
    const value = heading === 'frequency' ? readFrequency(text) : readMarks(text);
    if (value === undefined)
      document.error((heading === 'frequency' ? mistake.badFrequency : mistake.badMarks)({ ...cell, text }));
    else if (heading === 'frequency') row.frequency = value;
    else row.marks[heading] = value;
  });
  return row;
}
