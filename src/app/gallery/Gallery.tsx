import './gallery.css';
import { useId, useMemo, useRef } from 'react';
import Markdown from 'react-markdown';
import { examples, type Example } from '../../examples';
import { showHelp } from '../help/helpState';
import { Dialog, type DialogProps } from '../ui/Dialog';
import type { EngineClient } from '../worker/client';
import { inGroups } from './groups';
import { firstSentence } from './notes';
import { openAtItsView } from './opening';
import { Miniature } from './pictures/Miniature';
import { useOwnEngine, useTableau } from './useTableau';

export default function Gallery({ close }: DialogProps) {
  const engine = useOwnEngine();
  return (
    <Dialog title="Examples" wide close={close}>
      <div className="gallery">
        <div className="gallery-lead">
          <p className="muted">Each opens as an analysis of your own, to change as you like.</p>
          <button
            className="button"
            onClick={() => {
              close();
              showHelp({ page: 'tutorial' });
            }}
          >
            New here? Take the tutorial
          </button>
        </div>
        {inGroups(examples).map((group) => (
          <div key={group.title}>
            <h3>{group.title}</h3>
            <p className="muted">{group.about}</p>
            <ul aria-label={group.title}>
              {group.examples.map((example) => (
                <Card key={example.id} example={example} engine={engine} close={close} />
              ))}
            </ul>
          </div>
        ))}
      </div>
    </Dialog>
  );
}

function Card({ example, engine, close }: DialogProps & { example: Example; engine: EngineClient | null }) {
  const { title, text } = example;
  const frame = useRef<HTMLDivElement>(null);
  const tableau = useTableau(engine, text, frame);
  const sentenceId = useId();
  const sentence = useMemo(() => <Markdown>{firstSentence(text)}</Markdown>, [text]);
  return (
    <li className="card example">
      <div ref={frame} className="example-picture">
        {tableau?.ok && <Miniature tableau={tableau.value} />}
        {tableau?.ok === false && <span className="muted">No picture could be made.</span>}
      </div>
      <button
        className="form"
        aria-describedby={sentenceId}
        onClick={() => void openAtItsView(text).then(close)}
      >
        {title}
      </button>
      <div id={sentenceId} className="example-sentence">
        {sentence}
      </div>
    </li>
  );
}
