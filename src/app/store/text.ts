import type { StateCreator } from 'zustand';
import { applyEdits, type Span, type TextEdit } from '../../language/text';
import { showText } from './layout';
import { noteTyping } from './typing';

export interface AttachedEditor {
  /** Must call `setText` before it returns, as must `undo` and `redo`. */
  applyEdits(edits: TextEdit[]): void;
  undo(): void;
  redo(): void;
  reveal(span: Span): void;
  /** Lets the store's next change of text be painted elsewhere before the editor shows it. */
  followLater(): void;
}

export interface TextSlice {
  /** Changes when another analysis is opened, which starts a new undo history. */
  analysisId: string;
  /** Lines end in `\n`. */
  text: string;
  /** Texts to undo and redo to, from changes made while no editor was attached. The last is the nearest. */
  past: string[];
  future: string[];
  editor: AttachedEditor | null;
  /** The place last asked to be shown while no editor was attached. */
  revealed: Span | null;
  /** Takes in what was typed. */
  setText(text: string): void;
  /** Changes the text as one step that can be undone. */
  edit(edits: TextEdit[]): void;
  /** As `edit`, for a change whose results are awaited: the editor shows it a moment later. */
  replaceText(text: string): void;
  undo(): void;
  redo(): void;
  reveal(span: Span): void;
  attachEditor(editor: AttachedEditor | null): void;
}

const UNDO_STEPS = 200;
/** Keystrokes closer together than this are undone together. */
const TYPING_PAUSE_MS = 800;

export const createTextSlice: StateCreator<TextSlice> = (set, get) => {
  let typedAt = 0;

  function step(text: string) {
    set({ text, past: [...get().past, get().text].slice(-UNDO_STEPS), future: [] });
  }

  /** Undoes or redoes in the editor, and says whether it had anything to undo or redo. */
  function editorDid(action: 'undo' | 'redo'): boolean {
    const { editor, text } = get();
    editor?.[action]();
    return get().text !== text;
  }

  return {
    analysisId: '',
    text: '',
    past: [],
    future: [],
    editor: null,
    revealed: null,

    setText(text) {
      if (text === get().text) return;
      noteTyping();
      if (get().editor) return set({ text, future: [] });
      if (Date.now() - typedAt < TYPING_PAUSE_MS) set({ text });
      else step(text);
      typedAt = Date.now();
    },

    edit(edits) {
      const { editor, text } = get();
      const edited = applyEdits(text, edits);
      if (edited === text) return;
      typedAt = 0;
      if (editor) editor.applyEdits(edits);
      else step(edited);
    },

    replaceText(text) {
      const { editor } = get();
      if (text === get().text) return;
      typedAt = 0;
      if (!editor) return step(text);
      editor.followLater();
      set({ text, future: [] });
    },

    undo() {
      if (editorDid('undo')) return;
      const { past, future, text } = get();
      const earlier = past.at(-1);
      typedAt = 0;
      if (earlier !== undefined) set({ text: earlier, past: past.slice(0, -1), future: [...future, text] });
    },

    redo() {
      if (editorDid('redo')) return;
      const { past, future, text } = get();
      const later = future.at(-1);
      typedAt = 0;
      if (later !== undefined) set({ text: later, past: [...past, text], future: future.slice(0, -1) });
    },

    reveal(span) {
      showText();
      const { editor } = get();
      if (editor) editor.reveal(span);
      else set({ revealed: { ...span } });
    },

    attachEditor: (editor) => set({ editor }),
  };
};
