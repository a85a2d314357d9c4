// The vocabulary items, and the lexicon's automaton over them (Trommer 1999, sections 1.4 and 1.5). Each item is a
// symbol. In a candidate it is the pair `x:x` if it subsumes a structure of the input, and otherwise `0:x`.
import type { Automaton } from '../../automata/automaton';
import { remember } from '../../util/collections';
import { Unreadable, type Document } from '../../language/document';
import { builtInFeatures } from '../../language/features';
import { Inventory, MAX_SYMBOLS } from '../../language/inventory';
import { NOTHING } from '../../language/pattern';
import { unquote } from '../../language/quotes';
import type { Line } from '../../language/statements';
import type { Span } from '../../language/text';
import { PairSpace } from '../pairs/pair-space';
import * as mistake from './mistakes';
import { readStructure, STATUS, structureOf, subsumes, type Feature, type Structure } from './structures';

/** In their order in a word. */
const STATUSES = ['prefix', 'stem', 'suffix'] as const;

export interface Item {
  symbol: number;
  form: string;
  /** An index into STATUSES. */
  zone: number;
  /** What it says of the input: all but its status. */
  features: readonly Feature[];
  /** What bundles see: those features and its status. */
  structure: Structure;
  span: Span;
}

export function expresses({ features }: Item, attributes: readonly string[]): boolean {
  return attributes.every((wanted) => features.some(({ attribute }) => attribute === wanted));
}

export function withPlainHyphens(text: string): string {
  return text.replace(/[−–‐‑]/g, '-');
}

export class Vocabulary {
  readonly inventory = new Inventory(builtInFeatures);
  readonly items: Item[] = [];
  readonly space: PairSpace;
  /** For each value, the attributes that items give it to. */
  private readonly bearers = new Map<string, Set<string>>();

  constructor(document: Document, lines: readonly Line[]) {
    for (const line of lines) document.recover(() => this.add(document, line));
    this.space = new PairSpace(this.inventory);
  }

  item(pair: number): Item {
    return this.items[this.space.output(pair) - 1];
  }

  kept({ symbol }: Item): number {
    return this.space.pair(symbol, symbol);
  }

  inserted({ symbol }: Item): number {
    return this.space.pair(NOTHING, symbol);
  }

  isInserted(pair: number): boolean {
    return this.space.input(pair) === NOTHING;
  }

  matching(features: readonly Feature[]): Item[] {
    return this.items.filter(({ structure }) => subsumes(features, structure));
  }

  /** Prefixes, then stems, then suffixes: the paper's (4), over these pairs. A state is the zone reached so far. */
  lexicon(pairs: readonly number[]): Automaton {
    const automaton: Automaton = { starts: [0], final: [], first: [0], label: [], target: [] };
    for (const reached of STATUSES.keys()) {
      for (const pair of pairs) {
        const { zone } = this.item(pair);
        if (zone < reached) continue;
        automaton.label.push(pair);
        automaton.target.push(zone);
      }
      automaton.final.push(true);
      automaton.first.push(automaton.label.length);
    }
    return automaton;
  }

  /** A feature in short: a value stands without its attribute where it can be no other's. */
  gloss({ attribute, value }: Feature): string {
    if (value === '+' || value === '-') return (value === '+' ? '+' : '−') + attribute;
    const isShared = [...(this.bearers.get(value) ?? [])].some((other) => other !== attribute);
    return isShared || /^(\d+|yes|no)$/.test(value) ? `${attribute}=${value}` : value;
  }

  glosses(features: readonly Feature[]): string {
    return features.map((feature) => this.gloss(feature)).join(' ');
  }

  /** What stands under an item in a tableau. It leaves out what every affix says, and a value that is the form again. */
  itemGloss({ form, features }: Item): string {
    const affixes = this.items.filter(({ zone }) => STATUSES[zone] !== 'stem');
    const isIdle = (feature: Feature): boolean =>
      feature.value === form ||
      (affixes.length > 2 && affixes.every(({ structure }) => subsumes([feature], structure)));
    const telling = features.filter((feature) => !isIdle(feature));
    return this.glosses(telling.length > 0 ? telling : features);
  }

  heading(list: readonly Structure[]): string {
    return list.map(({ features }) => `[${this.glosses(features)}]`).join(' ') || '∅';
  }

  private add(document: Document, { rest, span }: Line): void {
    const parts = document.words(rest, /"[^"\n]*"|\[[^[\]]*\]|[^\s[]+|\[/g);
    if (parts.length !== 2 || parts[0].text.startsWith('[') || !/^\[.*\]$/s.test(parts[1].text)) {
      throw new Unreadable(mistake.badItem(span));
    }
    const [written, bundle] = parts;
    const form = withPlainHyphens(unquote(written.text));
    if (/^-*$|^∅$|\s/.test(form)) throw new Unreadable(mistake.silentItem(written));
    if (form.startsWith('-') && form.endsWith('-')) throw new Unreadable(mistake.twoHyphens(written));
    if (this.items.length >= MAX_SYMBOLS) throw new Unreadable(mistake.tooManyItems(span, MAX_SYMBOLS));
    const zone = form.endsWith('-') ? 0 : form.startsWith('-') ? 2 : 1;
    const status = STATUSES[zone];
    const given = readStructure(document, bundle);
    if ((given.values.get(STATUS) ?? status) !== status)
      document.error(mistake.wrongStatus(bundle, form, status));
    const features = given.features.filter(({ attribute }) => attribute !== STATUS);
    const structure = structureOf([
      ...features,
      { attribute: STATUS, value: status, text: `${STATUS}=${status}` },
    ]);
    for (const { attribute, value } of features)
      remember(this.bearers, value, () => new Set()).add(attribute);
    const symbol = this.inventory.add(form, 'segment');
    this.items.push({ symbol, form, zone, features, structure, span });
  }
}
