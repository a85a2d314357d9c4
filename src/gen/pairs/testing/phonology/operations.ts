// Every string of pairs that Gen's lines make of an input, before it has syllables.
import type { Pair } from '../naive';
import { segmentsOf, type Inventory } from './inventory';
import type { Unit } from './morphemes';
import { readList } from './patterns';

export class Operations {
  constructor(
    private readonly lines: readonly string[],
    private readonly inventory: Inventory,
  ) {}

  /** The one or two lists of each line that begins with this word. */
  private lists(keyword: string): (readonly string[])[][] {
    return this.after(keyword).map((rest) =>
      rest.split(/ (?:to|with) /).map((list) => readList(list, this.inventory).members({}, [])),
    );
  }

  private after(keyword: string): string[] {
    return this.lines
      .filter((line) => line.startsWith(`${keyword} `))
      .map((line) => line.slice(keyword.length + 1));
  }

  private allows(keyword: string, ...symbols: string[]): boolean {
    return this.lists(keyword).some((lists) => symbols.every((symbol, at) => lists[at].includes(symbol)));
  }

  private valuesOf(symbol: string): [feature: string, value: string][] {
    return Object.entries(this.inventory.table.get(symbol) ?? {});
  }

  private hasValue(symbol: string, [feature, value]: [string, string]): boolean {
    return this.inventory.table.get(symbol)?.[feature] === value;
  }

  /** What a symbol may come out as, itself included. */
  private outcomes(symbol: string): string[] {
    if (!this.inventory.table.has(symbol)) return [symbol];
    const freed = this.after('vary').map((list) =>
      list.split(' ').flatMap((name) => this.inventory.nodes.get(name) ?? [name]),
    );
    const varies = (other: string): boolean =>
      freed.some((free) =>
        this.valuesOf(other).every((one) => free.includes(one[0]) || this.hasValue(symbol, one)),
      );
    return segmentsOf(this.inventory).filter(
      (other) => other === symbol || varies(other) || this.allows('change', symbol, other),
    );
  }

  private blends(first: string, second: string): string[] {
    return segmentsOf(this.inventory).filter((other) =>
      this.valuesOf(other).every((one) => this.hasValue(first, one) || this.hasValue(second, one)),
    );
  }

  insertions(): Pair[] {
    const symbols = new Set(this.lists('insert').flat(2));
    return [...symbols].map((symbol) => ['', symbol]);
  }

  /** What may become of one unit alone. */
  private ofOne(unit: Unit): Pair[][] {
    const outcomes = this.outcomes(unit.symbol);
    const twice = (first: string): Pair[][] =>
      outcomes.map((second) => [pairOf(unit, first), pairOf(unit, second, 'Split')]);
    return [
      ...outcomes.map((output) => [pairOf(unit, output)]),
      ...(this.allows('delete', unit.symbol) ? [[pairOf(unit, '')]] : []),
      ...(this.allows('split', unit.symbol) ? outcomes.flatMap(twice) : []),
    ];
  }

  /** What may become of two neighbours together. */
  private ofTwo(first: Unit, second: Unit): Pair[][] {
    const [a, b] = [first.symbol, second.symbol];
    const swapped = (early: string): Pair[][] =>
      this.outcomes(a).map((late) => [pairOf(second, early), pairOf(first, late, 'Swapped')]);
    const fused = (output: string): Pair[] => [pairOf(first, output), pairOf(second, output, 'Fused')];
    return [
      ...(this.allows('swap', a, b) || this.allows('swap', b, a) ? this.outcomes(b).flatMap(swapped) : []),
      ...(this.allows('fuse', a, b) ? this.blends(a, b).map(fused) : []),
    ];
  }

  /** All the strings with at most so many insertions. */
  *strings(units: readonly Unit[], most: number): Generator<Pair[]> {
    const steps = units.map((unit, at) => [
      this.ofOne(unit),
      at + 1 < units.length ? this.ofTwo(unit, units[at + 1]) : [],
    ]);
    function* from(at: number): Generator<Pair[]> {
      if (at === units.length) return yield [];
      for (const [extra, ways] of steps[at].entries())
        for (const way of ways) for (const rest of from(at + 1 + extra)) yield [...way, ...rest];
    }
    const insertions = this.insertions();
    for (const pairs of from(0)) yield* withInsertions(pairs, insertions, most);
  }
}

function pairOf({ symbol, labels }: Unit, output: string, ...made: string[]): Pair {
  return [symbol, output, [...labels, ...made, ...(output && output !== symbol ? ['Changed'] : [])]];
}

function* withInsertions(pairs: Pair[], insertions: Pair[], most: number, from = 0): Generator<Pair[]> {
  yield pairs;
  for (let at = from; most > 0 && at <= pairs.length; at++) {
    if (pairs.at(at)?.[2]?.some((label) => label === 'Fused' || label === 'Split')) continue;
    for (const pair of insertions)
      yield* withInsertions(pairs.toSpliced(at, 0, pair), insertions, most - 1, at + 1);
  }
}
