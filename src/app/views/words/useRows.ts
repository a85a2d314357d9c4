// The rows of a word list as their answers come in. What has been found stays when the work is stopped, and the work
// can go on from there. A change to the analysis starts it again, so old answers never stand among new ones.
import { useEffect, useMemo } from 'react';
import { create } from 'zustand';
import type { Failure, Outcome, Progress } from '../../../engine/protocol';
import type { ListedWord } from '../../../formats/word-list';
import { counted } from '../../../language/text';
import type { Verdict } from '../../../theory/results';
import { useStore } from '../../store';
import { beginActivity } from '../../store/activities';
import { longEngine } from '../../worker/engines';
import { answeredRow, pendingRow, type WordRow } from './rows';

const BATCH = 2000;

interface Job {
  /** Absent while the page computes nothing. */
  text?: string;
  seconds: number;
  words: ListedWord[];
  rows: WordRow[];
  /** The rows before this one have their answers. */
  done: number;
  stopped?: boolean;
  failure?: Failure;
}

export interface Rows extends Pick<Job, 'rows' | 'done' | 'failure'> {
  /** Present while the work goes on. */
  progress?: Progress;
  stop(): void;
  resume(): void;
}

/** Kept outside the view, so that a look at another view loses no work. */
const useLatest = create<{ job?: Job }>(() => ({}));

function setJob(job: Job) {
  useLatest.setState({ job });
}

function stop() {
  useLatest.setState(({ job }) => ({ job: job && { ...job, stopped: true } }));
}

function withAnswers(job: Job, answers: Outcome<Verdict>[]): Job {
  const rows = job.rows.slice();
  answers.forEach((answer, at) => (rows[job.done + at] = answeredRow(rows[job.done + at], answer)));
  return { ...job, rows, done: job.done + answers.length };
}

function progressOf(done: number, total: number): Progress {
  return { message: `${done.toLocaleString('en')} of ${counted(total, 'word')}`, fraction: done / total };
}

export function useRows(words: ListedWord[]): Rows {
  const text = useStore((state) => (state.paused ? undefined : state.sound?.text));
  const seconds = useStore((state) => state.seconds);
  const blank = useMemo(() => words.map(pendingRow), [words]);
  const fresh = useMemo(
    (): Job => ({ text, seconds, words, rows: blank, done: 0 }),
    [text, seconds, words, blank],
  );
  const latest = useLatest((state) => state.job);
  const job = latest?.words === words && latest.text === text && latest.seconds === seconds ? latest : fresh;
  const running = text !== undefined && job.done < words.length && !job.stopped && !job.failure;

  useEffect(() => {
    setJob(job);
    if (!running) return undefined;
    const controller = new AbortController();
    const batch = job.words.slice(job.done, job.done + BATCH).map((word) => word.text);
    void longEngine
      .ask('verdicts', { text, seconds }, { words: batch }, { signal: controller.signal })
      .then((outcome) => {
        if (useLatest.getState().job !== job) return;
        setJob(outcome.ok ? withAnswers(job, outcome.value) : { ...job, failure: outcome.failure });
      });
    return () => controller.abort();
  }, [job, running, text, seconds]);

  useEffect(() => (running ? beginActivity('Evaluating the word list', stop).end : undefined), [running]);

  return {
    rows: job.rows,
    done: job.done,
    failure: job.failure,
    progress: running ? progressOf(job.done, words.length) : undefined,
    stop,
    resume: () => setJob({ ...job, stopped: false, failure: undefined }),
  };
}
