import './tableau.css';
import { lazy, useState } from 'react';
import type { Tableau } from '../../theory/results';
import { evaluateAgain } from '../session/evaluation';
import { withEdits } from '../session/edits';
import { useStore, type State } from '../store';
import { hasMistakes, resultsAreOld } from '../store/selectors';
import { AskForm } from '../ui/AskForm';
import { Late } from '../ui/Boundary';
import { FailureNote } from '../ui/FailureNote';
import { ShowMore, TableauFoot, winnersOf, type Viewing } from './TableauFoot';
import { TableauTable } from './TableauTable';
import { useBatches } from './useBatches';
import { useDensity } from './useDensity';

const HandTableau = lazy(() => import('./hand/HandTableau'));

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
  const listed = useStore((state) => state.sound?.summary.listed);
  const input = useStore((state) => state.selectedInput);
  const viewing = { tableau, comparative: comparative && !tableau.theory, setComparative };
  if (!listed) return <Generated {...viewing} />;
  return (
    <Late name="The tableau">
      <HandTableau key={input} {...viewing} />
    </Late>
  );
}

function Generated(viewing: Viewing) {
  const { tableau, comparative } = viewing;
  const { shown, ...more } = useBatches(tableau);
  const locked = useStore(hasMistakes);
  return (
    <>
      <TableauTable tableau={shown} comparative={comparative} />
      <ShowMore {...more} />
      <TableauFoot {...viewing}>
        <AskForm
          label="Candidate to try"
          example={winnersOf(tableau).at(0)}
          disabled={locked}
          submit={tryOutput}
        >
          Try a candidate…
        </AskForm>
      </TableauFoot>
    </>
  );
}
