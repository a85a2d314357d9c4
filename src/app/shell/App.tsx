import './shell.css';
import { lazy, Suspense } from 'react';
import { Header } from '../header/Header';
import { HelpHost } from '../help/HelpHost';
import { useStore } from '../store';
import { useIsPhone } from '../styles/media';
import { Mistakes } from '../text/Mistakes';
import { TextPane } from '../text/TextPane';
import { FileDrop } from './FileDrop';
import { Notices } from './Notices';
import { Results } from './Results';
import { StatusBar } from './StatusBar';
import { TextSide } from './TextSide';
import { useUndoKeys } from './useUndoKeys';

const ModePage = lazy(() => import('../present/ModePage'));

export function App() {
  const mode = useStore((state) => state.mode);
  const editing = useStore((state) => state.editor !== null);
  useUndoKeys();
  return (
    <>
      {mode && (
        <Suspense>
          <ModePage mode={mode} />
        </Suspense>
      )}
      {/* An editor that is there stays, out of sight, since it holds the undo history. */}
      {(!mode || (mode === 'present' && editing)) && <Workbench hidden={mode !== null} />}
    </>
  );
}

function Workbench({ hidden }: { hidden: boolean }) {
  const phone = useIsPhone();
  return (
    <div className="app" style={hidden ? { display: 'none' } : undefined}>
      {!hidden && <Header />}
      <main>
        {!hidden && <Notices />}
        <HelpHost />
        {phone ? (
          <>
            {!hidden && <Results />}
            <TextPane plain />
            <Mistakes />
          </>
        ) : (
          <Panes hidden={hidden} />
        )}
      </main>
      <StatusBar />
      <FileDrop />
    </div>
  );
}

function Panes({ hidden }: { hidden: boolean }) {
  return (
    <div className="panes">
      <TextSide />
      <div className="results-pane">
        {!hidden && <Results />}
        <Mistakes />
      </div>
    </div>
  );
}
