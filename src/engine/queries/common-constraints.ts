import { PairAnalysis } from '../../gen/pairs/pair-analysis';
import { PositionGen } from '../../gen/positions/position-gen';
import { readerOf } from '../../gen/readers';
import { commonConstraints as offersFor, type Offer } from '../../language/common';
import { Terms, type Change } from '../../language/common/terms';
import { neverViolated } from '../../language/mistakes/bodies';
import { writeName } from '../../language/quotes';
import type { Ranked } from '../../theory/grammar';
import { readAnalysis } from '../analysis';
import { unsuitable } from '../failure';
import type { Session } from '../session';

const IDLE = 'No candidate that Gen makes would violate it.';

/** The common constraints, each defined for this analysis or with the reason why it cannot be. */
export function commonConstraints(session: Session): Offer[] {
  const gen = session.gen();
  if (!(gen instanceof PairAnalysis) || gen instanceof PositionGen) {
    throw unsuitable(
      'The ready-made constraints are for candidates that are strings of segments. ' +
        'For this kind of Gen, Help shows how to write your own.',
    );
  }
  const { space, scope } = gen.model;
  const pairs = gen.pairGen().pairsReading.flat();
  const changes = pairs.map((pair): Change => [space.input(pair), space.output(pair)]);
  const offers = offersFor(
    session.analysis.outline,
    new Terms(scope, changes),
    gen.views.includes('correspondence'),
  );
  const idle = idleAmong(session, session.grammar({ ranked: true }), offers);
  return offers.map((offer) => (idle.has(offer.name) ? { ...offer, body: undefined, lack: IDLE } : offer));
}

/** The names of those that would earn a warning for deciding nothing. */
function idleAmong({ source, budget }: Session, { ranking }: Ranked, offers: readonly Offer[]): Set<string> {
  const added = offers.flatMap(({ name, body }) => (body ? `constraint ${writeName(name)} = ${body}` : []));
  const text = [source.text, ...added].join('\n');
  const { gen, outline } = readAnalysis(text, readerOf, { budget, reuse: (_, make) => make() });
  if (outline.document.sound) gen?.review?.(ranking);
  const messages = new Set(outline.document.diagnostics.map(({ message }) => message));
  const idle = outline.constraints.filter(({ name }) => messages.has(neverViolated(name).message));
  return new Set(idle.map(({ name }) => name.text));
}
