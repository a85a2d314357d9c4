// Grammar recovery (Albro 2000, section 5.2): the grammar of exactly the best derivations in a chart. Each whole
// constituent that the goal reaches is a category, and each path back through an item's histories is a rule. Every
// category yields something, and the cost is the size of the result.
import { LimitError, type Budget } from '../util/budget';
import { Numbering } from '../util/collections';
import type { Chart } from './chart';
import { TOP } from './forest';
import {
  EMPTY_GRAMMAR,
  helperRule,
  isTerminal,
  type Category,
  type Mcfg,
  type Production,
  type Terminal,
} from './mcfg';
import { Constituent, History, Item, Prediction } from './records';
import { NONE } from './rows';
import { CHILD } from './slots';

const MAX_RECOVERED_RULES = 1_000_000;

/** From a chart that has not found all its ties, it is the grammar of some of them. */
export function recover(chart: Chart, budget: Budget): Mcfg {
  return chart.goal === NONE ? EMPTY_GRAMMAR : new Recovery(chart, budget).grammar();
}

class Recovery {
  private readonly reached = new Numbering<number>();
  private readonly rules: Production[] = [];
  /** What the path that is being followed has passed: constituents by child, and terminals by slot. */
  private children: number[] = [];
  private readonly terminals = new Map<number, Terminal>();
  private head = 0;

  constructor(
    private readonly chart: Chart,
    private readonly budget: Budget,
  ) {
    this.reached.of(chart.goal);
  }

  grammar(): Mcfg {
    const { slots, items, constituents } = this.chart;
    const ruleOf = (item: number): number => slots.rule[items.get(item, Item.slot)];
    for (const constituent of this.reached.keys) {
      const finished = [...items.list(constituents.get(constituent, Constituent.firstItem), Item.next)];
      for (const item of finished.sort((a, b) => ruleOf(a) - ruleOf(b))) {
        this.children = [...slots.rules[ruleOf(item)].children];
        this.follow(item, ruleOf(item));
      }
      this.head++;
    }
    const categories = this.reached.keys.map((constituent) => this.categoryOf(constituent));
    const isSingle = this.rules[1].head !== 0;
    return { categories, rules: isSingle ? this.rules.slice(1) : this.rules, start: isSingle ? 1 : 0 };
  }

  private follow(item: number, rule: number): void {
    const { chart } = this;
    const { slots, items, histories } = chart;
    this.budget.spend();
    const slot = items.get(item, Item.slot) - 1;
    let history = items.get(item, Item.firstHistory);
    if (history === NONE) this.emit(rule);
    for (; history !== NONE; history = histories.get(history, History.next)) {
      const passed = histories.get(history, History.passed);
      if (passed !== NONE) {
        if (slots.next[slot] !== CHILD) this.terminals.set(slot, chart.scanner.terminalRead(passed));
        else if (chart.leftAfter(passed) === 0) this.children[slots.child[slot]] = this.reached.of(passed);
      }
      this.follow(histories.get(history, History.before), rule);
    }
  }

  private emit(rule: number): void {
    const { slots } = this.chart;
    const { head } = this;
    const { components, tag } = slots.rules[rule];
    if (this.rules.length >= MAX_RECOVERED_RULES) {
      const limit = `${MAX_RECOVERED_RULES.toLocaleString('en')} rules in the grammar of the candidates`;
      throw new LimitError(limit, 'Try a shorter input, or faithfulness ranked higher.');
    }
    if (head === 0) return void this.rules.push(helperRule(head, this.children));
    const narrowed = components.map((elements, component) => {
      if (!elements.some(isTerminal)) return elements;
      const opening = slots.opening(rule, component);
      return elements.map(
        (element, at) => (isTerminal(element) && this.terminals.get(opening + at)) || element,
      );
    });
    this.rules.push({ head, children: [...this.children], components: narrowed, tag });
  }

  private categoryOf(constituent: number): Category {
    const { slots, predictions, constituents } = this.chart;
    const spans: [number, number][] = [];
    let part = 0;
    while (constituent !== NONE) {
      const prediction = constituents.get(constituent, Constituent.prediction);
      if (prediction === TOP) return EMPTY_GRAMMAR.categories[0];
      part = predictions.get(prediction, Prediction.part);
      spans[slots.component[part]] = [
        predictions.get(prediction, Prediction.state),
        constituents.get(constituent, Constituent.end),
      ];
      constituent = predictions.get(prediction, Prediction.earlier);
    }
    const { name, arity, hidden } = slots.grammar.categories[slots.category[part]];
    return { name, arity, hidden, spans };
  }
}
