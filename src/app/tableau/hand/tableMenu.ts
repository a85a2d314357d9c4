import { clearMarks } from '../../../gen/listed/entering';
import { HEADINGS, type Place } from '../../../gen/listed/sheet';
import type { MenuGroup, MenuItem } from '../../ui/menuItems';
import type { Cursor } from './useCursor';
import type { SheetControl } from './useSheet';

/** All that keys do, for a pointer or a finger. It speaks of the row and the column where the cursor last was. */
export function tableMenu(cursor: Cursor, control: SheetControl): MenuGroup[] {
  const { place, extent } = cursor;
  const sheet = control.read();
  if (!sheet) return [];
  const row = sheet.table.rows[place.row];
  const candidate = { row: place.row, column: 0 };
  const when = (isOffered: unknown, title: string, run: () => void): MenuItem[] =>
    isOffered ? [{ title, run }] : [];
  const removal = (isOffered: unknown, noun: string, at: Place) =>
    when(isOffered, `Remove the ${noun} ${sheet.cell(at)}`, () => cursor.remove(at));
  // The menu gives the focus back to its button as it closes.
  const goTo = (to: Place) => () => void requestAnimationFrame(() => cursor.goTo(to));
  const hasOtherAttested = row && !row.attested && sheet.table.rows.some(({ attested }) => attested);
  return [
    {
      items: [
        { title: 'Add a candidate', run: goTo({ row: extent.rows, column: 0 }) },
        { title: 'Add a constraint', run: goTo({ row: HEADINGS, column: extent.columns }) },
        ...when(!extent.hasFrequencies, 'Add frequencies', () => control.showFrequencies(true)),
        ...when(hasOtherAttested, `Attest ${sheet.cell(candidate)} as well`, () =>
          cursor.attest(place.row, true),
        ),
      ],
    },
    {
      items: [
        { title: 'Clear the marks', run: () => control.change(clearMarks, 'Cleared the marks.') },
        ...removal(row, 'candidate', candidate),
        ...removal(sheet.laneAt(place.column), 'constraint', { row: HEADINGS, column: place.column }),
        ...removal(true, 'input', { row: HEADINGS, column: 0 }),
      ],
    },
  ];
}
