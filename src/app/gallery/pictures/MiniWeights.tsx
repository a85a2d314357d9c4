import { figuresOf, figureText } from '../../../formats/print/figures';
import { showForm } from '../../../theory/forms';
import { Icon } from '../../ui/Icon';
import type { PictureProps } from './props';

const ROWS = 3;

/** The winner and its first rivals, with how often they are observed and predicted, or else with their harmony. */
export function MiniWeights({ tableau, winner }: PictureProps) {
  const figures = figuresOf(tableau).slice(-2);
  const rows = [winner, ...tableau.rows.filter((row) => row !== winner)].slice(0, ROWS);
  return (
    <div className="mini-tableau" style={{ gridTemplateColumns: `repeat(${figures.length + 1}, auto)` }}>
      <span className="mini-corner">{tableau.heading}</span>
      {figures.map((figure) => (
        <span key={figure}>{figure}</span>
      ))}
      {rows.flatMap((row) => [
        <span key={row.id} className="mini-candidate">
          <span className="good">{row === winner && <Icon name="hand" />}</span>
          {showForm(row.output)}
        </span>,
        ...figures.map((figure) => <span key={`${row.id} ${figure}`}>{figureText(row, figure)}</span>),
      ])}
    </div>
  );
}
