// Bundles such as `[+voice -son αplace Coda]`.
import { Numbering } from '../util/collections';
import { Unreadable, type Document, type Word } from './document';
import type { Inventory } from './inventory';
import { LETTERS as LETTERS_OF_IPA } from './ipa/chart';
import { readValue } from './ipa/features';
import { tooManyValues, unknownLabel, valueOfNode } from './mistakes/phonology';
import * as mistake from './mistakes/symbols';
import { findNode, valuesUnder, type FeatureNode } from './nodes';
import { assignmentCount, assignments, varyingSet, type Atom, type LabelTest } from './pattern';
import type { Span } from './text';

interface Condition {
  variables: number;
  holds(segment: string, assignment: number): boolean;
}

/** What a bundle is read with. */
export interface BundleNames {
  document: Document;
  inventory: Inventory;
  /** The feature that a word names; an unknown one is reported. */
  feature(word: Word): string | undefined;
  /** The test for a label, if the word is one. `isSure` if the bundle holds another. */
  label(word: Word, sign: string, isSure: boolean): LabelTest | undefined;
  /** Notes that a variable stands for the value of a feature, or the values of a node. */
  bind(letter: string, node: string | undefined, span: Span): void;
  labelNames: readonly string[];
}

export const VARIABLE_BITS: Record<string, number> = { α: 1, '@': 1, β: 2, γ: 4 };
const LETTERS = ['α', 'β', 'γ'];
/** Above the three bits for features, an assignment has so many for each variable as a node's. */
const NODE_BITS = 9;

const SIGN = /^(?:[+−–-]?[αβγ@]|[+−–0-])/;

export function readBundle(names: BundleNames, bundle: Word): Atom {
  const { document, inventory } = names;
  const words = document.words({ from: bundle.from + 1, to: bundle.to - 1 }, /[^\s,]+/g);
  const sole = words.length === 1 ? words[0].text : '';
  if (
    LETTERS_OF_IPA.has(sole) &&
    !SIGN.test(sole) &&
    !inventory.features.find(sole) &&
    !names.labelNames.includes(sole)
  )
    throw new Unreadable(mistake.bracketedSegment(bundle, sole));
  const isSure = words.some(({ text }) => names.labelNames.includes(text));
  const labels: LabelTest[] = [];
  const conditions = words.flatMap((word) => {
    const sign = names.labelNames.includes(word.text) ? '' : SIGN.exec(word.text)?.[0];
    if (sign === undefined || sign === word.text) return reportUnsigned(names, word, sign) ?? [];
    const name = document.word({ from: word.from + sign.length, to: word.to });
    const label = names.label(name, sign, isSure);
    if (label) labels.push(label);
    return label ? [] : (readCondition(names, name, sign) ?? []);
  });
  const variables = conditions.reduce((all, condition) => all | condition.variables, 0);
  document.expand(bundle, assignmentCount(variables) * (inventory.segments.size + conditions.length));
  const output = varyingSet(variables, (assignment) =>
    [...inventory.segments].filter((segment) =>
      conditions.every(({ holds }) => holds(inventory.names[segment], assignment)),
    ),
  );
  if (assignments(variables).every((assignment) => output.under(assignment).size === 0)) {
    document.warn(mistake.emptyBundle(bundle));
  }
  return { kind: 'symbols', output, labels };
}

function reportUnsigned(
  { document, inventory, labelNames }: BundleNames,
  word: Word,
  sign?: string,
): undefined {
  const meant =
    !sign && !inventory.features.find(word.text) && labelNames.length > 0 && /^\p{Lu}/u.test(word.text);
  document.error(
    sign ? mistake.loneValue(word) : meant ? unknownLabel(word, labelNames) : mistake.missingValue(word),
  );
  return undefined;
}

function readCondition(names: BundleNames, name: Word, sign: string): Condition | undefined {
  const { features, nodes } = names.inventory;
  const node = findNode(nodes, name.text);
  if (node) return readNodeCondition(names, node, name, sign);
  const feature = names.feature(name);
  if (feature === undefined) return undefined;
  const fixed = readValue(sign);
  if (fixed) return { variables: 0, holds: (segment) => features.value(segment, feature) === fixed };
  const variables = VARIABLE_BITS[sign[sign.length - 1]];
  const opposite = readValue(sign[0]) === '-';
  names.bind(LETTERS[Math.log2(variables)], undefined, name);
  return {
    variables,
    holds: (segment, assignment) =>
      features.value(segment, feature) === (Boolean(assignment & variables) !== opposite ? '+' : '-'),
  };
}

/** The variable ranges over the values that the segments have, and at least one that none has. */
function readNodeCondition(names: BundleNames, node: FeatureNode, name: Word, sign: string): Condition {
  const { document, inventory } = names;
  if (readValue(sign)) throw new Unreadable(valueOfNode(name, sign));
  const values = new Numbering<string>();
  const valueOf = new Map(
    [...inventory.segments].map((segment) => {
      const symbol = inventory.names[segment];
      return [symbol, values.of(valuesUnder(node, inventory.features, symbol))];
    }),
  );
  const width = 32 - Math.clz32(values.keys.length);
  if (width > NODE_BITS) throw new Unreadable(tooManyValues(name, 2 ** NODE_BITS - 1));
  const letter = Math.log2(VARIABLE_BITS[sign[sign.length - 1]]);
  const shift = LETTERS.length + NODE_BITS * letter;
  const variables = (2 ** width - 1) << shift;
  const opposite = readValue(sign[0]) === '-';
  document.use('node', node.name, name);
  names.bind(LETTERS[letter], node.name, name);
  return {
    variables,
    holds: (segment, assignment) => (valueOf.get(segment) === (assignment & variables) >> shift) !== opposite,
  };
}
