// One listed tableau of a sound text, with its cells where the page shows them: the constraints in the order of the
// ranking, and then those that it leaves out.
import type { Ranking } from '../../language/analysis';
import { Document } from '../../language/document';
import { readOutline } from '../../language/outline';
import { declarationOrder, readRanking } from '../../language/ranking';
import { applyEdits } from '../../language/text';
import { showForm } from '../../theory/forms';
import { Draft } from './editing';

/** The row of headings is -1, and the candidates are column 0. One past the last row or column is a new one. */
export interface Place {
  row: number;
  column: number;
}

export const HEADINGS = -1;

/** A column of marks. It has several constraints if the ranking adds them up. */
export interface Lane {
  constraints: number[];
  stratum: number | null;
}

export const PLUS = ' + ';

export class Sheet {
  private constructor(
    readonly text: string,
    readonly input: number,
    /** Whether column 1 holds the frequencies. */
    readonly hasFrequencies: boolean,
    /** Only to be read. `changed` makes another to write in. */
    readonly table: Draft,
    readonly ranking: Ranking,
    readonly lanes: Lane[],
    readonly isOnlyInput: boolean,
  ) {}

  /** Undefined if the text has no such input. */
  static of(text: string, input: number, hasFrequencies = false): Sheet | undefined {
    const outline = readOutline(new Document(text));
    const statement = outline.inputs.at(input);
    if (!statement) return undefined;
    const table = new Draft(outline, statement);
    const declared = table.names.map((name) => ({ name, comparison: { by: 'count' as const } }));
    const { document, rank, inputs } = outline;
    const ranking = rank ? readRanking(document, rank.rest, declared) : declarationOrder(declared);
    return new Sheet(
      text,
      input,
      hasFrequencies,
      table,
      ranking,
      lanesOf(ranking, table.names),
      inputs.length === 1,
    );
  }

  get firstLane(): number {
    return this.hasFrequencies ? 2 : 1;
  }

  namesIn({ constraints }: Lane): string[] {
    return constraints.map((index) => this.table.names[index]);
  }

  laneAt(column: number): Lane | undefined {
    return this.lanes[column - this.firstLane];
  }

  /** As it would be typed. */
  cell({ row, column }: Place): string {
    const { table } = this;
    const lane = this.laneAt(column);
    if (row === HEADINGS)
      return column === 0 ? showForm(table.input) : lane ? this.namesIn(lane).join(PLUS) : '';
    if (row >= table.rows.length) return '';
    if (column === 0) return showForm(table.rows[row].output);
    if (!lane) return column < this.firstLane ? table.cell(row, 'frequency') : '';
    const cells = lane.constraints.map((index) => table.cell(row, index));
    return cells.length > 1 ? cells.map((cell) => cell || '0').join(PLUS) : cells[0];
  }

  /** The same tableau in another text, which must still have it. */
  in(text: string): Sheet {
    return text === this.text ? this : (Sheet.of(text, this.input, this.hasFrequencies) ?? this);
  }

  /** The text after a change to the table. */
  changed(change: (draft: Draft) => void): string {
    const draft = Draft.of(this.text, this.input);
    if (draft) change(draft);
    return applyEdits(this.text, draft?.edits() ?? []);
  }
}

function lanesOf(ranking: Ranking, names: readonly string[]): Lane[] {
  const ranked = ranking.flatMap((terms, stratum) =>
    terms.map((term) => ({ constraints: term.map((name) => names.indexOf(name)), stratum })),
  );
  const used = new Set(ranked.flatMap(({ constraints }) => constraints));
  const leftOut = [...names.keys()].filter((index) => !used.has(index));
  return [...ranked, ...leftOut.map((index) => ({ constraints: [index], stratum: null }))];
}
