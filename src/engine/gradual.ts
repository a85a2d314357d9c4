// The engine for the page. It fetches a kind of Gen when a text needs it, and the queries of the views when one is
// asked, so that a first tableau waits for neither.
import type { Watch } from '../automata/budget';
import type { GenKind, GenReader } from '../theory/kind';
import { answer, type Answer, type QueryName, type Question } from './answer';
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

export function createGradualEngine(watch?: Watch): GradualEngine {
  const readers = new Map<GenKind, GenReader>();
  const workspace = new Workspace((kind) => {
    const reader = readers.get(kind);
    if (!reader) throw new NotFetched(kind);
    return reader;
  }, watch);
  return {
    async ask(...question) {
      const queries = question[0] in FIRST_QUERIES ? FIRST_QUERIES : await import('./queries');
      try {
        return answer(workspace, queries, question);
      } catch (error) {
        if (!(error instanceof NotFetched)) throw error;
        readers.set(error.kind, await fetchers[`../gen/${error.kind.name}/reader.ts`]());
        return answer(workspace, queries, question);
      }
    },
  };
}
