// Pairs, interned as numbers so that they can label arcs. Those with no labels are numbered beforehand, in the order of
// their symbols, and the others as they are met.
import type { Spelling } from '../../automata/strings';
import { joinSymbols } from '../../language/forms';
import type { Inventory } from '../../language/inventory';
import type { LabelSystem, PairKind } from '../../language/labels';
import { PairKinds, testsOf, type PairTest } from '../../language/pair-tests';
import { NOTHING, type Pattern } from '../../language/pattern';
import { isPrinted } from '../../language/prosodic-marks';
import type { Prosody } from '../../language/prosody';
import { compareText } from '../../language/text';
import type { Form, Piece } from '../../theory/candidates';
import type { Budget } from '../../util/budget';
import { Numbering } from '../../util/collections';
import type { Labels, Pair } from './pair';

const NO_LABELS: Labels = {};
const NO_NAMES: readonly string[] = [];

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

  constructor(
    readonly inventory: Inventory,
    readonly system?: LabelSystem,
    readonly prosody?: Prosody,
  ) {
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
    const labels = merged(own, added);
    const key = keyOf(labels);
    if (key === '') return this.pair(input, output);
    const index = this.keys.of(`${this.pair(input, output)}${key}`);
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

  /** The input symbol that it uses up: none for the second pair of a split, and the other's for each of a swap. */
  read(pair: number): number {
    const { input, labels } = this.record(pair);
    return input === this.copied || labels.names?.includes('Split') ? NOTHING : (labels.reads ?? input);
  }

  /** The symbol that it adds to the output: none for the second pair of a fusion. */
  written(pair: number): number {
    return this.labels(pair).names?.includes('Fused') ? NOTHING : this.output(pair);
  }

  kindOf(pair: number): PairKind {
    const { input, output, labels } = this.record(pair);
    return { input, output, names: labels.names ?? NO_NAMES };
  }

  pairOf({ input, output, names }: PairKind): number {
    return this.labelled(this.pair(input, output), { names });
  }

  kindsFor(tests: readonly PairTest[], budget: Budget): PairKinds {
    return new PairKinds(this.inventory, this.system, tests, (steps) => budget.spend(steps));
  }

  /** `0:0`, and then a pair of each kind that the patterns tell apart. */
  examplesFor(patterns: readonly Pattern[], budget: Budget): number[] {
    return [0, ...[...this.kindsFor(testsOf(patterns), budget).examples()].map((kind) => this.pairOf(kind))];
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
    const { prosody } = this.inventory;
    if (!prosody) return { text: joinSymbols(names), symbols: names };
    const text = joinSymbols(names.filter((_, at) => isPrinted(prosody, names, at)));
    return { text, symbols: names, fullText: names.join('') };
  }

  /** Whether the pair keeps its input, or only adds a mark. */
  isFaithful(pair: number): boolean {
    const [input, output] = [this.input(pair), this.output(pair)];
    if (operationOf(this.labels(pair))) return false;
    return input === output || (input === NOTHING && this.inventory.marks.has(output));
  }

  piece(pair: number): Piece {
    const labels = this.labels(pair);
    const operation = operationOf(labels);
    return {
      ...this.change(pair),
      ...(labels.morpheme && { morpheme: labels.morpheme }),
      ...(operation && { operation }),
    };
  }

  /** The pieces of a whole candidate. */
  pieces(pairs: readonly number[]): Piece[] {
    const { names, prosody } = this.inventory;
    const shown = pairs.filter((pair) => this.input(pair) !== NOTHING || this.output(pair) !== NOTHING);
    const symbols = shown.flatMap((pair) => names[this.written(pair)] || []);
    let at = 0;
    return shown.map((pair) =>
      this.written(pair) === NOTHING || isPrinted(prosody, symbols, at++)
        ? this.piece(pair)
        : { ...this.piece(pair), unprinted: true },
    );
  }

  private change(pair: number): Piece {
    const { names, marks } = this.inventory;
    const [input, output] = [this.input(pair), this.output(pair)];
    const text = names[output];
    if (input === output && marks.has(output)) return { text, change: 'mark', underlying: true };
    if (input === output) return { text, change: 'kept' };
    if (input === NOTHING && marks.has(output)) return { text, change: 'mark' };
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
    return pairs.map((pair) => (this.read(pair) === NOTHING ? read : ++read));
  }
}

function operationOf({ names = NO_NAMES, reads }: Labels): Piece['operation'] {
  if (reads !== undefined) return names.includes('Swapped') ? 'overtaken' : 'overtaking';
  return names.includes('Fused') ? 'fused' : names.includes('Split') ? 'split' : undefined;
}

function merged(own: Labels, added: Labels): Labels {
  return {
    names: added.names?.length ? [...new Set([...(own.names ?? []), ...added.names])].sort() : own.names,
    morpheme: added.morpheme ?? own.morpheme,
    passedOver: added.passedOver ?? own.passedOver,
    reads: added.reads ?? own.reads,
    track: added.track ?? own.track,
  };
}

/** Empty for no labels. */
function keyOf({ names, morpheme, passedOver, reads, track }: Labels): string {
  const parts = [
    track,
    names?.join('\n'),
    morpheme && `${morpheme.place} ${morpheme.role} ${morpheme.name ?? ''}`,
    passedOver,
    reads,
  ];
  return parts.some(Boolean) ? `\t${parts.join('\t')}` : '';
}
