// One intersection as plain data: what goes in, the chart, and what comes out.
import { stateCount } from '../automata/automaton';
import type { Budget } from '../util/budget';
import { range, remember } from '../util/collections';
import type { WeightedLattice } from '../automata/lattice';
import type { Intersection } from './chart';
import { columnsOf, type Columns } from './columns';
import { shortestDerivation, type Derivation } from './derivation';
import { intersect } from './intersect';
import { listingOf, presentable, type Listing, type Spell } from './listing';
import { EMPTY_GRAMMAR } from './mcfg';

const MAX_SHOWN_STATES = 1000;
const RECOVERY_STEPS = 6_000_000;

/** How labels are put into words. */
export interface Lettering {
  /** Any one of these labels, which are in ascending order. */
  terminal: Spell;
  /** These labels one after another. */
  string: Spell;
}

/** Parents stand before their children, and children in order. */
export interface TreeNode {
  /** -1 at the root. */
  parent: number;
  text: string;
  /** Absent for a terminal. */
  tuple?: string[];
}

export interface ShownAutomaton {
  /** The weight of starting there and of ending there, where that can be done. */
  states: { start?: number; final?: number }[];
  arcs: { from: number; to: number; label: string; weight: number }[];
}

export interface ChartPicture {
  given: Listing;
  /** Absent if it is too large. */
  automaton?: ShownAutomaton;
  chart: Columns;
  /** Absent if it is too large. The cost is absent if no string is in both. */
  outcome?: { recovered: Listing; cost?: number[]; tree?: TreeNode[] };
}

export function treeOf(root: Derivation, lettering: Lettering): TreeNode[] {
  const entries: { part: Derivation | number; parent: number }[] = [{ part: root, parent: -1 }];
  for (const [parent, { part }] of entries.entries()) {
    if (typeof part !== 'number') for (const child of part.parts) entries.push({ part: child, parent });
  }
  const nodes = entries.map(({ part, parent }): TreeNode => {
    if (typeof part === 'number') return { parent, text: lettering.terminal([part]) };
    return { parent, text: part.name || 'Start', tuple: part.tuple.map(lettering.string) };
  });
  // A hidden root with one child says nothing.
  const isIdle = root.hidden && root.parts.length === 1;
  return isIdle ? nodes.slice(1).map((node) => ({ ...node, parent: node.parent - 1 })) : nodes;
}

function shown(automaton: WeightedLattice, spell: Spell): ShownAutomaton {
  const { starts, startWeight, final, finalWeight, first, label, target, weight } = automaton;
  const states = final.map((isFinal, state) => ({
    start: starts.includes(state) ? startWeight[starts.indexOf(state)] : undefined,
    final: isFinal ? finalWeight[state] : undefined,
  }));
  const arcs = range(states.length).flatMap((from) => {
    const bundles = new Map<string, { to: number; weight: number; labels: Set<number> }>();
    for (let arc = first[from]; arc < first[from + 1]; arc++) {
      const make = () => ({ to: target[arc], weight: weight[arc], labels: new Set<number>() });
      remember(bundles, `${target[arc]} ${weight[arc]}`, make).labels.add(label[arc]);
    }
    return [...bundles.values()].map(({ labels, ...arc }) => ({
      ...arc,
      from,
      label: spell([...labels].sort((a, b) => a - b)),
    }));
  });
  return { states, arcs };
}

export function chartPicture(whole: Intersection, lettering: Lettering, budget: Budget): ChartPicture {
  const spellings = new Map<string, string>();
  const spell: Spell = (labels) => remember(spellings, labels.join(), () => lettering.terminal(labels));
  const task = { ...whole, grammar: presentable(whole.grammar, spell, budget) };
  const chart = columnsOf(task, spell, budget);
  const outcome = budget.attempt(RECOVERY_STEPS, () => {
    const { grammar = EMPTY_GRAMMAR, cost } = intersect(task, budget) ?? {};
    const derivation = shortestDerivation(grammar, budget);
    const recovered = listingOf(presentable(grammar, spell, budget, true), spell);
    return { recovered, cost, tree: derivation && treeOf(derivation, lettering) };
  });
  const automaton = stateCount(task.automaton) <= MAX_SHOWN_STATES ? shown(task.automaton, spell) : undefined;
  return { given: listingOf(task.grammar, spell), automaton, chart, outcome };
}
