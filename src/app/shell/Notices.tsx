import { downloadAnalysis } from '../session/downloads';
import { useSaving } from '../session/saving';
import { notify, useMessages, type Notice } from '../store/messages';
import { Icon } from '../ui/Icon';

const STORAGE_PROBLEMS: Record<string, string | undefined> = {
  full: 'This browser’s storage is full, so your work is not being saved. Download it, or delete some analyses to make room.',
  forbidden:
    'This browser does not let Winnow use its storage, so your work is not being saved. Download it before you leave.',
};

export function Notices() {
  const { notice, announcement } = useMessages();
  const problem = useSaving(({ status }) => STORAGE_PROBLEMS[status]);
  return (
    <>
      {problem && (
        <NoticeBar
          tone="problem"
          message={problem}
          action={{ title: 'Download the text', run: downloadAnalysis }}
        />
      )}
      {notice && <NoticeBar {...notice} dismiss={() => notify(null)} />}
      <div className="visually-hidden" role="log" aria-live="polite" aria-label="Announcements">
        <span key={announcement}>{announcement}</span>
      </div>
    </>
  );
}

function NoticeBar({ tone, message, action, dismiss }: Notice & { dismiss?: () => void }) {
  return (
    <div className={`notice ${tone}`} role="alert">
      <p>{message}</p>
      {action && (
        <button className="button" onClick={action.run}>
          {action.title}
        </button>
      )}
      {dismiss && (
        <button className="button quiet" onClick={dismiss}>
          <Icon name="cross" label="Dismiss" />
        </button>
      )}
    </div>
  );
}
