// The keyboard, and a presenter's remote control, in present mode.
import { useEffect, useEffectEvent, type MouseEvent } from 'react';
import { withinInputs } from '../session/comparing';
import { useStore } from '../store';

/** By the value of `KeyboardEvent.key`, in lower case. */
export type Keys = Record<string, (() => void) | undefined>;

const OWN_KEYS = 'input, select, textarea, dialog, [role="menu"]';
const MOVING_KEYS = /^(arrow|page| )/;

function belongsElsewhere(key: string, target: EventTarget | null): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(OWN_KEYS)) return true;
  if (target.closest('.stage-views, .stage-side')) return MOVING_KEYS.test(key);
  return key === ' ' && target.matches('button:not(.chip-handle)');
}

export function useKeys(keys: Keys) {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    const action = keys[key];
    if (!action || belongsElsewhere(key, event.target)) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

export function stepInput(by: -1 | 1) {
  const { sound, selectedInput, selectInput } = useStore.getState();
  if (sound) selectInput(withinInputs(selectedInput + by, sound.summary));
}

/** Each digit gives the focus to the constraint in that place, whose own keys then move it. */
export const CONSTRAINT_KEYS: Keys = Object.fromEntries(
  [...'1234567890'].map((digit, index) => [
    digit,
    () => document.querySelectorAll<HTMLElement>('.stage .chip-handle')[index]?.focus(),
  ]),
);

/** A button that was clicked lets go of the focus, so that the space bar reveals and does not press it again. */
export function releaseFocus({ detail, target, currentTarget }: MouseEvent<HTMLElement>) {
  const clicked = detail > 0 && target instanceof Element && currentTarget.contains(target);
  if (clicked && target.closest('button') && !target.closest('.chip, .stage-views, dialog'))
    currentTarget.focus();
}
