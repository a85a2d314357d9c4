import './views.css';
import { lazy, useRef, type KeyboardEvent } from 'react';
import type { Summary } from '../../engine/protocol';
import { arrival } from '../session/arrival';
import { useStore } from '../store';
import { Late } from '../ui/Boundary';
import { VIEWS } from './registry';

const HOSTED = VIEWS.map((view) => ({ ...view, Content: lazy(() => arrival().then(view.load)) }));
const LEAST_IN_SIGHT_PX = 200;
const STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

/** Keeps the part of the card that is in sight, so that a shorter picture does not pull the controls from under the pointer. */
function holdHeight(card: HTMLElement) {
  const { top, height } = card.getBoundingClientRect();
  card.style.setProperty('--held-height', `${Math.max(0, Math.min(height, innerHeight - top))}px`);
}

/** The tabs stay in sight under a tall tableau, where their view may not be. */
function bringIntoSight(card: HTMLElement) {
  if (innerHeight - card.getBoundingClientRect().top < LEAST_IN_SIGHT_PX)
    card.scrollIntoView({ block: 'nearest' });
}

export function ViewHost({ summary }: { summary: Summary }) {
  const chosen = useStore((state) => state.view);
  const card = useRef<HTMLDivElement>(null);
  const fitting = HOSTED.filter((view) => view.fits(summary));
  const shown = fitting.find(({ id }) => id === chosen) ?? fitting.at(0);
  if (!shown) return null;
  const hold = () => card.current && holdHeight(card.current);

  function choose(id: string) {
    if (card.current) bringIntoSight(card.current);
    hold();
    useStore.getState().selectView(id);
  }

  return (
    <>
      <Tabs views={fitting} shown={shown.id} choose={choose} />
      <div ref={card} className="card view-host" onClickCapture={hold} onKeyDownCapture={hold}>
        <div
          id="view-panel"
          className="view-panel"
          role="tabpanel"
          aria-labelledby={`tab-${shown.id}`}
          tabIndex={0}
        >
          <Late key={shown.id} name="This view">
            <shown.Content />
          </Late>
        </div>
      </div>
    </>
  );
}

interface TabsProps {
  views: { id: string; title: string }[];
  shown: string;
  choose(id: string): void;
}

function Tabs({ views, shown, choose }: TabsProps) {
  function step(event: KeyboardEvent, from: number) {
    const by = STEPS[event.key];
    if (!by) return;
    const { id } = views[(from + by + views.length) % views.length];
    choose(id);
    document.getElementById(`tab-${id}`)?.focus();
  }

  return (
    <div className="card view-tabs" role="tablist" aria-label="Views">
      {views.map(({ id, title }, index) => (
        <button
          key={id}
          id={`tab-${id}`}
          role="tab"
          aria-selected={id === shown}
          aria-controls="view-panel"
          tabIndex={id === shown ? 0 : -1}
          onClick={() => choose(id)}
          onKeyDown={(event) => step(event, index)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
