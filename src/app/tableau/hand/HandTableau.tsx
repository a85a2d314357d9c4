import './hand.css';
import { useCallback, useRef, type MouseEvent } from 'react';
import { useStore } from '../../store';
import { hasMistakes } from '../../store/selectors';
import { Icon } from '../../ui/Icon';
import { MenuButton } from '../../ui/MenuButton';
import { ShowMore, TableauFoot, type Viewing } from '../TableauFoot';
import { TableauTable } from '../TableauTable';
import { useBatches } from '../useBatches';
import { CellField } from './CellField';
import { drawExtras, placeOf } from './extras';
import { Guidance } from './Guidance';
import { exists } from './moves';
import { tableMenu } from './tableMenu';
import { useCursor } from './useCursor';
import { useSheet } from './useSheet';

const FOOT_BUTTONS = '.tableau-foot > .button, .tableau-foot > .menu-anchor > .button';

const hit = ({ target }: MouseEvent, selector: string) =>
  target instanceof Element ? target.closest<HTMLElement>(selector) : null;

/** Leaving the field takes what is typed, which could move things from under the pointer. So it waits for the click. */
function holdFocus(event: MouseEvent) {
  if (hit(event, `table.by-hand, .remover, .guidance button, ${FOOT_BUTTONS}`)) event.preventDefault();
}

const releaseFocus = (event: MouseEvent) => hit(event, FOOT_BUTTONS)?.focus();

/** A listed tableau, which is edited where it stands. */
export default function HandTableau(viewing: Viewing) {
  const field = useRef<HTMLInputElement>(null);
  const control = useSheet(viewing.tableau);
  const cursor = useCursor(control, field);
  const locked = useStore(hasMistakes);
  const { place, extent } = cursor;
  const { shown, hidden, showMore } = useBatches(control.tableau);
  if (place.row >= shown.rows.length && place.row < extent.rows) showMore();
  const { columns, hasFrequencies } = extent;
  const extras = useCallback(
    (table: HTMLTableElement) => drawExtras(table, columns, hasFrequencies),
    [columns, hasFrequencies],
  );

  function onClick(event: MouseEvent) {
    const clicked = placeOf(event.target, extent);
    if (!clicked || !exists(clicked, extent)) return;
    if (event.target instanceof HTMLInputElement) {
      // The box shows what the text says, so it stays as it is if the change is refused.
      if (!cursor.attest(clicked.row, event.shiftKey)) event.preventDefault();
    } else if (cursor.isActive && clicked.row === place.row && clicked.column === place.column) {
      cursor.goTo(clicked);
      cursor.amend();
    } else if (cursor.commit()) cursor.goTo(clicked);
  }

  return (
    <>
      <TableauTable
        tableau={shown}
        comparative={viewing.comparative}
        editing={{ extras, onClick, onMouseDown: holdFocus }}
      >
        <CellField cursor={cursor} control={control} field={field} />
      </TableauTable>
      <ShowMore hidden={hidden} showMore={showMore} />
      <TableauFoot
        {...viewing}
        help={<Guidance cursor={cursor} control={control} field={field} />}
        onMouseDown={holdFocus}
        onClickCapture={releaseFocus}
      >
        {!locked && (
          <MenuButton label="Edit" groups={() => tableMenu(cursor, control)}>
            Edit <Icon name="down" />
          </MenuButton>
        )}
      </TableauFoot>
    </>
  );
}
