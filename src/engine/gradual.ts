// The engine for the page. It fetches a kind of Gen when a text needs it, and the queries of the views when one is
// asked, so that a first tableau waits for neither.
import type { Watch } from '../util/budget';
import type { GenKind, GenReader } from '../theory/kind';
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
  constructor(readonly kind: GenKind) {
    super(kind.name);
  }
}

/** Waits for code that is on its way. */
type Fetching = <T>(code: Promise<T>) => Promise<T>;

export function createGradualEngine(watch?: Watch, fetching: Fetching = (code) => code): GradualEngine {
  let allQueries: Queries | undefined;
  const readers = new Map<GenKind, GenReader>();
  const workspace = new Workspace((kind) => {
    const reader = readers.get(kind);
    if (!reader) throw new NotFetched(kind);
    return reader;
  }, watch);
  return {
    async ask(...question) {
      const queries =
        question[0] in FIRST_QUERIES ? FIRST_QUERIES : (allQueries ??= await fetching(import('./queries')));
      try {
        return answer(workspace, queries, question);
      } catch (error) {
        if (!(error instanceof NotFetched)) throw error;
        readers.set(error.kind, await fetching(fetchers[`../gen/${error.kind.name}/reader.ts`]()));
        return answer(workspace, queries, question);
      }
    },
  };
}
