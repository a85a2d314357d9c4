import './new.css';
import { useId } from 'react';
import { STARTERS, type Starter } from '../../examples/starters';
import { openExample } from '../session/opening';
import { Dialog, type DialogProps } from '../ui/Dialog';

export default function NewDialog({ close }: DialogProps) {
  return (
    <Dialog title="Start an analysis" close={close}>
      <ul className="starters">
        {STARTERS.map((starter) => (
          <Choice key={starter.title} starter={starter} close={close} />
        ))}
      </ul>
      <p className="muted">What you have open now stays among your analyses.</p>
    </Dialog>
  );
}

function Choice({ starter: { title, about, sample, text }, close }: DialogProps & { starter: Starter }) {
  const aboutId = useId();
  return (
    <li>
      <button
        aria-label={title}
        aria-describedby={aboutId}
        onClick={() => void openExample(text).then(close)}
      >
        <span className="form starter-sample">{sample}</span>
        <span className="form starter-title">{title}</span>
        <span id={aboutId} className="muted">
          {about}
        </span>
      </button>
    </li>
  );
}
