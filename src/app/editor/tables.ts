import type { CodeEditor } from './model';
import { watch } from './watch';

/** A table's columns line up only while its lines are not wrapped. It has no patterns, and so no brackets to match. */
export function suitTables(view: CodeEditor): () => void {
  return watch(
    ({ described }) => [described?.summary.listed],
    ({ described }) =>
      view.updateOptions(
        described?.summary.listed
          ? { wordWrap: 'off', matchBrackets: 'never' }
          : { wordWrap: 'on', matchBrackets: 'always' },
      ),
  );
}
