// Whatever the first tableau does not need is fetched after it, so that it has the network to itself.
import { useStore, type State } from '../store';
import { resultsCame } from '../store/selectors';
import { afterPaint } from '../ui/afterPaint';

/** A search that takes longer than this holds up the rest of the page no more. */
const PATIENCE_MS = 3000;

export function until(holds: (state: State) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = useStore.subscribe(check);
    check(useStore.getState());
    function check(state: State) {
      if (!holds(state)) return;
      unsubscribe();
      resolve();
    }
  });
}

let arriving: Promise<void> | undefined;

/** Settles once the first results are on the screen, or are not to be waited for. */
export function arrival(): Promise<void> {
  return (arriving ??= new Promise((resolve) => {
    void until(resultsCame).then(() => afterPaint(resolve));
    void until(({ described }) => described !== null).then(() => setTimeout(resolve, PATIENCE_MS));
  }));
}
