import './share.css';
import { useMemo, useRef, useState } from 'react';
import { failureMessage } from '../../engine/protocol';
import { LONG_LINK } from '../../formats/link';
import { hidingNamed, iframeFor, type Hiding, type Mode } from '../../formats/modes';
import { counted } from '../../language/text';
import { downloadAnalysis } from '../session/downloads';
import { addressOf } from '../session/links';
import { useStore, type State } from '../store';
import { hasMistakes } from '../store/selectors';
import { Dialog, type DialogProps } from '../ui/Dialog';
import { shownTitle } from '../ui/words';
import { QueryStatus } from '../worker/QueryStatus';
import { useQuery } from '../worker/useQuery';

const CHOICES: { mode?: Mode; title: string; about: string }[] = [
  { title: 'Workbench', about: 'The text and the results, at the input and view that you have chosen.' },
  { mode: 'present', title: 'Presentation', about: 'Large type and the notes, for a projector.' },
  {
    mode: 'exercise',
    title: 'Exercise',
    about: 'A scrambled ranking to put right. The link holds neither your ranking nor your notes.',
  },
  { mode: 'embed', title: 'Embedded tableau', about: 'For a course page. Readers can still re-rank it.' },
];

const OWN_COMPUTER = ['localhost', '127.0.0.1', '[::1]'];

/** Room for the title, the ranking, the inputs and the sentence, and then for each row. */
function frameHeight({ tableau }: State): number {
  return 260 + 42 * Math.min(Math.max(tableau?.ok ? tableau.value.rows.length : 0, 5), 12);
}

function obstacle(state: State, mode: Mode | undefined): string | null {
  if (mode && hasMistakes(state)) return 'Mend the mistakes in the text first: this link shows no editor.';
  return mode === 'exercise' && state.paused ? 'The analysis is paused. Run it first.' : null;
}

export default function ShareDialog({ close }: DialogProps) {
  const [mode, setMode] = useState<Mode>();
  const [hide, setHide] = useState<Hiding>();
  const text = useStore((state) => state.text);
  const problem = useStore((state) => obstacle(state, mode));
  return (
    <Dialog title="Share this analysis" close={close}>
      <p>
        The link holds the text as it is now. Nothing is uploaded, and whoever opens it gets a copy of their
        own.
      </p>
      <fieldset className="share-choices">
        <legend className="visually-hidden">How it opens</legend>
        {CHOICES.map((choice) => (
          <label key={choice.title}>
            <input
              type="radio"
              name="mode"
              checked={choice.mode === mode}
              onChange={() => setMode(choice.mode)}
            />
            <b>{choice.title}</b> <span className="muted">{choice.about}</span>
          </label>
        ))}
      </fieldset>
      {mode === 'present' && (
        <label className="dialog-row">
          Hide until revealed
          <select
            className="field"
            value={hide ?? ''}
            onChange={({ target }) => setHide(hidingNamed(target.value) ?? undefined)}
          >
            <option value="">nothing</option>
            <option value="winner">the winner</option>
            <option value="marks">the marks and the winner</option>
          </select>
        </label>
      )}
      {problem ? (
        <p className="failure" role="status">
          {problem}
        </p>
      ) : mode === 'exercise' ? (
        <ExerciseLink />
      ) : (
        <Address key={mode} text={text} mode={mode} hide={mode === 'present' ? hide : undefined} />
      )}
    </Dialog>
  );
}

function ExerciseLink() {
  const query = useQuery('exercise', {}, { long: true });
  if (query.failure?.kind === 'unsuitable')
    return (
      <p className="failure" role="status">
        {failureMessage(query.failure)}
      </p>
    );
  return query.value && !query.pending ? (
    <>
      <p>
        It is for practice, not for an examination: the workbench is a click away, and its{' '}
        <b>Ranking arguments</b> can solve it.
      </p>
      <Address text={query.value.text} mode="exercise" />
    </>
  ) : (
    <QueryStatus query={query} />
  );
}

function Address({ text, mode, hide }: { text: string; mode?: Mode; hide?: Hiding }) {
  const input = useStore((state) => state.selectedInput);
  const view = useStore((state) => state.view ?? undefined);
  const title = useStore((state) => shownTitle(state.sound?.summary.title));
  const height = useStore(frameHeight);
  const link = useMemo(() => addressOf({ text, input, view, mode, hide }), [text, input, view, mode, hide]);
  return (
    <>
      {mode === 'embed' && (
        <Copyable label="HTML" name="the HTML" value={iframeFor(link, `Tableau: ${title}`, height)} />
      )}
      <Copyable label="Link" name="the link" value={link} />
      {link.length > LONG_LINK && (
        <p className="failure">
          This link has {counted(link.length, 'character')}, and mail or chat programs may cut it off.{' '}
          {mode ? 'Put it on a course page.' : 'It is safer to send the file.'}
        </p>
      )}
      {OWN_COMPUTER.includes(location.hostname) && (
        <p className="muted">
          This copy of Winnow runs on your own computer, so the link opens only where Winnow runs at the same
          address.{' '}
          {mode ? 'For a class, make it in a copy that is on the web.' : 'To anyone else, send the file.'}
        </p>
      )}
      <div className="dialog-row">
        {mode ? (
          <a href={link} target="_blank" rel="noopener">
            Try it in a new tab
          </a>
        ) : (
          <button className="button" onClick={downloadAnalysis}>
            Download the file
          </button>
        )}
      </div>
    </>
  );
}

function Copyable({ label, name, value }: { label: string; name: string; value: string }) {
  const [outcome, setOutcome] = useState({ value, words: '' });
  const field = useRef<HTMLInputElement>(null);
  async function copy() {
    try {
      await navigator.clipboard.writeText(value);
      setOutcome({ value, words: 'Copied.' });
    } catch {
      field.current?.select();
      setOutcome({ value, words: 'The browser would not copy it. It is selected, for you to copy.' });
    }
  }
  return (
    <div className="copyable">
      <input
        ref={field}
        className="field"
        aria-label={label}
        readOnly
        value={value}
        onFocus={({ target }) => target.select()}
      />
      <button className="button primary" onClick={() => void copy()}>
        Copy {name}
      </button>
      <span role="status">{outcome.value === value && outcome.words}</span>
    </div>
  );
}
