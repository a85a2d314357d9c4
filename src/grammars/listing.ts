// A grammar as it is shown to a reader.
import type { Budget } from '../util/budget';
import { remember } from '../util/collections';
import {
  isTerminal,
  reachable,
  rulesByHead,
  type Category,
  type Element,
  type Mcfg,
  type Production,
} from './mcfg';
import { SKIPS } from './relabel';

const MAX_LISTED = 1000;
/** A hidden category is written out where its parent's rule then becomes no more than so many. */
const MOST_ALTERNATIVES = 8;

export interface Printed {
  text: string;
  isTerminal: boolean;
}

export interface ListedRule {
  /** From 1. */
  number: number;
  tag: number;
  head: string;
  components: Printed[][];
}

export interface Listing {
  /** The first few, if there are very many. */
  rules: ListedRule[];
  total: number;
  /** Whether some categories stand for skipped labels, and whether some others are not the grammar's own. */
  hasSkips: boolean;
  hasHelpers: boolean;
}

export type Spell = (labels: readonly number[]) => string;

function inDigits(number: number, digits: string): string {
  return String(number).replace(/\d/g, (digit) => digits[Number(digit)]);
}

export function componentName({ name, arity }: Category, component: number, primes = 0): string {
  return arity === 1 ? name : name + '′'.repeat(primes) + inDigits(component, '₀₁₂₃₄₅₆₇₈₉');
}

/**
 * The same language with few hidden categories, and a name of its own for each category.
 * @param withSpans whether names say which states a category lies between, counted from 1
 */
export function presentable(whole: Mcfg, spell: Spell, budget: Budget, withSpans = false): Mcfg {
  const grammar = reachable(withoutIdleStart(inlined(whole, budget)));
  const byHead = rulesByHead(grammar);
  const stem = (category: number): string => {
    const { name } = grammar.categories[category];
    if (name !== SKIPS) return name || (category === grammar.start ? 'Start' : 'X');
    const last = byHead[category].find(({ children }) => children.length === 0)?.components[0].at(-1);
    return name + (last && isTerminal(last) ? spell(last.labels) : '');
  };
  const plain = (category: number): string => {
    const spans = (withSpans && grammar.categories[category].spans) || [];
    return stem(category) + spans.map(([from, to]) => `(${from + 1},${to + 1})`).join('');
  };
  const namesakes = new Map<string, number[]>();
  for (const head of new Set(grammar.rules.map((rule) => rule.head))) {
    remember(namesakes, plain(head), () => []).push(head);
  }
  const categories = grammar.categories.map((category, index) => ({ ...category, name: plain(index) }));
  for (const sharing of namesakes.values()) {
    if (sharing.length > 1)
      sharing.forEach((head, at) => (categories[head].name += inDigits(at + 1, '⁰¹²³⁴⁵⁶⁷⁸⁹')));
  }
  return { ...grammar, categories };
}

function withoutIdleStart(grammar: Mcfg): Mcfg {
  const [rule, other] = grammar.rules.filter(({ head }) => head === grammar.start);
  const isIdle = rule && !other && rule.children.length === 1 && rule.components[0].length === 1;
  return isIdle && grammar.categories[grammar.start].hidden
    ? { ...grammar, start: rule.children[0] }
    : grammar;
}

function inlined(grammar: Mcfg, budget: Budget): Mcfg {
  const byHead = rulesByHead(grammar);
  const known = new Map<number, Production[] | undefined>();
  const recursive = new Set<number>();
  const rulesOf = (category: number): Production[] | undefined => {
    if (!known.has(category)) known.set(category, undefined).set(category, byHead[category].flatMap(expand));
    if (!known.get(category)) recursive.add(category);
    return recursive.has(category) ? undefined : known.get(category);
  };
  const expand = (rule: Production): Production[] => {
    let rules = [rule];
    for (let child = rule.children.length - 1; child >= 0; child--) {
      const options = grammar.categories[rule.children[child]].hidden
        ? rulesOf(rule.children[child])
        : undefined;
      if (!options || options.length * rules.length > MOST_ALTERNATIVES) continue;
      rules = rules.flatMap((outer) => options.map((inner) => substituted(outer, child, inner)));
    }
    budget.spend(4 * rules.length);
    return rules;
  };
  const startFirst = new Set([grammar.start, ...byHead.keys()]);
  return { ...grammar, rules: [...startFirst].flatMap((category) => byHead[category].flatMap(expand)) };
}

/** The children before this one keep their places. */
function substituted(outer: Production, place: number, inner: Production): Production {
  const shifted = (e: Element, by: number): Element => (isTerminal(e) ? e : { ...e, child: e.child + by });
  const components = outer.components.map((elements) =>
    elements.flatMap((e) => {
      if (isTerminal(e) || e.child < place) return e;
      if (e.child > place) return shifted(e, inner.children.length - 1);
      return inner.components[0].map((own) => shifted(own, place));
    }),
  );
  return { ...outer, children: outer.children.toSpliced(place, 1, ...inner.children), components };
}

/** Each component of a rule. Primes tell apart tuples of one category. */
export function printed(
  { categories }: Mcfg,
  { children, components }: Production,
  spell: Spell,
): Printed[][] {
  const primes = (child: number): number =>
    children.slice(0, child).filter((other) => other === children[child]).length;
  return components.map((elements) =>
    elements.map((e) => ({
      text: isTerminal(e)
        ? spell(e.labels)
        : componentName(categories[children[e.child]], e.component, primes(e.child)),
      isTerminal: isTerminal(e),
    })),
  );
}

/** For a presentable grammar. */
export function listingOf(grammar: Mcfg, spell: Spell, chosen = [...grammar.rules.keys()]): Listing {
  const { categories, rules } = grammar;
  const hidden = rules.flatMap(({ head }) => (categories[head].hidden ? categories[head].name : []));
  return {
    rules: chosen.slice(0, MAX_LISTED).map((index) => ({
      number: index + 1,
      tag: rules[index].tag,
      head: categories[rules[index].head].name,
      components: printed(grammar, rules[index], spell),
    })),
    total: chosen.length,
    hasSkips: hidden.some((name) => name.startsWith(SKIPS)),
    hasHelpers: hidden.some((name) => name.startsWith('X')),
  };
}
