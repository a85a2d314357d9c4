import { useMemo, useState, type KeyboardEvent } from 'react';
import { compareText } from '../../language/text';
import { useStore } from '../store';
import { rowAfterKey } from '../ui/gridKeys';
import { Icon } from '../ui/Icon';
import { RowGrid } from '../ui/RowGrid';
import { STANDINGS, type Entry } from './entries';
import { Standing } from './Standing';

const ORDERS = {
  Input: (a, b) => compareText(a.heading, b.heading),
  Winner: (a, b) => compareText(a.winner, b.winner),
  Attested: (a, b) => compareText(a.attested, b.attested),
  State: (a, b) =>
    STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing) ||
    Number(a.former === undefined) - Number(b.former === undefined),
} satisfies Record<string, (a: Entry, b: Entry) => number>;

type Sorting = { by: keyof typeof ORDERS; sign: 1 | -1 } | null;

const ROW_PX = 30;
/** With an input of more characters than this, and a short output, the first column takes most of the width. */
const LONG_INPUT = 24;
const PAGE_ROWS = 5;

const isLong = ({ heading, winner, attested }: Entry): boolean =>
  heading.length > Math.max(LONG_INPUT, 2 * (attested || winner).length);

export default function InputList({ entries }: { entries: Entry[] }) {
  const selected = useStore((state) => state.selectedInput);
  const selectInput = useStore((state) => state.selectInput);
  const [sorting, setSorting] = useState<Sorting>(null);
  const sorted = useMemo(
    () => (sorting ? entries.toSorted((a, b) => sorting.sign * ORDERS[sorting.by](a, b)) : entries),
    [entries, sorting],
  );
  const place = sorted.findIndex(({ index }) => index === selected);

  function onKeyDown(event: KeyboardEvent) {
    const next = rowAfterKey(event, place, sorted.length, PAGE_ROWS);
    if (next !== undefined) selectInput(sorted[next].index);
  }

  return (
    <RowGrid
      className="card form-grid input-list"
      aria-label="Inputs and their winners"
      data-long={entries.some(isLong) || undefined}
      count={sorted.length}
      rowPx={ROW_PX}
      place={place}
      selection={selected}
      headings={<Headings sorting={sorting} sort={setSorting} />}
      row={(at) => ({ children: <Cells {...sorted[at]} />, onClick: () => selectInput(sorted[at].index) })}
      onKeyDown={onKeyDown}
    />
  );
}

function Cells({ heading, winner, attested, standing, former }: Entry) {
  const isNew = former !== undefined;
  return (
    <>
      <span role="gridcell" className="form" title={heading}>
        {heading}
      </span>
      <span role="gridcell" className="form" title={isNew ? `Now ${winner}; before, ${former}` : winner}>
        <span className={isNew ? 'new-winner' : undefined}>{winner}</span>
      </span>
      <span role="gridcell" className="form" title={attested}>
        {attested}
      </span>
      <span role="gridcell">
        <Standing standing={standing} /> {isNew && <small>changed</small>}
      </span>
    </>
  );
}

/** A heading sorts upward, then downward, then goes back to the order of the text. */
function Headings({ sorting, sort }: { sorting: Sorting; sort(sorting: Sorting): void }) {
  return (Object.keys(ORDERS) as (keyof typeof ORDERS)[]).map((by) => {
    const sign = sorting?.by === by ? sorting.sign : 0;
    return (
      <span
        key={by}
        role="columnheader"
        aria-sort={sign ? (sign > 0 ? 'ascending' : 'descending') : undefined}
      >
        <button onClick={() => sort(sign < 0 ? null : { by, sign: sign ? -1 : 1 })}>
          {by} {sign !== 0 && <Icon name={sign > 0 ? 'up' : 'down'} />}
        </button>
      </span>
    );
  });
}
