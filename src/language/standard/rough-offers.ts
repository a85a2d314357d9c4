// What can be said of the standard constraints from the lines of a text alone, which may have mistakes.
import { Document } from '../document';
import { genLinesOf, readOutline, type Outline } from '../outline';
import { varyWords } from '../vary';
import { declareStandard, hasStandard } from './declaring';
import { standardNamed } from './names';
import { namedOffers, presentAs, type Offer } from './offers';

export function declaredOutline(text: string): Outline {
  const outline = readOutline(new Document(text));
  if (hasStandard(outline)) declareStandard(outline);
  return outline;
}

/** For a text that the engine cannot read. Each comes with a line under `gen` if the text has none of that kind. */
export function roughOffers(outline: Outline): Offer[] {
  const lines = genLinesOf(outline);
  const keywords = new Set(lines.map(({ keyword }) => keyword.text));
  if (keywords.has('feet')) keywords.add('syllables');
  if (keywords.has('vary')) keywords.add('change');
  const varied = lines.flatMap((line) =>
    line.keyword.text === 'vary' ? varyWords(outline.document, line) : [],
  );
  const features = [...new Set(varied.map(({ text }) => text))];
  return namedOffers(
    keywords.has('reduplicate'),
    () => features,
    (name, { definition, needs }) => {
      const line = needs ?? standardNamed(name)?.violatedWith;
      const isLacking = line && !keywords.has(line.split(' ')[0]) && !keywords.has('map');
      return isLacking ? { genLine: line } : { body: definition };
    },
  );
}

/** Offers that may have been made for an earlier text, so that nothing is added to this one twice. */
export function upToDate(offers: readonly Offer[], outline: Outline): Offer[] {
  const lines = new Set(genLinesOf(outline).map(({ span }) => outline.document.slice(span)));
  return offers.map((offer) => {
    const { group, name, description, genLine } = offer;
    const present = presentAs(name, outline);
    if (present) return { group, name, description, present };
    const isSupplied = genLine && lines.has(genLine);
    return isSupplied ? { group, name, description, body: standardNamed(name)?.definition } : offer;
  });
}
