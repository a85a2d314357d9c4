// From a rule as it is written to the productions that it stands for, one for each choice of its variables' values.
import { remember } from '../util/collections';
import type { Category, Element, Production, Reference } from '../grammars/mcfg';
import { Unreadable } from './document';
import type { Alternative, Mention } from './grammar-syntax';
import * as mistake from './mistakes/grammar';
import { asSymbolSet, assignments, NOTHING, type SymbolSet } from './pattern';
import type { Scope } from './scope';

type Resolved = Reference | { variable: string } | SymbolSet;

export interface Names {
  scope: Scope;
  categories: readonly Category[];
  numbers: ReadonlyMap<string, number>;
}

export class RuleReader {
  private readonly children: number[] = [];
  /** The children whose components are named, with those seen so far. */
  private readonly named = new Map<string, { child: number; used: Set<number> }>();
  private readonly variables = new Set<string>();
  private readonly components: Resolved[][];
  private featureVariables = 0;

  constructor(
    private readonly names: Names,
    alternative: Alternative,
    private readonly values: ReadonlyMap<string, readonly number[]>,
  ) {
    this.components = alternative.components.map((mentions) => mentions.map((word) => this.resolve(word)));
    const missing = [...this.named].flatMap(([name, { child, used }]) => {
      const { arity } = names.categories[this.children[child]];
      return [...Array(arity).keys()].filter((index) => !used.has(index)).map((index) => `${name}.${index}`);
    });
    if (missing.length > 0) throw new Unreadable(mistake.droppedComponent(alternative.span, missing));
  }

  *productions(head: number, tag: number): Generator<Production> {
    for (const assignment of assignments(this.featureVariables)) {
      const labels = new Map<SymbolSet, number[]>();
      for (const binding of this.bindings()) {
        const element = (part: Resolved): Element => {
          if ('child' in part) return part;
          if ('variable' in part) return { labels: [binding.get(part.variable) ?? NOTHING] };
          return { labels: remember(labels, part, () => [...part.under(assignment)].sort((a, b) => a - b)) };
        };
        const components = this.components.map((parts) => parts.map(element));
        yield { head, children: this.children, components, tag };
      }
    }
  }

  /** Each choice of a symbol for every variable. The last variable changes fastest, like the last digit of a count. */
  private *bindings(): Generator<Map<string, number>> {
    const loops = [...this.variables]
      .reverse()
      .map((name) => ({ name, symbols: this.values.get(name) ?? [] }));
    if (loops.some(({ symbols }) => symbols.length === 0)) return;
    const total = loops.reduce((count, { symbols }) => count * symbols.length, 1);
    for (let choice = 0; choice < total; choice++) {
      const binding = new Map<string, number>();
      let digits = choice;
      for (const { name, symbols } of loops) {
        binding.set(name, symbols[digits % symbols.length]);
        digits = Math.floor(digits / symbols.length);
      }
      yield binding;
    }
  }

  private resolve(word: Mention): Resolved {
    if (word.isVariable) {
      if (!this.values.has(word.text)) throw new Unreadable(mistake.unboundVariable(word));
      this.variables.add(word.text);
      return { variable: word.text };
    }
    return (word.kind === 'name' && this.reference(word)) || this.terminal(word);
  }

  private terminal(word: Mention): SymbolSet {
    const { scope, numbers } = this.names;
    const stem = word.kind === 'name' && /^(.+?)['′″]*\.\d+$/.exec(word.text)?.[1];
    if (stem && scope.inventory.numberOf(word.text) === undefined) {
      const name = { text: stem, from: word.from, to: word.from + stem.length };
      throw new Unreadable(mistake.unknownCategory(name, [...numbers.keys()]));
    }
    const set = asSymbolSet(scope.resolve(word));
    if (!set || set.under(0).has(NOTHING)) throw new Unreadable(mistake.patternAsTerminal(word));
    this.featureVariables |= set.variables;
    return set;
  }

  private reference(word: Mention): Reference | undefined {
    const { scope, categories, numbers } = this.names;
    const [, written = word.text, index] = /^(.+)\.(\d+)$/.exec(word.text) ?? [];
    let name = written;
    while (!numbers.has(name) && /.['′″]$/.test(name)) name = name.slice(0, -1);
    const category = numbers.get(name);
    const isSymbol = name !== word.text && scope.inventory.numberOf(word.text) !== undefined;
    if (category === undefined || isSymbol) return undefined;
    scope.document.use('category', name, { from: word.from, to: word.from + name.length });
    const { arity } = categories[category];
    if (index === undefined) {
      if (arity > 1) throw new Unreadable(mistake.bareTuple(word, arity));
      return { child: this.children.push(category) - 1, component: 0 };
    }
    const component = Number(index);
    if (component >= arity) throw new Unreadable(mistake.noSuchComponent(word, written, arity));
    const { child, used } = remember(this.named, written, () => ({
      child: this.children.push(category) - 1,
      used: new Set<number>(),
    }));
    if (used.has(component)) throw new Unreadable(mistake.repeatedComponent(word, written));
    used.add(component);
    return { child, component };
  }
}
