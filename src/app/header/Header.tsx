import './header.css';
import { lazy, useEffect, useRef, useState } from 'react';
import { exportItems } from '../files/exportMenu';
import { openFiles } from '../files/openFiles';
import { toggleHelp, useHelp } from '../help/helpState';
import { downloadAnalysis } from '../session/downloads';
import { savingFailed, useSaving } from '../session/saving';
import { useStore } from '../store';
import { chooseTheme, useTheme } from '../styles/theme';
import { Late } from '../ui/Boundary';
import { Icon } from '../ui/Icon';
import { MenuButton } from '../ui/MenuButton';
import type { MenuItem } from '../ui/menuItems';
import { shownTitle } from '../ui/words';

const DIALOGS = {
  analyses: lazy(() => import('./AnalysesDialog')),
  examples: lazy(() => import('../gallery/Gallery')),
  new: lazy(() => import('./NewDialog')),
  paste: lazy(() => import('../files/PasteDialog')),
  share: lazy(() => import('./ShareDialog')),
};

const SAVING = {
  saved: 'saved on this device',
  saving: 'saving…',
  full: 'not saved',
  forbidden: 'not saved',
};

export function Header() {
  const title = useSaving(({ draft }) => draft && shownTitle(draft.title));
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  const helpIsOpen = useHelp(({ open }) => open);
  const picker = useRef<HTMLInputElement>(null);
  const otherTheme = useTheme() === 'light' ? 'dark' : 'light';
  const OpenDialog = dialog && DIALOGS[dialog];
  useEffect(() => {
    document.title = title ? `${title} · Winnow` : 'Winnow';
  }, [title]);

  const actions: MenuItem[] = [
    { title: 'New', run: () => setDialog('new') },
    { title: 'Examples', run: () => setDialog('examples') },
    { title: 'Open', run: () => picker.current?.click() },
    { title: 'Paste', run: () => setDialog('paste') },
    { title: 'Download', run: downloadAnalysis },
    { title: 'Present', run: () => useStore.getState().setMode('present') },
  ];
  const help: MenuItem = { title: 'Help', run: toggleHelp };
  const theme: MenuItem = { title: `Use the ${otherTheme} theme`, run: () => chooseTheme(otherTheme) };

  return (
    <header className="header">
      <h1>Winnow</h1>
      <button className="button quiet switcher" aria-haspopup="dialog" onClick={() => setDialog('analyses')}>
        <span className="visually-hidden">Your analyses: </span>
        <span className="switcher-title">{title}</span>
        <Icon name="down" />
      </button>
      <SavingStatus />
      <div className="header-actions">
        {actions.map(({ title, run }) => (
          <button key={title} className="button quiet" onClick={run}>
            {title}
          </button>
        ))}
        <button className="button quiet header-help" aria-expanded={helpIsOpen} onClick={help.run}>
          {help.title}
        </button>
        <MenuButton label="Export" className="button quiet" groups={() => [{ items: exportItems() }]}>
          Export <Icon name="down" />
        </MenuButton>
        <button className="button quiet" title={theme.title} onClick={theme.run}>
          <Icon name={otherTheme === 'dark' ? 'moon' : 'sun'} label={theme.title} />
        </button>
      </div>
      <button className="button primary" onClick={() => setDialog('share')}>
        Share
      </button>
      <MenuButton
        label="More"
        className="button quiet header-more"
        groups={() => [
          { items: [...actions, help] },
          { title: 'Export', items: exportItems() },
          { items: [theme] },
        ]}
      >
        <Icon name="more" />
      </MenuButton>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      {OpenDialog && (
        <Late key={dialog} name="The dialog">
          <OpenDialog close={() => setDialog(null)} />
        </Late>
      )}
    </header>
  );
}

function SavingStatus() {
  const words = useSaving(({ draft, status }) => draft && SAVING[status]);
  return <span className={`saving ${useSaving(savingFailed) ? 'bad' : 'muted'}`}>{words}</span>;
}
