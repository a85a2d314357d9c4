// How many distinct strings a grammar writes, however ambiguous it is. Every category must yield something, and be
// reached from the start or have no rules, as in a recovered grammar.
//
// There is no end to them just when some category derives itself beside something that is written. A finite
// context-free language is built as a minimal acyclic automaton, whose paths are counted. Tuples have no such form,
// so their strings are listed.
import { EPSILON, explore, type Automaton } from '../automata/automaton';
import type { Budget } from '../util/budget';
import { filled, remember } from '../util/collections';
import { components } from '../automata/strings';
import { FiniteSets, type FiniteSet } from './finite-sets';
import { isTerminal, rulesByHead, type Mcfg, type Production, type Terminal } from './mcfg';
import { allYields, type Writing } from './yields';

const STEPS_FOR_A_RULE = 60;

/** Categories that derive one another share a number, and no child has a lower one than its parent. */
function cycles(grammar: Mcfg): number[] {
  const first = [0];
  const target: number[] = [];
  for (const rules of rulesByHead(grammar)) {
    for (const { children } of rules) target.push(...children);
    first.push(target.length);
  }
  return components({ starts: [], final: filled(first.length - 1, false), first, label: target, target });
}

/** The rules, with those of a child's cycle before those of its parent's. */
function bottomUp({ rules }: Mcfg, cycle: readonly number[]): Production[] {
  return rules.toSorted((a, b) => cycle[b.head] - cycle[a.head]);
}

export function hasEndlessYields(grammar: Mcfg, writing: Writing, budget: Budget): boolean {
  budget.spend(grammar.rules.length);
  const cycle = cycles(grammar);
  const writesItself = ({ components }: Production): boolean =>
    components.flat().some((e) => isTerminal(e) && e.labels.some((label) => writing(label) !== EPSILON));
  const writes = filled(cycle.length, false);
  for (const rule of bottomUp(grammar, cycle)) {
    writes[cycle[rule.head]] ||= writesItself(rule) || rule.children.some((child) => writes[cycle[child]]);
  }
  return grammar.rules.some((rule) => {
    const again = rule.children.findIndex((child) => cycle[child] === cycle[rule.head]);
    return (
      again >= 0 &&
      (writesItself(rule) || rule.children.some((child, at) => at !== again && writes[cycle[child]]))
    );
  });
}

export function countYields(grammar: Mcfg, writing: Writing, budget: Budget): bigint | 'infinite' {
  if (hasEndlessYields(grammar, writing, budget)) return 'infinite';
  if (isContextFree(grammar)) return finiteSetOf(grammar, writing, budget).count;
  const strings = allYields(grammar, writing, budget);
  let count = 0n;
  while (!strings.next().done) count++;
  return count;
}

/**
 * The strings of a finite context-free grammar, if its automaton is not much larger than it. However ambiguous the
 * grammar, they are then quick to list.
 */
export function yieldsAsAutomaton(grammar: Mcfg, writing: Writing, budget: Budget): Automaton | undefined {
  const { length } = grammar.rules;
  if (length === 0 || !isContextFree(grammar) || hasEndlessYields(grammar, writing, budget)) return undefined;
  return budget.attempt(STEPS_FOR_A_RULE * length, () => {
    const description = {
      starts: [finiteSetOf(grammar, writing, budget)],
      key: ({ id }: FiniteSet) => id,
      isFinal: ({ hasEmpty }: FiniteSet) => hasEmpty,
      arcs: ({ after }: FiniteSet, emit: (label: number, next: FiniteSet) => void) =>
        after.forEach((rest, symbol) => emit(symbol, rest)),
    };
    return explore(description, budget).automaton;
  });
}

function isContextFree({ categories }: Mcfg): boolean {
  return categories.every(({ arity }) => arity === 1);
}

/** In a finite language the categories of a cycle all yield the same, and a rule that stays in it adds nothing. */
function finiteSetOf(grammar: Mcfg, writing: Writing, budget: Budget): FiniteSet {
  const cycle = cycles(grammar);
  const sets = new FiniteSets(budget);
  const terminals = new Map<Terminal, FiniteSet>();
  const yields = filled(cycle.length, sets.none);
  for (const { head, children, components } of bottomUp(grammar, cycle)) {
    if (children.some((child) => cycle[child] === cycle[head])) continue;
    budget.spend();
    const parts = components[0].map((e) =>
      isTerminal(e)
        ? remember(terminals, e, () => sets.oneOf(e.labels.map(writing)))
        : yields[cycle[children[e.child]]],
    );
    const whole = parts.reduceRight((rest, part) => sets.concatenate(part, rest), sets.empty);
    yields[cycle[head]] = sets.union(yields[cycle[head]], whole);
  }
  return yields[cycle[grammar.start]];
}
