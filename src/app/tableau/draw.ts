// Joins a tableau to a table. Rows are keyed by candidate and cells by constraint, so both outlast a re-ranking.
import { local, select } from 'd3-selection';
import { isDirectional } from '../../theory/criteria';
import type { Column, Tableau, TableauRow } from '../../theory/results';
import { structuresIn } from '../ui/words';
import { writeName } from '../ui/writeName';
import { appendIcon, fillCandidate, fillViolations } from './cells';
import { drawFigures } from './drawFigures';
import { figuresOf } from '../../formats/print/figures';
import { changesIn, type Change } from '../../formats/print/changes';
import { edgeOf, lanesOf, printedCell, type Lane } from '../../formats/print/lanes';

export interface Drawing {
  tableau: Tableau;
  comparative: boolean;
  /** The names of the columns that are split into locations. */
  split: ReadonlySet<string>;
  /** Set on a tableau by hand, which shows the attested row in its own way. */
  isEdited: boolean;
  toggleSplit(name: string): void;
  pointAt(column: Column | null): void;
  selectRow(id: string): void;
}

/** The constraints share this much of the width evenly, so that the lines hold still as they change places. */
const LANES_PERCENT = 66;
const WEIGHTED_LANES_PERCENT = 48;

const MOST_BESIDE_GLOSSES = 4;

const drawn = local<string>();

/** Leaves an element alone if it shows this already, which saves time and keeps the focus. */
function fillIfChanged(element: Element, content: unknown, fill: () => void) {
  const signature = JSON.stringify(content);
  if (drawn.get(element) === signature) return;
  const focused = element.contains(document.activeElement);
  fill();
  drawn.set(element, signature);
  if (focused) element.querySelector('button')?.focus();
}

export function drawTableau(table: HTMLTableElement, drawing: Drawing) {
  const lanes = lanesOf(drawing.tableau, drawing.split);
  const changes = changesIn(drawing.tableau.rows);
  table.toggleAttribute('data-crowded', isCrowded(drawing.tableau));
  drawHead(table, drawing, lanes);
  const figures = figuresOf(drawing.tableau);
  drawFigures(table.rows[0], figures);
  select(table)
    .select('tbody')
    .selectAll<HTMLTableRowElement, TableauRow>('tr')
    .data(drawing.tableau.rows, (row) => row.id)
    .join((enter) => enter.append('tr').call((row) => row.append('th').attr('scope', 'row')))
    .attr('data-row', (row) => row.id)
    .attr('data-output', (row) => row.output)
    .attr('data-winner', (row) => (row.roles.includes('winner') ? 'true' : null))
    .on('click', (_, row) => drawing.isEdited || drawing.selectRow(row.id))
    .each((row, index, elements) => drawRow(elements[index], row, index, changes[index], drawing, lanes))
    .each((row, index, elements) => drawFigures(elements[index], figures, row));
}

/** Glossed candidates are wide, and leave little room for names. */
function isCrowded({ columns, rows }: Tableau): boolean {
  return (
    columns.length > MOST_BESIDE_GLOSSES &&
    rows.some(({ pieces }) => pieces.some(({ gloss }) => gloss !== undefined))
  );
}

export function markSelectedRow(table: HTMLTableElement, id: string | null) {
  select(table)
    .selectAll<HTMLElement, TableauRow>('tbody tr')
    .select('.candidate')
    .attr('aria-pressed', (row) => row.id === id);
}

