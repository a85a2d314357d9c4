// The distinct strings of a grammar, shortest first and then in the order of their spellings.
//
// Tuples are built bottom up, in order of the shortest whole string that could hold them, their own length, and their
// text. Components are kept in the order in which they stand in the whole string, so of two tuples of one category
// whose components are equally long, the earlier makes the earlier string in every context. The first k strings
// therefore need only the first k tuples of each such shape; when more are asked for, the search starts again with a
// larger k.
import { EPSILON } from '../automata/automaton';
import type { Budget } from '../util/budget';
import { filled, Heap, remember, sum } from '../util/collections';
import type { Spelling } from '../automata/strings';
import { Agenda } from './agenda';
import { checkLength, shortest } from './derivation';
import {
  isTerminal,
  rulesByHead,
  UNTAGGED,
  type Mcfg,
  type Production,
  type Reference,
  type Terminal,
} from './mcfg';
import { COUNTS } from './weights';

const FIRST_QUOTA = 4;

/** The symbol that a label is written as, below 65,536, or EPSILON. */
export type Writing = (label: number) => number;

interface Tuple {
  category: number;
  /** For each component, a UTF-16 unit for each symbol. */
  codes: string[];
  texts: string[];
  text: string;
  length: number;
  bound: number;
  /** From 1, among the tuples of its shape. */
  rank: number;
}

/** Every category of the grammar must yield something. With a `quota`, it is quicker to give that many. */
export function* listYields(
  grammar: Mcfg,
  writing: Writing,
  spelling: Spelling,
  budget: Budget,
  quota = FIRST_QUOTA,
): Generator<number[]> {
  const plan = planOf(grammar, writing, budget);
  const given = new Set<string>();
  for (; ; quota *= 8) {
    const search = new Search(plan, quota, spelling, budget);
    let count = 0;
    for (const { codes } of search.strings()) {
      if (count++ >= quota && search.hasSkipped) break;
      if (!given.has(codes[0])) yield codes[0].split('').map((unit) => unit.charCodeAt(0));
      given.add(codes[0]);
    }
    if (!search.hasSkipped) return;
  }
}

/** The strings of a grammar that has finitely many, where their spellings do not matter. */
export function allYields(grammar: Mcfg, writing: Writing, budget: Budget): Generator<number[]> {
  return listYields(grammar, writing, { nameOf: () => '', compare: () => 0 }, budget, Infinity);
}

interface Plan {
  /** For each category, the rules that use it and as which child. Its start is category 0. */
  uses: { rule: Production; child: number }[][];
  leaves: { category: number; symbol: number }[];
  childless: Production[];
  /** For each category, the fewest symbols that stand round it in a whole string. */
  around: number[];
}

function planOf(grammar: Mcfg, writing: Writing, budget: Budget): Plan {
  const { ordered, leaves } = inOrder(grammar, writing, budget);
  const leafRules = leaves.map(({ category, symbol }) => ({
    head: category,
    children: [],
    components: [symbol === EPSILON ? [] : [{ labels: [symbol] }]],
    tag: UNTAGGED,
  }));
  const { length } = shortest({ ...ordered, rules: ordered.rules.concat(leafRules) }, () => 1, budget);
  const uses: Plan['uses'] = ordered.categories.map(() => []);
  for (const rule of ordered.rules)
    rule.children.forEach((category, child) => uses[category].push({ rule, child }));
  const childless = ordered.rules.filter(({ children }) => children.length === 0);
  return { uses, leaves, childless, around: surroundings(ordered, length) };
}

/** The grammar with no child's components out of order, and a category in place of each terminal. */
function inOrder(grammar: Mcfg, writing: Writing, budget: Budget): Pick<Plan, 'leaves'> & { ordered: Mcfg } {
  const byHead = rulesByHead(grammar);
  const made: { rules: Production[]; order: number[] }[] = [];
  const numbers = new Map<Terminal | string, number>();
  const leaves: Plan['leaves'] = [];
  const categoryOf = (category: number, order: number[]): number =>
    remember(numbers, `${category} ${order}`, () => made.push({ rules: byHead[category], order }) - 1);
  const leafOf = (terminal: Terminal): number =>
    remember(numbers, terminal, () => {
      for (const symbol of new Set(terminal.labels.map(writing)))
        leaves.push({ category: made.length, symbol });
      return made.push({ rules: [], order: [0] }) - 1;
    });
  categoryOf(grammar.start, [0]);
  const rules: Production[] = [];
  for (const [head, { rules: own, order }] of made.entries()) {
    budget.spend(4 * own.length);
    for (const rule of own) {
      const orders = rule.children.map((): number[] => []);
      const terminals: number[] = [];
      const components = order.map((component) =>
        rule.components[component].map((e): Reference => {
          if (isTerminal(e)) return { child: orders.length + terminals.push(leafOf(e)) - 1, component: 0 };
          return { child: e.child, component: orders[e.child].push(e.component) - 1 };
        }),
      );
      const children = rule.children.map((category, child) => categoryOf(category, orders[child]));
      rules.push({ head, children: children.concat(terminals), components, tag: rule.tag });
    }
  }
  const categories = made.map(({ order }) => ({ name: '', arity: order.length }));
  return { ordered: { categories, rules, start: 0 }, leaves };
}

