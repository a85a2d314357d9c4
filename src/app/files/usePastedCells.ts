import { useEffect } from 'react';
import { useStore } from '../store';

function onPaste({ clipboardData, target }: ClipboardEvent) {
  const cells = clipboardData?.getData('text/plain') ?? '';
  const within = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (!cells.includes('\t') || within('dialog, .cell-field')) return;
  const before = useStore.getState().text;
  const intoField = within('input, textarea, .monaco-editor');
  void import('./importing').then(({ takePaste }) => {
    const pasted = useStore.getState().text;
    return takePaste(cells, intoField, () => {
      const { text, edit } = useStore.getState();
      if (text === pasted) edit([{ from: 0, to: text.length, insert: before }]);
    });
  });
}

/** Cells copied from a spreadsheet can be pasted anywhere on the page. */
export function usePastedCells() {
  useEffect(() => {
    addEventListener('paste', onPaste, true);
    return () => removeEventListener('paste', onPaste, true);
  }, []);
}
