export const DEFAULT_SECONDS = 10;
const MAX_STATES = 1_000_000;
export const MAX_ARCS = 4_000_000;

const STEPS_BETWEEN_CHECKS = 4096;

/** No exact answer could be found within a limit. */
export class LimitError extends Error {
  /** The name of what was being worked on, such as a constraint. */
  culprit?: string;

  /** @param limit what was passed, in words that can follow "the limit of" */
  constructor(
    readonly limit: string,
    public advice?: string,
  ) {
    super(`The limit of ${limit} was reached.`);
  }
}

/** There is no answer, however much work is allowed. Its message is written for the user. */
export class NoAnswer extends Error {
  constructor(
    message: string,
    readonly culprit: string,
  ) {
    super(message);
  }
}

/** Ends advice as a sentence, with the work budget if more time could help. */
export function adviceFor({ limit }: LimitError, advice: string): string {
  return `${advice}${limit.includes('second') ? ', or raise the work budget' : ''}.`;
}

export const MEMORY = 'what fits in memory';

/** Called now and then during work. It may throw to end the work, or hold it and say for how many milliseconds. */
export type Watch = () => number;

/** The one meter that every loop that can grow reports to. A step is about the work of making one arc. */
export class Budget {
  /** All the steps ever spent. */
  steps = 0;
  private nextCheck = 0;
  private lastStep = Infinity;
  private deadline = Infinity;

  constructor(
    public seconds = DEFAULT_SECONDS,
    private readonly watch?: Watch,
  ) {
    this.restart(seconds);
  }

  restart(seconds = this.seconds): void {
    this.seconds = seconds;
    this.deadline = Date.now() + seconds * 1000;
  }

  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps < this.nextCheck) return;
    if (this.steps > this.lastStep) throw new LimitError('the work set aside for this step');
    if (Date.now() > this.deadline) {
      throw new LimitError(`${this.seconds} ${this.seconds === 1 ? 'second' : 'seconds'} of work`);
    }
    this.deadline += this.watch?.() ?? 0;
    this.nextCheck = this.steps + STEPS_BETWEEN_CHECKS;
  }

  /** Refuses a structure that would not fit in memory. */
  checkSize(states: number, arcs: number): void {
    if (states > MAX_STATES) throw new LimitError(`${MAX_STATES.toLocaleString('en')} states`);
    if (arcs > MAX_ARCS) throw new LimitError(`${MAX_ARCS.toLocaleString('en')} arcs`);
  }

  /** Runs work that an answer can do without, and gives up on it at any limit or after so many steps. */
  attempt<T>(steps: number, work: () => T): T | undefined {
    const outer = this.lastStep;
    this.lastStep = Math.min(outer, this.steps + steps);
    this.nextCheck = Math.min(this.nextCheck, this.lastStep);
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    } finally {
      this.lastStep = outer;
    }
  }

  /** As `attempt`, with the clock stopped, so that what comes of it does not depend on the machine. */
  attemptUntimed<T>(steps: number, work: () => T): T | undefined {
    const left = this.deadline - Date.now();
    this.deadline = Infinity;
    try {
      return this.attempt(steps, work);
    } finally {
      this.deadline = Date.now() + left;
    }
  }

  /** As `attempt`, but it also gives up while half the time is left, for the work that must follow it. */
  attemptEarly<T>(steps: number, work: () => T): T | undefined {
    const reserve = this.seconds * 500;
    this.deadline -= reserve;
    try {
      return this.attempt(steps, work);
    } finally {
      this.deadline += reserve;
    }
  }
}

/** Runs `work`, and names the culprit of any limit that it reaches, unless inner work has named one. */
export function blaming<T>(culprit: string, work: () => T, advice?: string): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) {
      error.culprit ??= culprit;
      if (advice) error.advice ??= adviceFor(error, advice);
    }
    throw error;
  }
}

/** So many steps under the usual budget, and more in proportion when the user has raised it. */
export function allowance(budget: Budget, steps: number): number {
  return steps * Math.max(1, budget.seconds / DEFAULT_SECONDS);
}
