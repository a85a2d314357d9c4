import { PairAnalysis } from '../../gen/pairs/pair-analysis';
import { PositionGen } from '../../gen/positions/position-gen';
import type { Diagnostic } from '../../language/analysis';
import { addingGenLine } from '../../language/mistakes/phonology';
import { writeName } from '../../language/quotes';
import { standardNamed } from '../../language/standard/names';
import { NOT_STRINGS, standardOffers, type Offer } from '../../language/standard/offers';
import { applyEdits } from '../../language/text';
import type { Ranked } from '../../theory/grammar';
import { unsuitable } from '../failure';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

const IDLE = 'No candidate that Gen makes would violate it yet.';

/** The standard constraints, each with its definition or with the reason why it cannot be added to this analysis. */
export function commonConstraints(session: Session): Offer[] {
  const grammar = session.grammar(onlyRanked('The list of ready-made constraints'));
  const gen = session.gen();
  if (!(gen instanceof PairAnalysis) || gen instanceof PositionGen) throw unsuitable(NOT_STRINGS);
  const { space, scope } = gen.model;
  const pairs = gen.pairGen().pairsReading.flat();
  const offers = standardOffers({
    outline: session.analysis.outline,
    scope,
    changes: pairs.map((pair) => [space.input(pair), space.output(pair)]),
    reduplicates: gen.views.includes('correspondence'),
  });
  const readable = withoutFaulty(session, offers);
  return withWorkingLines(session, withoutFaulty(session, readable, grammar));
}

/** Takes the definition from each that would earn an error or, if a grammar is given to review, a warning. */
function withoutFaulty(session: Session, offers: readonly Offer[], grammar?: Ranked): Offer[] {
  const { faults } = trial(
    session,
    session.source.text,
    offers.filter(({ body }) => body),
    grammar,
  );
  return offers.map((offer) => {
    const fault = faults.get(offer.name);
    if (!fault || !offer.body) return offer;
    if (fault.severity === 'error') return { ...offer, body: undefined, lack: fault.message };
    if (offer.isWrittenOut) return { ...offer, body: undefined, lack: IDLE };
    const genLine = standardNamed(offer.name)?.violatedWith;
    return { ...offer, body: undefined, lack: IDLE, isIdle: true, genLine };
  });
}

/** Keeps a line for Gen only where the text is sound with it. */
function withWorkingLines(session: Session, offers: readonly Offer[]): Offer[] {
  const { document } = session.analysis.outline;
  const working = [...new Set(offers.flatMap(({ genLine }) => genLine ?? []))].flatMap((line) => {
    const needing = offers.filter(({ genLine }) => genLine === line);
    const text = applyEdits(document.text, addingGenLine(document, line)?.edits ?? []);
    const { faults, isSoundOtherwise } = trial(session, text, needing);
    return needing.filter(({ name }) => isSoundOtherwise && faults.get(name)?.severity !== 'error');
  });
  return offers.map((offer) => (working.includes(offer) ? offer : { ...offer, genLine: undefined }));
}

/** Reads a text with these constraints declared after it. */
function trial(session: Session, text: string, offers: readonly Offer[], grammar?: Ranked) {
  const declare = ({ name, body, isWrittenOut }: Offer): string =>
    `constraint ${writeName(name)}${isWrittenOut ? ` = ${body}` : ''}`;
  const whole = [text, ...offers.map(declare)].join('\n');
  const { gen, outline } = session.readOther(whole);
  const { diagnostics, sound } = outline.document;
  if (grammar && sound) gen?.review?.(grammar.ranking);
  const faults = new Map<string, Diagnostic | undefined>(
    outline.constraints.map(({ name }) => [
      name.text,
      diagnostics.find(({ span }) => span.from === name.from),
    ]),
  );
  const isSoundOtherwise = diagnostics.every(
    ({ severity, span }) => severity !== 'error' || span.from > text.length,
  );
  return { faults, isSoundOtherwise };
}
