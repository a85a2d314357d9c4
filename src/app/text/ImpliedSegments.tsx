import { withEdits, type Edits } from '../session/edits';
import { useStore } from '../store';
import { announce } from '../store/messages';

/** The segments of a text that declares none. */
export function ImpliedSegments() {
  const segments = useStore((state) => state.sound?.summary.impliedSegments) ?? [];
  const isEditable = useStore((state) => !state.mode);
  const isCurrent = useStore((state) => state.sound?.text === state.text);
  if (!segments.length) return null;

  function write({ writeSegments }: Edits) {
    const { text, edit } = useStore.getState();
    edit(writeSegments(text, segments));
    announce('The segments are now listed in the text.');
  }

  return (
    <div className="implied-segments" role="group" aria-label="Segments">
      <h2>Segments</h2>
      <p className="form" title="The letters that the text uses, and those that “vary” reaches from them">
        {segments.join(' ')}
      </p>
      {isEditable && (
        <button className="button quiet" disabled={!isCurrent} onClick={() => withEdits(write)}>
          Write them out
        </button>
      )}
    </div>
  );
}
