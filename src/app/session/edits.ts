// The edits to the text bring much of the language with them, so they come after the first tableau.
import type * as edits from '../../language/edits';
import { notify } from '../store/messages';

export type Edits = typeof edits;

let fetched: Edits | undefined;

export async function fetchEdits(): Promise<Edits> {
  return (fetched ??= await import('../../language/edits'));
}

export function editsAtHand(): Edits | undefined {
  return fetched;
}

/** Does the work at once if the edits are here, and otherwise when they come. */
export function withEdits(work: (edits: Edits) => void): void {
  if (fetched) return work(fetched);
  fetchEdits().then(work, () =>
    notify({
      tone: 'problem',
      message: 'Winnow did not load in full, so the text was not changed. Reload the page.',
    }),
  );
}
