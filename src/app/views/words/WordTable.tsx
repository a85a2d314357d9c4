import { useMemo, type KeyboardEvent } from 'react';
import { Standing } from '../../inputs/Standing';
import { rowAfterKey } from '../../ui/gridKeys';
import { PlainHeadings, RowGrid } from '../../ui/RowGrid';
import type { WordRow } from './rows';

const ROW_PX = 30;
const PAGE_ROWS = 8;

interface Props {
  rows: WordRow[];
  /** The index of the selected row, or -1. */
  place: number;
  selectLine(line: number): void;
}

export function WordTable({ rows, place, selectLine }: Props) {
  const hasAttested = useMemo(() => rows.some(({ attested }) => attested !== ''), [rows]);

  function onKeyDown(event: KeyboardEvent) {
    const next = rowAfterKey(event, place, rows.length, PAGE_ROWS);
    if (next !== undefined) selectLine(rows[next].line);
  }

  return (
    <RowGrid
      className="form-grid word-table"
      aria-label="Words and their winners"
      data-attested={hasAttested || undefined}
      count={rows.length}
      rowPx={ROW_PX}
      place={place}
      selection={place < 0 ? undefined : rows[place].line}
      headings={<PlainHeadings titles={['Line', 'Input', 'Winners', ...(hasAttested ? ['Attested'] : [])]} />}
      row={(at) => ({
        children: <Cells {...rows[at]} />,
        'data-wide': rows[at].attested === '' || undefined,
        onClick: () => selectLine(rows[at].line),
      })}
      onKeyDown={onKeyDown}
    />
  );
}

function Cells({ line, input, winners, attested, standing, note }: WordRow) {
  return (
    <>
      <span role="gridcell">{line}</span>
      <span role="gridcell" className="form">
        {input}
      </span>
      <span role="gridcell" className={winners ? 'form' : 'muted'}>
        {standing === 'failed' && <Standing standing={standing} />} {winners || note}
      </span>
      {attested && (
        <span role="gridcell" className="form">
          <Standing standing={standing} /> {attested}
        </span>
      )}
    </>
  );
}
