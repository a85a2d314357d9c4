// The columns that follow the constraints in a tableau with weights.
import { probabilityText, type Tableau, type TableauRow } from '../../theory/results';

const FIGURES = ['harmony', 'observed', 'predicted'] as const;
export type Figure = (typeof FIGURES)[number];

export function figuresOf({ rows }: Pick<Tableau, 'rows'>): Figure[] {
  return FIGURES.filter((figure) => rows.some((row) => row[figure] !== undefined));
}

/** Empty where the row has none. */
export function figureText(row: TableauRow, figure: Figure): string {
  const value = row[figure] ?? '';
  return (typeof value === 'number' ? probabilityText(value) : value).replace('-', '−');
}
