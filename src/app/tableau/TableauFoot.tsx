import type { DOMAttributes, ReactNode } from 'react';
import { counted } from '../../language/text';
import { showForm } from '../../theory/forms';
import type { Tableau } from '../../theory/results';
import { CopyMenu } from '../print/CopyMenu';
import { useStore } from '../store';
import { Legend } from './Legend';

const BOUNDS_TOLD = 2;

export interface Viewing {
  tableau: Tableau;
  comparative: boolean;
  setComparative(comparative: boolean): void;
}

export function winnersOf({ rows }: Tableau): string[] {
  return rows.filter(({ roles }) => roles.includes('winner')).map(({ output }) => showForm(output));
}

export function ShowMore({ hidden, showMore }: { hidden: number; showMore(): void }) {
  if (hidden <= 0) return null;
  return (
    <button className="button" onClick={showMore}>
      Show more ({counted(hidden, 'row')} left)
    </button>
  );
}

interface Props extends Viewing, Pick<DOMAttributes<HTMLElement>, 'onMouseDown' | 'onClickCapture'> {
  /** Stands in the place of the key. */
  help?: ReactNode;
  children: ReactNode;
}

export function TableauFoot({ tableau, comparative, setComparative, help, children, ...listeners }: Props) {
  const winners = winnersOf(tableau);
  return (
    <div className="tableau-foot" {...listeners}>
      <div className="tableau-caption">
        <p role="status">
          {winners.length > 0 && (
            <span className="visually-hidden">{`${tableau.heading} gives ${winners.join(' or ')}. `}</span>
          )}
          {tableau.explanation}
        </p>
        <Bounds rows={tableau.rows} />
        {help ?? (
          <Legend rows={tableau.rows}>
            {comparative && <span>W prefers the winner, L the loser</span>}
            {!comparative && !tableau.theory && tableau.rows.length > 1 && (
              <span>
                <span className="fatal">!</span> rules the candidate out
              </span>
            )}
          </Legend>
        )}
      </div>
      {children}
      {!tableau.theory && (
        <button
          className="button"
          aria-pressed={comparative}
          title="Compare each loser with the winner"
          onClick={() => setComparative(!comparative)}
        >
          W / L
        </button>
      )}
      <CopyMenu tableau={tableau} comparative={comparative} />
    </div>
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
