// Patterns with their names resolved. A `let` that is used twice is one shared node.
import { remember, sum } from '../util/collections';
import type { Span } from './text';

/** Symbols are numbered from 1. */
export const NOTHING = 0;

/**
 * Symbols that may depend on the variables α, β and γ. `variables` has a bit for each one that stands for a feature's
 * value, which an assignment sets where that is `+`, and a run of bits for each that stands for a node's values.
 */
export interface SymbolSet {
  variables: number;
  under(assignment: number): ReadonlySet<number>;
}

export function fixedSet(symbols: Iterable<number>): SymbolSet {
  const members = new Set(symbols);
  return { variables: 0, under: () => members };
}

/** Every assignment to these variables. */
export function assignments(variables: number): number[] {
  const all = [0];
  for (let next = -variables & variables; next !== 0; next = (next - variables) & variables) all.push(next);
  return all;
}

export function assignmentCount(variables: number): number {
  return 2 ** variables.toString(2).replaceAll('0', '').length;
}

export function varyingSet(variables: number, members: (assignment: number) => Iterable<number>): SymbolSet {
  const sets = new Map<number, ReadonlySet<number>>();
  return {
    variables,
    under: (assignment) => remember(sets, assignment & variables, () => new Set(members(assignment))),
  };
}

export interface LabelTest {
  name: string;
  has: boolean;
}

/** A side that is absent is open. A side may hold NOTHING. The labels are tests of the whole pair. */
export type Atom = { labels?: readonly LabelTest[] } & (
  { kind: 'symbols'; output: SymbolSet } | { kind: 'pair'; input?: SymbolSet; output?: SymbolSet }
);

export type Pattern =
  | Atom
  | { kind: 'edge' | 'penalty'; span: Span }
  /** `isAtom` marks the choice that one pair with labels on its sides comes to. */
  | { kind: 'sequence' | 'either' | 'both' | 'minus' | 'not'; parts: Pattern[]; isAtom?: true }
  | { kind: 'repeat'; parts: [Pattern]; least: number; most: number };

export function isLeaf(pattern: Pattern): pattern is Atom {
  return pattern.kind === 'symbols' || pattern.kind === 'pair';
}

export function atomOf(symbols: Iterable<number>): Atom {
  return { kind: 'symbols', output: fixedSet(symbols) };
}

export function sequence(...parts: Pattern[]): Pattern {
  return { kind: 'sequence', parts };
}

export function either(...parts: Pattern[]): Pattern {
  return { kind: 'either', parts };
}

export function anyNumberOf(part: Pattern): Pattern {
  return { kind: 'repeat', parts: [part], least: 0, most: Infinity };
}

export const EMPTY: Pattern = { kind: 'sequence', parts: [] };

export interface Facts {
  depth: number;
  matchesEmpty: boolean;
  /** No match is shorter than this, so its automaton has at least as many states. */
  shortest: number;
  /** Nor is any longer than this. */
  longest: number;
  variables: number;
  /** The place of a `#` in it, and of a `!`. */
  edge?: Span;
  penalty?: Span;
}

const knownFacts = new WeakMap<Pattern, Facts>();

export function factsOf(pattern: Pattern): Facts {
  return remember(knownFacts, pattern, (): Facts => {
    if ('parts' in pattern) {
      const parts = pattern.parts.map(factsOf);
      return {
        depth: 1 + parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0),
        matchesEmpty: matchesEmpty(pattern, parts),
        shortest: shortest(pattern, parts),
        longest: longest(pattern, parts),
        variables: parts.reduce((all, part) => all | part.variables, 0),
        edge: parts.find((part) => part.edge)?.edge,
        penalty: parts.find((part) => part.penalty)?.penalty,
      };
    }
    const leaf = {
      depth: 0,
      matchesEmpty: pattern.kind === 'penalty',
      shortest: 1,
      longest: 1,
      variables: 0,
    };
    if ('span' in pattern) return { ...leaf, [pattern.kind]: pattern.span };
    const input = pattern.kind === 'pair' ? pattern.input : undefined;
    return { ...leaf, variables: (input?.variables ?? 0) | (pattern.output?.variables ?? 0) };
  });
}

function matchesEmpty(pattern: Extract<Pattern, { parts: unknown }>, parts: Facts[]): boolean {
  const empty = parts.map((part) => part.matchesEmpty);
  switch (pattern.kind) {
    case 'sequence':
    case 'both':
      return empty.every(Boolean);
    case 'either':
      return empty.some(Boolean);
    case 'minus':
      return empty[0] && !empty[1];
    case 'not':
      return !empty[0];
    case 'repeat':
      return pattern.least === 0 || empty[0];
  }
}

function shortest(pattern: Extract<Pattern, { parts: unknown }>, parts: Facts[]): number {
  const lengths = parts.map((part) => part.shortest);
  if (pattern.kind === 'sequence') return sum(lengths);
  if (pattern.kind === 'either') return lengths.reduce((least, length) => Math.min(least, length));
  return pattern.kind === 'repeat' && pattern.least > 0 ? pattern.least * lengths[0] : 0;
}

function longest(pattern: Extract<Pattern, { parts: unknown }>, parts: Facts[]): number {
  const lengths = parts.map((part) => part.longest);
  if (pattern.kind === 'sequence') return sum(lengths);
  if (pattern.kind === 'either') return lengths.reduce((most, length) => Math.max(most, length));
  if (pattern.kind === 'repeat') return pattern.most && lengths[0] && pattern.most * lengths[0];
  return pattern.kind === 'not' ? Infinity : pattern.kind === 'both' ? Math.min(...lengths) : lengths[0];
}

export function variablesOf(patterns: readonly Pattern[]): number {
  return patterns.reduce((all, pattern) => all | factsOf(pattern).variables, 0);
}

export function atomsOf(patterns: readonly Pattern[]): Atom[] {
  const nodes = new Set(patterns);
  for (const node of nodes) if ('parts' in node) for (const part of node.parts) nodes.add(part);
  return [...nodes].filter(isLeaf);
}

/** The names of the labels that the patterns test. */
export function labelsIn(patterns: readonly Pattern[]): string[] {
  return [...new Set(atomsOf(patterns).flatMap(({ labels = [] }) => labels.map(({ name }) => name)))];
}

const knownSets = new WeakMap<Pattern, SymbolSet | undefined>();

/** The pattern as a set, if it is made only of symbols, `0`, `|`, `&` and `-`. */
export function asSymbolSet(pattern: Pattern): SymbolSet | undefined {
  return remember(knownSets, pattern, () => {
    if (pattern.kind === 'symbols') return pattern.labels?.length ? undefined : pattern.output;
    if (pattern === EMPTY) return fixedSet([NOTHING]);
    if (pattern.kind !== 'either' && pattern.kind !== 'both' && pattern.kind !== 'minus') return undefined;
    const parts = pattern.parts.flatMap((part) => asSymbolSet(part) ?? []);
    if (parts.length < pattern.parts.length) return undefined;
    return varyingSet(factsOf(pattern).variables, (assignment) => {
      const sets = parts.map((part) => part.under(assignment));
      if (pattern.kind === 'either') return sets.flatMap((set) => [...set]);
      return [...sets[0]].filter((symbol) => sets[1].has(symbol) === (pattern.kind === 'both'));
    });
  });
}
