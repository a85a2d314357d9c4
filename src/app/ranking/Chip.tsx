import { useDraggable, useDroppable } from '@dnd-kit/core';
import { memo, useRef, type KeyboardEvent, type PointerEvent } from 'react';
import type { Comparison } from '../../language/analysis';
import { useStore } from '../store';
import { ConstraintName } from '../ui/ConstraintName';
import { Icon } from '../ui/Icon';
import { MenuButton } from '../ui/MenuButton';
import { chipMenu, constraintOf, type Bar } from './chipMenu';
import type { Slot } from './dropping';
import { join, move, step, stratumOf, termName, type Target, type Term } from './moves';

export const KEYS_HINT = 'ranking-keys';

export const chipId = (term: Term): string => `chip:${term[0]}`;

export interface ChipProps {
  /** One function for all renders. */
  bar(): Bar;
  term: Term;
  description?: string;
  comparison?: Comparison;
  /** None for a constraint that is left out. */
  slot?: Slot;
  /** Where a chip that is held over this one would land. */
  side?: Target['side'];
}

function targetOfKey(
  { key, shiftKey }: KeyboardEvent,
  { ranking }: Bar,
  term: Term,
): Target | null | undefined {
  if (key === 'ArrowLeft' || key === 'ArrowRight')
    return (shiftKey ? join : step)(ranking, term, key === 'ArrowLeft' ? -1 : 1);
  if (key === 'Delete' || key === 'Backspace') return stratumOf(ranking, term) < 0 ? null : { side: 'out' };
  return undefined;
}

/** A long ranking is asked to render at every key, and few of its chips change. */
const looksTheSame = (a: object, b: object): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A chip, and the sign that follows it. */
export const RankedChip = memo(function RankedChip({
  isLowest,
  ...chip
}: ChipProps & { slot: Slot; isLowest: boolean }) {
  const { stratum, last } = chip.slot;
  return (
    <li data-stratum={stratum}>
      <Chip {...chip} />
      {!last && (
        <span className="unranked" role="img" aria-label="unranked with">
          ,
        </span>
      )}
      {last && !isLowest && <Icon name="dominates" label="dominates" />}
    </li>
  );
}, looksTheSame);

export function Chip({ bar, term, description, comparison, slot, side }: ChipProps) {
  const id = chipId(term);
  const drag = useDraggable({ id, data: { term } });
  const { setNodeRef } = useDroppable({ id, data: slot, disabled: !slot });
  const { setHighlight } = useStore.getState();
  const menuOnTap = useRef<HTMLElement | null>(null);

  /** A finger cannot hit the small arrow, so a tap anywhere opens the menu. One on an open menu's chip only shuts it. */
  function noteTap({ pointerType, currentTarget }: PointerEvent) {
    menuOnTap.current =
      pointerType === 'mouse' ? null : currentTarget.querySelector('.chip-menu[aria-expanded=false]');
  }

  function onKeyDown(event: KeyboardEvent) {
    const target = event.altKey || event.metaKey ? undefined : targetOfKey(event, bar(), term);
    if (target !== undefined) event.preventDefault();
    if (target) bar().rerank(move(bar().ranking, term, target));
  }

  return (
    <span
      ref={setNodeRef}
      className="chip"
      data-constraint={termName(term)}
      data-dragging={drag.isDragging || undefined}
      data-drop={side}
      onPointerDown={noteTap}
      onPointerEnter={() => setHighlight(constraintOf(bar(), term[0])?.span ?? null)}
      onPointerLeave={() => setHighlight(null)}
    >
      <button
        ref={drag.setNodeRef}
        className="chip-handle"
        title={description || undefined}
        aria-describedby={KEYS_HINT}
        {...drag.listeners}
        onKeyDown={onKeyDown}
        onClick={({ detail }) => detail > 0 && menuOnTap.current?.click()}
      >
        <ChipFace term={term} comparison={comparison} />
      </button>
      <MenuButton
        label={`Options for ${termName(term)}`}
        className="chip-menu"
        groups={() => chipMenu(bar(), term)}
      >
        <Icon name="down" />
      </MenuButton>
    </span>
  );
}

export function ChipFace({ term, comparison }: { term: Term; comparison?: Comparison }) {
  return (
    <>
      <Icon name="grip" />
      <ConstraintName name={termName(term)} />
      {comparison?.by === 'at most' && <small>≤{comparison.bound}</small>}
      {comparison?.by === 'left-to-right' && <Icon name="rightward" label="left to right" />}
      {comparison?.by === 'right-to-left' && <Icon name="leftward" label="right to left" />}
    </>
  );
}
