// The symbols of an analysis: `segments`, `features`, `marks`, and the members that classes declare.
import type { Document, Word } from './document';
import { builtInFeatures, readFeatureTables, type Features } from './features';
import * as mistake from './mistakes/symbols';
import { readNodes, type FeatureNode } from './nodes';
import { splitDefinition, statementsOf, type Outline } from './outline';
import { unquote } from './quotes';
import type { Statement } from './statements';
import { Tokens } from './tokens';

export const MAX_SYMBOLS = 1000;

export type SymbolKind = 'segment' | 'mark';

export class Inventory {
  /** By number. Number 0 is NOTHING, and its name is empty. */
  readonly names = [''];
  readonly segments = new Set<number>();
  readonly marks = new Set<number>();
  /** Set if Gen builds syllables. */
  prosody?: { feet: boolean; singleSegments: boolean };
  nodes: ReadonlyMap<string, FeatureNode> = new Map();
  /** Whether the file declares no segment, so that these are the letters that it writes. */
  isImplied = false;
  private readonly numbers = new Map<string, number>();

  constructor(readonly features: Features) {}

  numberOf(name: string): number | undefined {
    return this.numbers.get(name);
  }

  kindOf(symbol: number): SymbolKind {
    return this.marks.has(symbol) ? 'mark' : 'segment';
  }

  get symbols(): number[] {
    return [...this.names.keys()].slice(1);
  }

  /** Adds a symbol even if another is spelled the same; the name then stands for the first. */
  add(name: string, kind: SymbolKind): number {
    const symbol = this.names.push(name) - 1;
    if (!this.numbers.has(name)) this.numbers.set(name, symbol);
    (kind === 'mark' ? this.marks : this.segments).add(symbol);
    return symbol;
  }
}

/** The statements that `readInventory` and `Scope` read. */
export const SYMBOL_STATEMENTS = ['segments', 'features', 'marks', 'class', 'let'];
/** Those that `phonologyScope` reads. */
export const PHONOLOGY_STATEMENTS = [...SYMBOL_STATEMENTS, 'morphemes', 'node'];

/** @param impliedMarks marks that the kind of Gen needs, declared or not */
export function readInventory(outline: Outline, impliedMarks: readonly string[] = []): Inventory {
  const { document } = outline;
  const tables = statementsOf(outline, 'features');
  const table = tables.length > 0 ? readFeatureTables(document, tables) : undefined;
  const inventory = new Inventory(table?.features ?? builtInFeatures);
  inventory.nodes = readNodes(outline, inventory.features);
  const listed = (keyword: string): Word[] =>
    statementsOf(outline, keyword).flatMap((statement) => symbolWords(document, statement));
  for (const word of [...(table?.segments ?? []), ...listed('segments')])
    declare(document, inventory, word, 'segment');
  for (const word of listed('marks')) declare(document, inventory, word, 'mark');
  for (const mark of impliedMarks) if (inventory.numberOf(mark) === undefined) inventory.add(mark, 'mark');
  if (!table && statementsOf(outline, 'segments').length === 0) declareClassMembers(outline, inventory);
  if (!table)
    for (const name of builtInFeatures.names) document.define('feature', name, 'A built-in feature');
  return inventory;
}

function symbolWords(document: Document, statement: Statement): Word[] {
  const words = document.words(statement.rest).map((word) => ({ ...word, text: unquote(word.text) }));
  if (words.length === 0) document.error(mistake.noSymbols(statement.keyword));
  const withCommas = words.filter(({ text }) => /.,$/.test(text));
  for (const word of withCommas) document.warn(mistake.commaInSymbol(word));
  return words;
}

function declare(document: Document, inventory: Inventory, word: Word, kind: SymbolKind): void {
  const known = inventory.numberOf(word.text);
  if (word.text === '' || word.text.includes(' ')) document.error(mistake.badSymbol(word));
  else if (known !== undefined && inventory.kindOf(known) !== kind)
    document.error(mistake.segmentAndMark(word));
  else if (known !== undefined) document.use(kind, word.text, word);
  else if (inventory.names.length > MAX_SYMBOLS) document.error(mistake.tooManySymbols(word, MAX_SYMBOLS));
  else {
    inventory.add(word.text, kind);
    document.define(kind, word.text, kind === 'segment' ? inventory.features.describe(word.text) : '', word);
  }
}

function declareClassMembers(outline: Outline, inventory: Inventory): void {
  const { document } = outline;
  const classes = statementsOf(outline, 'class').map((statement) => splitDefinition(document, statement));
  const lets = statementsOf(outline, 'let').map((statement) => splitDefinition(document, statement));
  const names = new Set(['Segment', ...[...classes, ...lets].map(({ name }) => name.text)]);
  for (const { body } of classes) {
    const tokens = body && Tokens.orNothing(document, body);
    while (tokens && !tokens.done && !document.overwhelmed) {
      const token = tokens.next();
      const isSymbol = token.kind === 'quoted' || (token.kind === 'name' && !names.has(token.text));
      if (!isSymbol || inventory.numberOf(token.text) !== undefined) continue;
      if (token.kind === 'name' && /^\p{Lu}\p{Ll}{2}/u.test(token.text)) {
        document.warn(mistake.classLikeSegment(token, [...names]));
      }
      declare(document, inventory, token, 'segment');
    }
  }
}
