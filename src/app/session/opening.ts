// Every way in which an analysis comes to be the open one.
import { firstExample } from '../../examples/first';
import type { DecodedLink } from '../../formats/link';
import { hidingNamed, modeNamed } from '../../formats/modes';
import { randomId } from '../randomId';
import { listAnalyses } from '../storage/library';
import { draftOf, type Draft, type StoredAnalysis } from '../storage/record';
import { useStore } from '../store';
import { notify } from '../store/messages';
import { NO_RESULTS } from '../store/results';
import { NO_SELECTION } from '../store/selection';
import { isEmbedded } from './embedding';
import { lastPlace, save, savingFailed, storeNow, useSaving, type Place } from './saving';
import { wasLeftUnfinished } from './unfinished';

let requests = 0;

/** An opening that waits for storage or the network gives way to any that is asked for in the meantime. */
function beginRequest(): () => boolean {
  const own = ++requests;
  return () => requests !== own;
}

function open(draft: Draft, { input = 0, view, mode, hide }: Place) {
  beginRequest();
  if (useSaving.getState().status === 'saving') void storeNow();
  useSaving.setState({ draft });
  notify(null);
  useStore.setState({
    ...NO_RESULTS,
    ...NO_SELECTION,
    analysisId: draft.writer,
    text: draft.text,
    past: [],
    future: [],
    revealed: null,
    selectedInput: input,
    view: view ?? useStore.getState().view,
    mode: modeNamed(mode),
    hiding: mode === 'present' ? hidingNamed(hide) : null,
    paused: wasLeftUnfinished(draft.id) ? 'unfinished' : null,
  });
}

export function openStored(record: StoredAnalysis, place: Place = {}) {
  open(draftOf(record, randomId()), place);
  void storeNow();
}

/** Opens a text as a new analysis, beside those that are there. */
export function openText(text: string, place: Place = {}): Promise<void> {
  const lines = text.replace(/\r\n?/g, '\n');
  const draft: Draft = {
    version: 1,
    id: randomId(),
    writer: randomId(),
    base: 0,
    title: '',
    text: lines,
    savedAt: Date.now(),
  };
  open(draft, place);
  save(draft);
  return storeNow();
}

/** A copy of the example that was never changed serves again, so that browsing does not fill the list. */
export async function openExample(text: string) {
  const overtaken = beginRequest();
  const untouched = (await listAnalyses()).find((record) => record.text === text && !record.history.length);
  if (overtaken()) return;
  if (untouched) openStored(untouched);
  else await openText(text);
}

/** Opens the newest analysis, unless the last place was in another. On a first visit that is an example. */
export async function openLatest() {
  const overtaken = beginRequest();
  const place = lastPlace();
  const records = await listAnalyses();
  if (overtaken()) return;
  const last = records.find(({ id }) => id === place.id);
  if (last) return openStored(last, place);
  if (records.length) return openStored(records[0]);
  await openText(firstExample);
}

/** The code that reads a link is fetched only when there is one. */
export function readLink(hash: string): Promise<DecodedLink> {
  return import('../../formats/link').then(({ decodeLink }) => decodeLink(hash));
}

const UNREAD: DecodedLink = {
  ok: false,
  message: 'Winnow did not load in full, so the link was not opened. Reload the page.',
};

/** The link being opened. One that arrives as the page starts is both found in the address and announced. */
let following = '';

/** Once a link's analysis is saved the link leaves the address, so that a reload keeps the edits made since. */
async function followLink() {
  const { hash } = location;
  if (hash === following) return;
  following = hash;
  const decoded = await readLink(hash).catch(() => UNREAD);
  if (following !== hash) return;
  // Only a page that starts as an embedded tableau keeps away from storage.
  if (isEmbedded(decoded)) return location.reload();
  if (decoded.ok) await openText(decoded.link.text, decoded.link);
  else {
    if (!useStore.getState().analysisId) await openLatest();
    if (following === hash) notify({ tone: 'problem', message: decoded.message });
  }
  if (following === hash) following = '';
  if (location.hash === hash && decoded !== UNREAD && !savingFailed(useSaving.getState())) {
    history.replaceState(null, '', location.pathname + location.search);
  }
}

export function startOpening(): Promise<void> {
  addEventListener('hashchange', () => {
    if (location.hash) void followLink();
  });
  return location.hash ? followLink() : openLatest();
}
