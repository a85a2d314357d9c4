import { Inputs } from '../inputs/Inputs';
import { RankingBar } from '../ranking/RankingBar';
import { evaluateAgain } from '../session/evaluation';
import { useStore } from '../store';
import { resultsAreOld } from '../store/selectors';
import { ViewHost } from '../views/ViewHost';
import { ResultPanes } from './ResultPanes';

const PAUSES = {
  stopped: 'Stopped. Change the text, or run it again as it is.',
  unfinished:
    'This analysis is paused, because its last run never finished. You can change the text before you run it.',
};

export function Results() {
  const analysisId = useStore((state) => state.analysisId);
  const summary = useStore((state) => state.sound?.summary);
  const paused = useStore((state) => state.paused);
  const old = useStore(resultsAreOld);
  return (
    <section key={analysisId} className="results" aria-label="Results" data-old={old || undefined}>
      {paused && (
        <div className="failure" role="status">
          <p>{PAUSES[paused]}</p>
          <button className="button primary" onClick={evaluateAgain}>
            Run
          </button>
        </div>
      )}
      {summary && <RankingBar summary={summary} />}
      {summary && <Inputs summary={summary} />}
      <ResultPanes view={summary && <ViewHost summary={summary} />} />
    </section>
  );
}
