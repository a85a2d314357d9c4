import { shallow } from 'zustand/shallow';
import { useStore, type State } from '../store';

const checks = new Set<() => void>();
let held = false;

/** While Monaco's text lags behind the store's, what the store says of it would land in the wrong places. */
export function holdWatchers(hold: boolean): void {
  held = hold;
  if (!hold) checks.forEach((check) => queueMicrotask(check));
}

/**
 * Calls `react` now, and after any of the chosen values changes. The call waits for the present task's
 * other work, since the store often changes in the middle of an edit, when Monaco's model is not yet settled.
 */
export function watch(choose: (state: State) => unknown[], react: (state: State) => void): () => void {
  let seen: unknown[] | undefined;

  function check() {
    if (held || !checks.has(check)) return;
    const state = useStore.getState();
    const chosen = choose(state);
    if (shallow(seen, chosen)) return;
    seen = chosen;
    react(state);
  }

  checks.add(check);
  check();
  const unsubscribe = useStore.subscribe(() => queueMicrotask(check));
  return () => {
    checks.delete(check);
    unsubscribe();
  };
}
