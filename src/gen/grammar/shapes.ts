// The lines `shape S`, where S is a category of the grammar.
import { EPSILON } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import { filter, type Lattice } from '../../automata/lattice';
import { buildMachine, NOT_FINAL, type Machine } from '../../automata/machine';
import { hasEndlessYields } from '../../grammars/count';
import { intersect, recognises, unweighted } from '../../grammars/intersect';
import {
  EMPTY_GRAMMAR,
  isTerminal,
  labelsOf,
  reachable,
  type Element,
  type Mcfg,
  type Production,
} from '../../grammars/mcfg';
import { relabelled, skipping } from '../../grammars/relabel';
import { allYields } from '../../grammars/yields';
import { Unreadable, type Word } from '../../language/document';
import type { Grammar } from '../../language/grammar';
import * as mistake from '../../language/mistakes/grammar';
import { cite } from '../../language/mistakes/suggest';
import type { Scope } from '../../language/scope';
import type { Line } from '../../language/statements';
import { listInWords } from '../../language/text';
import { Tokens } from '../../language/tokens';
import { LimitError, type Budget } from '../../util/budget';
import { Numbering, range } from '../../util/collections';
import type { PairSpace } from '../pairs/pair-space';

export interface ShapeLine {
  start: Word;
  on?: ReadonlySet<number>;
  text: string;
}

/** Parts the lines that name a category from Gen's others. */
export function readShapeLines(
  scope: Scope,
  lines: readonly Line[],
  categories: ReadonlySet<string>,
): { shapes: ShapeLine[]; others: Line[] } {
  const { document } = scope;
  const shapes: ShapeLine[] = [];
  const others: Line[] = [];
  for (const line of lines) {
    const tokens = line.keyword.text === 'shape' ? Tokens.orNothing(document, line.rest) : undefined;
    const start = tokens && categoryIn(scope, tokens, categories);
    if (!start) others.push(line);
    else document.recover(() => shapes.push(readShapeLine(scope, line, start)));
  }
  return { shapes, others };
}

/** In a longer pattern, a name that is also a symbol or a class means that. */
function categoryIn(scope: Scope, tokens: Tokens, categories: ReadonlySet<string>): Word | undefined {
  const standsAlone = tokens.peek(1).kind === 'end' || tokens.peek(1).text === 'on';
  for (let isFirst = true; !tokens.done; isFirst = false) {
    const { kind, text } = tokens.next();
    if (kind !== 'name' || !categories.has(text)) continue;
    const isTaken = scope.inventory.numberOf(text) !== undefined || scope.classes().has(text);
    if ((isFirst && standsAlone) || !isTaken) return tokens.previous;
  }
  return undefined;
}

function readShapeLine(scope: Scope, line: Line, start: Word): ShapeLine {
  const { document } = scope;
  const tokens = new Tokens(document, line.rest);
  const isFirst = tokens.next().from === start.from;
  const on = tokens.accept('on') ? scope.list(tokens) : undefined;
  if (!isFirst || !tokens.done) throw new Unreadable(mistake.categoryInPattern(start));
  document.use('category', start.text, start);
  return { start, on, text: document.slice(line.span) };
}

export class GrammarShape {
  readonly text: string;
  /** The symbols that its rules can match. */
  readonly named: number[];
  private readonly grammar: Mcfg;
  private readonly seen: ReadonlySet<number>;

  constructor(
    private readonly space: PairSpace,
    grammar: Grammar,
    { start, on, text }: ShapeLine,
  ) {
    this.text = text;
    const category = grammar.categories.findIndex(({ name }) => name === start.text);
    this.grammar = reachable({
      ...grammar,
      rules: rulesOnTier(grammar.rules, on),
      start: Math.max(category, 0),
    });
    this.named = labelsOf(this.grammar);
    this.seen = new Set([...(on ?? space.inventory.segments), ...this.named]);
  }

  /** Whether it yields what it sees of an output. */
  yields(output: readonly number[], budget: Budget): boolean {
    const seen = output.filter((symbol) => this.seen.has(symbol));
    return recognises(this.grammar, seen, budget);
  }

