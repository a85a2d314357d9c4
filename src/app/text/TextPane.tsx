import './text.css';
import { useEffect, useState, type ComponentType } from 'react';
import { ConstraintDrawer } from '../constraints/AddConstraint';
import { arrival } from '../session/arrival';
import { useStore } from '../store';
import { Boundary } from '../ui/Boundary';
import { ImpliedSegments } from './ImpliedSegments';
import { PlainEditor } from './PlainEditor';

/** The text, in a plain text area until the editor has arrived, and for good if it never does. */
export function TextPane({ plain = false }: { plain?: boolean }) {
  const [Editor, setEditor] = useState<ComponentType | null>(null);
  const [typing, setTyping] = useState(false);
  const opened = useStore((state) => state.analysisId !== '');
  useEffect(() => {
    if (plain) return;
    arrival()
      .then(() => import('../editor/Editor'))
      .then(
        (module) => setEditor(() => module.default),
        () => setEditor(null),
      );
  }, [plain]);

  return (
    <section className="text-pane" aria-label="Text">
      {opened && (
        <div className="text-editor">
          {Editor && !plain && !typing ? (
            <Boundary fallback={() => <PlainEditor />}>
              <Editor />
            </Boundary>
          ) : (
            <PlainEditor onTyping={setTyping} />
          )}
        </div>
      )}
      <ConstraintDrawer />
      <ImpliedSegments />
    </section>
  );
}
