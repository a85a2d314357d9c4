// Segments that bundles pass over because they have no features.
import { MAX_DIAGNOSTICS, type Mistake } from '../../../language/document';
import { builtInFeatures } from '../../../language/features';
import { nearest } from '../../../language/mistakes/suggest';
import * as mistake from '../../../language/mistakes/surprises';
import { genLinesOf, statementsOf } from '../../../language/outline';
import type { Scope } from '../../../language/scope';
import type { PairModel } from '../model';
import { definitionsOf, isWithin, type Subject } from './subject';

const PART = /[^\s+√{}-]+/g;
const GLOSS = /^[A-Z\d]{2,}$/;

export function featurelessSegments({ model }: Subject): Mistake[] {
  const { scope, reading } = model;
  const { features } = scope.inventory;
  const lacking = definitionsOf(model, 'segment').filter(({ name }) => !features.knows(name));
  if (lacking.length === 0) return [];
  // One that a constraint names is abstract on purpose, as an archiphoneme is.
  const patterns = ['constraint', 'let'].flatMap((keyword) => statementsOf(reading.outline, keyword));
  const syllables = genLinesOf(reading.outline).find(({ keyword }) => keyword.text === 'syllables');
  const naming = new Set(
    [...patterns, ...(syllables ? [syllables] : [])]
      .flatMap(({ span }) => scope.document.words(span, /[^\s:|()*+?,"]+/g))
      .map(({ text }) => text),
  );
  const unnamed = lacking.filter(({ name }) => !naming.has(name));
  const mistyped = mistypedNames(
    model,
    unnamed.map(({ name }) => name),
  );
  if (!scope.testsFeatures) return mistyped;
  const isBuiltIn = features === builtInFeatures;
  const isExpected = isBuiltIn ? () => true : expectedInTable(scope);
  const others = unnamed.flatMap(({ name, span, uses }) => {
    const place = span ?? uses.find((use) => !mistyped.some((one) => isWithin(use, one.span)));
    if (!place || !isExpected(name)) return [];
    const segment = { ...place, text: name };
    if (name === 'σ' && isBuiltIn && scope.inventory.prosody)
      return mistake.sigmaAsSegment(segment, scope.document, syllables, scope.inventory.segments.size === 1);
    return isBuiltIn ? mistake.notOfTheIpa(segment, span ? [] : uses) : mistake.notInTheTable(segment);
  });
  return [...mistyped, ...others];
}

/** A table may be of the vowels alone, or of the consonants, unless the built-in `C` needs them all. */
function expectedInTable({ inventory, impliesConsonants }: Scope): (segment: string) => boolean {
  const kindOf = (segment: string): string => builtInFeatures.value(segment, 'syl');
  const kinds = new Set(inventory.names.filter((name) => inventory.features.knows(name)).map(kindOf));
  return (segment) => impliesConsonants || kinds.has(kindOf(segment));
}

/** The parts of inputs that hold such a letter, and look like a morpheme's name. */
function mistypedNames({ scope, reading }: PairModel, letters: readonly string[]): Mistake[] {
  const { document, inventory, labels, testsFeatures } = scope;
  if (!inventory.isImplied || letters.length === 0) return [];
  const names = [...(labels?.morphemes.keys() ?? [])];
  const found: Mistake[] = [];
  for (const { form } of reading.outline.inputs) {
    const parts = document.words(form.inner, PART);
    for (const part of parts.filter(({ text }) => text !== 'RED' && !labels?.morphemes.has(text))) {
      const letter = letters.find((one) => part.text.includes(one));
      if (letter === undefined) continue;
      const guess = nearest(part.text, names);
      const isGloss = testsFeatures && parts.length > 1 && GLOSS.test(part.text);
      if (guess || isGloss) found.push(mistake.nameReadAsLetters(part, letter, guess));
    }
    if (found.length >= MAX_DIAGNOSTICS) break;
  }
  return found;
}
