import type { Result, Tableau, Verdict } from '../../theory/results';
import { tableauOf } from '../../theory/tableau';
import type { InputChoice, Summary } from '../protocol';
import type { Session } from '../session';
import { describe } from './describe';

interface Listing {
  input: InputChoice;
  /** The most winners to list. */
  limit?: number;
}

export function verdict(session: Session, { input, limit }: Listing): Verdict {
  return session.evaluate(session.grammar({ ranked: true }), input).verdict(limit);
}

export function result(session: Session, { input, limit }: Listing): Result {
  return session.evaluate(session.grammar({ ranked: true }), input).result(limit);
}

export function tableau(
  session: Session,
  { input, alphabetical }: { input: InputChoice; alphabetical?: boolean },
): Tableau {
  return tableauOf(session.evaluate(session.grammar({ ranked: true }), input), alphabetical);
}

/** What `refresh` reports on its way. */
export interface Refreshed {
  summary?: Summary;
  verdict?: Verdict;
}

/** `describe` if it is wanted, then `verdict`, then `tableau`, each with the whole budget. */
export function refresh(
  session: Session,
  { withSummary, ...choice }: { input: number; alphabetical?: boolean; withSummary?: boolean },
): Tableau {
  const report = (partial: Refreshed): void => {
    session.report({ message: 'Evaluating', partial });
    session.budget.restart();
  };
  if (withSummary) report({ summary: describe(session) });
  report({ verdict: verdict(session, choice) });
  return tableau(session, choice);
}
