// Feature values, from the file's tables or built in.
import { remember } from '../util/collections';
import type { Document, Word } from './document';
import { canonicalFeature, IPA_FEATURES, ipaFeatures, readValue, type FeatureValue } from './ipa';
import * as mistake from './mistakes/symbols';
import { unquote } from './quotes';
import type { Statement } from './statements';

type Values = ReadonlyMap<string, FeatureValue>;

export class Features {
  /** @param find the feature that a written name stands for */
  constructor(
    readonly names: readonly string[],
    readonly find: (name: string) => string | undefined,
    private readonly valuesOf: (segment: string) => Values | undefined,
  ) {}

  /** Whether the segment is of the IPA or has a row, even one of zeros. */
  knows(segment: string): boolean {
    return (this.valuesOf(segment)?.size ?? 0) > 0;
  }

  value(segment: string, feature: string): FeatureValue {
    return this.valuesOf(segment)?.get(feature) ?? '0';
  }

  /** The values of these features, end to end. */
  values(segment: string, features: readonly string[]): string {
    const own = this.valuesOf(segment);
    return features.reduce((text, feature) => text + (own?.get(feature) ?? '0'), '');
  }

  /** The feature that has this built-in name, or another of its names. */
  standard(name: string): string | undefined {
    return this.find(name) ?? this.names.find((own) => canonicalFeature(own) === name);
  }

  describe(segment: string): string {
    const values = [...(this.valuesOf(segment) ?? [])].filter(([, value]) => value !== '0');
    return values.length > 0 ? `[${values.map(([feature, value]) => value + feature).join(' ')}]` : '';
  }
}

const builtInValues = new Map<string, Values>();

export const builtInFeatures = new Features(IPA_FEATURES, canonicalFeature, (segment) =>
  remember(builtInValues, segment, () => new Map(Object.entries(ipaFeatures(segment) ?? {}))),
);

export function readFeatureTables(
  document: Document,
  tables: readonly Statement[],
): { features: Features; segments: Word[] } {
  const names = new Set<string>();
  const rows = new Map<string, Map<string, FeatureValue>>();
  const segments: Word[] = [];
  for (const table of tables) {
    const header = readHeader(document, table, names);
    for (const line of table.lines) {
      const [written, ...cells] = document.words(line);
      const segment = { ...written, text: unquote(written.text) };
      const row = remember(rows, segment.text, () => new Map<string, FeatureValue>());
      segments.push(segment);
      if (header.some((feature) => row.has(feature))) document.error(mistake.repeatedRow(segment));
      else if (cells.length !== header.length) document.error(mistake.wrongRowLength(segment, cells, header));
      else {
        cells.forEach((cell, column) => {
          const value = readValue(cell.text);
          if (value) row.set(header[column], value);
          else document.error(mistake.badValue(cell));
        });
      }
    }
  }
  const find = (name: string): string | undefined => (names.has(name) ? name : undefined);
  return { features: new Features([...names], find, (segment) => rows.get(segment)), segments };
}

function readHeader(document: Document, table: Statement, names: Set<string>): string[] {
  const header = new Set<string>();
  const words = document.words(table.head);
  if (words.length === 0) document.error(mistake.noFeatures(table.keyword));
  for (const word of words) {
    if (header.has(word.text)) document.error(mistake.repeatedFeature(word));
    if (names.has(word.text)) document.use('feature', word.text, word);
    else document.define('feature', word.text, '', word);
    header.add(word.text);
    names.add(word.text);
  }
  return words.map((word) => word.text);
}

/**
 * The feature that a word names; an unknown one is reported.
 * @param others further names that may stand there
 */
export function readFeature(
  document: Document,
  features: Features,
  word: Word,
  others: readonly string[] = [],
): string | undefined {
  const feature = features.find(word.text);
  if (feature === undefined) document.error(mistake.unknownFeature(word, features.names, others));
  else document.use('feature', feature, word);
  return feature;
}
