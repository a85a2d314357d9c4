// A grammar laid out for the chart. A slot is a place for the dot: before an element, or at the end of a component.
// A part is one component of one category.
import { Numbering, remember } from '../util/collections';
import { helperRule, isTerminal, type Mcfg, type Production, type Terminal } from './mcfg';

/** What can follow the dot, besides a terminal's number. */
export const CHILD = -1;
export const END = -2;

/** Terminals that lead into the automaton's starts and out of its final states. */
export const ENTRY: Terminal = { labels: [] };
export const EXIT: Terminal = { labels: [] };

export class Slots {
  /** The grammar's rules, and last that of `top`: ENTRY, the start, EXIT. */
  readonly rules: Production[];
  readonly top: number;
  readonly arity: number[];
  readonly rulesOf: number[][];
  readonly terminals = new Numbering<Terminal>();
  /** How many there are. The last is that of `top`. */
  readonly parts: number;

  // For each slot:
  readonly rule: number[] = [];
  readonly dot: number[] = [];
  /** The part that it builds. */
  readonly owner: number[] = [];
  readonly next: number[] = [];
  /** Before a CHILD: which of the rule's children, and the part. */
  readonly child: number[] = [];
  readonly awaited: number[] = [];

  // For each part:
  readonly category: number[] = [];
  readonly component: number[] = [];

  /** Component `c` of rule `r` opens at slot `openings[firstOpening[r] + c]`. */
  private readonly firstOpening: number[] = [];
  private readonly openings: number[] = [];

  constructor(readonly grammar: Mcfg) {
    this.top = grammar.categories.length;
    this.rules = [...grammar.rules, helperRule(this.top, [ENTRY, grammar.start, EXIT])];
    this.arity = [...grammar.categories.map(({ arity }) => arity), 1];
    this.rulesOf = this.arity.map(() => []);
    const firstPart = this.arity.map((arity, category) => {
      for (let component = 0; component < arity; component++) {
        this.category.push(category);
        this.component.push(component);
      }
      return this.category.length - arity;
    });
    this.parts = this.category.length;
    this.rules.forEach((rule, index) => this.layOut(rule, index, firstPart));
  }

  opening(rule: number, component: number): number {
    return this.openings[this.firstOpening[rule] + component];
  }

  private layOut(
    { head, children, components }: Production,
    rule: number,
    firstPart: readonly number[],
  ): void {
    this.rulesOf[head].push(rule);
    this.firstOpening.push(this.openings.length);
    components.forEach((elements, component) => {
      this.openings.push(this.next.length);
      for (let dot = 0; dot <= elements.length; dot++) {
        const element = elements.at(dot);
        const reference = element && !isTerminal(element) ? element : undefined;
        this.rule.push(rule);
        this.dot.push(dot);
        this.owner.push(firstPart[head] + component);
        this.next.push(!element ? END : isTerminal(element) ? this.terminals.of(element) : CHILD);
        this.child.push(reference?.child ?? 0);
        this.awaited.push(reference ? firstPart[children[reference.child]] + reference.component : 0);
      }
    });
  }
}

const known = new WeakMap<Mcfg, Slots>();

export function slotsOf(grammar: Mcfg): Slots {
  return remember(known, grammar, () => new Slots(grammar));
}
