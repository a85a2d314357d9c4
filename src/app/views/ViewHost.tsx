import './views.css';
import { lazy, type KeyboardEvent } from 'react';
import type { Summary } from '../../engine/protocol';
import { isWeighted } from '../../language/theories';
import { arrival } from '../session/arrival';
import { useStore } from '../store';
import { Late } from '../ui/Boundary';
import { VIEWS } from './registry';

const HOSTED = VIEWS.map((view) => ({ ...view, Content: lazy(() => arrival().then(view.load)) }));
const STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowRight: 1 };

export function ViewHost({ summary }: { summary: Summary }) {
  const chosen = useStore((state) => state.view);
  const choose = useStore((state) => state.selectView);
  const fitting = HOSTED.filter((view) => view.fits(summary) && !(view.needsRanking && isWeighted(summary)));
  const shown = fitting.find(({ id }) => id === chosen) ?? fitting.at(0);
  if (!shown) return null;

  return (
    <>
      <Tabs views={fitting} shown={shown.id} choose={choose} />
      <div className="card view-host">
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
