// `gen listed`: the user gives each input's candidates and their marks.
import type { Comparison } from '../../language/analysis';
import { Unreadable, type Document } from '../../language/document';
import type { InputStatement, WrittenForm } from '../../language/inputs';
import { cite } from '../../language/mistakes/suggest';
import { unquote } from '../../language/quotes';
import type { Outline } from '../../language/outline';
import type { Form, Problem } from '../../theory/candidates';
import { showForm } from '../../theory/forms';
import type { Gen, Reading } from '../../theory/kind';
import { exactSum } from '../../util/decimal';
import { asTyped } from './grid';
import * as mistake from './mistakes';
import { allRows, formAt } from './row-set';
import { readTable, type Table } from './table';

export function indexOfNames({ constraints }: Outline): Map<string, number> {
  return new Map(constraints.map(({ name }, index) => [name.text, index]));
}

export class ListedGen implements Gen {
  readonly views = [];
  readonly comparable = false;
  readonly comparisons: Comparison[];
  private readonly names: Map<string, number>;

  constructor(private readonly reading: Reading) {
    const { document, gen, constraints } = reading.outline;
    for (const line of gen?.lines ?? []) document.error(mistake.lineUnderGen(line));
    for (const { name, body } of constraints)
      if (body) document.error(mistake.constraintWithBody(name, body));
    this.comparisons = constraints.map(() => ({ by: 'count' }));
    this.names = indexOfNames(reading.outline);
  }

  problem(statement: InputStatement): Problem {
    const { outline, budget } = this.reading;
    const { document, form } = statement;
    if (document !== outline.document) {
      const inputs = outline.inputs.map((input) => input.form.text);
      throw new Unreadable(mistake.noSuchTableau(form, inputs));
    }
    const table = readTable(statement, this.names);
    const forms = table.rows.map((_, place) => formAt(table.rows, place));
    document.expand(statement.line, forms.length * (statement.tries.length + statement.attested.length));
    for (const tried of statement.tries) {
      if (rowsNamed(document, tried, forms).length === 0) document.error(mistake.unlisted(tried, forms));
    }
    const input = opaqueText(document, form);
    return {
      input,
      heading: /^\/.*\/$/.test(input) ? input : `/${showForm(input)}/`,
      locations: [],
      attested: attestedIn(statement, table, forms),
      tries: [],
      candidates: () => allRows(table.rows, this.names.size, budget),
      whyNot: (output) =>
        output && forms.length > 0
          ? `${cite(showForm(output.text))} has no row in this tableau.`
          : 'No candidates are listed for this input yet.',
    };
  }
}

function opaqueText(document: Document, form: WrittenForm): string {
  if (form.text === '') return '';
  return document.code[form.from] === '"' ? unquote(asTyped(document, form)) : asTyped(document, form.inner);
}

/** Where no row has the form exactly as typed, the shape of its apostrophes is overlooked. */
export function rowsNamed<Row extends { text: string }>(
  document: Document,
  written: WrittenForm,
  rows: readonly Row[],
): Row[] {
  const typed = opaqueText(document, written);
  const exact = rows.filter(({ text }) => text === typed);
  return exact.length > 0 ? exact : rows.filter(({ text }) => text.replace(/[‘’]/g, "'") === written.text);
}

/** A number after a form is part of it if a row is so named, as `cand 1` may be, or if none is named without it. */
export function asMeant(
  document: Document,
  written: WrittenForm,
  rows: readonly { text: string }[],
): WrittenForm {
  const { whole } = written.counted ?? {};
  if (!whole || written.enclosed) return written;
  const isNamed = (form: WrittenForm): boolean => rowsNamed(document, form, rows).length > 0;
  return isNamed(whole) || !isNamed(written) ? whole : written;
}

/**
 * The outputs after the arrow, or with no arrow, the rows that have a frequency. An output that has several rows
 * is those of them with a frequency; if none has one, it has no place, and may win by any of them.
 */
function attestedIn({ document, attested }: InputStatement, table: Table, forms: readonly Form[]): Form[] {
  const frequent = forms.filter(({ frequency }) => frequency !== undefined);
  if (attested.length === 0) return frequent;
  const meant = attested.map((written) => asMeant(document, written, forms));
  const hasNumbers = meant.some(({ counted }) => counted);
  const named = meant.flatMap((written): Form[] => {
    const rows = rowsNamed(document, written, forms);
    const inRows = exactSum(rows.map(({ frequency = 0 }) => frequency));
    const { counted } = written;
    if (counted && inRows > 0 && counted.frequency !== inRows)
      document.error(mistake.frequencyTwice(counted.number, written.text));
    if (hasNumbers && rows.length > 0 && inRows === 0) {
      const [{ text, symbols, place }] = rows;
      const frequency = counted?.frequency ?? 1;
      return frequency > 0 ? [{ text, symbols, frequency, ...(rows.length === 1 && { place }) }] : [];
    }
    if (rows.length === 1) return rows;
    if (rows.length === 0 && forms.length > 0) document.warn(mistake.unlisted(written, forms));
    const chosen = rows.filter(({ frequency }) => frequency !== undefined);
    const text = rows.at(0)?.text ?? opaqueText(document, written);
    return chosen.length > 0
      ? chosen
      : [{ text, symbols: [text], ...(counted && { frequency: counted.frequency }) }];
  });
  const distinct = new Set(named);
  for (const form of frequent.filter((one) => !distinct.has(one))) {
    document.warn(mistake.frequentButUnattested(table.rows[form.place ?? 0].line, form.text));
  }
  return [...distinct];
}
