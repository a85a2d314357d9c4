// Moving a grammar to another alphabet.
import { remember } from '../util/collections';
import { helperRule, isTerminal, type Mcfg, type Production, type Terminal } from './mcfg';

/** The name of a hidden category for skipped labels, with the terminal that follows them if there is one. */
export const SKIPS = '…';

/** Each label gives way to any of its images. Terminals with the same labels become one object. */
export function relabelled(grammar: Mcfg, images: (label: number) => readonly number[]): Mcfg {
  const known = new Map<string, Terminal>();
  const rename = ({ labels }: Terminal): Terminal =>
    remember(known, labels.join(), () => ({
      labels: [...new Set(labels.flatMap(images))].sort((a, b) => a - b),
    }));
  const rules = grammar.rules.map((rule) => ({
    ...rule,
    components: rule.components.map((elements) => elements.map((e) => (isTerminal(e) ? rename(e) : e))),
  }));
  return { categories: grammar.categories, rules, start: grammar.start };
}

/**
 * The same strings with any number of these labels anywhere. Each belongs to the terminal that follows it, or else
 * to the end of the string, so a derivation has just one way to take them in.
 */
export function skipping(grammar: Mcfg, labels: readonly number[]): Mcfg {
  if (labels.length === 0) return grammar;
  const skipped: Terminal = { labels: labels.toSorted((a, b) => a - b) };
  const categories = [...grammar.categories];
  const helpers: Production[] = [];
  const add = (name: string): number => categories.push({ name, arity: 1, hidden: true }) - 1;
  const afterSkips = (last: Terminal[]): number => {
    const category = add(SKIPS);
    helpers.push(helperRule(category, last), helperRule(category, [skipped, category]));
    return category;
  };
  const known = new Map<Terminal, number>();
  const rules = grammar.rules.map((rule): Production => {
    const children = [...rule.children];
    const components = rule.components.map((elements) =>
      elements.map((element) => {
        if (!isTerminal(element)) return element;
        return {
          child: children.push(remember(known, element, () => afterSkips([element]))) - 1,
          component: 0,
        };
      }),
    );
    return { ...rule, children, components };
  });
  const start = add('');
  helpers.push(helperRule(start, [grammar.start, afterSkips([])]));
  return { categories, rules: rules.concat(helpers), start };
}
