import { outputText } from '../../../formats/print/changes';
import type { Cell, TableauRow } from '../../../theory/results';
import { ConstraintName } from '../../ui/ConstraintName';
import { Icon } from '../../ui/Icon';
import type { PictureProps } from './props';

const ROWS = 3;
const COLUMNS = 3;
const MOST_STARS = 4;
/** The characters that fit across a card before the type gets too small. */
const ROOM = 40;

const decidedAt = ({ cells }: TableauRow) => cells.findIndex(({ fatal }) => fatal !== undefined);

function stars({ count, fatal }: Cell): string {
  return (
    (count > MOST_STARS ? String(count) : '*'.repeat(Math.max(count, 0))) + (fatal === undefined ? '' : '!')
  );
}

/** The winner and its first rivals, under the constraints that rule those out, and any room left for the winner's. */
export function MiniTableau({ tableau, winner }: PictureProps) {
  const isAttested = (row: TableauRow) => Number(row.roles.includes('attested'));
  const losers = tableau.rows
    .filter((row) => decidedAt(row) >= 0)
    .sort((a, b) => isAttested(b) - isAttested(a));
  const wanted = [
    ...losers.slice(0, ROWS - 1).map(decidedAt),
    ...winner.cells.flatMap(({ count }, at) => (count ? at : [])),
  ];
  let room = ROOM - Math.max(tableau.heading.length, winner.output.length);
  const columns = [...new Set(wanted)]
    .slice(0, COLUMNS)
    .filter((column, index) => (room -= tableau.columns[column].name.length + 2) >= 0 || index === 0)
    .sort((a, b) => a - b);
  const rows = [winner, ...losers.filter((row) => columns.includes(decidedAt(row)))].slice(0, ROWS);
  return (
    <div className="mini-tableau" style={{ gridTemplateColumns: `repeat(${columns.length + 1}, auto)` }}>
      <span className="mini-corner">{tableau.heading}</span>
      {columns.map((column) => (
        <ConstraintName key={column} name={tableau.columns[column].name} />
      ))}
      {rows.flatMap((row) => [
        <span key={row.id} className="mini-candidate">
          <span className={row === winner ? 'good' : 'bad'}>
            {(row === winner || isAttested(row) > 0) && <Icon name={row === winner ? 'hand' : 'frown'} />}
          </span>
          {row.pieces.map((piece, index) => (
            <span key={index} className={`piece ${piece.change}`}>
              {outputText(piece)}
            </span>
          ))}
        </span>,
        ...columns.map((column) => (
          <span key={`${row.id} ${column}`} data-shaded={row.cells[column].shaded || undefined}>
            {stars(row.cells[column])}
          </span>
        )),
      ])}
    </div>
  );
}
