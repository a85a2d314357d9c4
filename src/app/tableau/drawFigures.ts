// The harmony of each row, and what is observed and predicted of it.
import { select } from 'd3-selection';
import { figureText, type Figure } from '../../formats/print/figures';
import type { TableauRow } from '../../theory/results';

/** Ends a line of the table with a cell for each figure, or if no row is given, with their headings. */
export function drawFigures(line: HTMLTableRowElement, figures: Figure[], row?: TableauRow) {
  select(line)
    .selectAll('.row-figure')
    .data(figures)
    .join(row ? 'td' : 'th')
    .attr('class', (_, at) => `row-figure ${at === 0 ? 'double' : 'solid'}`)
    .attr('scope', row ? null : 'col')
    .style('--part', (figure) => (typeof row?.[figure] === 'number' ? row[figure] : null))
    .text((figure) => (row ? figureText(row, figure) : figure))
    .raise();
}
