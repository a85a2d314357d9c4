import { lazy, useState } from 'react';
import { Late } from '../ui/Boundary';

const Palette = lazy(() => import('../editor/Palette'));

/** Signs of the notation that a screen's keyboard hides away. */
const SIGNS = [' >> ', ' -> ', '*', '_', '/', '[', ']', '(', ')', '|', '#', '+', '=', ':'];

/** A row of keys over the plain text area, and the IPA palette. */
export function TouchKeys({ insert }: { insert(text: string): void }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      {/* The focus stays in the text, so that the keyboard stays up. */}
      <div
        className="touch-keys"
        role="group"
        aria-label="Signs"
        onMouseDown={(event) => event.preventDefault()}
      >
        <button
          className="button"
          aria-label="IPA palette"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          IPA
        </button>
        <button className="button" onClick={() => insert('  ')}>
          Indent
        </button>
        {SIGNS.map((sign) => (
          <button key={sign} className="button sign" onClick={() => insert(sign)}>
            {sign.trim()}
          </button>
        ))}
      </div>
      {open && (
        <Late name="The IPA palette">
          <Palette onInsert={insert} onReturn={() => undefined} onClose={close} />
        </Late>
      )}
    </>
  );
}
