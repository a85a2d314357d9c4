// Finite sets of strings, as the states of one minimal acyclic automaton.
import { EPSILON } from '../automata/automaton';
import { LimitError, type Budget } from '../util/budget';
import { remember } from '../util/collections';

/** It bounds the depth of recursion. */
const LONGEST_COUNTED = 1500;

/** Equal sets are one object. */
export interface FiniteSet {
  id: number;
  hasEmpty: boolean;
  after: Map<number, FiniteSet>;
  count: bigint;
  longest: number;
}

export class FiniteSets {
  readonly none: FiniteSet;
  /** The set of the empty string. */
  readonly empty: FiniteSet;
  private readonly sets = new Map<string, FiniteSet>();
  private readonly results = new Map<string, FiniteSet>();

  constructor(private readonly budget: Budget) {
    this.none = this.make(false, new Map());
    this.empty = this.make(true, new Map());
  }

  oneOf(symbols: readonly number[]): FiniteSet {
    const written = symbols.filter((symbol) => symbol !== EPSILON);
    return this.make(written.length < symbols.length, new Map(written.map((symbol) => [symbol, this.empty])));
  }

  union(a: FiniteSet, b: FiniteSet): FiniteSet {
    if (a === b || a === this.none || b === this.none) return a === this.none ? b : a;
    return remember(this.results, `${a.id}|${b.id}`, () => {
      const after = new Map(a.after);
      for (const [symbol, rest] of b.after)
        after.set(symbol, this.union(after.get(symbol) ?? this.none, rest));
      return this.make(a.hasEmpty || b.hasEmpty, after);
    });
  }

  concatenate(a: FiniteSet, b: FiniteSet): FiniteSet {
    if (a === this.empty || b === this.empty) return a === this.empty ? b : a;
    if (a.longest + b.longest > LONGEST_COUNTED)
      throw new LimitError(`${LONGEST_COUNTED.toLocaleString('en')} symbols in a candidate that is counted`);
    return remember(this.results, `${a.id} ${b.id}`, () => {
      const after = new Map([...a.after].map(([symbol, rest]) => [symbol, this.concatenate(rest, b)]));
      return this.union(this.make(false, after), a.hasEmpty ? b : this.none);
    });
  }

  private make(hasEmpty: boolean, after: Map<number, FiniteSet>): FiniteSet {
    this.budget.spend(4 + 2 * after.size);
    this.budget.checkSize(this.results.size, 0);
    const arcs = [...after].sort(([a], [b]) => a - b);
    return remember(this.sets, `${hasEmpty} ${arcs.map(([symbol, { id }]) => `${symbol}:${id}`)}`, () => ({
      id: this.sets.size,
      hasEmpty,
      after,
      count: arcs.reduce((total, [, { count }]) => total + count, hasEmpty ? 1n : 0n),
      longest: arcs.reduce((most, [, { longest }]) => Math.max(most, longest + 1), 0),
    }));
  }
}