function surroundings(grammar: Mcfg, length: readonly number[]): number[] {
  const byHead = rulesByHead(grammar);
  const around = filled(length.length, Infinity);
  const agenda = new Agenda(COUNTS);
  agenda.add(grammar.start, 0);
  do {
    for (let category = agenda.next(); category !== undefined; category = agenda.next()) {
      if (around[category] !== Infinity) continue;
      around[category] = agenda.weight;
      for (const { children } of byHead[category]) {
        const total = agenda.weight + sum(children.map((child) => length[child]));
        for (const child of children)
          if (around[child] === Infinity) agenda.add(child, total - length[child]);
      }
    }
  } while (agenda.advance());
  return around;
}

class Search {
  /** Whether the quota has kept any tuple out. */
  hasSkipped = false;
  private readonly queue: Heap<Tuple>;
  private readonly seen = new Set<string>();
  private readonly shapes = new Map<string, number>();
  private readonly kept: Tuple[][];

  constructor(
    private readonly plan: Plan,
    private readonly quota: number,
    spelling: Spelling,
    private readonly budget: Budget,
  ) {
    this.queue = new Heap(
      (a, b) => a.bound - b.bound || a.length - b.length || spelling.compare(a.text, b.text),
    );
    this.kept = plan.uses.map(() => []);
    for (const rule of plan.childless) this.apply(rule, []);
    for (const { category, symbol } of plan.leaves) {
      if (symbol === EPSILON) this.offer(category, [''], () => ['']);
      else this.offer(category, [String.fromCharCode(symbol)], () => [spelling.nameOf(symbol)]);
    }
  }

  *strings(): Generator<Tuple> {
    for (let tuple = this.queue.pop(); tuple; tuple = this.queue.pop()) {
      checkLength(tuple.bound);
      const shape = `${tuple.category} ${tuple.length} ${tuple.texts.map((text) => text.length)}`;
      tuple.rank = (this.shapes.get(shape) ?? 0) + 1;
      this.shapes.set(shape, tuple.rank);
      if (tuple.rank > this.quota) {
        this.hasSkipped = true;
        continue;
      }
      if (tuple.category === 0) yield tuple;
      this.kept[tuple.category].push(tuple);
      for (const { rule, child } of this.plan.uses[tuple.category]) this.combine(rule, child, tuple);
    }
  }

  /** Applies a rule to a new tuple and all those kept for its other children. */
  private combine(rule: Production, place: number, tuple: Tuple): void {
    this.budget.spend();
    if (rule.children.some((category) => this.kept[category].length === 0)) return;
    const chosen: Tuple[] = [];
    const choose = (child: number, betters: number): void => {
      if (child === rule.children.length) return this.apply(rule, chosen);
      for (const option of child === place ? [tuple] : this.kept[rule.children[child]]) {
        this.budget.spend();
        chosen[child] = option;
        // Every choice of earlier tuples of the same shapes makes another, earlier result.
        if (betters * option.rank <= this.quota) choose(child + 1, betters * option.rank);
        else this.hasSkipped = true;
      }
    };
    choose(0, 1);
  }

  private apply({ head, components }: Production, children: readonly Tuple[]): void {
    const join = (side: 'codes' | 'texts'): string[] =>
      components.map((elements) =>
        elements.reduce(
          (text, e) => (isTerminal(e) ? text : text + children[e.child][side][e.component]),
          '',
        ),
      );
    this.offer(head, join('codes'), () => join('texts'));
  }

  private offer(category: number, codes: string[], spell: () => string[]): void {
    const length = sum(codes.map((code) => code.length));
    const key = `${category} ${codes.join('\uffff')}`;
    this.budget.spend(4 + (length >> 2));
    if (this.seen.has(key)) return;
    this.budget.checkSize(this.seen.add(key).size, 0);
    const texts = spell();
    const bound = length + this.plan.around[category];
    this.queue.push({ category, codes, texts, text: texts.join(''), length, bound, rank: 0 });
  }
}
