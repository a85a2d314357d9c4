import './paradigm.css';
import { useMemo, useState } from 'react';
import { counted } from '../../../language/text';
import { Figure } from '../../drawing/Figure';
import { useFontReady } from '../../drawing/measure';
import { useStore } from '../../store';
import { QueryStatus } from '../../worker/QueryStatus';
import { useQuery } from '../../worker/useQuery';
import { drawGrid } from './drawGrid';
import { axesOf, defaultAxes, gridOf, type Axis, type Entry, type Grid } from './grid';
import { correctionOf, standingOf, winnersOf } from './wording';

function choose({ index }: Entry) {
  if (index !== undefined) useStore.getState().selectInput(index);
}

export default function Paradigm() {
  const query = useQuery('paradigm', {});
  const { value } = query;
  return (
    <>
      <QueryStatus query={query} />
      {value && value.entries.length > 0 && <Filled {...value} busy={query.pending} />}
      {value?.entries.length === 0 && (
        <p className="muted">Add some inputs, and their winners will be laid out here.</p>
      )}
    </>
  );
}

function Filled({ entries, tooMany, busy }: { entries: Entry[]; tooMany: boolean; busy: boolean }) {
  const selected = useStore((state) => state.selectedInput);
  const fontReady = useFontReady();
  const [chosen, setChosen] = useState<[string?, string?]>([]);
  const axes = useMemo(() => axesOf(entries), [entries]);
  const [down, across] = defaultAxes(axes).map(
    (axis, side) => axes.find(({ id }) => id === chosen[side]) ?? axis,
  );
  const grid = useMemo(() => gridOf(entries, axes, down, across), [entries, axes, down, across]);
  const drawing = useMemo(
    () => (fontReady ? drawGrid(grid, selected, choose) : undefined),
    [grid, selected, fontReady],
  );
  const tally = (standing: string) => entries.filter((entry) => standingOf(entry) === standing).length;
  const [right, wrong] = [tally('right'), tally('wrong')];

  return (
    <>
      <div className="paradigm-bar">
        {down && (
          <AxisChoice
            label="Rows"
            axes={axes}
            axis={down}
            set={(id) => setChosen([id, id === across?.id ? down.id : across?.id])}
          />
        )}
        {across && (
          <AxisChoice
            label="Columns"
            axes={axes}
            axis={across}
            set={(id) => setChosen([id === down?.id ? across.id : down?.id, id])}
          />
        )}
        <span role="status" className={wrong > 0 ? 'bad' : 'muted'}>
          {right + wrong > 0 && `${right} of ${counted(right + wrong, 'attested form')} right`}
        </span>
      </div>
      <Figure name="Paradigm" drawing={drawing} busy={busy} text={() => <GridTable grid={grid} />}>
        {tally('predicted') > 0 && (
          <span>Forms in italics are predictions: the text attests none there.</span>
        )}
        {tooMany && (
          <span>The possible inputs are too many to lay out, so these are the ones that the text lists.</span>
        )}
      </Figure>
    </>
  );
}

function AxisChoice({
  label,
  axes,
  axis,
  set,
}: {
  label: string;
  axes: Axis[];
  axis: Axis;
  set(id: string): void;
}) {
  return (
    <label>
      {label}
      <select className="field" value={axis.id} onChange={({ target }) => set(target.value)}>
        {axes.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

function GridTable({ grid: { rows, columns, cells, rowTitle, columnTitle } }: { grid: Grid }) {
  return (
    <table className="paradigm-table">
      <caption>{[rowTitle, columnTitle].filter(Boolean).join(' by ') || 'Winners'}</caption>
      <thead>
        <tr>
          <td />
          {columns.map((column) => (
            <th key={column} scope="col">
              {column || 'Winner'}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={row}>
            <th scope="row">{row || 'Input'}</th>
            {cells[index].map((cell, column) => (
              <td key={column}>
                {cell.map(({ entry, label }, place) => (
                  <div key={place} className={standingOf(entry)}>
                    {label && <small>{label} </small>}
                    {entry.index === undefined ? (
                      <span className="form">{winnersOf(entry)}</span>
                    ) : (
                      <button className="form" onClick={() => choose(entry)}>
                        {winnersOf(entry)}
                      </button>
                    )}
                    {correctionOf(entry) && <small> (wrong; {correctionOf(entry)})</small>}
                  </div>
                ))}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
