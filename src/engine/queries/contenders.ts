import { contendersOf, type Contenders } from '../../theory/contenders';
import { weightedContenders } from '../../theory/weights/contenders';
import { competitionOf } from '../competitions';
import { unsuitable } from '../failure';
import type { InputChoice } from '../protocol';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

const NO_CONTENDERS =
  'Under “maxent” every candidate has some probability, so there is no list of contenders. Use “theory harmonic” or “theory ot”.';

/** @param limit the most outputs to list for one profile */
export function contenders(
  session: Session,
  { input, limit }: { input: InputChoice; limit?: number },
): Contenders {
  const grammar = session.grammar({
    ...onlyRanked('The list of contenders'),
    harmonic: true,
    probable: true,
  });
  const theory = grammar.kind === 'ranked' ? 'ot' : grammar.weighting.theory;
  if (theory === 'maxent') throw unsuitable(NO_CONTENDERS);
  const competition = competitionOf(session, grammar, input);
  if (theory === 'ot' || theory === 'stochastic') return contendersOf(competition, limit);
  return contendersOf(
    competition,
    limit,
    weightedContenders(competition.gen, competition.criteria(), session.budget),
  );
}
