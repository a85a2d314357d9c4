// Keeps Monaco's text and the store's the same, with one undo history, which is Monaco's.
import { difference } from '../../language/hints/follow';
import type { Span, TextEdit } from '../../language/text';
import { useStore } from '../store';
import type { AttachedEditor } from '../store/text';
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

class Binding implements AttachedEditor {
  /** The last text that the two agreed on. */
  private agreed = '';
  private isBehind = false;

  constructor(private readonly view: CodeEditor) {}

  applyEdits(edits: TextEdit[]): void {
    this.change((model) => step(model, edits));
  }

  undo(): void {
    this.change((model) => model.undo());
  }

  redo(): void {
    this.change((model) => model.redo());
  }

  reveal(span: Span): void {
    this.catchUp();
    const { view } = this;
    const model = view.getModel();
    if (!model) return;
    const range = rangeOf(model, span);
    view.setSelection(range);
    view.revealRangeInCenterIfOutsideViewport(range);
    view.focus();
  }

  /** An editor that can be typed in never lags. */
  followLater(): void {
    this.catchUp();
    if (this.view.hasTextFocus()) return;
    this.setBehind(true);
    afterPaint(() => this.catchUp());
  }

  catchUp(): void {
    if (!this.isBehind) return;
    this.setBehind(false);
    this.follow();
  }

  /** Takes over a change that was made in the store. */
  follow(): void {
    const { analysisId, text } = useStore.getState();
    if (analysisId !== kept?.analysisId) this.open();
    else if (text !== this.agreed && !this.isBehind) this.change((model) => stepTo(model, text));
  }

  open(): void {
    this.setBehind(false);
    this.view.setModel(null);
    this.view.setModel(currentModel());
    this.publish();
    useStore.setState({ past: [], future: [] });
  }

  publish(): void {
    this.agreed = this.view.getValue();
    useStore.getState().setText(this.agreed);
  }

  setBehind(behind: boolean): void {
    this.isBehind = behind;
    holdWatchers(behind);
  }

  private change(action: (model: Model) => unknown): void {
    this.catchUp();
    const model = this.view.getModel();
    if (model) action(model);
    this.publish();
  }
}

export function bindText(view: CodeEditor): () => void {
  const { attachEditor, revealed } = useStore.getState();
  const binding = new Binding(view);
  attachEditor(binding);
  binding.open();
  if (revealed) binding.reveal(revealed);
  useStore.setState({ revealed: null });

  const listeners = [
    view.onDidChangeModelContent(() => binding.publish()),
    view.onDidFocusEditorText(() => binding.catchUp()),
  ];
  const unsubscribe = useStore.subscribe(() => binding.follow());
  return () => {
    unsubscribe();
    listeners.forEach((listener) => listener.dispose());
    binding.setBehind(false);
    attachEditor(null);
  };
}
