// Feature bundles such as `[+voice -son αplace]`.
import type { Document, Word } from './document';
import type { Inventory } from './inventory';
import { readValue, type FeatureValue } from './ipa';
import * as mistake from './mistakes/symbols';
import { assignments, varyingSet, type SymbolSet } from './pattern';

interface Condition {
  feature: string;
  variables: number;
  value(assignment: number): FeatureValue;
}

export const VARIABLE_BITS: Record<string, number> = { α: 1, '@': 1, β: 2, γ: 4 };
const SIGN = /^(?:[+−–-]?[αβγ@]|[+−–0-])/;

/** The feature that a word names; an unknown one is reported. */
export function readFeature(document: Document, inventory: Inventory, word: Word): string | undefined {
  const feature = inventory.features.find(word.text);
  if (feature === undefined) document.error(mistake.unknownFeature(word, inventory.features.names));
  else document.use('feature', feature, word);
  return feature;
}

function readCondition(document: Document, inventory: Inventory, word: Word): Condition | undefined {
  const sign = SIGN.exec(word.text)?.[0];
  if (sign === undefined || sign === word.text) {
    document.error(sign ? mistake.loneValue(word) : mistake.missingValue(word));
    return undefined;
  }
  const feature = readFeature(
    document,
    inventory,
    document.word({ from: word.from + sign.length, to: word.to }),
  );
  if (feature === undefined) return undefined;
  const fixed = readValue(sign);
  if (fixed) return { feature, variables: 0, value: () => fixed };
  const variables = VARIABLE_BITS[sign[sign.length - 1]];
  const opposite = readValue(sign[0]) === '-';
  return {
    feature,
    variables,
    value: (assignment) => (Boolean(assignment & variables) !== opposite ? '+' : '-'),
  };
}

export function readBundle(document: Document, inventory: Inventory, bundle: Word): SymbolSet {
  const words = document.words({ from: bundle.from + 1, to: bundle.to - 1 }, /[^\s,]+/g);
  const conditions = words.flatMap((word) => readCondition(document, inventory, word) ?? []);
  const variables = conditions.reduce((all, condition) => all | condition.variables, 0);
  const { features, names } = inventory;
  document.expand(bundle, assignments(variables).length * (inventory.segments.size + conditions.length));
  const set = varyingSet(variables, (assignment) =>
    [...inventory.segments].filter((segment) =>
      conditions.every(({ feature, value }) => features.value(names[segment], feature) === value(assignment)),
    ),
  );
  if (assignments(variables).every((assignment) => set.under(assignment).size === 0)) {
    document.warn(mistake.emptyBundle(bundle));
  }
  return set;
}
