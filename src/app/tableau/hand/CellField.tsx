import {
  useLayoutEffect,
  useRef,
  type FormEvent,
  type ClipboardEvent,
  type KeyboardEvent,
  type RefObject,
} from 'react';
import { flushSync } from 'react-dom';
import { HEADINGS } from '../../../gen/listed/sheet';
import { escapeBefore } from '../../../language/ipa/escapes';
import { showForm } from '../../../theory/forms';
import { rowLetter, type Tableau } from '../../../theory/results';
import { useStore } from '../../store';
import { Icon } from '../../ui/Icon';
import { undoOrRedo } from '../../ui/undoKey';
import { VERBATIM } from '../../ui/verbatim';
import type { Move } from './moves';
import type { Cursor } from './useCursor';
import { useFrame } from './useFrame';
import type { SheetControl } from './useSheet';

const ARROWS: Partial<Record<string, Move>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

function labelOf({ place: { row, column }, extent }: Cursor, { rows, columns }: Tableau): string {
  if (row === extent.rows) return 'New candidate';
  if (column === extent.columns) return 'New constraint';
  if (column === 0) return row === HEADINGS ? 'Input' : `Candidate ${rowLetter(row)}`;
  const name = columns[column - extent.columns + columns.length]?.name ?? 'Frequency';
  return row === HEADINGS ? `Name of ${name}` : `${name} for ${showForm(rows[row].output)}`;
}

export interface Editing {
  cursor: Cursor;
  control: SheetControl;
  field: RefObject<HTMLInputElement | null>;
}

/** The frame around the cursor's cell, with the field that takes the keys. */
export function CellField({ cursor, control, field }: Editing) {
  const { place, entry, isActive, isName, isSpare } = cursor;
  const frame = useFrame(cursor);
  // The text is read only while the cursor is in use, since a large one takes time.
  useStore((state) => isActive && state.text);
  const value = entry?.text ?? (isActive ? (control.read()?.cell(place) ?? '') : '');
  const onKeyDown = useKeys(cursor, control);
  useLayoutEffect(() => {
    if (isActive && !entry && document.activeElement === field.current) field.current?.select();
  });

  /** React tells of no change when a text is typed over itself, as a star is over a star. */
  function onInput({ currentTarget: target }: FormEvent<HTMLInputElement>) {
    const escape = isName && escapeBefore(target.value, target.selectionEnd ?? 0, true);
    if (escape) target.setRangeText(escape.insert, escape.from, escape.to, 'end');
    control.setRemark(undefined);
    cursor.setEntry({ text: target.value, isAmending: entry?.isAmending ?? false });
  }

  function onPaste(event: ClipboardEvent) {
    const text = event.clipboardData.getData('text/plain');
    if (!/\t|\n./.test(text)) return;
    event.preventDefault();
    if (!cursor.paste(text))
      void import('../../files/importing').then(({ takePaste }) => takePaste(text, true));
  }

  function onBlur() {
    // Going to another window, perhaps for a symbol, leaves the cell open.
    if (!document.hasFocus()) return;
    if (cursor.commit()) cursor.setActive(false);
  }

  return (
    <div
      ref={frame}
      className="cell-frame"
      data-active={isActive || undefined}
      data-typing={entry ? true : undefined}
      data-part={place.row === HEADINGS ? 'heading' : 'body'}
      data-form={place.column === 0 || undefined}
    >
      <input
        ref={field}
        className="cell-field"
        aria-label={labelOf(cursor, control.tableau)}
        aria-describedby="cell-keys"
        aria-invalid={Boolean(entry && control.remark?.isProblem)}
        enterKeyHint="next"
        autoComplete="off"
        style={{ minWidth: entry ? `${value.length + 3}ch` : 0 }}
        value={value}
        onInput={onInput}
        onChange={onInput}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
        onFocus={() => cursor.setActive(true)}
        onBlur={onBlur}
        {...VERBATIM}
      />
      {isActive && isName && !isSpare && !entry && (
        <button
          className="remover"
          tabIndex={-1}
          title={`Remove ${value}`}
          onClick={() => cursor.remove(place)}
        >
          <Icon name="cross" label={`Remove ${value}`} />
        </button>
      )}
    </div>
  );
}

function useKeys(cursor: Cursor, control: SheetControl) {
  const { place, entry } = cursor;
  /** After a run of Tabs, Enter goes back to the column where it began. */
  const tabbedFrom = useRef<{ row: number; column: number; last: number }>(undefined);
  const isLeaving = useRef(false);

  /** Says whether the key is spent. */
  function act(event: KeyboardEvent<HTMLInputElement>): boolean {
    const { key, shiftKey } = event;
    const run = tabbedFrom.current;
    const start = run?.row === place.row && run.last < place.column ? run.column : place.column;
    const arrow = ARROWS[key];
    const history = undoOrRedo(event);
    if (key === 'Tab') {
      tabbedFrom.current = { row: place.row, column: start, last: place.column };
      return !isLeaving.current && cursor.move(shiftKey ? 'previous' : 'next');
    }
    if (arrow && entry?.isAmending && (arrow === 'left' || arrow === 'right')) return false;
    if (arrow || key === 'Enter') tabbedFrom.current = undefined;
    if (arrow) cursor.move(arrow);
    else if (key === 'Enter') cursor.move(shiftKey ? 'up' : 'down', start);
    else if (key === 'Escape' || (entry && history === 'undo')) cursor.cancel();
    else if (key === 'F2') cursor.amend();
    else if (entry) return false;
    else if (history) control.history(history);
    else if (key === 'Delete' || (key === 'Backspace' && !cursor.isName)) cursor.clear();
    else if (key === ' ' && place.column === 0 && place.row !== HEADINGS && !cursor.isSpare)
      cursor.attest(place.row, shiftKey);
    else if (key === 'Home') cursor.goTo({ ...place, column: 0 });
    else if (key === 'End') cursor.goTo({ ...place, column: cursor.extent.columns - 1 });
    else return false;
    return true;
  }

  return (event: KeyboardEvent<HTMLInputElement>) => {
    if (event.nativeEvent.isComposing || event.key === 'Shift') return;
    // The cell must have settled before the field is left, or leaving would take it again.
    const isSpent = flushSync(() => act(event));
    if (isSpent) event.preventDefault();
    isLeaving.current = event.key === 'Escape';
  };
}
