// Multiple context-free grammars (Seki et al. 1991; Albro 2000, section 4). A category yields tuples of strings of one
// size, its arity. A rule builds each component from terminals and from its children's components, each used once.

export interface Category {
  name: string;
  arity: number;
  /** It is of arity 1 and only helps to build others, so it has no node in a derivation. */
  hidden?: boolean;
  /** In a recovered grammar: for each component, the states of the automaton at its two ends. */
  spans?: readonly (readonly [number, number])[];
}

/** One label out of these, which are in ascending order. */
export interface Terminal {
  labels: readonly number[];
}

/** A component of one of the rule's children. */
export interface Reference {
  child: number;
  component: number;
}

export type Element = Terminal | Reference;

export interface Production {
  head: number;
  /** The category of each child. */
  children: readonly number[];
  components: readonly (readonly Element[])[];
  /** Its maker's own number for it. Every rule that is made from this one keeps the tag. */
  tag: number;
}

/** It never changes once made. */
export interface Mcfg {
  categories: readonly Category[];
  rules: readonly Production[];
  /** Of arity 1. */
  start: number;
}

/** The tag of a hidden category's rules. */
export const UNTAGGED = -1;

/** The grammar of no strings. */
export const EMPTY_GRAMMAR: Mcfg = {
  categories: [{ name: '', arity: 1, hidden: true }],
  rules: [],
  start: 0,
};

export function isTerminal(element: Element): element is Terminal {
  return 'labels' in element;
}

/** For each category, whether it yields anything. */
export function productive({ categories, rules }: Pick<Mcfg, 'categories' | 'rules'>): boolean[] {
  const yields = categories.map(() => false);
  const awaiting = categories.map((): number[] => []);
  const missing = rules.map(({ children }) => children.length);
  const ready: number[] = [];
  rules.forEach(({ children, components }, rule) => {
    if (components.some((elements) => elements.some((e) => isTerminal(e) && e.labels.length === 0))) return;
    for (const child of children) awaiting[child].push(rule);
    if (children.length === 0) ready.push(rule);
  });
  for (const rule of ready) {
    const { head } = rules[rule];
    if (yields[head]) continue;
    yields[head] = true;
    for (const parent of awaiting[head]) if (--missing[parent] === 0) ready.push(parent);
  }
  return yields;
}

/** For each category, its rules. */
export function rulesByHead({ categories, rules }: Mcfg): Production[][] {
  const byHead = categories.map((): Production[] => []);
  for (const rule of rules) byHead[rule.head].push(rule);
  return byHead;
}

function terminalsOf({ rules }: Pick<Mcfg, 'rules'>): Set<Terminal> {
  const terminals = new Set<Terminal>();
  for (const { components } of rules) {
    for (const elements of components)
      for (const element of elements) if (isTerminal(element)) terminals.add(element);
  }
  return terminals;
}

/** In ascending order. */
export function labelsOf(grammar: Pick<Mcfg, 'rules'>): number[] {
  const labels = new Set<number>();
  for (const terminal of terminalsOf(grammar)) for (const label of terminal.labels) labels.add(label);
  return [...labels].sort((a, b) => a - b);
}

/** The grammar without the rules that its start cannot reach. */
export function reachable(grammar: Mcfg): Mcfg {
  const byHead = rulesByHead(grammar);
  const reached = new Set([grammar.start]);
  for (const category of reached) {
    for (const { children } of byHead[category]) for (const child of children) reached.add(child);
  }
  return { ...grammar, rules: grammar.rules.filter(({ head }) => reached.has(head)) };
}

/** A hidden category's rule, from terminals and the numbers of categories of arity 1. */
export function helperRule(head: number, parts: readonly (Terminal | number)[]): Production {
  const children: number[] = [];
  const elements = parts.map((part) =>
    typeof part === 'number' ? { child: children.push(part) - 1, component: 0 } : part,
  );
  return { head, children, components: [elements], tag: UNTAGGED };
}

/** The derivations of either. */
export function unionOf(a: Mcfg, b: Mcfg): Mcfg {
  const shift = a.categories.length;
  const start = shift + b.categories.length;
  const shifted = b.rules.map((rule) => ({
    ...rule,
    head: rule.head + shift,
    children: rule.children.map((child) => child + shift),
  }));
  return {
    categories: [...a.categories, ...b.categories, ...EMPTY_GRAMMAR.categories],
    rules: [...a.rules, ...shifted, helperRule(start, [a.start]), helperRule(start, [b.start + shift])],
    start,
  };
}
