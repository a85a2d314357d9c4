import { convertEscapes } from './escapes';
import { showHighlight } from './highlight';
import { selectInputAtCursor, showVerdicts } from './inputs';
import { registerLanguage } from './language';
import { showMistakes } from './mistakes';
import type { CodeEditor } from './model';
import { editor, hideFixHeadings, KeyCode } from './monaco';
import { registerProviders } from './providers';
import { bindText } from './text';
import { followTheme } from './theme';
import { suitTables } from './tables';
import { wrapBetweenPhrases } from './wrapping';

registerLanguage();
registerProviders();
wrapBetweenPhrases();

const FONT_SIZE = 14;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: 'Analysis text. Press Escape and then Tab to leave the editor.',
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: FONT_SIZE,
  lineHeight: 24,
  padding: { top: 14, bottom: 14 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 16,
  wordWrap: 'on',
  // A form such as (ˈra.kas).ta, or a name such as Parse(cas,pl), is never cut.
  wordWrapBreakAfterCharacters: ' \t',
  wordWrapBreakBeforeCharacters: '',
  wrappingIndent: 'indent',
  minimap: { enabled: false },
  folding: false,
  guides: { indentation: false },
  renderFinalNewline: 'on',
  renderLineHighlight: 'all',
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  selectionHighlight: false,
  detectIndentation: false,
  tabSize: 2,
  unusualLineTerminators: 'off',
  unicodeHighlight: { ambiguousCharacters: false },
  wordBasedSuggestions: 'off',
  suggest: { showIcons: false },
  suggestLineHeight: 26,
};

/** Tab indents once the editor has been clicked or typed in. Until then, and straight after Escape, it moves on. */
function letTabLeave(view: CodeEditor): void {
  const setLeaving = (tabFocusMode: boolean) => view.updateOptions({ tabFocusMode });
  setLeaving(true);
  view.onKeyDown(({ keyCode }) => {
    if (keyCode !== KeyCode.Tab && keyCode !== KeyCode.Shift) setLeaving(keyCode === KeyCode.Escape);
  });
  view.onMouseDown(() => setLeaving(false));
  view.onDidBlurEditorText(() => setLeaving(true));
}

/** The palette and the list of mistakes take their room from the text, and must not cover the line being typed. */
function keepCursorInSight(view: CodeEditor): void {
  let { height } = view.getLayoutInfo();
  view.onDidLayoutChange((layout) => {
    const position = view.getPosition();
    const cursor = position && view.getScrolledVisiblePosition(position);
    if (cursor && layout.height < height && cursor.top >= 0 && cursor.top < height) {
      view.revealPosition(position, editor.ScrollType.Immediate);
    }
    height = layout.height;
  });
}

export function mountEditor(host: HTMLElement): { view: CodeEditor; unmount(): void } {
  const stopTheme = followTheme();
  // The editor keeps the list that it is given, and the whole font may not be in it yet.
  const fontFamily = `'Noto Sans Mono', ${getComputedStyle(host).getPropertyValue('--mono')}`;
  const view = editor.create(host, { ...OPTIONS, fontFamily });
  const remeasure = () => editor.remeasureFonts();
  document.fonts.load(`${FONT_SIZE}px ${fontFamily}`).then(remeasure, remeasure);
  hideFixHeadings();
  letTabLeave(view);
  convertEscapes(view);
  keepCursorInSight(view);
  const stops = [bindText, showMistakes, showVerdicts, showHighlight, selectInputAtCursor, suitTables].map(
    (start) => start(view),
  );
  return {
    view,
    unmount() {
      [...stops, stopTheme].forEach((stop) => stop());
      view.dispose();
    },
  };
}
