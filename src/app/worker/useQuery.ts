import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Answer, Args, QueryName } from '../../engine';
import type { Failure, Progress } from '../../engine/protocol';
import { useStore } from '../store';
import { longEngine, quickEngine } from './engines';
import { follow, type News, type Streaming } from './follow';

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

interface Reply<T, Part> extends News<T, Part> {
  /** Identifies the asking that this replies to. */
  to?: object;
}

interface Options<Part, T> {
  long?: boolean;
  enabled?: boolean;
  streaming?: Streaming<Part, T>;
}

const WHOLE: Omit<Streaming<never, never>, 'complete'> = {
  doing: 'Working out the view',
  stopped: 'Stopped before an answer was found.',
  essence: (text) => text,
  gather: () => undefined,
};

/** Asks the engine about the last sound text, and again whenever that or `args` changes. `args` must be JSON. */
export function useQuery<N extends QueryName, Part = never>(
  name: N,
  args: Args<N>,
  { long = false, enabled = true, streaming = WHOLE }: Options<Part, Answer<N>> = {},
): Query<Answer<N>, Part> {
  const text = useStore((state) => (enabled && !state.paused ? state.sound?.text : undefined));
  const essence = useMemo(() => (text === undefined ? text : streaming.essence(text)), [text, streaming]);
  const seconds = useStore((state) => state.seconds);
  const [attempt, setAttempt] = useState(0);
  const [reply, setReply] = useState<Reply<Answer<N>, Part>>({});
  const [provedLong, setProvedLong] = useState(false);
  // A question that keeps the quick worker for long is moved to the other, as are those that follow it.
  const engine = long || provedLong ? longEngine : quickEngine;
  const stopLatest = useRef(() => {});
  const json = JSON.stringify(args);
  const asking = useMemo(
    () => (essence === undefined ? undefined : { name, essence, seconds, json, attempt }),
    [name, essence, seconds, json, attempt],
  );

  // A question about one input has the tableau's work to do, which two workers should not do at once.
  const isAboutInput = Object.hasOwn(args as object, 'input');
  const isEarly = useStore((state) => isAboutInput && state.tableauText !== state.sound?.text);

  useEffect(() => {
    const { sound } = useStore.getState();
    if (!asking || !sound || isEarly) return undefined;
    const question = {
      name: asking.name,
      source: { text: sound.text, seconds: asking.seconds },
      args: JSON.parse(asking.json) as Args<N>,
    };
    const following = follow<N, Part>(engine, question, streaming, {
      tell: (news) => setReply(({ value }) => ({ value, ...news, to: asking })),
      onLong: () => setProvedLong(true),
    });
    stopLatest.current = following.stop;
    return following.end;
  }, [asking, engine, streaming, isEarly]);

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
