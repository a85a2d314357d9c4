import { startTransition } from 'react';
import type { Answer, Args, QueryName } from '../../engine';
import type { Failure, Progress, Source } from '../../engine/protocol';
import { beginActivity } from '../store/activities';
import type { EngineClient } from './client';

const LONG_MS = 600;

export interface News<T, Part> {
  value?: T;
  part?: Part;
  failure?: Failure;
  progress?: Progress;
  settled?: boolean;
}

/** For an answer that comes in parts. It must be one object for all renders. */
export interface Streaming<Part, T> {
  doing: string;
  stopped: string;
  /** What the answer depends on in a text. It is asked for again only when this changes. */
  essence(text: string): string;
  gather(soFar: Part | undefined, partial: unknown): Part | undefined;
  /** Makes whole an answer that does not repeat its parts, since a large message would hold up the page. */
  complete?(parts: Part, answer: T): T;
}

/** Puts a question as an activity that can be stopped, and tells of each step towards its answer. */
export function follow<N extends QueryName, Part>(
  engine: EngineClient,
  { name, source, args }: { name: N; source: Source; args: Args<N> },
  { doing, stopped, gather, complete }: Streaming<Part, Answer<N>>,
  { tell, onLong }: { tell(news: News<Answer<N>, Part>): void; onLong(): void },
): { stop(): void; end(): void } {
  const controller = new AbortController();
  const activity = beginActivity(doing, stop);
  let part: Part | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function onStart() {
    // A question whose worker died starts afresh.
    part = undefined;
    timer ??= setTimeout(onLong, LONG_MS);
  }
  function end() {
    clearTimeout(timer);
    controller.abort();
    activity.end();
  }
  function settle(news: News<Answer<N>, Part>) {
    if (!controller.signal.aborted) tell({ value: undefined, ...news, settled: true });
    end();
  }
  function stop() {
    settle({ part, failure: { kind: 'limit', message: stopped } });
  }
  // As a transition, a view is drawn in slices that give way to keys and to the tableau.
  function onProgress({ partial, ...progress }: Progress) {
    activity.report(progress);
    if (partial !== undefined) part = gather(part, partial);
    startTransition(() => tell({ part, progress }));
  }
  const whole = (answer: Answer<N>) => (part && complete ? complete(part, answer) : answer);
  void engine
    .ask(name, source, args, { signal: controller.signal, onStart, onProgress })
    .then((outcome) =>
      startTransition(() =>
        settle(outcome.ok ? { value: whole(outcome.value) } : { part, failure: outcome.failure }),
      ),
    );
  return { stop, end };
}
