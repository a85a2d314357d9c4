// The shortest derivation of each category, by Knuth's 1977 generalisation of Dijkstra's algorithm.
import { LimitError, type Budget } from '../util/budget';
import { filled } from '../util/collections';
import { Agenda } from './agenda';
import { isTerminal, type Mcfg, type Production, type Terminal } from './mcfg';
import { COUNTS } from './weights';

const MAX_LENGTH = 20_000;

/** A node of a tree. Hidden categories leave no node, save at the root. */
export interface Derivation {
  name: string;
  hidden?: boolean;
  tag: number;
  /** Its labels and its children, each child where it is first mentioned. */
  parts: (Derivation | number)[];
  /** The labels of each component. */
  tuple: number[][];
}

export interface Shortest {
  /** For each category; Infinity if it yields nothing. */
  length: number[];
  /** A rule for each category that yields something, children before their parents. */
  rules: Production[];
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH)
    throw new LimitError(`${MAX_LENGTH.toLocaleString('en')} symbols in one candidate`);
}

export function shortest(
  { categories, rules }: Mcfg,
  lengthOf: (terminal: Terminal) => number,
  budget: Budget,
): Shortest {
  budget.spend(rules.length);
  const found: Shortest = { length: filled(categories.length, Infinity), rules: [] };
  const agenda = new Agenda(COUNTS);
  const parents = categories.map((): number[] => []);
  const missing = rules.map(({ children }) => children.length);
  const total = rules.map(({ children, components }, rule) => {
    let own = 0;
    for (const elements of components) for (const e of elements) if (isTerminal(e)) own += lengthOf(e);
    for (const child of children) parents[child].push(rule);
    if (children.length === 0) agenda.add(rule, own);
    return own;
  });
  do {
    for (let rule = agenda.next(); rule !== undefined; rule = agenda.next()) {
      const { head } = rules[rule];
      if (found.length[head] !== Infinity) continue;
      found.length[head] = total[rule];
      found.rules.push(rules[rule]);
      for (const parent of parents[head]) {
        total[parent] += total[rule];
        if (--missing[parent] === 0) agenda.add(parent, total[parent]);
      }
    }
  } while (agenda.advance());
  return found;
}

/** A derivation with the fewest labels, the same each time. Undefined if there is none. */
export function shortestDerivation(grammar: Mcfg, budget: Budget): Derivation | undefined {
  const { length, rules } = shortest(grammar, ({ labels }) => (labels.length > 0 ? 1 : Infinity), budget);
  if (length[grammar.start] === Infinity) return undefined;
  checkLength(length[grammar.start]);
  const needed = new Set([grammar.start]);
  for (const { head, children } of rules.toReversed()) {
    if (needed.has(head)) for (const child of children) needed.add(child);
  }
  const built: Derivation[] = [];
  const sizes: number[] = [];
  for (const rule of rules) {
    if (!needed.has(rule.head)) continue;
    // Empty nodes can double at each level, as labels can.
    sizes[rule.head] = rule.children.reduce((size, child) => size + sizes[child], 1);
    budget.checkSize(sizes[rule.head], 0);
    budget.spend(length[rule.head]);
    built[rule.head] = nodeOf(grammar, rule, built);
  }
  return built[grammar.start];
}

function nodeOf({ categories }: Mcfg, rule: Production, built: readonly Derivation[]): Derivation {
  const mentioned = new Set<number>();
  const parts = rule.components.flat().flatMap((element) => {
    if (isTerminal(element)) return element.labels[0];
    if (mentioned.has(element.child)) return [];
    mentioned.add(element.child);
    const category = rule.children[element.child];
    return categories[category].hidden ? built[category].parts : built[category];
  });
  const tuple = rule.components.map((elements) =>
    elements.flatMap((e) => (isTerminal(e) ? e.labels[0] : built[rule.children[e.child]].tuple[e.component])),
  );
  const { name, hidden } = categories[rule.head];
  return { name, hidden, tag: rule.tag, parts, tuple };
}

/** Every node, parents first. */
export function nodesOf(root: Derivation): Derivation[] {
  const nodes = [root];
  for (const { parts } of nodes) for (const part of parts) if (typeof part !== 'number') nodes.push(part);
  return nodes;
}
