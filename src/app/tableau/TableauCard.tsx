import './tableau.css';
import { lazy, useMemo, useState } from 'react';
import { counted } from '../../language/text';
import { showForm } from '../../theory/forms';
import type { Tableau } from '../../theory/results';
import { CopyMenu } from '../print/CopyMenu';
import { evaluateAgain } from '../session/evaluation';
import { withEdits } from '../session/edits';
import { useStore, type State } from '../store';
import { hasMistakes, resultsAreOld } from '../store/selectors';
import { AskForm } from '../ui/AskForm';
import { Late } from '../ui/Boundary';
import { FailureNote } from '../ui/FailureNote';
import { Legend } from './Legend';
import { TableauTable } from './TableauTable';
import { useDensity } from './useDensity';

const TableEditor = lazy(() => import('../files/TableEditor'));

/** A tableau with more cells than this shows its rows a batch at a time. */
const CELLS_AT_A_TIME = 2000;
const BOUNDS_TOLD = 2;

function whyNoTableau(state: State): string {
  if (state.paused) return 'The tableau will be here once the analysis has run.';
  if (!state.sound && hasMistakes(state))
    return 'The tableau will be here once the mistakes in the text are mended.';
  return state.sound?.summary.inputs.length === 0
    ? 'Add an input to see its tableau.'
    : 'Finding the winner…';
}

export function TableauCard() {
  const tableau = useStore((state) => state.tableau);
  const why = useStore(whyNoTableau);
  const old = useStore(resultsAreOld);
  const broken = useStore(hasMistakes);
  const card = useDensity(tableau?.ok ? tableau.value : undefined);
  return (
    <div ref={card} className="card tableau-card">
      {old && tableau && (
        <span className="old-mark">{broken ? 'Old results: the text has a mistake' : 'Old results'}</span>
      )}
      {!tableau && <p className="no-tableau">{why}</p>}
      {tableau?.ok === false && <FailureNote failure={tableau.failure} retry={evaluateAgain} />}
      {tableau?.ok && <Evaluated tableau={tableau.value} />}
    </div>
  );
}

function tryOutput(output: string) {
  withEdits(({ addTry }) => {
    const { text, selectedInput, edit } = useStore.getState();
    edit(addTry(text, selectedInput, output));
  });
}

function Evaluated({ tableau }: { tableau: Tableau }) {
  const [comparative, setComparative] = useState(false);
  const [batches, setBatches] = useState(1);
  const locked = useStore(hasMistakes);
  const listed = useStore((state) => state.sound?.summary.listed);
  const [editing, setEditing] = useState(false);
  const shown = useMemo(() => {
    const most = batches * Math.ceil(CELLS_AT_A_TIME / (tableau.columns.length + 10));
    return { ...tableau, rows: tableau.rows.slice(0, most) };
  }, [tableau, batches]);
  const hidden = tableau.rows.length - shown.rows.length;
  const winners = tableau.rows
    .filter(({ roles }) => roles.includes('winner'))
    .map(({ output }) => showForm(output));

  if (listed && editing) {
    return (
      <Late name="The table’s fields">
        <TableEditor done={() => setEditing(false)} />
      </Late>
    );
  }
  return (
    <>
      <TableauTable tableau={shown} comparative={comparative} />
      {hidden > 0 && (
        <button className="button" onClick={() => setBatches(batches + 1)}>
          Show more ({counted(hidden, 'row')} left)
        </button>
      )}
      <div className="tableau-foot">
        <div className="tableau-caption">
          <p role="status">
            {winners.length > 0 && (
              <span className="visually-hidden">{`${tableau.heading} gives ${winners.join(' or ')}. `}</span>
            )}
            {tableau.explanation}
          </p>
          <Bounds rows={tableau.rows} />
          <Legend rows={tableau.rows}>
            {comparative && <span>W prefers the winner, L the loser</span>}
            {!comparative && tableau.rows.length > 1 && (
              <span>
                <span className="fatal">!</span> rules the candidate out
              </span>
            )}
          </Legend>
        </div>
        {listed ? (
          <button className="button" disabled={locked} onClick={() => setEditing(true)}>
            Edit
          </button>
        ) : (
          <AskForm label="Candidate to try" example={winners.at(0)} disabled={locked} submit={tryOutput}>
            Try a candidate…
          </AskForm>
        )}
        <button
          className="button"
          aria-pressed={comparative}
          title="Compare each loser with the winner"
          onClick={() => setComparative(!comparative)}
        >
          W / L
        </button>
        <CopyMenu tableau={tableau} comparative={comparative} />
      </div>
    </>
  );
}

/** What bounds the selected row, or every row if few are bounded. */
function Bounds({ rows }: Pick<Tableau, 'rows'>) {
  const selectedRow = useStore((state) => state.selectedRow);
  const bounded = rows.filter(({ bounding }) => bounding);
  if (bounded.length === 0) return null;
  const told = bounded.length <= BOUNDS_TOLD ? bounded : bounded.filter(({ id }) => id === selectedRow);
  const sure = bounded.filter(({ bounding }) => bounding?.kind !== 'unknown').length;
  const open = bounded.length > sure ? `, and for ${bounded.length - sure} it was not worked out` : '';
  return (
    <p className="muted">
      {told.map(({ bounding }) => bounding?.note).join(' ') ||
        `${counted(sure, 'row')} can never win${open}. Select one to see why.`}
    </p>
  );
}
