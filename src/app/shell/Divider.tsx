import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { Share } from '../store/layout';

const KEY_STEP = 4;

interface Props {
  label: string;
  /** Whether it stands between a left and a right pane. */
  upright: boolean;
  /** The style sheet keeps each pane to its least size. */
  setShare(share: Share): void;
}

/** The share that the element before a divider has, or would have if the divider moved. */
function shareAt(divider: Element, upright: boolean, movedPx = 0): number {
  const [pane, whole] = [divider.previousElementSibling, divider.parentElement].map(
    (element) => element?.getBoundingClientRect()[upright ? 'width' : 'height'] ?? 0,
  );
  return whole && (100 * (pane + movedPx)) / whole;
}

/** Sizes the element before it, by a drag or the arrow keys. A double click or Enter leaves that to the page again. */
export function Divider({ label, upright, setShare }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState(50);
  /** How far into the divider it is held. */
  const [grip, setGrip] = useState<number | null>(null);
  const choose = (share: number) => setShare(Math.max(1, Math.min(100, share)));

  useEffect(() => {
    const divider = ref.current;
    if (!divider?.previousElementSibling) return undefined;
    const observer = new ResizeObserver(() => setShown(Math.round(shareAt(divider, upright))));
    observer.observe(divider.previousElementSibling);
    return () => observer.disconnect();
  }, [upright]);

  function depth({ currentTarget, clientX, clientY }: PointerEvent): number {
    const { left, top } = currentTarget.getBoundingClientRect();
    return upright ? clientX - left : clientY - top;
  }

  function press(event: KeyboardEvent) {
    const [back, on] = upright ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const now = shareAt(event.currentTarget, upright);
    const next = { [back]: now - KEY_STEP, [on]: now + KEY_STEP, Home: 0, End: 100 }[event.key];
    if (event.altKey || event.metaKey) return;
    if (event.key === 'Enter') setShare(null);
    else if (next === undefined) return;
    else choose(next);
    event.preventDefault();
  }

  return (
    <div
      ref={ref}
      className="divider"
      role="separator"
      aria-label={label}
      aria-orientation={upright ? 'vertical' : 'horizontal'}
      aria-valuenow={shown}
      title="Drag to resize, or double-click to reset"
      tabIndex={0}
      data-held={grip === null ? undefined : true}
      onKeyDown={press}
      onDoubleClick={() => setShare(null)}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setGrip(depth(event));
      }}
      onPointerMove={(event) => {
        if (grip !== null) choose(shareAt(event.currentTarget, upright, depth(event) - grip));
      }}
      onLostPointerCapture={() => setGrip(null)}
    />
  );
}
