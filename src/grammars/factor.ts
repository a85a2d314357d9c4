// Shortens long rules with hidden categories. Recovery makes a rule for each way of placing a rule's elements among
// the states, so a run of terminals and one-string children is cut down to one element, or to two if it is the whole
// rule. Derivations correspond one to one.
import { remember } from '../util/collections';
import {
  helperRule,
  isTerminal,
  type Category,
  type Element,
  type Mcfg,
  type Production,
  type Terminal,
} from './mcfg';

type Part = Terminal | number;

const known = new WeakMap<Mcfg, Mcfg>();

export function factored(grammar: Mcfg): Mcfg {
  return remember(known, grammar, () => new Factoring(grammar).result());
}

class Factoring {
  private readonly categories: Category[];
  private readonly helpers: Production[] = [];
  private readonly pairs = new Map<Part, Map<Part, number>>();

  constructor(private readonly grammar: Mcfg) {
    this.categories = [...grammar.categories];
  }

  result(): Mcfg {
    const rules = this.grammar.rules.map((rule) => (this.isLong(rule) ? this.shorten(rule) : rule));
    if (this.helpers.length === 0) return this.grammar;
    return { categories: this.categories, rules: rules.concat(this.helpers), start: this.grammar.start };
  }

  private isSimple({ children }: Production, element: Element): boolean {
    return isTerminal(element) || this.categories[children[element.child]].arity === 1;
  }

  private longestRun({ children, components }: Production): number {
    return components.length === 1 && children.every((child) => this.categories[child].arity === 1) ? 2 : 1;
  }

  private isLong(rule: Production): boolean {
    const longest = this.longestRun(rule);
    return rule.components.some((elements) => {
      let run = 0;
      return elements.some((element) => (run = this.isSimple(rule, element) ? run + 1 : 0) > longest);
    });
  }

  private shorten(rule: Production): Production {
    const longest = this.longestRun(rule);
    const children: number[] = [];
    const renumbered = new Map<number, number>();
    const components = rule.components.map((elements) => {
      const short: Element[] = [];
      const run: Part[] = [];
      const endRun = (): void => {
        for (const part of run.splice(0))
          short.push(typeof part === 'number' ? { child: children.push(part) - 1, component: 0 } : part);
      };
      for (const element of elements) {
        if (isTerminal(element) || this.isSimple(rule, element)) {
          run.push(isTerminal(element) ? element : rule.children[element.child]);
          if (run.length > longest) run.splice(0, 2, this.pair(run[0], run[1]));
        } else {
          endRun();
          const child = remember(
            renumbered,
            element.child,
            () => children.push(rule.children[element.child]) - 1,
          );
          short.push({ child, component: element.component });
        }
      }
      endRun();
      return short;
    });
    return { ...rule, children, components };
  }

  private pair(left: Part, right: Part): number {
    const afterLeft = remember(this.pairs, left, () => new Map<Part, number>());
    return remember(afterLeft, right, () => {
      const category = this.categories.push({ name: '', arity: 1, hidden: true }) - 1;
      this.helpers.push(helperRule(category, [left, right]));
      return category;
    });
  }
}
