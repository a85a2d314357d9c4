import { useEffect, useRef } from 'react';
import { AddConstraint } from '../constraints/AddConstraint';
import { useStore } from '../store';
import { VERBATIM } from '../ui/verbatim';
import { TouchKeys } from './TouchKeys';

export function PlainEditor({ onTyping }: { onTyping?: (typing: boolean) => void }) {
  const text = useStore((state) => state.text);
  const canUndo = useStore((state) => state.past.length > 0);
  const canRedo = useStore((state) => state.future.length > 0);
  const isTable = useStore((state) => state.described?.summary.listed);
  const { setText, undo, redo } = useStore.getState();
  const area = useRef<HTMLTextAreaElement>(null);
  useEffect(
    () =>
      useStore.subscribe(({ revealed }, before) => {
        if (!revealed || revealed === before.revealed) return;
        area.current?.setSelectionRange(revealed.from, revealed.to);
        area.current?.focus();
      }),
    [],
  );

  function insert(sign: string) {
    const field = area.current;
    if (!field) return;
    field.setRangeText(sign, field.selectionStart, field.selectionEnd, 'end');
    setText(field.value);
  }

  return (
    <div className="plain-editor">
      <div className="plain-tools">
        <h2>Text</h2>
        <AddConstraint />
        <button className="button" disabled={!canUndo} onClick={undo}>
          Undo
        </button>
        <button className="button" disabled={!canRedo} onClick={redo}>
          Redo
        </button>
      </div>
      <TouchKeys insert={insert} />
      <textarea
        ref={area}
        aria-label="Text of the analysis"
        value={text}
        onChange={(event) => setText(event.target.value)}
        onFocus={() => onTyping?.(true)}
        onBlur={() => onTyping?.(false)}
        wrap={isTable ? 'off' : 'soft'}
        {...VERBATIM}
      />
    </div>
  );
}
