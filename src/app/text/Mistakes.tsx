import type { Fix } from '../../language/analysis';
import { fixesForAll } from '../../language/fixes';
import { useStore } from '../store';
import { Icon } from '../ui/Icon';

const MOST_SHOWN = 50;

export function Mistakes() {
  const described = useStore((state) => state.described);
  if (!described?.summary.diagnostics.length) return null;
  const { diagnostics } = described.summary;
  const { reveal, edit } = useStore.getState();
  const apply = (fix: Fix) => useStore.getState().text === described.text && edit(fix.edits);
  const forAll = fixesForAll(diagnostics);
  /** The fix for all of a kind stands by the first of them. */
  const fixesAt = (index: number): Fix[] => {
    const all = forAll.get(diagnostics[index]);
    const isFirst = diagnostics.findIndex((one) => forAll.get(one) === all) === index;
    return [diagnostics[index].fix, isFirst ? all : undefined].filter((fix) => fix !== undefined);
  };
  return (
    <ul className="mistakes" aria-label="Mistakes and warnings">
      {diagnostics.slice(0, MOST_SHOWN).map(({ severity, message, line, span }, index) => (
        <li key={index} className={severity}>
          <Icon
            name={severity === 'error' ? 'cross' : 'warning'}
            label={severity === 'error' ? 'Mistake' : 'Warning'}
          />
          <div>
            <button className="mistake" onClick={() => reveal(span)}>
              <b>Line {line}.</b> {message}
            </button>
            {fixesAt(index).map((fix) => (
              <button key={fix.title} className="button" onClick={() => apply(fix)}>
                {fix.title}
              </button>
            ))}
          </div>
        </li>
      ))}
      {diagnostics.length > MOST_SHOWN && (
        <li className="muted">and {diagnostics.length - MOST_SHOWN} more</li>
      )}
    </ul>
  );
}
