// Feature structures without recursion, such as `[cat=agr +1 -pl]`, and subsumption among them.
import { VARIABLE_BITS } from '../../language/bundles';
import type { Document, Word } from '../../language/document';
import type { Span } from '../../language/text';
import * as mistake from './mistakes';

export const STATUS = 'status';
const ENTRIES_FOR_A_STRUCTURE = 25;

export interface Feature {
  attribute: string;
  value: string;
  /** As it was written. */
  text: string;
}

export interface Structure {
  features: readonly Feature[];
  values: ReadonlyMap<string, string>;
  text: string;
}

/** A feature as written, which may leave its value open. */
export interface Term {
  word: Word;
  attribute: string;
  /** One, or the several of `±pl` and `cas=nom|acc`; for a variable, its value at `+` and then at `-`. */
  choices: Feature[];
  /** The bit of its variable, or 0. */
  variable: number;
}

const TERM = /(?=\S)[^\s,=|]*(?:\s*[=|]\s*[^\s,=|]*)+|[^\s,]+/g;
const VALUED = /^([^=|+±-][^=|]*)=([^=|]+(?:\|[^=|]+)*)$/;
const SIGNED = /^(±|\+-|[+-]?[αβγ@]|[+-])([^=|+±-][^=|]*)$/;

export function structureOf(features: readonly Feature[]): Structure {
  return {
    features,
    values: new Map(features.map(({ attribute, value }) => [attribute, value])),
    text: `[${features.map(({ text }) => text).join(' ')}]`,
  };
}

export function writeList(list: readonly Structure[]): string {
  return list.map(({ text }) => text).join(' ');
}

/** Whether the structure has every one of these features. */
export function subsumes(features: readonly Feature[], { values }: Structure): boolean {
  return features.every(({ attribute, value }) => values.get(attribute) === value);
}

export function hasAll({ values }: Structure, attributes: readonly string[]): boolean {
  return attributes.every((attribute) => values.has(attribute));
}

function readTerm(word: Word): Term | undefined {
  const text = word.text.replace(/\s/g, '').replace(/[−–]/g, '-');
  const valued = VALUED.exec(text);
  if (valued) {
    const [, attribute, values] = valued;
    const choices = [...new Set(values.split('|'))].map((value) => ({
      attribute,
      value,
      text: `${attribute}=${value}`,
    }));
    return { word, attribute, choices, variable: 0 };
  }
  const signed = SIGNED.exec(text);
  if (!signed) return undefined;
  const [, sign, attribute] = signed;
  const values = sign === '+' || sign === '-' ? [sign] : sign.startsWith('-') ? ['-', '+'] : ['+', '-'];
  const choices = values.map((value) => ({ attribute, value, text: value + attribute }));
  return { word, attribute, choices, variable: VARIABLE_BITS[sign.slice(-1)] ?? 0 };
}

/** @param allows the one way, if any, in which a value may be left open here */
export function readTerms(document: Document, bundle: Word, allows?: 'choices' | 'variables'): Term[] {
  const terms = new Map<string, Term>();
  for (const word of document.words({ from: bundle.from + 1, to: bundle.to - 1 }, TERM)) {
    const term = readTerm(word);
    if (!term) document.error(mistake.badFeature(word));
    else if (terms.has(term.attribute)) document.error(mistake.repeatedAttribute(word, term.attribute));
    else if (term.variable && allows !== 'variables') document.error(mistake.misplacedVariable(word));
    else if (!term.variable && term.choices.length > 1 && allows !== 'choices')
      document.error(mistake.misplacedChoice(word));
    else terms.set(term.attribute, term);
  }
  return [...terms.values()];
}

export function readStructure(document: Document, bundle: Word): Structure {
  document.expand(bundle, ENTRIES_FOR_A_STRUCTURE);
  return structureOf(readTerms(document, bundle).map(({ choices }) => choices[0]));
}

/** A list of structures with nothing else between them. */
export function readList(document: Document, span: Span): Structure[] {
  return document.words(span, /\[[^[\]]*\]|\[[^[\]]*|[^\s[]+/g).flatMap((word) => {
    if (/^\[.*\]$/s.test(word.text)) return [readStructure(document, word)];
    document.error(mistake.notStructures(word));
    return [];
  });
}
