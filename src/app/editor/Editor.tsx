import { lazy, Suspense, useEffect, useRef, useState } from 'react';
import { AddConstraint } from '../constraints/AddConstraint';
import './editor.css';
import type { CodeEditor } from './model';
import { mountEditor } from './mount';

const Palette = lazy(() => import('./Palette'));

export default function Editor() {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<CodeEditor>(null);
  const [paletteOpen, setPaletteOpen] = useState(false);

  useEffect(() => {
    if (!host.current) return undefined;
    const mounted = mountEditor(host.current);
    view.current = mounted.view;
    return mounted.unmount;
  }, []);

  function insert(text: string) {
    view.current?.trigger('keyboard', 'type', { text });
  }

  function closePalette() {
    setPaletteOpen(false);
    view.current?.focus();
  }

  return (
    <div className="editor">
      <div className="editor-text" ref={host} />
      <div className="editor-bar">
        <button
          type="button"
          className="button quiet"
          aria-expanded={paletteOpen}
          onClick={() => (paletteOpen ? closePalette() : setPaletteOpen(true))}
        >
          <span className="form" aria-hidden="true">
            ʃə
          </span>
          IPA palette
        </button>
        <span className="muted editor-hint">
          or type <kbd>\schwa</kbd>
        </span>
        <span className="muted editor-hint editor-exit">
          <kbd>Esc</kbd> then <kbd>Tab</kbd> leaves the editor
        </span>
        <AddConstraint />
      </div>
      {paletteOpen && (
        <Suspense>
          <Palette onInsert={insert} onReturn={() => view.current?.focus()} onClose={closePalette} />
        </Suspense>
      )}
    </div>
  );
}
