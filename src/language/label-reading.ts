// Which words of a pattern are labels and which are features, and the mistakes of using a label.
import { readBundle } from './bundles';
import type { Document, Word } from './document';
import { builtInFeatures, readFeature } from './features';
import type { Inventory } from './inventory';
import { readValue } from './ipa/features';
import { BUILT_IN_LABELS, type LabelSystem } from './labels';
import { needsLine, valueOfLabel } from './mistakes/phonology';
import { cite } from './mistakes/suggest';
import type { LabelTest, Pattern } from './pattern';
import type { Token } from './tokens';
import type { Binding } from './variables';

export interface Setting {
  document: Document;
  inventory: Inventory;
  labels?: LabelSystem;
  /** Set while a standard definition is read: the one word in it that the user wrote. */
  aside?: { argument?: string };
}

/** @param onFeature called for each feature that is tested, and for each variable with what it binds */
export function labelledBundle(
  setting: Setting,
  token: Token,
  onFeature: (binding?: Binding) => void,
): Pattern {
  const { document, inventory, labels, aside } = setting;
  const { features, nodes } = inventory;
  const labelNames = labels?.names ?? [];
  const others = [...nodes.keys(), ...labelNames];
  return readBundle(
    {
      document,
      inventory,
      labelNames,
      feature: (word) => {
        onFeature();
        return (aside && features.standard(word.text)) ?? readFeature(document, features, word, others);
      },
      label: (word, sign, isSure) =>
        meansLabel(setting, word.text, sign === '', isSure) ? signedLabel(setting, word, sign) : undefined,
      bind: (letter, node, span) => onFeature({ letter, node, span }),
    },
    token,
  );
}

export function labelTest({ document, labels }: Setting, word: Word, has: boolean): LabelTest {
  const needs = BUILT_IN_LABELS.get(word.text)?.needs;
  if (needs && !labels?.meets(needs))
    document.error(needsLine(word, `The label ${cite(word.text)}`, needs, document));
  document.use(labels?.morphemes.has(word.text) ? 'morpheme' : 'label', word.text, word);
  return { name: word.text, has };
}

/** `[+Stressed]` is a spelling of the feature `stress` in a file that has no syllables. A table's own feature wins too. */
function meansLabel(
  { labels, aside, inventory }: Setting,
  name: string,
  isBare: boolean,
  isSure: boolean,
): boolean {
  if (!labels?.has(name)) return false;
  if (isBare || inventory.features.find(name) === undefined) return true;
  if (aside) return aside.argument !== name && BUILT_IN_LABELS.has(name);
  return (
    inventory.features === builtInFeatures && (isSure || labels.own.has(name) || labels.meets('syllables'))
  );
}

function signedLabel(setting: Setting, word: Word, sign: string): LabelTest {
  const value = sign === '' ? '+' : readValue(sign);
  if (value !== '+' && value !== '-') setting.document.error(valueOfLabel(word));
  return labelTest(setting, word, value !== '-');
}
