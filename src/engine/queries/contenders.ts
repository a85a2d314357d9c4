import { contendersOf, type Contenders } from '../../theory/contenders';
import { competitionOf } from '../competitions';
import type { InputChoice } from '../protocol';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

/** @param limit the most outputs to list for one profile */
export function contenders(
  session: Session,
  { input, limit }: { input: InputChoice; limit?: number },
): Contenders {
  return contendersOf(
    competitionOf(session, session.grammar(onlyRanked('The list of contenders')), input),
    limit,
  );
}
