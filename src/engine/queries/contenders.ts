import { notForDerivations } from '../../theory/derivation';
import { contendersOf, type Contenders } from '../../theory/contenders';
import { competitionOf } from '../competitions';
import type { InputChoice } from '../protocol';
import type { Session } from '../session';

/** @param limit the most outputs to list for one profile */
export function contenders(
  session: Session,
  { input, limit }: { input: InputChoice; limit?: number },
): Contenders {
  return contendersOf(
    competitionOf(
      session,
      session.grammar({ ranked: true, derived: notForDerivations('The list of contenders') }),
      input,
    ),
    limit,
  );
}
