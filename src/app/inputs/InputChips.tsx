import { useEffect, useRef, type KeyboardEvent } from 'react';
import { useStore } from '../store';
import { Icon } from '../ui/Icon';
import { useOverflow } from '../ui/useOverflow';
import type { Entry } from './entries';
import { Standing } from './Standing';

/** The line holds this many inputs at a time: those round the selected one. */
const PAGE = 40;

/** One line of inputs, which scrolls sideways. The arrow keys go through them all. */
export function InputChips({ entries }: { entries: Entry[] }) {
  const selected = useStore((state) => state.selectedInput);
  const select = useStore((state) => state.selectInput);
  const line = useRef<HTMLDivElement>(null);
  const stepped = useRef(false);
  const from = selected - (selected % PAGE);
  const shown = entries.slice(from, from + PAGE);
  const { before, after } = useOverflow(line, `${from} ${shown.length}`);
  const hasLater = from + PAGE < entries.length;

  useEffect(() => {
    const box = line.current;
    const chip = box?.querySelector<HTMLElement>('[aria-pressed=true]');
    if (!box || !chip) return undefined;
    if (stepped.current) chip.focus({ preventScroll: true });
    stepped.current = false;
    const observer = new ResizeObserver(() => keepInSight(chip, box));
    for (const element of [box, ...box.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [selected, entries.length]);

  function press(event: KeyboardEvent) {
    const keys = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: entries.length - 1 };
    const next = keys[event.key as keyof typeof keys] as number | undefined;
    if (next === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    stepped.current = next in entries && next !== selected;
    if (stepped.current) select(next);
  }

  const scroll = (by: number) => line.current?.scrollBy({ left: by * 0.7 * line.current.clientWidth });
  return (
    <div className="input-line">
      <div ref={line} className="input-chips" role="toolbar" aria-label="Choose an input" onKeyDown={press}>
        {shown.map((entry) => (
          <InputChip key={entry.index} entry={entry} selected={entry.index === selected} />
        ))}
      </div>
      {(before || from > 0) && (
        <button
          className="input-scroll earlier"
          tabIndex={-1}
          onClick={() => (before ? scroll(-1) : select(from - 1))}
        >
          <Icon name="left" label="Earlier inputs" />
        </button>
      )}
      {(after || hasLater) && (
        <button
          className="input-scroll later"
          tabIndex={-1}
          onClick={() => (after ? scroll(1) : select(from + PAGE))}
        >
          <Icon name="right" label="Later inputs" />
        </button>
      )}
    </div>
  );
}

/** Clear of the arrows at the line's ends. */
const ARROW_PX = 36;

function keepInSight({ offsetLeft, offsetWidth }: HTMLElement, line: HTMLElement) {
  const least = offsetLeft + offsetWidth + ARROW_PX - line.clientWidth;
  line.scrollLeft = Math.min(offsetLeft - ARROW_PX, Math.max(least, line.scrollLeft));
}

function InputChip({ entry, selected }: { entry: Entry; selected: boolean }) {
  const { index, heading, standing, winner, former } = entry;
  const mapping = `${heading} → ${winner}`;
  return (
    <button
      className="input-chip"
      aria-pressed={selected}
      tabIndex={selected ? 0 : -1}
      data-changed={former === undefined ? undefined : true}
      title={
        former === undefined
          ? winner
            ? mapping
            : heading
          : `${mapping}; before the ranking changed, ${former}`
      }
      onClick={() => useStore.getState().selectInput(index)}
    >
      <span className="form">{heading}</span>
      {former !== undefined && (
        <small key={winner} className="new-winner">
          now <span className="form">{winner}</span>
        </small>
      )}
      <Standing standing={standing} />
    </button>
  );
}
