import { Competition } from '../theory/competition';
import type { Ranked } from '../theory/grammar';
import { dominates, type Con, type Erc } from '../theory/ranking/erc';
import type { InputChoice } from './protocol';
import type { Session } from './session';

export function competitionOf(
  session: Session,
  { constraints }: Pick<Ranked, 'constraints'>,
  choice: InputChoice,
): Competition {
  const input = session.input(choice);
  return new Competition(input.problem, session.candidates(input), constraints, session.budget);
}

export function conOf({ analysis, budget }: Session): Con {
  return { size: analysis.constraints.length, budget };
}

/** The `always` lines. */
export function fixedRankings({ analysis }: Session): Erc[] {
  return analysis.always.map(([higher, lower]) => dominates(higher, lower));
}
