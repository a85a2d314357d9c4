import { wrap } from 'comlink';
import type { QueryName } from '../../engine';
import type { Outcome, Progress, Source } from '../../engine/protocol';
import { randomId } from '../randomId';
import type { WorkerApi } from './engine.worker';
import { Reins } from './reins';

export interface Question {
  name: QueryName;
  source: Source;
  args: unknown;
}

/** One worker. Calls to a dead one never settle. */
export interface Connection {
  ready: Promise<void>;
  ask(question: Question, onProgress: (progress: Progress) => void): Promise<Outcome<unknown>>;
  reins: Pick<Reins, 'hold' | 'interrupt'>;
  end(): void;
}

export function connect(onDeath: () => void): Connection {
  const worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
  const remote = wrap<WorkerApi>(worker);
  const lock = `winnow.worker.${randomId()}`;
  const reins = new Reins();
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
      reins.begin();
      return remote.ask(name, source, args, reins.cell);
    },
    reins,
    end: () => worker.terminate(),
  };
}
