// Keeps Monaco's text and the store's the same, with one undo history, which is Monaco's.
import { difference } from '../../language/hints/follow';
import type { Span, TextEdit } from '../../language/text';
import { useStore } from '../store';
import { afterPaint } from '../ui/afterPaint';
import { LANGUAGE, operationOf, rangeOf, type CodeEditor, type Model } from './model';
import { editor } from './monaco';
import { holdWatchers } from './watch';

/** The model outlives the editor, so that hiding the editor does not lose the history. */
let kept: { analysisId: string; model: Model } | undefined;

function step(model: Model, edits: TextEdit[]): void {
  const operations = edits.map((edit) => operationOf(model, edit));
  model.pushStackElement();
  model.pushEditOperations(null, operations, () => null);
  model.pushStackElement();
}

function stepTo(model: Model, text: string): void {
  const present = model.getValue();
  if (text !== present) step(model, [difference(present, text)]);
}

/** The model of the open analysis, having taken over the steps made while no editor was there. */
function currentModel(): Model {
  const { analysisId, text, past, future } = useStore.getState();
  if (kept?.analysisId !== analysisId) {
    kept?.model.dispose();
    kept = { analysisId, model: editor.createModel(past[0] ?? text, LANGUAGE) };
    kept.model.setEOL(editor.EndOfLineSequence.LF);
    kept.model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
  }
  const { model } = kept;
  for (const version of [...past, text, ...future.toReversed()]) stepTo(model, version);
  future.forEach(() => void model.undo());
  stepTo(model, text);
  return model;
}

export function bindText(view: CodeEditor): () => void {
  const store = useStore.getState();
  /** The last text that the two agreed on. */
  let agreed = '';
  let isBehind = false;

  function publish() {
    agreed = view.getValue();
    store.setText(agreed);
  }

  function setBehind(behind: boolean) {
    isBehind = behind;
    holdWatchers(behind);
  }

  function catchUp() {
    if (!isBehind) return;
    setBehind(false);
    change((model) => stepTo(model, useStore.getState().text));
  }

  /** An editor that can be typed in never lags. */
  function followLater() {
    catchUp();
    if (view.hasTextFocus()) return;
    setBehind(true);
    afterPaint(catchUp);
  }

  function open() {
    setBehind(false);
    view.setModel(null);
    view.setModel(currentModel());
    publish();
    useStore.setState({ past: [], future: [] });
  }

  function change(action: (model: Model) => unknown) {
    catchUp();
    const model = view.getModel();
    if (model) action(model);
    publish();
  }

  function reveal(span: Span) {
    catchUp();
    const model = view.getModel();
    if (!model) return;
    const range = rangeOf(model, span);
    view.setSelection(range);
    view.revealRangeInCenterIfOutsideViewport(range);
    view.focus();
  }

  store.attachEditor({
    applyEdits: (edits) => change((model) => step(model, edits)),
    undo: () => change((model) => model.undo()),
    redo: () => change((model) => model.redo()),
    reveal,
    followLater,
  });
  open();
  if (store.revealed) reveal(store.revealed);
  useStore.setState({ revealed: null });

  const listeners = [view.onDidChangeModelContent(publish), view.onDidFocusEditorText(catchUp)];
  const unsubscribe = useStore.subscribe(() => {
    const { analysisId, text } = useStore.getState();
    if (analysisId !== kept?.analysisId) open();
    else if (text !== agreed && !isBehind) change((model) => stepTo(model, text));
  });
  return () => {
    unsubscribe();
    listeners.forEach((listener) => listener.dispose());
    setBehind(false);
    store.attachEditor(null);
  };
}