function drawHead(table: HTMLTableElement, drawing: Drawing, lanes: Lane[]) {
  const { heading, columns, locations } = drawing.tableau;
  const located = lanes.filter((lane) => lane.location !== undefined);
  const width = drawing.tableau.theory ? WEIGHTED_LANES_PERCENT : LANES_PERCENT;
  const depth = located.length ? 2 : 1;
  const locationsOf = (column: number) => located.filter((lane) => lane.column === column).length;
  select(table)
    .select('.tableau-input')
    .attr('rowspan', depth)
    .selectAll('span')
    .data(structuresIn(heading))
    .join('span')
    .classed('structure', (_, __, all) => all.length > 1)
    .text((part) => part);
  select(table)
    .select('thead tr')
    .selectAll<HTMLTableCellElement, Column>('th.lane')
    .data(columns, (column) => column.name)
    .join('th')
    .attr('class', (_, index) => `lane ${edgeOf(columns, index)}`)
    .classed('split', (_, index) => locationsOf(index) > 0)
    .attr('scope', 'col')
    .attr('data-lane', (column) => column.name)
    .style(
      'width',
      (_, index) => `${(width * (1 + locationsOf(index) / 4)) / (columns.length + located.length / 4)}%`,
    )
    .attr('title', (column) => column.description || null)
    .attr('colspan', (_, index) => locationsOf(index) || 1)
    .attr('rowspan', (_, index) => (locationsOf(index) ? 1 : depth))
    .on('mouseenter', (_, column) => drawing.pointAt(column))
    .on('mouseleave', () => drawing.pointAt(null))
    .each((column, index, cells) => {
      const content = [
        column.comparison,
        column.stratum === null,
        column.weight,
        drawing.tableau.theory,
        locationsOf(index),
      ];
      fillIfChanged(cells[index], content, () => fillHeading(cells[index], column, drawing));
    });
  select(table)
    .select('thead')
    .selectAll('tr.locations')
    .data(located.length ? [located] : [])
    .join('tr')
    .attr('class', 'locations')
    .selectAll('th')
    .data((all) => all)
    .join('th')
    .attr('scope', 'col')
    .attr('class', (lane) => lane.edge)
    .text(({ location = 0 }) => locations[location]);
}

function fillHeading(element: Element, column: Column, { tableau, split, toggleSplit }: Drawing) {
  const { name, comparison, stratum, weight } = column;
  const title = select(element).text('').append('span').attr('class', 'lane-title');
  title.append('span').attr('class', 'constraint-name').call(writeName, name);
  if (comparison.by === 'at most') title.append('small').text(`at most ${comparison.bound}`);
  if (stratum === null) title.append('small').text(tableau.theory ? 'no weight' : 'left out');
  if (weight) title.append('span').attr('class', 'lane-weight').text(weight);
  if (!isDirectional(comparison)) return;
  const button = title
    .append('button')
    .attr('class', 'button')
    .attr('aria-label', `Locations of ${name}, compared ${comparison.by}`)
    .attr('aria-pressed', split.has(name))
    .on('click', () => toggleSplit(name));
  appendIcon(button, comparison.by === 'left-to-right' ? 'rightward' : 'leftward');
  button.append('span').text('locations');
}

function drawRow(
  element: HTMLTableRowElement,
  row: TableauRow,
  index: number,
  changes: Change[],
  { tableau, comparative, isEdited }: Drawing,
  lanes: Lane[],
) {
  const [candidate] = element.cells;
  fillIfChanged(
    candidate,
    [row.pieces, row.roles, !row.predicted, row.frequency, row.bounding, row.tree, index, changes],
    () => fillCandidate(candidate, row, index, changes, isEdited),
  );
  select(element)
    .selectAll('td.reason')
    .data(row.reason === undefined ? [] : [row.reason])
    .join('td')
    .attr('class', 'reason double')
    .attr('colspan', lanes.length)
    .text((reason) => reason);
  select(element)
    .selectAll<HTMLTableCellElement, Lane>('td[data-lane]')
    .data(row.cells.length ? lanes : [], (lane) => lane.key)
    .join('td')
    .attr('data-lane', (lane) => lane.key)
    .each(({ column, location, edge }, place, cells) => {
      const cell = printedCell(row.cells[column], tableau.columns[column], location);
      cells[place].className = cell.shaded && !comparative ? `${edge} shaded` : edge;
      fillIfChanged(cells[place], [cell, comparative], () => fillViolations(cells[place], cell, comparative));
    });
}
