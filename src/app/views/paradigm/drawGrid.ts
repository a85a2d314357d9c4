import { sum } from '../../../util/collections';
import type { Drawing, Layer } from '../../drawing/drawing';
import { textWidth } from '../../drawing/measure';
import type { Entry, Filling, Grid } from './grid';
import { correctionOf, standingOf, winnersOf } from './wording';

const FORM_SIZE = 17;
const SMALL_SIZE = 13;
const LINE = 30;
const NOTE_LINE = 14;
const PAD = 12;
const HEAD = 46;
const CROSS = 16;
const LEAST_SCALE = 0.6;

interface Box {
  x: number;
  y: number;
  width: number;
}

const labelWidth = ({ label }: Filling): number => (label ? textWidth(label, SMALL_SIZE) + PAD : 0);
const heightOf = ({ entry }: Filling): number => LINE + (correctionOf(entry) ? NOTE_LINE : 0);

function widthOf(filling: Filling): number {
  const correction = correctionOf(filling.entry);
  const form = textWidth(winnersOf(filling.entry), FORM_SIZE) + (correction ? CROSS : 0);
  return labelWidth(filling) + Math.max(form, textWidth(correction, SMALL_SIZE));
}

function drawFilling(
  layer: Layer,
  filling: Filling,
  { x, y, width }: Box,
  selected: number,
  choose: (entry: Entry) => void,
) {
  const { entry, label } = filling;
  const correction = correctionOf(entry);
  const cell = layer
    .append('g')
    .attr('class', `paradigm-cell ${standingOf(entry)}`)
    .classed('selected', entry.index === selected)
    .classed('choosable', entry.index !== undefined)
    .attr('data-input', entry.verdict.input)
    .attr('transform', `translate(${x} ${y})`)
    .on('click', () => choose(entry));
  cell.append('title').text(entry.verdict.input);
  cell
    .append('rect')
    .attr('x', 2)
    .attr('y', 2)
    .attr('width', width - 4)
    .attr('height', heightOf(filling) - 4)
    .attr('rx', 4);
  const write = (text: string, className: string, left: number, baseline = 21) =>
    text && cell.append('text').attr('class', className).attr('x', left).attr('y', baseline).text(text);
  const left = PAD + labelWidth(filling);
  write(label, 'paradigm-note', PAD);
  write(winnersOf(entry), 'paradigm-form', left + (correction ? CROSS : 0));
  write(correction, 'paradigm-note', left, 22 + NOTE_LINE);
  if (correction) cell.append('path').attr('class', 'paradigm-cross').attr('d', `M${left} 11l9 9m0 -9l-9 9`);
}

/** @param selected the index of the input whose tableau is shown */
export function drawGrid(grid: Grid, selected: number, choose: (entry: Entry) => void): Drawing {
  const { rows, columns, cells, rowTitle, columnTitle } = grid;
  const stub = Math.max(...[rowTitle, ...rows].map((text) => textWidth(text, SMALL_SIZE))) + 2 * PAD;
  const widths = columns.map(
    (title, column) =>
      Math.max(textWidth(title, SMALL_SIZE), ...cells.flatMap((row) => row[column].map(widthOf))) + 2 * PAD,
  );
  const heights = cells.map((row) => Math.max(LINE, ...row.map((cell) => sum(cell.map(heightOf)))));
  const leftOf = (column: number): number => stub + sum(widths.slice(0, column));
  const topOf = (row: number): number => HEAD + sum(heights.slice(0, row));
  const width = Math.max(leftOf(columns.length), stub + 2 * PAD + textWidth(columnTitle, SMALL_SIZE));
  function draw(layer: Layer) {
    const heading = (text: string, x: number, y: number, className = 'paradigm-heading') =>
      layer
        .append('text')
        .attr('class', className)
        .attr('x', x + PAD)
        .attr('y', y)
        .text(text);
    const rule = (y: number, className: string) =>
      layer.append('path').attr('class', className).attr('d', `M0 ${y}H${width}`);
    heading(columnTitle, stub, 17, 'paradigm-note');
    heading(rowTitle, 0, HEAD - 9, 'paradigm-note');
    columns.forEach((title, column) => heading(title, leftOf(column), HEAD - 9));
    rows.forEach((title, row) => {
      heading(title, 0, topOf(row) + 20);
      if (row > 0) rule(topOf(row), 'paradigm-rule');
      cells[row].forEach((cell, column) => {
        let y = topOf(row);
        for (const filling of cell) {
          drawFilling(layer, filling, { x: leftOf(column), y, width: widths[column] }, selected, choose);
          y += heightOf(filling);
        }
      });
    });
    for (const y of [0, HEAD, topOf(rows.length)]) rule(y, 'paradigm-rule strong');
  }
  const row = cells.findIndex((line) => line.flat().some(({ entry }) => entry.index === selected));
  const focus = { x: 0, y: topOf(Math.max(0, row)) };
  const key = `${rowTitle} by ${columnTitle}`;
  return { width, height: topOf(rows.length), key, focus, leastScale: LEAST_SCALE, draw };
}
