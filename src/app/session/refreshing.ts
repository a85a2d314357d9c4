// One question to the engine, whose answers come in turn. The worker never waits for the page between them, and
// no view's question can come before the tableau.
import { shallow } from 'zustand/shallow';
import type { Args } from '../../engine';
import type { Outcome, Source, Summary } from '../../engine/protocol';
import type { Refreshed } from '../../engine/queries/evaluate';
import type { Tableau, Verdict } from '../../theory/results';
import type { EngineClient } from '../worker/client';

/** A failure stands for every answer that had not yet come. After `drop`, none comes. */
export interface Refreshing {
  input: number;
  summary: Promise<Outcome<Summary>>;
  verdict: Promise<Outcome<Verdict>>;
  tableau: Promise<Outcome<Tableau>>;
  drop(): void;
}

export interface RefreshQuestion {
  source: Source;
  args: Args<'refresh'>;
}

/** Holds a question that was put before it was needed. */
export class Expectation {
  private held?: { question: RefreshQuestion; refreshing: Refreshing };

  constructor(private readonly engine: EngineClient) {}

  set(question: RefreshQuestion | null): void {
    if (question) this.held = { question, refreshing: this.take(question) };
    else this.drop();
  }

  /** The answers to a question, which is put now unless it is the one that is held. */
  take(question: RefreshQuestion): Refreshing {
    const { held } = this;
    if (
      held &&
      shallow(held.question.source, question.source) &&
      shallow(held.question.args, question.args)
    ) {
      this.held = undefined;
      return held.refreshing;
    }
    this.drop();
    return startRefreshing(this.engine, question);
  }

  private drop(): void {
    this.held?.refreshing.drop();
    this.held = undefined;
  }
}

function startRefreshing(engine: EngineClient, { source, args }: RefreshQuestion): Refreshing {
  const own = new AbortController();
  const listeners: ((found: Refreshed) => void)[] = [];
  const tableau = engine.ask('refresh', source, args, {
    signal: own.signal,
    onProgress: ({ partial }) => partial && listeners.forEach((listener) => listener(partial)),
  });
  const early = <T>(pick: (found: Refreshed) => T | undefined) =>
    new Promise<Outcome<T>>((resolve) => {
      listeners.push((found) => {
        const value = pick(found);
        if (value) resolve({ ok: true, value });
      });
      void tableau.then((outcome) => outcome.ok || resolve(outcome));
    });
  return {
    input: args.input,
    summary: early(({ summary }) => summary),
    verdict: early(({ verdict }) => verdict),
    tableau,
    drop: () => own.abort(),
  };
}
