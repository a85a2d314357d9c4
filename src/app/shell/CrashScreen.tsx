import { downloadAnalysis } from '../session/downloads';
import { markUnfinished } from '../session/unfinished';
import { useStore } from '../store';

export function CrashScreen({ error }: { error: unknown }) {
  const text = useStore((state) => state.text);
  function reloadPaused() {
    // A run that went on to its end would take the mark away.
    useStore.setState({ paused: 'unfinished' });
    markUnfinished(true);
    location.reload();
  }
  return (
    <main className="crash">
      <h1>Winnow has stopped working</h1>
      <p>The fault is Winnow’s, and your text is not lost. Here it is, to copy or download.</p>
      <textarea className="field" aria-label="Your text" readOnly value={text} />
      <div className="dialog-row">
        <button className="button primary" onClick={downloadAnalysis}>
          Download the text
        </button>
        <button className="button" onClick={reloadPaused}>
          Reload
        </button>
      </div>
      <p className="muted">{String(error)}</p>
    </main>
  );
}
