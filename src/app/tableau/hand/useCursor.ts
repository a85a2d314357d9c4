// One field follows the cursor from cell to cell. It is out of sight and holds the cell's text, all selected, until
// something is typed: so the first key replaces the text, and dead keys, input methods and copying work as anywhere.
import { useState, type RefObject } from 'react';
import { enter, removeAt, toggleAttested, typeIn } from '../../../gen/listed/entering';
import { blockOf } from '../../../gen/listed/pasted';
import { HEADINGS, type Place } from '../../../gen/listed/sheet';
import { counted } from '../../../language/text';
import { useStore } from '../../store';
import { withSymbols } from './symbols';
import { moved, nearest, type Extent, type Move } from './moves';
import type { SheetControl } from './useSheet';

export interface Entry {
  text: string;
  /** Set if it began with the cell's text, in which the left and right arrows then move. */
  isAmending: boolean;
}

export type Cursor = ReturnType<typeof useCursor>;

export function useCursor(control: SheetControl, field: RefObject<HTMLInputElement | null>) {
  const { tableau, hasFrequencies, read, change } = control;
  const firstLane = hasFrequencies ? 2 : 1;
  const extent: Extent = {
    rows: tableau.rows.length,
    columns: firstLane + tableau.columns.length,
    hasFrequencies,
  };
  const [wanted, setPlace] = useState<Place>({ row: HEADINGS, column: 0 });
  const [entry, setEntry] = useState<Entry | null>(null);
  const [isActive, setActive] = useState(false);
  const place = nearest(wanted, extent);
  const isSpare = place.row === extent.rows || place.column === extent.columns;
  const isName = place.row === HEADINGS || place.column === 0;

  /** Says whether the cell may be left. */
  function commit(): boolean {
    const isTaken =
      !entry || change((sheet) => typeIn(sheet, place, isName ? withSymbols(entry.text) : entry.text));
    if (isTaken) setEntry(null);
    return isTaken;
  }

  function goTo(next: Place) {
    if (next.column === 0 && next.row !== HEADINGS)
      useStore.getState().selectRow(tableau.rows.at(next.row)?.id ?? null);
    setPlace(next);
    if (!entry) control.setRemark(undefined);
    field.current?.focus({ preventScroll: true });
  }

  /** Takes what is typed, and moves in the table as that leaves it. Says whether the cursor stays in the table. */
  function move(way: Move, column = place.column): boolean {
    if (!commit()) return true;
    const sheet = read();
    const now = sheet
      ? { ...extent, rows: sheet.table.rows.length, columns: firstLane + sheet.lanes.length }
      : extent;
    const next = moved({ ...place, column }, way, now);
    if (next) goTo(next);
    return next !== undefined;
  }

  function amend() {
    const text = entry?.text ?? read()?.cell(place) ?? '';
    setEntry({ text, isAmending: true });
    field.current?.setSelectionRange(text.length, text.length);
  }

  function cancel() {
    setEntry(null);
    control.setRemark(undefined);
  }

  function remove(at: Place) {
    const name = read()?.cell(at);
    const from = at.row === HEADINGS && at.column > 0 && !read()?.isOnlyInput ? ' from every tableau' : '';
    setEntry(null);
    change((sheet) => removeAt(sheet, at), `Removed ${name}${from}.`);
  }

  function clear() {
    if (isSpare) return;
    if (isName) remove(place);
    else change((sheet) => typeIn(sheet, place, ''));
  }

  function attest(row: number, asWell = false): boolean {
    return commit() && change((sheet) => toggleAttested(sheet, row, asWell));
  }

  function paste(text: string): boolean {
    const block = blockOf(text, place);
    setEntry(null);
    return change((sheet) => enter(sheet, block), `Pasted ${counted(block.cells.length, 'row')}.`);
  }

  const state = { extent, place, entry, isActive, isSpare, isName };
  return { ...state, setEntry, setActive, commit, goTo, move, amend, cancel, remove, clear, attest, paste };
}
