import { DEFAULT_SECONDS } from '../util/budget';
import type { Analysis } from './analysis';
import { failureOf } from './failure';
import type { Outcome, Progress, Source } from './protocol';
import type * as queries from './queries';
import { Session } from './session';
import type { Workspace } from './workspace';

export type Queries = typeof queries;
export type QueryName = keyof Queries;
export type Args<N extends QueryName> =
  Parameters<Queries[N]> extends [Session, infer A] ? A : Record<string, never>;
export type Answer<N extends QueryName> = ReturnType<Queries[N]>;

export type Question<N extends QueryName> = [
  name: N,
  source: Source,
  args: Args<N>,
  onProgress?: (progress: Progress) => void,
];

/** Runs a query, which must be among those given, under a fresh budget. */
export function answer<N extends QueryName>(
  workspace: Workspace,
  among: Partial<Queries>,
  [name, source, args, onProgress]: Question<N>,
): Outcome<Answer<N>> {
  const query = among[name] as unknown as (session: Session, args: Args<N>) => Answer<N>;
  let analysis: Analysis | undefined;
  try {
    workspace.budget.restart(source.seconds ?? DEFAULT_SECONDS);
    const { text, rank, theory, weights } = source;
    analysis = workspace.read(text, { rank, theory, weights });
    const session = new Session(workspace, source, analysis, (progress) => onProgress?.(progress));
    return { ok: true, value: query(session, args) };
  } catch (error) {
    return { ok: false, failure: failureOf(error, analysis?.outline) };
  }
}
