// Puts questions to a worker one at a time. One that is overtaken is interrupted. If the worker goes on with it, or
// overruns its time, it is ended, and a new worker takes the next.
import { DEFAULT_SECONDS } from '../../util/budget';
import type { Answer, Args, QueryName } from '../../engine';
import type { Outcome, Progress, Source } from '../../engine/protocol';
import type { Connection, Question } from './connection';

export interface AskOptions {
  /** Aborting drops the question: its promise never settles. */
  signal?: AbortSignal;
  /** Called when its turn has come. */
  onStart?: () => void;
  onProgress?: (progress: Progress) => void;
}

interface Job extends Question, AskOptions {
  settle(outcome: Outcome<unknown>): void;
  retried?: boolean;
}

/** An overtaken question may run on for this long, since a new worker starts with empty caches. */
const OVERTAKEN_MS = 300;
/** The engine keeps its own budget and says what grew, so it is given the time to say so. */
const OVERRUN_SECONDS = 2;
const FETCHING_MS = 120_000;

const limit = (message: string): Outcome<never> => ({ ok: false, failure: { kind: 'limit', message } });

export class EngineClient {
  private connection: Connection | null = null;
  private running: Job | null = null;
  private waiting: Job[] = [];
  private deadline?: ReturnType<typeof setTimeout>;

  /** @param goAhead is awaited before each question is put */
  constructor(
    private readonly connect: (onDeath: () => void) => Connection,
    private readonly goAhead?: () => Promise<void>,
  ) {}

  ask<N extends QueryName>(
    name: N,
    source: Source,
    args: Args<N>,
    options: AskOptions = {},
  ): Promise<Outcome<Answer<N>>> {
    return new Promise((resolve) => {
      const drop = () => this.drop(job);
      const settle = (outcome: Outcome<unknown>) => {
        options.signal?.removeEventListener('abort', drop);
        if (!options.signal?.aborted) resolve(outcome as Outcome<Answer<N>>);
      };
      const job: Job = { name, source, args, ...options, settle };
      options.signal?.addEventListener('abort', drop);
      this.waiting.push(job);
      this.advance();
    });
  }

  /** Starts the worker, if there is none. */
  start(): Connection {
    if (this.connection) return this.connection;
    const connection = this.connect(() => {
      if (this.connection === connection) this.recover();
    });
    return (this.connection = connection);
  }

  /** Holds the question in hand until the go-ahead is given again. */
  async giveWay(): Promise<void> {
    const { running: job, connection } = this;
    if (!job || !connection || job.signal?.aborted || this.deadline === undefined) return;
    connection.cancellation.hold(true);
    this.watch(job);
    await this.goAhead?.();
    connection.cancellation.hold(false);
  }

  private advance() {
    if (this.running) return;
    this.waiting = this.waiting.filter((job) => !job.signal?.aborted);
    this.running = this.waiting.shift() ?? null;
    if (this.running) void this.run(this.running, this.start());
  }

  private async run(job: Job, connection: Connection) {
    await connection.ready;
    if (this.goAhead) await this.goAhead();
    if (this.connection !== connection) return;
    if (job.signal?.aborted) return this.finish();
    job.onStart?.();
    this.watch(job);
    const outcome = await connection
      .ask(
        job,
        (progress) => this.hear(job, progress),
        (isFetching) => this.allowForFetching(job, isFetching),
      )
      .catch((error: unknown) =>
        limit(`Winnow failed at this, through no fault of yours (${String(error)}).`),
      );
    if (this.connection === connection) this.finish(outcome);
  }

  private hear(job: Job, progress: Progress) {
    if (job.signal?.aborted) return;
    this.watch(job);
    job.onProgress?.(progress);
  }

  /** The time that the worker's code takes to arrive is not the search's. */
  private allowForFetching(job: Job, isFetching: boolean) {
    if (job.signal?.aborted) return;
    if (!isFetching) return this.watch(job);
    this.endWorkerIn(
      FETCHING_MS,
      limit('A part of Winnow did not arrive. Check the connection, and try again.'),
    );
  }

  private watch({ source: { seconds = DEFAULT_SECONDS } }: Job) {
    const message = `No answer was found within ${seconds} seconds, so the search was stopped.`;
    this.endWorkerIn((seconds + OVERRUN_SECONDS) * 1000, limit(message));
  }

  private drop(job: Job) {
    if (this.running !== job || this.deadline === undefined) return;
    this.connection?.cancellation.interrupt();
    this.endWorkerIn(OVERTAKEN_MS);
  }

  private endWorkerIn(ms: number, outcome?: Outcome<never>) {
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => {
      this.endWorker();
      this.finish(outcome);
    }, ms);
  }

  /** A question that was in hand when its worker died gets one more try. */
  private recover() {
    this.endWorker();
    const job = this.running;
    if (job && !job.retried) {
      job.retried = true;
      this.waiting.unshift(job);
      return this.finish();
    }
    this.finish(
      limit('The search could not be run: it may have used up the memory, or Winnow did not load in full.'),
    );
  }

  private endWorker() {
    this.connection?.end();
    this.connection = null;
  }

  private finish(outcome?: Outcome<unknown>) {
    clearTimeout(this.deadline);
    this.deadline = undefined;
    if (outcome) this.running?.settle(outcome);
    this.running = null;
    this.advance();
  }
}
