import type { CSSProperties, KeyboardEvent } from 'react';
import { rowAfterKey } from '../../ui/gridKeys';
import { Icon } from '../../ui/Icon';
import { PlainHeadings, RowGrid, type GridRow } from '../../ui/RowGrid';
import { Histories } from './Histories';
import { Parts } from './Parts';
import { dottedParts, type ChartReading } from './reading';

const ROW_PX = 26;
const HISTORIES_IN_A_ROW = 4;
const HEADINGS = ['#', 'Rule', 'Weight', 'Item', 'History'];
const PAGE_ROWS = 10;

export interface ItemsProps {
  reading: ChartReading;
  /** How many items the playback has reached. */
  taken: number;
  selected?: number;
  select(item: number): void;
}

export function ItemTable({ reading, taken, selected, select }: ItemsProps) {
  const place = selected === undefined ? -1 : reading.rowOf(selected);
  const histories = selected === undefined ? [] : reading.histories(selected, taken, 500).first;
  const sources = new Set(histories.flatMap(({ before, by }) => [before, by]));
  const weightWidth = Math.min(24, Math.max(6, 1.5 * reading.chart.weights[0].length + 2));

  function press(event: KeyboardEvent) {
    const next = rowAfterKey(event, selected ?? -1, reading.size, PAGE_ROWS);
    if (next !== undefined) select(next);
  }

  function row(index: number): GridRow {
    const { column, item } = reading.atRow(index);
    if (item === undefined) {
      const heading = (
        <span role="rowheader" aria-colspan={HEADINGS.length}>
          {reading.heading(column)}
        </span>
      );
      return { className: 'chart-column', children: heading };
    }
    return {
      'data-item': reading.name(item),
      'data-source': sources.has(item) || undefined,
      onClick: () => select(item),
      children: <Cells reading={reading} item={item} taken={taken} select={select} />,
    };
  }

  return (
    <RowGrid
      className="chart-items"
      aria-label="Items of the chart"
      style={{ '--weight-width': `${weightWidth}ch` } as CSSProperties}
      count={reading.rowCount}
      rowPx={ROW_PX}
      place={place}
      selection={place}
      headings={<PlainHeadings titles={HEADINGS} />}
      row={row}
      onKeyDown={press}
    />
  );
}

function Cells({ reading, item, taken, select }: ItemsProps & { item: number }) {
  const name = (
    <span role="gridcell" className="muted">
      {reading.name(item)}
    </span>
  );
  if (reading.chart.turn[item] >= taken) return name;
  const dotted = reading.dotted(item);
  const parts = dottedParts(dotted);
  return (
    <>
      {name}
      <span role="gridcell">{dotted.number}</span>
      <span role="gridcell" title={reading.weight(item)}>
        {reading.weight(item)}
      </span>
      <span role="gridcell" className="form" title={parts.map(({ text }) => text).join(' ')}>
        <Parts parts={parts} />
        {reading.success.has(item) && (
          <small className="chart-success">
            <Icon name="check" /> success
          </small>
        )}
      </span>
      <span role="gridcell">
        <Histories reading={reading} item={item} taken={taken} limit={HISTORIES_IN_A_ROW} select={select} />
      </span>
    </>
  );
}
