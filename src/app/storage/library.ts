// The analyses on this device. A draft is first noted in localStorage, which is done at once
// and so outlives a closing tab, and is forgotten there only when IndexedDB has it.
import { createStore, del, set, update, values } from 'idb-keyval';
import { localKeys, readLocal, removeLocal, writeLocal } from './local';
import { merge, readDraft, readRecord, type Draft, type StoredAnalysis } from './record';

const database = createStore('winnow', 'analyses');
/** Some browsers neither open the database nor refuse to. */
const PATIENCE_MS = 5000;
const LONGEST_NOTED_AT_ONCE = 50_000;

/** This tab's drafts by writer, in case localStorage fails too. */
const unstored = new Map<string, Draft>();
const unnoted = new Set<string>();

function patiently<T>(action: () => Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The storage does not answer.')), PATIENCE_MS);
    action().then(resolve, reject);
  });
}

export function noteDraft(draft: Draft) {
  unstored.set(draft.writer, draft);
  if (draft.text.length <= LONGEST_NOTED_AT_ONCE) writeLocal(`draft.${draft.writer}`, draft);
  else {
    unnoted.add(draft.writer);
    setTimeout(noteLongDrafts);
  }
}

/** Writing a long text would hold up the key that changed it, so that is done just after, or as the tab closes. */
export function noteLongDrafts() {
  for (const writer of unnoted) {
    const draft = unstored.get(writer);
    if (draft) writeLocal(`draft.${writer}`, draft);
  }
  unnoted.clear();
}

function forgetDraft({ writer, savedAt }: Draft) {
  if ((unstored.get(writer)?.savedAt ?? 0) <= savedAt) unstored.delete(writer);
  if ((readDraft(readLocal(`draft.${writer}`))?.savedAt ?? 0) <= savedAt) removeLocal(`draft.${writer}`);
}

function notedDrafts(): Draft[] {
  const noted = localKeys('draft.').flatMap((key) => readDraft(readLocal(key)) ?? []);
  return [...noted.filter(({ writer }) => !unstored.has(writer)), ...unstored.values()];
}

/** Gives the id under which the draft was stored: its writer's, if another tab has changed the analysis. */
export async function storeDraft(draft: Draft): Promise<string> {
  let clashed = false;
  function write(value: unknown) {
    const merged = merge(value, draft);
    clashed = merged === null;
    return merged ?? value;
  }
  await patiently(() => update(draft.id, write, database));
  if (clashed) return storeDraft({ ...draft, id: draft.id === draft.writer ? `${draft.id}+` : draft.writer });
  forgetDraft(draft);
  return draft.id;
}

/** Newest first. Drafts that were left behind are stored now; one that cannot be is listed all the same. */
export async function listAnalyses(): Promise<StoredAnalysis[]> {
  await Promise.allSettled(notedDrafts().map(storeDraft));
  const stored = await patiently(() => values<unknown>(database)).catch(() => []);
  const byId = new Map(
    stored.flatMap((value) => readRecord(value) ?? []).map((record) => [record.id, record]),
  );
  for (const draft of notedDrafts().sort((a, b) => a.savedAt - b.savedAt)) {
    const record = merge(byId.get(draft.id), draft) ?? { ...draft, id: draft.writer, history: [] };
    byId.set(record.id, record);
  }
  return [...byId.values()].sort((a, b) => b.savedAt - a.savedAt);
}

export async function deleteAnalysis(id: string) {
  notedDrafts()
    .filter((draft) => draft.id === id)
    .forEach(forgetDraft);
  await patiently(() => del(id, database));
}

export async function putBack(record: StoredAnalysis) {
  await patiently(() => set(record.id, record, database));
}
