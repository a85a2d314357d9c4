import { wrap } from 'comlink';
import type { QueryName } from '../../engine';
import type { Outcome, Progress, Source } from '../../engine/protocol';
import { randomId } from '../randomId';
import type { Interim, WorkerApi } from './engine.worker';
import { CancellationFlag } from './cancellation';

export interface Question {
  name: QueryName;
  source: Source;
  args: unknown;
}

/** One worker. Calls to a dead one never settle. */
export interface Connection {
  ready: Promise<void>;
  ask(
    question: Question,
    onProgress: (progress: Progress) => void,
    onFetching: (isFetching: boolean) => void,
  ): Promise<Outcome<unknown>>;
  cancellation: Pick<CancellationFlag, 'hold' | 'interrupt'>;
  end(): void;
}

export function connect(onDeath: () => void): Connection {
  const worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
  const remote = wrap<WorkerApi>(worker);
  const lock = `winnow.worker.${randomId()}`;
  const cancellation = new CancellationFlag();
  let listener: ((interim: Interim) => void) | undefined;
  worker.addEventListener('error', onDeath);
  worker.addEventListener('message', ({ data }: MessageEvent<Interim>) => listener?.(data));
  return {
    ready: remote.holdLock(lock).then((holdsLock) => {
      if (holdsLock) void navigator.locks.request(lock, onDeath);
    }),
    ask({ name, source, args }, onProgress, onFetching) {
      listener = ({ progress, isFetching, isLost }) => {
        if (isLost) onDeath();
        if (progress) onProgress(progress);
        if (isFetching !== undefined) onFetching(isFetching);
      };
      cancellation.begin();
      return remote.ask(name, source, args, cancellation.cell);
    },
    cancellation,
    end: () => worker.terminate(),
  };
}
