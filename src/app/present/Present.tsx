import { lazy, useState } from 'react';
import type { Hiding } from '../../formats/modes';
import { RankingBar } from '../ranking/RankingBar';
import { useStore } from '../store';
import { chooseTheme, useTheme } from '../styles/theme';
import { Late } from '../ui/Boundary';
import { Icon } from '../ui/Icon';
import { ViewHost } from '../views/ViewHost';
import { Board } from './Board';
import { Frame } from './Frame';
import { InputPicker } from './InputPicker';
import { KeyGuide } from './KeyGuide';
import { CONSTRAINT_KEYS, stepInput, useKeys } from './keys';
import { useReveal } from './useReveal';

const Notes = lazy(() => import('../views/notes/Notes'));

const HIDINGS: { hiding: Hiding | null; title: string }[] = [
  { hiding: null, title: 'Show all' },
  { hiding: 'winner', title: 'Hide winner' },
  { hiding: 'marks', title: 'Hide marks' },
];

function toggleFullScreen() {
  if (document.fullscreenElement) void document.exitFullscreen();
  else if (document.fullscreenEnabled) void document.documentElement.requestFullscreen();
}

function leave() {
  if (document.fullscreenElement) void document.exitFullscreen();
  useStore.getState().setMode(null);
}

interface Extra {
  title: string;
  isShown: boolean;
  isOffered: boolean;
  toggle(): void;
}

/** Notes and views speak of every input, so they wait until nothing is kept back. */
function useExtras(): { notes: Extra; views: Extra } {
  const isOpen = useStore(({ hiding }) => !hiding);
  const hasNotes = useStore(({ sound }) => isOpen && Boolean(sound?.summary.notes.trim()));
  const [wanted, setWanted] = useState({ notes: true, views: false });
  const notes = hasNotes && wanted.notes && !wanted.views;
  const views = isOpen && wanted.views;
  return {
    notes: {
      title: 'Notes',
      isShown: notes,
      isOffered: hasNotes,
      toggle: () => hasNotes && setWanted({ notes: !notes, views: false }),
    },
    views: {
      title: 'Views',
      isShown: views,
      isOffered: isOpen,
      toggle: () => isOpen && setWanted({ ...wanted, views: !views }),
    },
  };
}

function hideNext() {
  const { hiding, setHiding } = useStore.getState();
  setHiding(HIDINGS[(HIDINGS.findIndex((own) => own.hiding === hiding) + 1) % HIDINGS.length].hiding);
}

const FIXED_KEYS = {
  ...CONSTRAINT_KEYS,
  arrowdown: () => stepInput(1),
  pageup: () => stepInput(-1),
  arrowleft: () => stepInput(-1),
  arrowup: () => stepInput(-1),
  h: hideNext,
  f: toggleFullScreen,
  escape: leave,
};

export function Present() {
  const summary = useStore((state) => state.sound?.summary);
  const selected = useStore((state) => state.selectedInput);
  const hiding = useStore((state) => state.hiding);
  const [hidden, reveal] = useReveal();
  const { notes, views } = useExtras();
  const advance = () => (hidden ? reveal() : stepInput(1));
  useKeys({
    ...FIXED_KEYS,
    ' ': advance,
    pagedown: advance,
    arrowright: advance,
    n: notes.toggle,
    v: views.toggle,
  });

  const actions = (
    <>
      <HidingChoice />
      <ExtraButton {...notes} />
      <ExtraButton {...views} />
      <ScreenButtons />
    </>
  );
  return (
    <Frame actions={actions}>
      {summary && <RankingBar summary={summary} />}
      {summary && (
        <InputPicker summary={summary} tells={(index) => !hiding || (index === selected && !hidden)} />
      )}
      <div className="stage-body">
        {views.isShown && summary ? (
          <div className="stage-views">
            <ViewHost summary={summary} />
          </div>
        ) : (
          <Board hidden={hidden}>
            {hiding && (
              <button className={hidden ? 'button primary' : 'button'} onClick={advance}>
                {hidden ? `Reveal the ${hidden}` : 'Next input'}
              </button>
            )}
          </Board>
        )}
        {notes.isShown && (
          <section className="stage-side" aria-label="Notes" tabIndex={0}>
            <h2 className="visually-hidden">Notes</h2>
            <Late name="The notes">
              <Notes />
            </Late>
          </section>
        )}
      </div>
      <KeyGuide hidden={hidden !== null} />
    </Frame>
  );
}

function ExtraButton({ title, isShown, isOffered, toggle }: Extra) {
  const hiding = useStore((state) => state.hiding);
  const why = hiding ? 'This would give the answer away. Choose “Show all” first.' : undefined;
  return (
    <button className="button" aria-pressed={isShown} disabled={!isOffered} title={why} onClick={toggle}>
      {title}
    </button>
  );
}

function HidingChoice() {
  const hiding = useStore((state) => state.hiding);
  const setHiding = useStore((state) => state.setHiding);
  return (
    <div className="segments" role="group" aria-label="What to hide">
      {HIDINGS.map((own) => (
        <button
          key={own.title}
          className="button"
          aria-pressed={own.hiding === hiding}
          onClick={() => setHiding(own.hiding)}
        >
          {own.title}
        </button>
      ))}
    </div>
  );
}

function ScreenButtons() {
  const otherTheme = useTheme() === 'light' ? 'dark' : 'light';
  return (
    <>
      {document.fullscreenEnabled && (
        <button className="button quiet wide-only" onClick={toggleFullScreen}>
          Full screen
        </button>
      )}
      <button className="button quiet wide-only" onClick={() => chooseTheme(otherTheme)}>
        <Icon name={otherTheme === 'dark' ? 'moon' : 'sun'} label={`Use the ${otherTheme} theme`} />
      </button>
      <button className="button quiet" onClick={leave}>
        Leave
      </button>
    </>
  );
}
