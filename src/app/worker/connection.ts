import { wrap } from 'comlink';
import type { QueryName } from '../../engine';
import type { Outcome, Progress, Source } from '../../engine/protocol';
import { randomId } from '../randomId';
import type { WorkerApi } from './engine.worker';

export interface Question {
  name: QueryName;
  source: Source;
  args: unknown;
}

/** One worker. Calls to a dead one never settle. */
export interface Connection {
  ready: Promise<void>;
  ask(question: Question, onProgress: (progress: Progress) => void): Promise<Outcome<unknown>>;
  /** Makes the question in hand fail soon. It does nothing where the browser shares no memory with workers. */
  interrupt(): void;
  end(): void;
}

export function connect(onDeath: () => void): Connection {
  const worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
  const remote = wrap<WorkerApi>(worker);
  const lock = `winnow.worker.${randomId()}`;
  const flag = self.crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  let listener: (progress: Progress) => void;
  worker.addEventListener('error', onDeath);
  worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Progress }>) => {
    if (data.progress) listener(data.progress);
  });
  return {
    ready: remote.holdLock(lock).then((holdsLock) => {
      if (holdsLock) void navigator.locks.request(lock, onDeath);
    }),
    ask({ name, source, args }, onProgress) {
      listener = onProgress;
      flag?.fill(0);
      return remote.ask(name, source, args, flag);
    },
    interrupt: () => flag?.fill(1),
    end: () => worker.terminate(),
  };
}
