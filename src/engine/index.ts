// The one API of the engine. It takes and returns plain data.
import type { Watch } from '../util/budget';
import { answer, type Answer, type QueryName, type Question } from './answer';
import { ALL_PARTS } from './parts';
import type { Outcome } from './protocol';
import * as queries from './queries';
import { Workspace } from './workspace';

export type { Answer, Args, QueryName } from './answer';

export interface Engine {
  ask<N extends QueryName>(...question: Question<N>): Outcome<Answer<N>>;
}

export function createEngine(watch?: Watch): Engine {
  const workspace = new Workspace(ALL_PARTS, watch);
  return { ask: (...question) => answer(workspace, queries, question) };
}
