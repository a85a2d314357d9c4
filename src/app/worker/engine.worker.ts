import { expose } from 'comlink';
import type { Args, QueryName } from '../../engine';
import type { Outcome, Progress, Source } from '../../engine/protocol';

class Interrupted extends Error {}

let interruption: Int32Array | undefined;

function watch() {
  if (interruption && Atomics.load(interruption, 0)) throw new Interrupted();
}

// Fetched apart, so that no later chunk imports from this one: Safari would then run it a second time.
const engine = import('../../engine/gradual').then(({ createGradualEngine }) => createGradualEngine(watch));

/** Progress shares the port of the answers, so that none arrives after its answer. */
function report(progress: Progress) {
  postMessage({ progress });
}

const api = {
  /** Takes a lock for life, so that the page learns of this worker's death by being granted it. */
  holdLock(name: string): Promise<boolean> {
    return new Promise((held) => {
      if (!('locks' in navigator)) return held(false);
      navigator.locks.request(name, () => new Promise(() => held(true))).catch(() => held(false));
    });
  },

  /** @param flag shared memory, which ends the work with an error once it is set */
  async ask(name: QueryName, source: Source, args: unknown, flag?: Int32Array): Promise<Outcome<unknown>> {
    interruption = flag;
    return (await engine).ask(name, source, args as Args<QueryName>, report);
  },
};

export type WorkerApi = typeof api;

expose(api);
