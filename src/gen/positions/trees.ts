// The distinct descriptions in a grammar of candidates. One description has many derivations, because an unparsed
// segment can hang in many places (Tesar 1996, section 7.2), so each category keeps only those of its yields that
// differ in their tree or in which segments they parse. Yields that differ in a child differ in the parent too, so a
// limit on each category loses nothing below that limit at the start, and a rule is tried about that many times.
import type { Budget } from '../../util/budget';
import { Numbering } from '../../util/collections';
import { isTerminal, UNTAGGED, type Mcfg, type Production } from '../../grammars/mcfg';
import { NOTHING } from '../../language/pattern';
import { under, type Description } from './description';
import type { PositionSpace } from './position-space';
import type { Structure } from './structure';

interface Yield {
  /** A pair, or a rule's tag and its parts. */
  source: number | { tag: number; parts: readonly Yield[] };
  /** Its subtrees and positions. Equal subtrees have one number. */
  shape: string;
  /** A letter for each input segment, saying whether it is parsed. */
  parsed: string;
}

function spellOut({ source }: Yield): Description {
  return typeof source === 'number' ? [source] : under(source.tag, source.parts.flatMap(spellOut));
}

interface Setting {
  space: PositionSpace;
  structure: Structure;
  budget: Budget;
}

/** At most `limit` of them, and all if there are no more. The grammar's tags are rules of the structure. */
export function distinctDescriptions(grammar: Mcfg, setting: Setting, limit: number): Description[] {
  return new YieldSearch(grammar, setting, limit).run().map(spellOut);
}

class YieldSearch {
  /** For each category, the keys of the yields that have been found, and those yields that have left the agenda. */
  private readonly known: Set<string>[];
  private readonly yields: Yield[][];
  private readonly agenda: { category: number; made: Yield }[] = [];
  private readonly subtrees = new Numbering<string>();

  constructor(
    private readonly grammar: Mcfg,
    private readonly setting: Setting,
    private readonly limit: number,
  ) {
    this.known = grammar.categories.map(() => new Set());
    this.yields = grammar.categories.map(() => []);
  }

  /** The yields of the start category. */
  run(): Yield[] {
    const { categories, rules, start } = this.grammar;
    const parents = categories.map((): Production[] => []);
    for (const rule of rules) {
      for (const child of new Set(rule.children)) parents[child].push(rule);
      if (rule.children.length === 0) this.apply(rule);
    }
    for (const { category, made } of this.agenda) {
      this.yields[category].push(made);
      this.setting.budget.spend(parents[category].length);
      for (const rule of parents[category]) {
        rule.children.forEach((other, child) => {
          if (other === category) this.apply(rule, { child, made });
        });
      }
    }
    return this.yields[start];
  }

  /** Tries a rule with each yield of its children, or with only `made` as the child named. */
  private apply(rule: Production, fixed?: { child: number; made: Yield }): void {
    const hasRoom = (): boolean => this.known[rule.head].size < this.limit;
    if (!hasRoom()) return;
    const choices = rule.components[0].map((element) => {
      if (isTerminal(element)) return element.labels.map((pair) => this.leaf(pair));
      return element.child === fixed?.child ? [fixed.made] : this.yields[rule.children[element.child]];
    });
    const choose = (parts: Yield[]): void => {
      if (parts.length === choices.length) return this.build(rule, parts);
      for (const choice of choices[parts.length]) if (hasRoom()) choose([...parts, choice]);
    };
    // Without this, every choice for the parts before a child with no yield would be tried in vain.
    if (choices.every(({ length }) => length > 0)) choose([]);
  }

  private leaf(pair: number): Yield {
    const { space } = this.setting;
    const [isUnfilled, isUnparsed] = [space.input(pair) === NOTHING, space.output(pair) === NOTHING];
    return {
      source: pair,
      shape: isUnparsed ? '' : `:${pair}`,
      parsed: isUnfilled ? '' : isUnparsed ? 'n' : 'y',
    };
  }

  private build({ head, tag }: Production, parts: readonly Yield[]): void {
    const { structure, budget } = this.setting;
    let [shape, parsed] = ['', ''];
    for (const part of parts) [shape, parsed] = [shape + part.shape, parsed + part.parsed];
    if (tag !== UNTAGGED) shape = ` ${this.subtrees.of(structure.rules[tag].head + shape)}`;
    budget.spend(4);
    const key = shape + parsed;
    if (this.known[head].has(key)) return;
    this.known[head].add(key);
    this.agenda.push({ category: head, made: { source: { tag, parts }, shape, parsed } });
  }
}
