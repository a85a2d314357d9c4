// The engine for the page. It fetches a kind of Gen or the weighted theories when a text needs them, and the queries of the views when one is
// asked, so that a first tableau waits for neither.
import type { Watch } from '../util/budget';
import type { GenKind, GenReader } from '../theory/kind';
import type { Parts } from './analysis';
import { answer, type Answer, type Queries, type QueryName, type Question } from './answer';
import type { Outcome } from './protocol';
import * as describing from './queries/describe';
import * as evaluating from './queries/evaluate';
import { Workspace } from './workspace';

export interface GradualEngine {
  ask<N extends QueryName>(...question: Question<N>): Promise<Outcome<Answer<N>>>;
}

const FIRST_QUERIES = { ...describing, ...evaluating };

const fetchers = import.meta.glob<GenReader>('../gen/*/reader.ts', { import: 'default' });

class NotFetched extends Error {
  constructor(readonly fetch: () => Promise<unknown>) {
    super();
  }
}

function missing(fetch: () => Promise<unknown>): never {
  throw new NotFetched(fetch);
}

/** Waits for code that is on its way. */
type Fetching = <T>(code: Promise<T>) => Promise<T>;

export function createGradualEngine(watch?: Watch, fetching: Fetching = (code) => code): GradualEngine {
  let allQueries: Queries | undefined;
  const readers = new Map<GenKind, GenReader>();
  let weighing: ReturnType<Parts['weighing']> | undefined;
  let probabilities: ReturnType<Parts['probabilities']> | undefined;
  const parts: Parts = {
    readerOf: (kind) =>
      readers.get(kind) ??
      missing(async () => readers.set(kind, await fetchers[`../gen/${kind.name}/reader.ts`]())),
    weighing: () => weighing ?? missing(async () => (weighing = await import('./weighing'))),
    probabilities: () =>
      probabilities ?? missing(async () => (probabilities = await import('./probabilities'))),
  };
  const workspace = new Workspace(parts, watch);
  return {
    async ask(...question) {
      const queries =
        question[0] in FIRST_QUERIES ? FIRST_QUERIES : (allQueries ??= await fetching(import('./queries')));
      for (;;) {
        try {
          return answer(workspace, queries, question);
        } catch (error) {
          if (!(error instanceof NotFetched)) throw error;
          await fetching(error.fetch());
        }
      }
    },
  };
}
