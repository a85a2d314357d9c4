import './shell.css';
import { lazy, Suspense } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Header } from '../header/Header';
import { TutorialHost } from '../help/TutorialHost';
import { readLocal, writeLocal } from '../storage/local';
import { useStore } from '../store';
import { useIsPhone } from '../styles/media';
import { Mistakes } from '../text/Mistakes';
import { TextPane } from '../text/TextPane';
import { FileDrop } from './FileDrop';
import { Notices } from './Notices';
import { Results } from './Results';
import { StatusBar } from './StatusBar';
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
        <TutorialHost />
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
  const stored = readLocal('textWidth');
  return (
    <Group
      className="panes"
      onLayoutChanged={({ text }, { isUserInteraction }) =>
        isUserInteraction && writeLocal('textWidth', text)
      }
    >
      <Panel id="text" defaultSize={`${typeof stored === 'number' ? stored : 37}%`} minSize={260} collapsible>
        <TextPane />
      </Panel>
      <Separator className="pane-divider" aria-label="Width of the text" />
      <Panel id="results" minSize={420} className="results-pane">
        {!hidden && <Results />}
        <Mistakes />
      </Panel>
    </Group>
  );
}
