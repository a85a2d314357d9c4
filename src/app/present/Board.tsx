import { useMemo, type ReactNode } from 'react';
import { failureMessage } from '../../engine/protocol';
import type { Hiding } from '../../formats/modes';
import { counted } from '../../language/text';
import { showForm } from '../../theory/forms';
import type { Tableau } from '../../theory/results';
import { evaluateAgain } from '../session/evaluation';
import { useStore, type State } from '../store';
import { hasMistakes, resultsAreOld } from '../store/selectors';
import { Legend } from '../tableau/Legend';
import { TableauTable } from '../tableau/TableauTable';
import { concealed } from './concealing';
import { useFit } from './useFit';

const MOST_ROWS = 100;

const PROMPTS: Record<Hiding, string> = {
  marks: 'Which constraints does each candidate violate?',
  winner: 'Which candidate wins?',
};

function obstacle(state: State): string | null {
  const mistake = state.described?.summary.diagnostics.find(({ severity }) => severity === 'error');
  if (mistake) return `The analysis has a mistake, on line ${mistake.line}. ${mistake.message}`;
  if (state.paused) return 'The analysis is paused, because its last run did not finish.';
  if (state.tableau?.ok === false) return failureMessage(state.tableau.failure);
  return state.sound?.summary.inputs.length === 0 ? 'The analysis has no input yet.' : null;
}

interface Props {
  hidden?: Hiding | null;
  /** What stands beside the sentence. */
  children?: ReactNode;
}

/** The tableau, as large as fits, over one sentence about it. */
export function Board(props: Props) {
  const tableau = useStore((state) => state.tableau);
  const opened = useStore((state) => state.analysisId !== '');
  const problem = useStore(obstacle);
  const canRun = useStore((state) => !hasMistakes(state) && (state.paused || state.tableau?.ok === false));
  if (!problem && tableau?.ok) return <Evaluated tableau={tableau.value} {...props} />;
  return (
    <div className="board">
      {problem ? (
        <div className="failure" role="status">
          <p>{problem}</p>
          {canRun && (
            <button className="button" onClick={evaluateAgain}>
              Run again
            </button>
          )}
        </div>
      ) : (
        opened && <p className="no-tableau">Finding the winner…</p>
      )}
    </div>
  );
}

function Evaluated({ tableau, hidden, children }: Props & { tableau: Tableau }) {
  const old = useStore(resultsAreOld);
  const { ref, keepFitting } = useFit(tableau.input);
  const shown = useMemo(() => {
    const rows = tableau.rows.slice(0, MOST_ROWS);
    return hidden ? concealed({ ...tableau, rows }, hidden) : { ...tableau, rows };
  }, [tableau, hidden]);
  const unshown = tableau.rows.length - shown.rows.length;
  const winners = tableau.rows
    .filter(({ roles }) => roles.includes('winner'))
    .map(({ output }) => showForm(output));

  return (
    <div ref={ref} className="board" data-old={old || undefined}>
      {old && <span className="old-mark">Old results</span>}
      {/* A click may split a column into its locations. */}
      <div className="board-table" onClick={() => requestAnimationFrame(keepFitting)}>
        <TableauTable tableau={shown} comparative={false} />
      </div>
      <div className="board-caption">
        <div>
          <p role="status">
            {hidden ? (
              <>
                <span className="visually-hidden">{tableau.heading}. </span>
                {PROMPTS[hidden]}
              </>
            ) : (
              <>
                {winners.length > 0 && (
                  <span className="visually-hidden">{`${tableau.heading} gives ${winners.join(' or ')}. `}</span>
                )}
                {tableau.explanation}
              </>
            )}
            {unshown > 0 && ` The workbench shows ${counted(unshown, 'more row')}.`}
          </p>
          <Legend rows={shown.rows} />
        </div>
        {children}
      </div>
    </div>
  );
}
