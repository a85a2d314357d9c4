// A space after `\schwa` turns it into ə in the plain editor, and in every other field that holds forms.

type Field = HTMLInputElement | HTMLTextAreaElement;

const FIELDS = ':is(textarea, input:not([type=search]))[spellcheck=false]:not(.monaco-editor *)';

/** The names are fetched when the first is typed. The typing may have gone on by then, so it is looked for again. */
async function convert(field: Field, typed: string, end: number) {
  const { escapeBefore } = await import('../../language/ipa/escapes');
  const at = field.value.lastIndexOf(typed, end - typed.length);
  const edit = at >= 0 && escapeBefore(field.value, at + typed.length, field instanceof HTMLInputElement);
  if (!edit) return;
  const caret = field.selectionStart ?? edit.to;
  const moved = caret < edit.to ? caret : caret + edit.insert.length - typed.length;
  field.setRangeText(edit.insert, edit.from, edit.to);
  field.setSelectionRange(moved, moved);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

export function startFieldEscapes() {
  addEventListener('input', (event) => {
    const { target } = event;
    const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (!isField || !target.matches(FIELDS) || !(event instanceof InputEvent) || !event.data?.endsWith(' '))
      return;
    const end = target.selectionStart ?? 0;
    const typed = /\\[a-zA-Z]+ $/.exec(target.value.slice(Math.max(0, end - 40), end))?.[0];
    // If the names cannot be fetched, what was typed stays.
    if (typed) convert(target, typed, end).catch(() => undefined);
  });
}
