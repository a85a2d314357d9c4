// The edits that the page makes to one listed tableau of a sound text. Cells keep their spelling, and lines their
// comments. Columns that were lined up stay so; in any other table only the lines that change are written.
import { Document } from '../../language/document';
import type { InputStatement } from '../../language/inputs';
import { readOutline, type Outline } from '../../language/outline';
import type { Span, TextEdit } from '../../language/text';
import { readFrequency } from '../../language/frequency';
import { asTyped, cellsOf, FREQUENCY, layOut, writeHeading, writeListedForm } from './grid';
import { asMeant, indexOfNames, rowsNamed } from './listed-gen';
import { readTable, type Heading, type ListedRow } from './table';
import { joined, removing } from './text-edits';

/** A constraint by its index, or the frequencies. */
export type Field = number | 'frequency';

interface DraftRow {
  output: string;
  attested: boolean;
  /** The frequency that follows its output after the arrow, as written. */
  number?: string;
  /** As written, starting with the candidate. */
  cells: string[];
  /** Absent if it is new. */
  line?: Span;
}

const trimmed = (cells: string[]): string => Array.from(cells).join('\n').trimEnd();

/** A table that can be changed, and then gives the edits that make the text agree. */
export class Draft {
  readonly rows: DraftRow[];
  readonly names: string[];
  /** The rows as they were read, before any change. */
  readonly listed: readonly ListedRow[];
  private readonly headings: Heading[];
  private readonly header: Pick<DraftRow, 'cells' | 'line'>;
  private readonly removed: Span[] = [];
  /** Attested outputs that have no row, as written. */
  private readonly unlisted: string[] = [];
  private readonly oldArrow: string;
  private newInput?: string;

  constructor(
    outline: Outline,
    private readonly statement: InputStatement,
  ) {
    const { document, attested } = statement;
    const { headings, header, rows } = readTable(statement, indexOfNames(outline));
    this.names = outline.constraints.map(({ name }) => name.text);
    this.listed = rows;
    this.headings = headings;
    this.header = { cells: header ? this.written(header) : [''], line: header };
    const forms = rows.map(({ output, frequency }, place) => ({ text: output, frequency, place }));
    this.rows = rows.map(({ output, frequency, line }) => ({
      output,
      attested: attested.length === 0 && frequency > 0,
      cells: this.written(line),
      line,
    }));
    for (const form of attested.map((one) => asMeant(document, one, forms))) {
      const named = rowsNamed(document, form, forms);
      const frequent = named.filter(({ frequency }) => frequency > 0);
      for (const { place } of frequent.length > 0 ? frequent : named) this.rows[place].attested = true;
      if (named.length === 0) this.unlisted.push(asTyped(document, form));
      if (form.counted) for (const { place } of named) this.rows[place].number = form.counted.number.text;
    }
    this.oldArrow = this.arrow();
  }

  /** Undefined if the text has no such input. */
  static of(text: string, input: number): Draft | undefined {
    const outline = readOutline(new Document(text));
    const statement = outline.inputs.at(input);
    return statement && new Draft(outline, statement);
  }

  get input(): string {
    return this.statement.form.text;
  }

  setInput(form: string): void {
    this.newInput = form === this.input ? undefined : writeListedForm(form);
  }

  /** Takes out the input with its whole table. */
  removal(): TextEdit {
    return removing(this.statement.document, this.statement.span);
  }

  cell(row: number, field: Field): string {
    const column = this.headings.indexOf(field);
    return column < 0 ? '' : (this.rows[row].cells[column + 1] ?? '');
  }

  /** A frequency also settles whether the row is attested. */
  setCell(row: number, field: Field, written: string): void {
    if (!this.headings.includes(field)) this.addColumn(field);
    this.rows[row].cells[this.headings.indexOf(field) + 1] = written;
    if (field !== 'frequency') return;
    this.rows[row].attested = Boolean(readFrequency(written));
    for (const twin of this.rows) if (twin.output === this.rows[row].output) delete twin.number;
  }

  setOutput(row: number, output: string): void {
    this.rows[row].output = output;
    this.rows[row].cells[0] = writeListedForm(output);
    this.claim(this.rows[row]);
  }

  setAttested(row: number, attested: boolean): void {
    const twins = [...this.rows.keys()].filter((at) => this.rows[at].output === this.rows[row].output);
    if (twins.length === 1 && !this.headings.includes('frequency')) {
      this.rows[row].attested = attested;
      return;
    }
    // Only a frequency can single out one of an output's rows.
    for (const at of twins) {
      const wanted = at === row ? attested : this.rows[at].attested;
      if (wanted !== Boolean(readFrequency(this.cell(at, 'frequency'))))
        this.setCell(at, 'frequency', wanted ? '1' : '');
      this.rows[at].attested = wanted;
    }
  }

