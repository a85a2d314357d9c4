// Keeps the open analysis saved, and remembers the reader's place in it.
import { create } from 'zustand';
import { noteDraft, noteLongDrafts, storeDraft } from '../storage/library';
import { readLocal, writeLocal } from '../storage/local';
import { fieldsOf, type Draft } from '../storage/record';
import { useStore } from '../store';
import { notify } from '../store/messages';

interface Saving {
  /** The open analysis as it is, or is about to be, on the device. */
  draft: Draft | null;
  status: 'saved' | 'saving' | 'full' | 'forbidden';
}

export interface Place {
  input?: number;
  view?: string;
  mode?: unknown;
  hide?: unknown;
}

const STORE_AFTER_MS = 300;
const PLACE = ['selectedInput', 'view', 'mode', 'hiding'] as const;

export const useSaving = create<Saving>(() => ({ draft: null, status: 'saved' }));

export const savingFailed = ({ status }: Saving) => status === 'full' || status === 'forbidden';

let timer: ReturnType<typeof setTimeout> | undefined;

export function save(draft: Draft) {
  noteDraft(draft);
  useSaving.setState((saving) => ({ draft, status: savingFailed(saving) ? saving.status : 'saving' }));
  timer ??= setTimeout(() => void storeNow(), STORE_AFTER_MS);
}

export async function storeNow() {
  clearTimeout(timer);
  timer = undefined;
  const { draft } = useSaving.getState();
  if (!draft) return;
  try {
    const id = await storeDraft(draft);
    const latest = useSaving.getState().draft;
    if (latest === draft) useSaving.setState({ status: 'saved' });
    if (latest?.writer === draft.writer && latest.id !== id) continueAsCopy({ ...latest, id });
  } catch (error) {
    const full = error instanceof DOMException && error.name === 'QuotaExceededError';
    useSaving.setState({ status: full ? 'full' : 'forbidden' });
  }
}

function continueAsCopy(draft: Draft) {
  useSaving.setState({ draft });
  rememberPlace();
  notify({
    tone: 'info',
    message:
      'This analysis was changed in another tab, ' +
      'so the text in this tab is now saved as a separate copy. Both are in your analyses.',
  });
}

/** A tab returns to its own place; a new tab goes to the last place of any, in the workbench. */
function rememberPlace() {
  const { selectedInput, view, mode, hiding } = useStore.getState();
  const place = { id: useSaving.getState().draft?.id, input: selectedInput, view };
  writeLocal('place', { ...place, mode, hide: hiding }, 'sessionStorage');
  writeLocal('place', place);
}

export function lastPlace(): Place & { id: unknown } {
  const { id, input, view, mode, hide } = fieldsOf(
    readLocal('place', 'sessionStorage') ?? readLocal('place'),
  );
  return {
    id,
    mode,
    hide,
    input: typeof input === 'number' ? input : 0,
    view: typeof view === 'string' ? view : undefined,
  };
}

export function startSaving() {
  let edited = false;
  useStore.subscribe((state, before) => {
    const { draft } = useSaving.getState();
    const opened = state.analysisId !== before.analysisId;
    edited ||= !opened && state.text !== before.text;
    const title = state.sound?.summary.title ?? draft?.title ?? '';
    if (draft && !opened && (state.text !== draft.text || title !== draft.title)) {
      save({ ...draft, text: state.text, title, savedAt: Math.max(Date.now(), draft.savedAt + 1) });
    }
    if (opened || PLACE.some((key) => state[key] !== before[key])) rememberPlace();
  });
  addEventListener('pagehide', noteLongDrafts);
  addEventListener('beforeunload', (event) => {
    if (edited && savingFailed(useSaving.getState())) event.preventDefault();
  });
}
