import { expose } from 'comlink';
import type { Args, QueryName } from '../../engine';
import type { Outcome, Progress, Source } from '../../engine/protocol';
import { obey } from './reins';

let reins: Int32Array | undefined;

// Fetched apart, so that no later chunk imports from this one: Safari would then run it a second time.
const engine = import('../../engine/gradual').then(({ createGradualEngine }) =>
  createGradualEngine(() => obey(reins)),
);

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

  async ask(name: QueryName, source: Source, args: unknown, cell?: Int32Array): Promise<Outcome<unknown>> {
    reins = cell;
    return (await engine).ask(name, source, args as Args<QueryName>, report);
  },
};

export type WorkerApi = typeof api;

expose(api);
