// Node ends with a stack trace when its heap is full, so a search is refused just before that.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { LimitError, MEMORY, type Watch } from '../util/budget';

/** Shares of the heap. The rest is room for a large array to grow. */
const WORTH_COLLECTING = 0.78;
const FULL = 0.68;

const ADVICE =
  'Simplify the analysis, ask for fewer forms with --limit, ' +
  'or allow more memory by setting NODE_OPTIONS=--max-old-space-size=8192.';

function usedShare(): number {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used / limit;
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}

export const watchMemory: Watch = () => {
  if (usedShare() > WORTH_COLLECTING) {
    collectGarbage();
    if (usedShare() > FULL) throw new LimitError(MEMORY, ADVICE);
  }
  return 0;
};
