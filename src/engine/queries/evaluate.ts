import type { Evaluation } from '../../theory/evaluation';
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

const NO_ONE_TABLEAU = 'A derivation has no single tableau, but “winnow eval” lists its steps.';

function answersFor(session: Session, input: InputChoice): Pick<Evaluation, 'result' | 'verdict'> {
  const grammar = session.grammar({ ranked: true, derived: true, harmonic: true, probable: true });
  if (grammar.kind === 'probable') return session.predict(grammar, input);
  return grammar.kind !== 'derived'
    ? session.evaluate(grammar, input)
    : grammar.evaluate(session.input(input).problem);
}

export function verdict(session: Session, { input, limit }: Listing): Verdict {
  return answersFor(session, input).verdict(limit);
}

export function result(session: Session, { input, limit }: Listing): Result {
  return answersFor(session, input).result(limit);
}

export function tableau(
  session: Session,
  { input, alphabetical }: { input: InputChoice; alphabetical?: boolean },
): Tableau {
  const grammar = session.grammar({ ranked: true, derived: NO_ONE_TABLEAU, harmonic: true, probable: true });
  if (grammar.kind === 'probable')
    return session.probabilities().predictedTableau(session.predict(grammar, input), alphabetical);
  if (grammar.kind === 'harmonic')
    return session.weighing().harmonicTableau(session.evaluate(grammar, input), alphabetical);
  return tableauOf(session.evaluate(grammar, input), alphabetical);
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
