import { useMemo, useState } from 'react';
import { isWeighted } from '../../language/theories';
import { RankingBar } from '../ranking/RankingBar';
import { addressOf } from '../session/links';
import { useStore } from '../store';
import { Board } from './Board';
import { Frame } from './Frame';
import { InputPicker } from './InputPicker';

export function Embed() {
  const text = useStore((state) => state.text);
  const input = useStore((state) => state.selectedInput);
  const summary = useStore((state) => state.sound?.summary);
  const [original] = useState(text);
  const address = useMemo(() => addressOf({ text, input }), [text, input]);
  const reset = () => useStore.getState().edit([{ from: 0, to: text.length, insert: original }]);
  const actions = text && (
    <>
      {text === original ? (
        <span className="muted">
          {summary && isWeighted(summary)
            ? 'Move a slider to change a weight'
            : 'Drag a constraint to re-rank'}
        </span>
      ) : (
        <button className="button" onClick={reset}>
          Reset
        </button>
      )}
      <a href={address} target="_blank" rel="noopener">
        Open in Winnow
      </a>
    </>
  );
  return (
    <Frame actions={actions}>
      {summary && <RankingBar summary={summary} />}
      {summary && summary.inputs.length > 1 && <InputPicker summary={summary} />}
      <div className="stage-body">
        <Board />
      </div>
    </Frame>
  );
}
