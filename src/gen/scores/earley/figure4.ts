// The reduplication grammar of Albro 2000, figure 4, for any number of tiers. Its terminals are the five symbols, and it
// yields the scores, slice by slice, in which the copy holds just what RED does. The printed grammar leaves RDEL free;
// here it copies DEL, as section 3.3 says that it should.
import { Numbering, range } from '../../../util/collections';
import type { Category, Element, Mcfg, Production } from '../../../grammars/mcfg';
import { CLOSES, copied, INSIDE, TIER_SYMBOLS, OPENS, type TierSymbol } from '../slices';

/** A head and its components. `X.1` is a component of the child X, and `X#2.1` of a second child of that category. */
type Rule = [head: string, ...components: string[]];

const ANY_SYMBOL = 'any';

/** The slices at RED's left edge, inside it and at its right edge, then those of BASE that hold their copies. */
const RED_LEFT = 'BDR.0 UR MRD A BDRn.0 RLE';
const RED_INSIDE = 'B.0 UR MRD A Bn.0 RED';
const RED_RIGHT = 'BDL.0 UR MRD A BDLn.0 RRE';
const BASE_LEFT = 'SSR UR BDR.1 A A BDRn.1 BLE';
const BASE_INSIDE = 'SSR UR B.1 A A Bn.1 BAS';
const BASE_RIGHT = 'SSR UR BDL.1 A A BDLn.1 BRE';

const PREFIXING: Rule[] = [
  ['Rd1', `${RED_LEFT} Rd2.0`, `BDL.0 UR BDR.1 A BDLn.0 BDRn.1 RB Rd2.1 ${BASE_RIGHT}`],
  ['Rd2', RED_INSIDE, BASE_INSIDE],
  ['Rd2', `Rd2.0 ${RED_INSIDE}`, `Rd2.1 ${BASE_INSIDE}`],
  ['RLE', '- [ -'],
  ['RB', '] ['],
  ['BRE', '- ]'],
];

const SUFFIXING: Rule[] = [
  ['Rd1', `${BASE_LEFT} Rd2.0`, `BDR.0 UR BDL.1 A BDRn.0 BDLn.1 BR Rd2.1 ${RED_RIGHT}`],
  ['Rd2', BASE_INSIDE, RED_INSIDE],
  ['Rd2', `Rd2.0 ${BASE_INSIDE}`, `Rd2.1 ${RED_INSIDE}`],
  ['BLE', '- ['],
  ['BR', '[ ]'],
  ['RRE', '- ] -'],
];

export function figure4(tiers: number, isPrefix: boolean): Mcfg {
  const each = (part: (tier: number) => string): string => range(tiers).map(part).join(' ');
  const copying = (name: string, base: TierSymbol): Rule[] => [
    [name, each((tier) => `${name}n#${tier}.0`), each((tier) => `${name}n#${tier}.1`)],
    ...[...TIER_SYMBOLS].map((shown, symbol): Rule => [
      `${name}n`,
      shown,
      TIER_SYMBOLS[copied(symbol, base)],
    ]),
  ];
  return compile([
    ...['Non Rd Non', 'Rd Non', 'Non Rd', 'Rd'].map((body): Rule => ['S', body]),
    ['Non', 'SSR UR MRD NBR'],
    ['Non', 'Non SSR UR MRD NBR'],
    ['SSR', each(() => 'A')],
    ['UR', each(() => 'A')],
    ['MRD', each(() => '-')],
    ['Rd', 'Rd1.0 Rd1.1'],
    ...(isPrefix ? PREFIXING : SUFFIXING),
    ['NBR', 'A A - - -'],
    ['RED', '- + -'],
    ['BAS', '- +'],
    ['A', ANY_SYMBOL],
    ...copying('BDR', OPENS),
    ...copying('B', INSIDE),
    ...copying('BDL', CLOSES),
  ]);
}

function compile(written: readonly Rule[]): Mcfg {
  const numbers = new Numbering<string>();
  const categories: Category[] = [];
  for (const [name, ...components] of written)
    categories[numbers.of(name)] = { name, arity: components.length };
  const terminals = new Map([...TIER_SYMBOLS].map((shown, symbol) => [shown, { labels: [symbol] }]));
  terminals.set(ANY_SYMBOL, { labels: range(TIER_SYMBOLS.length) });
  const rules = written.map(([head, ...components], tag): Production => {
    const children = new Numbering<string>();
    const element = (word: string): Element => {
      const [child, component] = word.includes('.')
        ? word.split('.')
        : [`${word}#${children.keys.length}`, 0];
      return terminals.get(word) ?? { child: children.of(child), component: Number(component) };
    };
    return {
      head: numbers.of(head),
      components: components.map((component) => component.split(' ').map(element)),
      children: children.keys.map((child) => numbers.of(child.split('#')[0])),
      tag,
    };
  });
  return { categories, rules, start: 0 };
}