  addRow(output: string): void {
    if (this.headings.length === 0) {
      const fields: Field[] = this.names.length > 0 ? [...this.names.keys()] : ['frequency'];
      for (const field of fields) this.addColumn(field);
    }
    const row = { output, attested: false, cells: [writeListedForm(output)] };
    this.rows.push(row);
    this.claim(row);
  }

  removeRow(row: number): void {
    const [{ line }] = this.rows.splice(row, 1);
    if (line) this.removed.push(line);
  }

  /** Gives a constraint's column a new heading, or with no name, takes it out. */
  renameColumn(constraint: number, name?: string): void {
    const column = this.headings.indexOf(constraint);
    if (column < 0) return;
    if (name !== undefined) this.header.cells[column + 1] = writeHeading(name);
    else {
      this.headings.splice(column, 1);
      for (const { cells } of [this.header, ...this.rows]) cells.splice(column + 1, 1);
      // A row of headings with nothing in it would be passed over.
      if (this.headings.every((heading) => heading === 'blank')) this.addColumn('frequency');
    }
  }

  edits(): TextEdit[] {
    const { document, form, line, span } = this.statement;
    const all = this.header.line || this.rows.length > 0 ? [this.header, ...this.rows] : [];
    const lines = layOut(all.map(({ cells }) => cells));
    const isAligned = this.wasAligned();
    const isRewritten = (cells: string[], old: Span) =>
      isAligned || trimmed(cells) !== trimmed(this.written(old));
    const added = lines.filter((_, at) => !all[at].line).map((text) => `\n  ${text}`);
    const end = document.lines[document.lineAt(span.to)].to;
    const edits: TextEdit[] = [
      ...(this.newInput === undefined ? [] : [{ from: form.from, to: form.to, insert: this.newInput }]),
      ...(this.arrow() === this.oldArrow ? [] : [{ from: form.to, to: line.to, insert: this.arrow() }]),
      ...all.flatMap(({ cells, line: old }, at) =>
        old && isRewritten(cells, old) ? [{ ...old, insert: lines[at] }] : [],
      ),
      ...[...this.removed, ...this.strandedTries()].map((gone) => removing(document, gone)),
      { from: end, to: end, insert: added.join('') },
    ];
    return joined(edits.filter(({ from, to, insert }) => document.text.slice(from, to) !== insert));
  }

  /** A row is attested if its form stood after the arrow before it had a row. */
  private claim(row: DraftRow): void {
    const at = this.unlisted.indexOf(row.cells[0]);
    if (at < 0) return;
    this.unlisted.splice(at, 1);
    row.attested = true;
  }

  private written(line: Span): string[] {
    const { document } = this.statement;
    return cellsOf(document, line).map((cell) => asTyped(document, cell));
  }

  private wasAligned(): boolean {
    const lines = [this.header, ...this.rows].flatMap(({ line }) => line ?? []).concat(this.removed);
    const laidOut = layOut(lines.map((line) => this.written(line)));
    return lines.every((line, at) => asTyped(this.statement.document, line) === laidOut[at]);
  }

  /** The `try` lines whose candidate has lost its row. */
  private strandedTries(): Span[] {
    const { document, tries } = this.statement;
    const forms = this.rows.map(({ output }) => ({ text: output }));
    return tries.filter((tried) => rowsNamed(document, tried, forms).length === 0);
  }

  private addColumn(field: Field): void {
    const column = field === 'frequency' ? 0 : this.headings.length;
    this.headings.splice(column, 0, field);
    for (const { cells } of [this.header, ...this.rows]) cells.splice(column + 1, 0, '');
    this.header.cells[column + 1] = field === 'frequency' ? FREQUENCY : writeHeading(this.names[field]);
    // Beside the frequencies, a constraint of the same name needs its quoted column.
    const namesake = this.names.indexOf(FREQUENCY);
    if (field !== 'frequency' || namesake < 0) return;
    if (this.headings.includes(namesake)) this.renameColumn(namesake, FREQUENCY);
    else this.addColumn(namesake);
  }

  private arrow(): string {
    const outputs = this.rows.flatMap(({ output, attested, number }) =>
      attested ? [writeListedForm(output) + (number ? ` ${number}` : '')] : [],
    );
    const all = [...new Set([...outputs, ...this.unlisted])];
    return all.length > 0 ? ` -> ${all.join(' ~ ')}` : '';
  }
}
