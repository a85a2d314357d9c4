import { useDeferredValue, useMemo, useState } from 'react';
import { counted } from '../../../language/text';
import { selectOrAdd } from '../../inputs/selectOrAdd';
import { useStore } from '../../store';
import { hasMistakes } from '../../store/selectors';
import { FailureNote } from '../../ui/FailureNote';
import { Working } from '../../ui/Working';
import { downloadCsv } from './csv';
import { useWordList, type WordList } from './list';
import { chosenRows, FILTERS, type Filter, type WordRow } from './rows';
import { useRows } from './useRows';
import { WordTable } from './WordTable';

export function ListResults({ list: { name, words } }: { list: WordList }) {
  const { rows, done, failure, progress, stop, resume } = useRows(words);
  const [filter, setFilter] = useState<Filter>('All words');
  const [search, setSearch] = useState('');
  const [selectedLine, selectLine] = useState<number>();
  const sought = useDeferredValue(search);
  const shown = useMemo(() => chosenRows(rows, filter, sought), [rows, filter, sought]);
  const place = useMemo(
    () => (selectedLine === undefined ? -1 : shown.findIndex(({ line }) => line === selectedLine)),
    [shown, selectedLine],
  );

  return (
    <>
      <div className="word-tools">
        <input
          type="search"
          className="field form"
          aria-label="Find in the inputs and winners"
          placeholder="Find"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <select
          className="field"
          aria-label="Words to show"
          value={filter}
          onChange={({ target }) => setFilter(target.value as Filter)}
        >
          {Object.keys(FILTERS).map((title) => (
            <option key={title}>{title}</option>
          ))}
        </select>
        <span className="word-actions">
          <button className="button quiet" onClick={() => useWordList.setState({ list: null })}>
            Change the list
          </button>
          <button
            className="button"
            disabled={progress !== undefined}
            onClick={() => void downloadCsv(shown)}
          >
            Save as CSV
          </button>
        </span>
      </div>
      <div className="word-status">
        {progress ? (
          <Working progress={progress} stop={stop} />
        ) : (
          <Summary name={name} rows={rows} done={done} shown={shown.length} />
        )}
        {!progress && !failure && done < rows.length && (
          <button className="button" onClick={resume}>
            Go on
          </button>
        )}
      </div>
      {failure && <FailureNote failure={failure} retry={resume} />}
      <WordTable rows={shown} place={place} selectLine={selectLine} />
      {place >= 0 && (
        <Detail row={shown[place]} written={words.find(({ line }) => line === selectedLine)?.text} />
      )}
    </>
  );
}

function Summary({
  name,
  rows,
  done,
  shown,
}: {
  name?: string;
  rows: WordRow[];
  done: number;
  shown: number;
}) {
  const counts = useMemo(() => {
    const count = (test: (row: WordRow) => boolean) => rows.filter(test).length;
    return [
      [count(FILTERS['With tied winners']), 'with ties'],
      [count(({ standing }) => standing === 'met'), 'as attested'],
      [count(FILTERS['Not as attested']), 'not as attested'],
      [count(FILTERS['With no winner']), 'with no winner'],
    ] as const;
  }, [rows]);
  const total = counted(rows.length, 'word');
  const parts = [
    ...(name ? [name] : []),
    done < rows.length ? `Stopped after ${done.toLocaleString('en')} of ${total}` : total,
    ...counts.flatMap(([count, which]) => (count > 0 ? `${count.toLocaleString('en')} ${which}` : [])),
    ...(shown < rows.length ? [`${shown.toLocaleString('en')} shown`] : []),
  ];
  return <p role="status">{parts.join(' · ')}</p>;
}

/** All that a row has no room for, and the way to its tableau. */
function Detail({ row, written = '' }: { row: WordRow; written?: string }) {
  const locked = useStore(hasMistakes);
  function showTableau() {
    const inputs = useStore.getState().sound?.summary.inputs ?? [];
    const known = inputs.findIndex(({ input }) => input === row.input);
    selectOrAdd(known, written.replace(/\s\/\/.*/, ''));
  }
  return (
    <div className="word-detail">
      <p tabIndex={0}>
        <span className="form">
          {row.input}
          {row.winners && ` → ${row.winners}`}
        </span>{' '}
        <span className="muted">{row.note}</span>
      </p>
      {row.standing !== 'failed' && (
        <button className="button" disabled={locked} onClick={showTableau}>
          Add to the inputs
        </button>
      )}
    </div>
  );
}
