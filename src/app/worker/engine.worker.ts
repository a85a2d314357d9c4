import { expose } from 'comlink';
import type { Args, QueryName } from '../../engine';
import type { GradualEngine } from '../../engine/gradual';
import type { Outcome, Progress, Source } from '../../engine/protocol';
import { obey } from './cancellation';

let cancellation: Int32Array | undefined;
let engine: GradualEngine | undefined;

// Fetched apart, so that no later chunk imports from this one: Safari would then run it a second time.
const comingEngine = import('../../engine/gradual').then(({ createGradualEngine }) =>
  createGradualEngine(() => obey(cancellation), fetching),
);
// The first question reports a failure, and it may come after one.
comingEngine.catch(() => {});

/** What is told before an answer. It shares the port of the answers, so that none arrives after its answer. */
export interface Interim {
  progress?: Progress;
  isFetching?: boolean;
  /** A worker may never ask again for code that it failed to fetch, so it must then be replaced. */
  isLost?: boolean;
}

function tell(interim: Interim) {
  postMessage(interim);
}

function fetching<T>(code: Promise<T>): Promise<T> {
  tell({ isFetching: true });
  void code.then(
    () => tell({ isFetching: false }),
    () => tell({ isLost: true }),
  );
  return code;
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
    cancellation = cell;
    engine ??= await fetching(comingEngine);
    return engine.ask(name, source, args as Args<QueryName>, (progress) => tell({ progress }));
  },
};

export type WorkerApi = typeof api;

expose(api);
