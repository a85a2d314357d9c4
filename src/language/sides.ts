// One side of a pair, or a member of a list, where it may hold labels: a union of sets of symbols, each with its labels.
import { remember } from '../util/collections';
import { asSymbolSet, varyingSet, type Atom, type LabelTest, type Pattern, type SymbolSet } from './pattern';

export interface Term {
  symbols: SymbolSet;
  labels: readonly LabelTest[];
}

const MOST_TERMS = 64;

/** Undefined unless the pattern is made only of symbols, labels, `0`, `|`, `&` and `-`, and of few labels. */
export function termsOf(pattern: Pattern): Term[] | undefined {
  return remember(knownTerms, pattern, () => {
    const symbols = asSymbolSet(pattern);
    if (symbols) return [{ symbols, labels: [] }];
    if (pattern.kind === 'symbols') return [{ symbols: pattern.output, labels: pattern.labels ?? [] }];
    const { kind } = pattern;
    if (kind !== 'either' && kind !== 'both' && kind !== 'minus') return undefined;
    return pattern.parts.map(termsOf).reduce((a, b) => a && b && few(combined(kind, a, b)));
  });
}

const knownTerms = new WeakMap<Pattern, Term[] | undefined>();

function few(terms: Term[] | undefined): Term[] | undefined {
  return terms && terms.length <= MOST_TERMS ? terms : undefined;
}

function combined(kind: 'either' | 'both' | 'minus', a: Term[], b: Term[]): Term[] | undefined {
  if (kind === 'either') return [...a, ...b];
  if (kind === 'both') return a.flatMap((p) => b.map((q) => part(p, q, true, q.labels)));
  const without = (p: Term, q: Term): Term[] => [
    part(p, q, false, []),
    ...q.labels.map((test) => part(p, q, true, [{ ...test, has: !test.has }])),
  ];
  return b.reduce<Term[] | undefined>((left, q) => few(left?.flatMap((p) => without(p, q))), a);
}

/** The symbols of one term that are among those of another, or else are not, with further labels. */
function part(own: Term, other: Term, isAmong: boolean, labels: readonly LabelTest[]): Term {
  const symbols = varyingSet(own.symbols.variables | other.symbols.variables, (assignment) =>
    [...own.symbols.under(assignment)].filter((one) => other.symbols.under(assignment).has(one) === isAmong),
  );
  return { symbols, labels: [...own.labels, ...labels] };
}

/** The atom `X:Y`. An absent side is open. */
export function pairOfSides(inputs?: readonly Term[], outputs?: readonly Term[]): Pattern {
  return anyAtom(
    (inputs ?? [undefined]).flatMap((input) =>
      (outputs ?? [undefined]).map((output): Atom => {
        const labels = [...(input?.labels ?? []), ...(output?.labels ?? [])];
        return { kind: 'pair', input: input?.symbols, output: output?.symbols, labels };
      }),
    ),
  );
}

/** A choice that counts as one atom. */
export function anyAtom(parts: Pattern[]): Pattern {
  return parts.length === 1 ? parts[0] : { kind: 'either', parts, isAtom: true };
}

/** The pairs whose outputs are in a list. */
export function withOutputIn(list: readonly Term[]): Pattern {
  return anyAtom(list.map(({ symbols, labels }) => ({ kind: 'symbols', output: symbols, labels })));
}
