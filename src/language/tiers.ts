// What `on LIST` and `in input` do to a pattern. A pair is on the tier if its output is in the list, or it deletes
// something that is; for the contexts of `in input`, if its input is. An atom that matches some such pair is narrowed to
// them, so that a bundle does not bring back what the tier leaves out.
import { remember } from '../util/collections';
import { PairKinds, passes, testOf } from './pair-tests';
import {
  assignments,
  atomsOf,
  EMPTY,
  factsOf,
  fixedSet,
  isLeaf,
  labelsIn,
  NOTHING,
  varyingSet,
  type Atom,
  type Pattern,
  type SymbolSet,
} from './pattern';
import type { Scope } from './scope';
import { anyAtom, type Term } from './sides';
import type { Span } from './text';

export interface Tier {
  list: readonly Term[];
  side: 'input' | 'output';
  span: Span;
}

/** So many steps of trying pairs count as one entry of the text. */
const STEPS_AN_ENTRY = 16;

export function onTier(pattern: Pattern, tier: Tier, scope: Scope): Pattern {
  const narrow = changingLeaves((leaf) =>
    anyAtom(tier.list.flatMap((term) => narrowed(leaf, term, tier.side))),
  );
  const known = new Map<Pattern, Pattern>();
  const rewrite = (node: Pattern): Pattern =>
    remember(known, node, () => {
      if (!isAtom(node)) return withParts(node, rewrite);
      return matchesSomePair(narrow(node), scope, tier.span) ? narrow(node) : node;
    });
  return rewrite(pattern);
}

/** A bare X is read as `X:`. */
export function onInputSide(pattern: Pattern): Pattern {
  return changingLeaves((leaf) =>
    leaf.kind === 'symbols' ? { kind: 'pair', input: leaf.output, labels: leaf.labels } : leaf,
  )(pattern);
}

function changingLeaves(change: (leaf: Atom) => Pattern): (pattern: Pattern) => Pattern {
  const known = new Map<Pattern, Pattern>();
  const rewrite = (node: Pattern): Pattern =>
    remember(known, node, () => (isLeaf(node) ? change(node) : withParts(node, rewrite)));
  return rewrite;
}

function withParts(node: Pattern, change: (part: Pattern) => Pattern): Pattern {
  if (!('parts' in node) || node === EMPTY) return node;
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
      : isLeaf(node) || 'isAtom' in node,
  );
}

function narrowed(leaf: Atom, term: Term, side: Tier['side']): Atom[] {
  const labels = [...(leaf.labels ?? []), ...term.labels];
  const members = term.symbols.under(0);
  if (leaf.kind === 'symbols') return [{ kind: 'symbols', output: within(leaf.output, members), labels }];
  const { input, output } = leaf;
  if (side === 'input') {
    const unfused = testOf(leaf, 0).takesFused ? [] : [{ name: 'Fused', has: false }];
    return [{ kind: 'pair', input: within(input, members), output, labels: [...labels, ...unfused] }];
  }
  return [
    { kind: 'pair', input, output: within(output, members), labels },
    { kind: 'pair', input: within(input, members), output: within(output, new Set([NOTHING])), labels },
  ];
}

function within(side: SymbolSet | undefined, members: ReadonlySet<number>): SymbolSet {
  if (!side) return fixedSet(members);
  return varyingSet(side.variables, (assignment) =>
    [...side.under(assignment)].filter((one) => members.has(one)),
  );
}

function matchesSomePair(atom: Pattern, { inventory, labels, document }: Scope, span: Span): boolean {
  const spend = (steps: number): void => document.expand(span, steps / STEPS_AN_ENTRY);
  return assignments(factsOf(atom).variables).some((assignment) => {
    const tests = new Map(atomsOf([atom]).map((leaf) => [leaf, testOf(leaf, assignment)]));
    const isPlain = atom.kind !== 'both' && atom.kind !== 'minus' && labelsIn([atom]).length === 0;
    const possible = [...tests.values()].filter(
      ({ input, output }) => input?.size !== 0 && output?.size !== 0,
    );
    if (isPlain || possible.length === 0) return possible.length > 0;
    for (const pair of new PairKinds(inventory, labels, [...tests.values()], spend).examples()) {
      spend(tests.size);
      if (holds(atom, (leaf) => passes(inventory, tests.get(leaf) ?? testOf(leaf, assignment), pair)))
        return true;
    }
    return false;
  });
}

function holds(node: Pattern, test: (leaf: Atom) => boolean, known = new Map<Pattern, boolean>()): boolean {
  if (!('parts' in node)) return isLeaf(node) && test(node);
  return remember(known, node, () => {
    const found = node.parts.map((part) => holds(part, test, known));
    return node.kind === 'either' ? found.includes(true) : found[0] && found[1] === (node.kind === 'both');
  });
}
