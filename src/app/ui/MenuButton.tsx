import { lazy, useRef, useState, type ReactNode } from 'react';
import { Late } from './Boundary';
import type { MenuGroup } from './menuItems';

const MenuPopup = lazy(() => import('./MenuPopup'));

interface Props {
  label: string;
  className?: string;
  groups(): MenuGroup[];
  children: ReactNode;
}

/** The menu's library is fetched when the first menu is opened. */
export function MenuButton({ label, className = 'button', groups, children }: Props) {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <span className="menu-anchor">
      <button
        ref={button}
        className={className}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {children}
      </button>
      {open && (
        <Late name="The menu">
          <MenuPopup label={label} groups={groups()} button={button} close={() => setOpen(false)} />
        </Late>
      )}
    </span>
  );
}
