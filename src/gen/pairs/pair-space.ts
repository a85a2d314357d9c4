// Pairs, interned as numbers so that they can label arcs. Those with no labels are numbered beforehand, in the order of
// their symbols, and the others as they are met.
import type { Spelling } from '../../automata/strings';
import { joinSymbols } from '../../language/forms';
import type { Inventory } from '../../language/inventory';
import { NOTHING } from '../../language/pattern';
import { compareText } from '../../language/text';
import type { Form, Piece } from '../../theory/candidates';
import { Numbering } from '../../util/collections';
import type { Labels, Pair } from './pair';

const NO_LABELS: Labels = {};

export class PairSpace {
  /** The number of outputs, NOTHING included. */
  readonly width: number;
  /** A further input, for a pair that patterns can match by its output alone, such as a reduplicant's segment. */
  readonly copied: number;
  /** How strings of symbols are written and put in order. */
  readonly spelling: Spelling = { nameOf: (symbol) => this.inventory.names[symbol], compare: compareText };
  private readonly plainCount: number;
  private readonly records: Pair[] = [];
  private readonly keys = new Numbering<string>();

  constructor(readonly inventory: Inventory) {
    this.width = inventory.names.length;
    this.copied = this.width;
    this.plainCount = (this.width + 1) * this.width;
  }

  /** How many pairs there are so far. */
  get size(): number {
    return this.plainCount + this.records.length;
  }

  /** The one with no labels. */
  pair(input: number, output: number): number {
    return input * this.width + output;
  }

  /** The same pair with further labels. */
  labelled(pair: number, added: Labels): number {
    const { input, output, labels: own } = this.record(pair);
    const labels = { ...own, ...added };
    const index = this.keys.of(`${this.pair(input, output)} ${keyOf(labels)}`);
    this.records[index] ??= { input, output, labels };
    return this.plainCount + index;
  }

  record(pair: number): Pair {
    if (pair >= this.plainCount) return this.records[pair - this.plainCount];
    return { input: Math.floor(pair / this.width), output: pair % this.width, labels: NO_LABELS };
  }

  input(pair: number): number {
    return this.record(pair).input;
  }

  output(pair: number): number {
    return this.record(pair).output;
  }

  labels(pair: number): Labels {
    return this.record(pair).labels;
  }

  /** An order that does not depend on which pair was met first. */
  compare(a: number, b: number): number {
    const [p, q] = [this.record(a), this.record(b)];
    return p.input - q.input || p.output - q.output || compareText(keyOf(p.labels), keyOf(q.labels));
  }

  /** A symbol that the inventory lacks is -1. */
  symbolsOf(form: Pick<Form, 'symbols'>): number[] {
    return form.symbols.map((name) => this.inventory.numberOf(name) ?? -1);
  }

  formOf(symbols: readonly number[]): Form {
    const names = symbols
      .filter((symbol) => symbol !== NOTHING)
      .map((symbol) => this.inventory.names[symbol]);
    return { text: joinSymbols(names), symbols: names };
  }

  /** Whether the pair keeps its input, or only adds a mark. */
  isFaithful(pair: number): boolean {
    const [input, output] = [this.input(pair), this.output(pair)];
    return input === output || (input === NOTHING && this.inventory.marks.has(output));
  }

  piece(pair: number): Piece {
    const { names, marks } = this.inventory;
    const [input, output] = [this.input(pair), this.output(pair)];
    const text = names[output];
    if (input === output && marks.has(output)) return { text, change: 'mark', underlying: true };
    if (this.isFaithful(pair)) return { text, change: marks.has(output) ? 'mark' : 'kept' };
    if (input === this.copied) return { text, change: 'copied' };
    if (input === NOTHING) return { text, change: 'inserted' };
    return output === NOTHING
      ? { text: names[input], change: 'deleted' }
      : { text, change: 'changed', from: names[input] };
  }

  /** As a pattern would name it, with a kept symbol or an added mark written bare. */
  spell(pair: number): string {
    const side = (symbol: number): string => this.inventory.names[symbol] || '0';
    const [input, output] = [this.input(pair), this.output(pair)];
    return this.isFaithful(pair) || input === this.copied ? side(output) : `${side(input)}:${side(output)}`;
  }

  /** The location of each pair: how much of the input has been read once it is passed. */
  locations(pairs: readonly number[]): number[] {
    let read = 0;
    return pairs.map((pair) =>
      this.input(pair) === NOTHING || this.input(pair) === this.copied ? read : ++read,
    );
  }
}

function keyOf(labels: Labels): string {
  return JSON.stringify(Object.entries(labels).sort(([a], [b]) => compareText(a, b)));
}
