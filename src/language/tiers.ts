// What `on LIST` does to a pattern. A pair is on the tier if its output is in the list, or it deletes something that is.
// An atom that matches some such pair is narrowed to them, so that a bundle does not bring back what the tier leaves out.
import { remember } from '../util/collections';
import type { Inventory } from './inventory';
import { assignments, atomsOf, EMPTY, factsOf, fixedSet, NOTHING, varyingSet } from './pattern';
import type { Atom, Pattern, SymbolSet } from './pattern';

type Members = ReadonlySet<number>;

export function onTier(pattern: Pattern, tier: Members | undefined, { symbols }: Inventory): Pattern {
  if (!tier) return pattern;
  const known = new Map<Pattern, Pattern>();
  const narrowedAtoms = new Map<Pattern, Pattern>();
  const narrow = (atom: Pattern): Pattern =>
    remember(narrowedAtoms, atom, () => ('parts' in atom ? withParts(atom, narrow) : narrowed(atom, tier)));
  const rewrite = (node: Pattern): Pattern =>
    remember(known, node, () => {
      if (isAtom(node)) return meetsTier(node, tier, symbols) ? narrow(node) : node;
      return 'parts' in node && node !== EMPTY ? withParts(node, rewrite) : node;
    });
  return rewrite(pattern);
}

function withParts(node: Extract<Pattern, { parts: unknown }>, change: (part: Pattern) => Pattern): Pattern {
  return node.kind === 'repeat'
    ? { ...node, parts: [change(node.parts[0])] }
    : { ...node, parts: node.parts.map(change) };
}

const knownAtoms = new WeakMap<Pattern, boolean>();

/** A symbol, class, bundle or pair, or a `&` or `-` of atoms. */
function isAtom(node: Pattern): boolean {
  return remember(knownAtoms, node, () =>
    node.kind === 'both' || node.kind === 'minus'
      ? node.parts.every(isAtom)
      : node.kind === 'symbols' || node.kind === 'pair',
  );
}

function narrowed(atom: Pattern, tier: Members): Pattern {
  if (atom.kind === 'symbols') return { ...atom, output: within(atom.output, tier) };
  if (atom.kind !== 'pair') return atom;
  const deletion: Atom = {
    kind: 'pair',
    input: within(atom.input, tier),
    output: within(atom.output, new Set([NOTHING])),
  };
  return { kind: 'either', parts: [{ ...atom, output: within(atom.output, tier) }, deletion] };
}

function within(side: SymbolSet | undefined, members: Members): SymbolSet {
  if (!side) return fixedSet(members);
  return varyingSet(side.variables, (assignment) =>
    [...side.under(assignment)].filter((one) => members.has(one)),
  );
}

/** Tries one symbol of each kind that the atom's sides tell apart. */
function meetsTier(atom: Pattern, tier: Members, symbols: readonly number[]): boolean {
  const leaves = atomsOf([atom]);
  return assignments(factsOf(atom).variables).some((assignment) => {
    const fits = (side: SymbolSet | undefined, symbol: number): boolean =>
      side?.under(assignment).has(symbol) ?? true;
    const inputOf = (leaf: Atom): SymbolSet | undefined => (leaf.kind === 'pair' ? leaf.input : undefined);
    const kinds = (among: Iterable<number>, sideOf: (leaf: Atom) => SymbolSet | undefined): number[] => [
      ...new Map(
        [...among].map((one) => [leaves.map((leaf) => fits(sideOf(leaf), one)).join(), one]),
      ).values(),
    ];
    const matches = (input: number, output: number): boolean =>
      holds(atom, (leaf) => fits(inputOf(leaf), input) && fits(leaf.output, output));
    const outputs = kinds(tier, (leaf) => leaf.output);
    return (
      kinds([NOTHING, ...symbols], inputOf).some((input) =>
        outputs.some((output) => matches(input, output)),
      ) || kinds(tier, inputOf).some((input) => matches(input, NOTHING))
    );
  });
}

function holds(node: Pattern, test: (leaf: Atom) => boolean, known = new Map<Pattern, boolean>()): boolean {
  if (node.kind === 'symbols' || node.kind === 'pair') return test(node);
  const [a, b] = 'parts' in node ? node.parts : [];
  return remember(
    known,
    node,
    () => holds(a, test, known) && holds(b, test, known) === (node.kind === 'both'),
  );
}
