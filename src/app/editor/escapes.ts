import { escapeBefore } from '../../language/ipa/escapes';
import { operationOf, type CodeEditor } from './model';

/** A space after `\schwa` turns it into ə, as a step that can be undone. */
export function convertEscapes(view: CodeEditor): void {
  function convert() {
    const [model, position] = [view.getModel(), view.getPosition()];
    if (!model || !position) return;
    const edit = escapeBefore(model.getValue(), model.getOffsetAt(position));
    if (!edit) return;
    view.pushUndoStop();
    view.executeEdits('escape', [operationOf(model, edit)]);
    view.setPosition(model.getPositionAt(edit.from + edit.insert.length));
    view.pushUndoStop();
  }

  view.onDidChangeModelContent(({ changes, isUndoing, isRedoing }) => {
    if (changes.length === 1 && changes[0].text === ' ' && !isUndoing && !isRedoing) queueMicrotask(convert);
  });
}
