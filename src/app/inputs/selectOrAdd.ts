import { withEdits } from '../session/edits';
import { useStore } from '../store';

/** Selects the input at this index. For -1, it adds the form to the text and selects that. */
export function selectOrAdd(index: number, form: string) {
  if (index >= 0) return useStore.getState().selectInput(index);
  withEdits(({ addInput }) => {
    const { text, sound, edit, selectInput } = useStore.getState();
    edit(addInput(text, form));
    selectInput(sound?.summary.inputs.length ?? 0);
  });
}
