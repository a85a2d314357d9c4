import { startTransition, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Answer, Args, QueryName } from '../../engine';
import type { Failure, Progress, Source } from '../../engine/protocol';
import { useStore } from '../store';
import { beginActivity } from '../store/activities';
import type { EngineClient } from './client';
import { longEngine, quickEngine } from './engines';

export interface Query<T, Part = unknown> {
  /** The latest answer, which stands while the next is pending. A failure clears it. */
  value: T | undefined;
  /** What has been gathered of an answer that has not come. A failure leaves it. */
  part: Part | undefined;
  failure: Failure | undefined;
  pending: boolean;
  progress: Progress | undefined;
  stop(): void;
  retry(): void;
}

interface Reply<T, Part> {
  /** Identifies the asking that this replies to. */
  to?: object;
  value?: T;
  part?: Part;
  failure?: Failure;
  progress?: Progress;
  settled?: boolean;
}

/** For an answer that comes in parts. It must be one object for all renders. */
export interface Streaming<Part> {
  doing: string;
  stopped: string;
  /** What the answer depends on in a text. It is asked for again only when this changes. */
  essence(text: string): string;
  gather(soFar: Part | undefined, partial: unknown): Part | undefined;
}

interface Options<Part> {
  long?: boolean;
  enabled?: boolean;
  streaming?: Streaming<Part>;
}

/** A question that keeps the quick worker for longer is moved to the other, as are those that follow it. */
const QUICK_MS = 600;

const WHOLE: Streaming<never> = {
  doing: 'Working out the view',
  stopped: 'Stopped before an answer was found.',
  essence: (text) => text,
  gather: () => undefined,
};

/** Asks the engine about the last sound text, and again whenever that or `args` changes. `args` must be JSON. */
export function useQuery<N extends QueryName, Part = never>(
  name: N,
  args: Args<N>,
  { long = false, enabled = true, streaming = WHOLE }: Options<Part> = {},
): Query<Answer<N>, Part> {
  const text = useStore((state) => (enabled && !state.paused ? state.sound?.text : undefined));
  const essence = useMemo(() => (text === undefined ? text : streaming.essence(text)), [text, streaming]);
  const seconds = useStore((state) => state.seconds);
  const [attempt, setAttempt] = useState(0);
  const [reply, setReply] = useState<Reply<Answer<N>, Part>>({});
  const [provedLong, setProvedLong] = useState(false);
  const engine = long || provedLong ? longEngine : quickEngine;
  const stopLatest = useRef(() => {});
  const json = JSON.stringify(args);
  const asking = useMemo(
    () => (essence === undefined ? undefined : { name, essence, seconds, json, attempt }),
    [name, essence, seconds, json, attempt],
  );

  useEffect(() => {
    const { sound } = useStore.getState();
    if (!asking || !sound) return undefined;
    const timer = engine === quickEngine ? setTimeout(() => setProvedLong(true), QUICK_MS) : undefined;
    const question = { name: asking.name, source: { text: sound.text, seconds: asking.seconds } };
    const following = follow<N, Part>(
      engine,
      question,
      JSON.parse(asking.json) as Args<N>,
      streaming,
      (news) => {
        if (news.settled) clearTimeout(timer);
        setReply(({ value }) => ({ value, ...news, to: asking }));
      },
    );
    stopLatest.current = following.stop;
    return () => {
      clearTimeout(timer);
      following.end();
    };
  }, [asking, engine, streaming]);

  const current = asking && reply.to === asking ? reply : {};
  return {
    value: reply.value,
    part: current.part,
    failure: current.failure,
    pending: asking !== undefined && !current.settled,
    progress: current.progress,
    stop: useCallback(() => stopLatest.current(), []),
    retry: useCallback(() => setAttempt((count) => count + 1), []),
  };
}

/** Puts a question as an activity that can be stopped, and tells of each step towards its answer. */
function follow<N extends QueryName, Part>(
  engine: EngineClient,
  { name, source }: { name: N; source: Source },
  args: Args<N>,
  { doing, stopped, gather }: Streaming<Part>,
  tell: (news: Reply<Answer<N>, Part>) => void,
): { stop(): void; end(): void } {
  const controller = new AbortController();
  const activity = beginActivity(doing, stop);
  let part: Part | undefined;
  function end() {
    controller.abort();
    activity.end();
  }
  function settle(news: Reply<Answer<N>, Part>) {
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
  void engine
    .ask(name, source, args, { signal: controller.signal, onProgress })
    .then((outcome) =>
      startTransition(() =>
        settle(outcome.ok ? { value: outcome.value } : { part, failure: outcome.failure }),
      ),
    );
  return { stop, end };
}