  /** The grammar of the strings of a lattice's pairs whose seen outputs it yields. */
  over(lattice: Lattice): Mcfg {
    const writing = range(this.space.width).map((): number[] => []);
    const unseen: number[] = [];
    for (const pair of new Set(lattice.label)) {
      const output = this.space.written(pair);
      (this.seen.has(output) ? writing[output] : unseen).push(pair);
    }
    return skipping(
      relabelled(this.grammar, (symbol) => writing[symbol]),
      unseen,
    );
  }

  /** The strings of a lattice that fit it, if what it sees of them comes to an end. */
  filterFinitely(lattice: Lattice, budget: Budget): Lattice | undefined {
    const { space, seen } = this;
    const fitting =
      intersect({ grammar: this.over(lattice), automaton: unweighted(lattice) }, budget)?.grammar ??
      EMPTY_GRAMMAR;
    const writing = (pair: number): number => (seen.has(space.written(pair)) ? space.written(pair) : EPSILON);
    if (hasEndlessYields(fitting, writing, budget)) return undefined;
    const strings = allYields(fitting, writing, budget);
    const classes = new Classes(space.width + 1, (pair) => 1 + writing(pair));
    return filter(lattice, treeOf(strings, classes, budget), budget);
  }
}

/** A terminal that can match something on the tier, for some value of its variables, matches only what is on it. */
function rulesOnTier(rules: Mcfg['rules'], on: ReadonlySet<number> | undefined): Mcfg['rules'] {
  if (!on) return rules;
  const meeting = new Set<string>();
  const narrow = (element: Element, place: string): Element => {
    if (!isTerminal(element)) return element;
    const labels = element.labels.filter((symbol) => on.has(symbol));
    if (labels.length > 0) meeting.add(place);
    return meeting.has(place) ? { labels } : element;
  };
  const narrowRule = (rule: Production): Production => ({
    ...rule,
    components: rule.components.map((parts, i) =>
      parts.map((part, j) => narrow(part, `${rule.tag} ${i} ${j}`)),
    ),
  });
  // The first pass finds the places, since one written rule is a production for each value.
  rules.forEach(narrowRule);
  return rules.map(narrowRule);
}

/** A filter for these strings of symbols. A pair's class is its symbol plus one, and class 0 is skipped. */
function treeOf(strings: Iterable<number[]>, classes: Classes, budget: Budget): Machine {
  const branches = new Numbering<number>();
  const ends = new Set<number>();
  for (const string of strings) {
    ends.add(string.reduce((node, symbol) => 1 + branches.of(node * classes.count + symbol + 1), 0));
  }
  const targets = new Map(branches.keys.map((branch, index) => [branch, 1 + index]));
  return buildMachine(
    classes,
    {
      starts: [{ state: 0, weight: 0 }],
      arcs(node, label, emit) {
        const next = label === 0 ? node : targets.get(node * classes.count + label);
        if (next !== undefined) emit(next, 0);
      },
      finalWeight: (node) => (ends.has(node) ? 0 : NOT_FINAL),
    },
    budget,
  );
}

/**
 * Whether two grammars have a string in common cannot be decided in general. So all but one must leave only finitely
 * many strings of the lattice, and those become part of the lattice.
 */
export function reduceToOne(
  shapes: readonly GrammarShape[],
  lattice: Lattice,
  budget: Budget,
): { shape: GrammarShape; lattice: Lattice } {
  if (shapes.length === 1) return { shape: shapes[0], lattice };
  for (const shape of shapes.toReversed()) {
    const narrowed = shape.filterFinitely(lattice, budget);
    if (narrowed) return reduceToOne(shapes.toSpliced(shapes.indexOf(shape), 1), narrowed, budget);
  }
  throw new LimitError(
    'one grammar shape with endlessly many candidates',
    `${listInWords(shapes.map(({ text }) => cite(text)))} each allow endlessly many, ` +
      'and no method can always tell what two such grammars have in common. ' +
      'Write one of them as a pattern, join them in one grammar, or bound what Gen inserts.',
  );
}
