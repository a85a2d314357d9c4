// What a tableau by hand has beyond one that is only read: frequencies, the choice of the attested row, and a spare row
// and column to type in.
import { select } from 'd3-selection';
import { HEADINGS, type Place } from '../../../gen/listed/sheet';
import { showForm } from '../../../theory/forms';
import type { TableauRow } from '../../../theory/results';
import { appendIcon, writeFrequency } from '../cells';
import type { Extent } from './moves';

export function drawExtras(table: HTMLTableElement, columns: number, hasFrequencies: boolean) {
  const head = table.rows[0];
  table.classList.add('by-hand');
  own(head.cells[0], 'small', 'attested-head').textContent = 'attested';
  frequencyCell(head, 'th', hasFrequencies && 'frequency');
  const spare = own(head, 'th', 'spare');
  if (spare.nextSibling) head.append(spare);
  label(spare, 'constraint').title = 'Add a constraint';
  select(table)
    .selectAll<HTMLTableRowElement, TableauRow>('tbody tr')
    .each(function (row) {
      frequencyCell(this, 'td', hasFrequencies && (row.frequency ? writeFrequency(row.frequency) : ''));
      this.querySelector('.candidate')?.setAttribute('tabindex', '-1');
      const box = own(this.cells[0], 'input', 'attested');
      Object.assign(box, { type: 'checkbox', tabIndex: -1, checked: row.roles.includes('attested') });
      box.setAttribute('aria-label', `${showForm(row.output)} is attested`);
    });
  const foot = own(table.createTFoot(), 'tr', 'spare-row');
  label(own(foot, 'td', 'spare'), 'candidate');
  own(foot, 'td', 'rest').colSpan = columns + head.querySelectorAll('.row-figure').length;
}

/** The child of this class, which is made if it is not there. */
function own<Tag extends keyof HTMLElementTagNameMap>(parent: Element, tag: Tag, className: string) {
  const known = parent.querySelector<HTMLElementTagNameMap[Tag]>(`:scope > .${className}`);
  return known ?? parent.appendChild(Object.assign(document.createElement(tag), { className }));
}

function label(cell: HTMLElement, text: string): HTMLElement {
  if (cell.hasChildNodes()) return cell;
  appendIcon(select(cell), 'plus');
  select(cell).append('span').text(text);
  return cell;
}

function frequencyCell(row: HTMLTableRowElement, tag: 'th' | 'td', text: string | false) {
  if (text === false) return row.querySelector('.frequency')?.remove();
  const cell = own(row, tag, 'frequency');
  if (cell.cellIndex !== 1) row.cells[0].after(cell);
  if (cell.textContent !== text) cell.textContent = text;
}

export function cellAt(
  table: HTMLTableElement,
  { row, column }: Place,
  { rows }: Extent,
): HTMLElement | undefined {
  const line =
    row === HEADINGS ? table.rows[0] : row === rows ? table.tFoot?.rows[0] : table.tBodies[0].rows[row];
  return line && editableCells(line)[column];
}

function editableCells(line: HTMLTableRowElement): HTMLTableCellElement[] {
  return [...line.cells].filter((cell) => !cell.matches('.row-figure'));
}

export function placeOf(target: EventTarget, { rows }: Extent): Place | undefined {
  const cell = target instanceof Element ? target.closest<HTMLTableCellElement>('th, td') : null;
  const line = cell?.closest('tr');
  if (!cell || !line || cell.matches('.row-figure')) return undefined;
  return line.closest('tfoot')
    ? { row: rows, column: 0 }
    : { row: line.rowIndex - 1, column: editableCells(line).indexOf(cell) };
}
