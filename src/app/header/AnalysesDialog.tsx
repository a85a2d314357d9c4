import { useEffect, useState } from 'react';
import { counted } from '../../language/text';
import { openLatest, openStored, openText } from '../session/opening';
import { storeNow, useSaving } from '../session/saving';
import { deleteAnalysis, listAnalyses, putBack } from '../storage/library';
import type { StoredAnalysis } from '../storage/record';
import { Dialog, type DialogProps } from '../ui/Dialog';
import { shownTitle } from '../ui/words';

const when = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export default function AnalysesDialog({ close }: DialogProps) {
  const [records, setRecords] = useState<StoredAnalysis[] | null>(null);
  const [deleted, setDeleted] = useState<StoredAnalysis | null>(null);
  const openId = useSaving(({ draft }) => draft?.id);
  useEffect(() => void listAnalyses().then(setRecords), [deleted]);

  async function remove(record: StoredAnalysis) {
    await storeNow();
    await deleteAnalysis(record.id).catch(() => undefined);
    await (record.id === openId ? openLatest() : storeNow());
    setDeleted(record);
  }
  function openCopy(text: string) {
    void openText(text);
    close();
  }

  return (
    <Dialog title="Your analyses" close={close}>
      <p className="muted">These are kept in this browser only.</p>
      {deleted && (
        <div className="failure" role="status">
          <p>“{shownTitle(deleted.title)}” was deleted.</p>
          <button
            className="button"
            onClick={() =>
              void putBack(deleted).then(
                () => setDeleted(null),
                () => openCopy(deleted.text),
              )
            }
          >
            Undo
          </button>
        </div>
      )}
      <ul className="analyses">
        {records?.map((record) => (
          <li key={record.id} aria-current={record.id === openId}>
            <button
              className="analysis"
              onClick={() => {
                if (record.id !== openId) openStored(record);
                close();
              }}
            >
              <span className="form">{shownTitle(record.title)}</span>
              <small className="muted">
                {when.format(record.savedAt)}
                {record.id === openId && ' · open now'}
              </small>
            </button>
            <button
              className="button quiet"
              aria-label={`Delete ${shownTitle(record.title)}`}
              onClick={() => void remove(record)}
            >
              Delete
            </button>
            {record.history.length > 0 && <History record={record} openCopy={openCopy} />}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

function History({ record, openCopy }: { record: StoredAnalysis; openCopy(text: string): void }) {
  return (
    <details>
      <summary>{counted(record.history.length, 'earlier version')}</summary>
      {record.history.map(({ text, savedAt }) => (
        <div key={savedAt} className="version">
          <span>
            {when.format(savedAt)} · {counted(text.trimEnd().split('\n').length, 'line')}
          </span>
          <button className="button" onClick={() => openCopy(text)}>
            Open a copy
          </button>
        </div>
      ))}
    </details>
  );
}
