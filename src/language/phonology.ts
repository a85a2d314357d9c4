// The names of an analysis that may use all of the notation for phonology: segments that need no declaring, morphemes,
// labels, and the marks of syllables and feet.
import { MAX_SYMBOLS, readInventory } from './inventory';
import { LabelSystem } from './labels';
import { impliedSegments } from './letters';
import { tooManySymbols } from './mistakes/symbols';
import { readMorphemeTable } from './morphemes';
import { genLinesOf, statementsOf, type Outline } from './outline';
import { prosodicMarks } from './prosodic-marks';
import { Scope } from './scope';

export function phonologyScope(
  outline: Outline,
  impliedMarks: readonly string[] = [],
  letters: readonly string[] = [],
): Scope {
  const { document } = outline;
  const keywords = new Set(genLinesOf(outline).map(({ keyword }) => keyword.text));
  const morphemes = readMorphemeTable(outline);
  const inventory = readInventory(outline, [...impliedMarks, ...prosodicMarks(keywords)]);
  if (inventory.segments.size === 0 && !declaresSegments(outline)) {
    const implied = impliedSegments(outline, inventory, morphemes, letters);
    if (inventory.names.length + implied.length > MAX_SYMBOLS + 1)
      document.error(
        tooManySymbols(outline.inputs.at(0)?.form ?? document.word({ from: 0, to: 0 }), MAX_SYMBOLS),
      );
    inventory.isImplied = true;
    for (const name of implied.slice(0, MAX_SYMBOLS)) {
      inventory.add(name, 'segment');
      document.define('segment', name, inventory.features.describe(name));
    }
  }
  return new Scope(outline, inventory, { labels: new LabelSystem(morphemes, keywords) });
}

function declaresSegments(outline: Outline): boolean {
  return ['segments', 'features'].some((keyword) => statementsOf(outline, keyword).length > 0);
}
