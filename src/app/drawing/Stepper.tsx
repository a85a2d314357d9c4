import './stepper.css';
import { useEffect, useRef, type KeyboardEvent } from 'react';
import { ConstraintName } from '../ui/ConstraintName';

export interface StepperItem {
  /** Set in small capitals. */
  name: string;
  detail?: string;
}

interface Props {
  label: string;
  items: StepperItem[];
  chosen: number;
  /** Whether each item follows from the one before. */
  sequence?: boolean;
  choose(index: number): void;
}

/** A row of cards of which one is chosen, by a click or the arrow keys. */
export function Stepper({ label, items, chosen, sequence, choose }: Props) {
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = row.current;
    const card = list?.children[chosen];
    if (!list || !(card instanceof HTMLElement)) return undefined;
    if (list.contains(document.activeElement)) card.focus({ preventScroll: true });
    const observer = new ResizeObserver(() => {
      list.scrollLeft = card.offsetLeft - (list.clientWidth - card.offsetWidth) / 2;
    });
    observer.observe(list);
    return () => observer.disconnect();
  }, [chosen]);

  function press(event: KeyboardEvent) {
    const last = items.length - 1;
    const [before, after] = [Math.max(0, chosen - 1), Math.min(last, chosen + 1)];
    const next = {
      ArrowLeft: before,
      ArrowUp: before,
      ArrowRight: after,
      ArrowDown: after,
      Home: 0,
      End: last,
    }[event.key];
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    choose(next);
  }

  return (
    <div
      ref={row}
      className="stepper"
      data-sequence={sequence}
      role="radiogroup"
      aria-label={label}
      onKeyDown={press}
    >
      {items.map(({ name, detail }, index) => (
        <button
          key={index}
          role="radio"
          aria-checked={index === chosen}
          tabIndex={index === chosen ? 0 : -1}
          onClick={() => choose(index)}
        >
          <ConstraintName name={name} /> {detail && <small>{detail}</small>}
        </button>
      ))}
    </div>
  );
}
