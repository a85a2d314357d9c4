import { useState } from 'react';
import { Refusal } from '../../../gen/listed/entering';
import { Sheet } from '../../../gen/listed/sheet';
import { difference } from '../../../language/hints/follow';
import type { Tableau } from '../../../theory/results';
import { Recent } from '../../../util/collections';
import { useStore } from '../../store';
import { hasMistakes } from '../../store/selectors';
import { provisional } from './provisional';

const sheets = new Recent(1);

function sheetNow(hasFrequencies: boolean): Sheet | undefined {
  const { text, selectedInput } = useStore.getState();
  return sheets.reuse(`${selectedInput} ${hasFrequencies} ${text}`, () =>
    Sheet.of(text, selectedInput, hasFrequencies),
  );
}

export interface Remark {
  message: string;
  isProblem: boolean;
}

export type SheetControl = ReturnType<typeof useSheet>;

/** The selected tableau as something to edit. Each change is one edit to the text. */
export function useSheet(evaluated: Tableau) {
  const [ahead, setAhead] = useState<{ text: string; of: Tableau; tableau: Tableau }>();
  const isAhead = useStore(({ text }) => text === ahead?.text) && ahead?.of === evaluated;
  const tableau = ahead && isAhead ? ahead.tableau : evaluated;
  const [keepsFrequencies, showFrequencies] = useState(false);
  const hasFrequencies = keepsFrequencies || tableau.rows.some(({ frequency }) => frequency !== undefined);
  const [remark, setRemark] = useState<Remark>();
  const read = () => sheetNow(hasFrequencies);

  function catchUp() {
    const sheet = read();
    // The column stays when its last frequency goes, so that the cells hold still under the cursor.
    if (hasFrequencies) showFrequencies(true);
    if (sheet) setAhead({ text: sheet.text, of: evaluated, tableau: provisional(sheet, tableau) });
  }

  /** Says whether the change was taken. */
  function change(textAfter: (sheet: Sheet) => string, done?: string): boolean {
    const [sheet, state] = [read(), useStore.getState()];
    try {
      if (!sheet || hasMistakes(state)) throw new Refusal('Mend the mistake in the text first, or undo it.');
      const text = textAfter(sheet);
      setRemark(done ? { message: done, isProblem: false } : undefined);
      if (text === sheet.text) return true;
      state.edit([difference(sheet.text, text)]);
      catchUp();
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setRemark({ message: error.message, isProblem: true });
      return false;
    }
  }

  function history(action: 'undo' | 'redo') {
    const { text } = useStore.getState();
    useStore.getState()[action]();
    setRemark(undefined);
    if (useStore.getState().text !== text) catchUp();
  }

  return { tableau, hasFrequencies, showFrequencies, remark, setRemark, read, change, history };
}
