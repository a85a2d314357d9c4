// The descriptions that a table holds, as a grammar: a category for each cell, and a rule for each operation.
import type { Budget } from '../../util/budget';
import type { Element, Mcfg, Production } from '../mcfg';
import { usedCells } from './fill';
import { ABSENT, type Leaf } from './layout';
import type { Table } from './operations';

/** Each rule's tag is the rule that its operation completes, or UNTAGGED. */
export function tableGrammar(table: Table, labelOf: (leaf: Leaf) => number, budget: Budget): Mcfg {
  const { layout, first, rule, left, right } = table;
  const cells = usedCells(table);
  const categoryOf = new Map(cells.map((cell, category) => [cell, category]));
  const rules: Production[] = [];
  cells.forEach((cell, head) => {
    budget.spend(first[cell + 1] - first[cell]);
    for (let operation = first[cell]; operation < first[cell + 1]; operation++) {
      const children: number[] = [];
      const element = (node: number): Element => {
        const category = categoryOf.get(node);
        if (category === undefined) return { labels: [labelOf(layout.leafAt(node))] };
        return { child: children.push(category) - 1, component: 0 };
      };
      const elements = [left[operation], right[operation]].filter((node) => node !== ABSENT).map(element);
      rules.push({ head, children, components: [elements], tag: rule[operation] });
    }
    budget.checkSize(rules.length, 0);
  });
  return { categories: cells.map((cell) => ({ name: layout.nameOf(cell), arity: 1 })), rules, start: 0 };
}
