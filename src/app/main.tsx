import './styles/theme.css';
import './styles/base.css';
import './ui/ui.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { DecodedLink } from '../formats/link';
import { fetchWholeFonts } from './fonts';
import { startSession } from './session';
import { arrival } from './session/arrival';
import { fetchEdits } from './session/edits';
import { startOffline } from './session/offline';
import { readLink } from './session/opening';
import { App } from './shell/App';
import { CrashScreen } from './shell/CrashScreen';
import { startTheme } from './styles/theme';
import { Boundary } from './ui/Boundary';
import { startFieldEscapes } from './ui/fieldEscapes';

const container = document.getElementById('root');
if (!container) throw new Error('The page has no root element.');
const root = createRoot(container);

const crash = (error: unknown) => root.render(<CrashScreen error={error} />);

function start(link?: DecodedLink) {
  startSession(link).catch(crash);
  void startOffline();
  void arrival().then(fetchWholeFonts);
  // A failure is reported when an edit is made.
  arrival()
    .then(fetchEdits)
    .catch(() => {});
  root.render(
    <StrictMode>
      <Boundary fallback={(error) => <CrashScreen error={error} />}>
        <App />
      </Boundary>
    </StrictMode>,
  );
}

startTheme();
startFieldEscapes();
// A link says what kind of page this is, so nothing is shown until it is read.
if (location.hash) readLink(location.hash).then(start).catch(crash);
else start();
