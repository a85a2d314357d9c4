// The columns side by side, each a table as in Albro 2000, section 5.5.
import { range, sum } from '../../../util/collections';
import type { Printed } from '../../../grammars/listing';
import type { Drawing, Layer } from '../../drawing/drawing';
import type { ItemsProps } from './ItemTable';
import { LINE, plain, widthOf, writeLine } from './lines';
import { dottedParts, type ChartReading } from './reading';

const HISTORIES_DRAWN = 4;
const CELL_GAP = 16;
const COLUMN_GAP = 28;
const HEADINGS = ['#', 'r', 'w', 'item', 'H'].map((heading) => [plain(heading)]);

function cellsOf(reading: ChartReading, item: number, taken: number): Printed[][] {
  const { first, total } = reading.histories(item, taken, HISTORIES_DRAWN);
  const histories = [
    ...first.map((one) => reading.writeHistory(one)),
    ...(total > first.length ? ['…'] : []),
  ];
  const dotted = reading.dotted(item);
  return [
    ...[reading.place(item), dotted.number, reading.weight(item)].map((value) => [plain(String(value))]),
    dottedParts(dotted),
    [plain(total === 0 ? '∅' : `{${histories.join(', ')}}`)],
  ];
}

export function columnsDrawing({ reading, taken, selected, select }: ItemsProps): Drawing {
  const { columns, turn } = reading.chart;
  let left = 0;
  const tables = columns.map(({ first }, column) => {
    const items = range((columns.at(column + 1)?.first ?? reading.size) - first).map(
      (place) => first + place,
    );
    const rows = [HEADINGS, ...items.map((item) => cellsOf(reading, item, reading.size))];
    const widths = HEADINGS.map(
      (_, cell) => CELL_GAP + Math.max(...rows.map((cells) => widthOf(cells[cell]))),
    );
    const width = Math.max(sum(widths), widthOf([plain(reading.heading(column))]) + CELL_GAP);
    const table = { column, items, widths, width, x: left };
    left += width + COLUMN_GAP;
    return table;
  });

  function draw(layer: Layer) {
    for (const { column, items, widths, width, x } of tables) {
      const writeRow = (group: Layer, line: number, cells: Printed[][], className?: string) =>
        cells.forEach((parts, cell) =>
          writeLine(group, { x: x + 4 + sum(widths.slice(0, cell)), y: line * LINE }, parts, className),
        );
      writeRow(layer, 0, [[plain(reading.heading(column))]], 'chart-title');
      writeRow(layer, 1, HEADINGS, 'chart-faint');
      layer
        .append('path')
        .attr('class', 'chart-branch')
        .attr('d', `M${x},${2 * LINE}h${width}`);
      items.forEach((item, place) => {
        if (turn[item] >= taken) return;
        const row = layer
          .append('g')
          .attr('class', 'chart-row')
          .classed('selected', item === selected);
        row.on('click', () => select(item));
        row
          .append('rect')
          .attr('x', x)
          .attr('y', (place + 2) * LINE + 1)
          .attr('width', width)
          .attr('height', LINE - 1);
        writeRow(row, place + 2, cellsOf(reading, item, taken));
      });
    }
  }

  const height = (2 + Math.max(...tables.map(({ items }) => items.length))) * LINE + 2;
  return { width: left - COLUMN_GAP, height, draw };
}
