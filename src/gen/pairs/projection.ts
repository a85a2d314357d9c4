// What a pattern sees. Pairs that none of its atoms tell apart form a class, and its automata read classes, so their
// size does not grow with the inventory. Class 0 holds the pairs that it skips.
import type { Automaton } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import * as regular from '../../automata/regular';
import type { PairKind } from '../../language/labels';
import { passes, testOf, testsOf, type PairTest } from '../../language/pair-tests';
import {
  assignmentCount,
  assignments,
  atomOf,
  atomsOf,
  factsOf,
  isLeaf,
  NOTHING,
  type Atom,
  type Pattern,
} from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { Numbering, range, remember } from '../../util/collections';
import type { PairSpace } from './pair-space';

export const UNSEEN = 0;

export interface ProjectionOptions {
  /** The pairs that are seen even if no atom names them; by default, those that put out a segment. */
  on?: Pattern;
  /** As in `map`: every pair is seen, and a bare symbol is that symbol kept. */
  mapping?: boolean;
  /** Patterns that tell pairs apart without making them seen. They match Fused pairs too. */
  unnaming?: readonly Pattern[];
  /** Outputs that are never seen. */
  hidden?: readonly number[];
  /** As in the contexts of `in input`: a pair that reads no symbol of the input is never seen. */
  inputOnly?: boolean;
}

interface Test extends PairTest {
  /** Whether a pair that passes it is seen. */
  names: boolean;
}

export class Projection {
  readonly classes: Classes;
  /** Two further labels, for `#` and `!`. */
  readonly edge: number;
  readonly penalty: number;
  /** For each class, the tests that its pairs pass. */
  private readonly passed: Set<number>[] = [new Set()];
  private readonly tests: Test[] = [];
  private readonly testKeys = new Numbering<string>();
  private readonly atomTests = new Map<Atom, Map<number, number>>();
  private readonly compiled = new Map<Pattern, Map<number, Automaton>>();

  constructor(
    private readonly space: PairSpace,
    patterns: readonly Pattern[],
    private readonly options: ProjectionOptions,
    private readonly budget: Budget,
  ) {
    this.collectTests(atomsOf(patterns), true);
    this.collectTests(atomsOf(options.unnaming ?? []), false);
    this.classes = this.classify();
    this.edge = this.classes.count;
    this.penalty = this.classes.count + 1;
  }

  get seenClasses(): number[] {
    return range(this.classes.count).slice(1);
  }

  /** Whether some atom can match this pair. */
  names(pair: number): boolean {
    return [...this.passed[this.classes.of(pair)]].some((test) => this.tests[test].names);
  }

  /** The strings of classes that a pattern matches under some assignment. */
  language(pattern: Pattern): Automaton {
    this.budget.checkSize(assignmentCount(factsOf(pattern).variables), 0);
    const cases = assignments(factsOf(pattern).variables).map((assignment) =>
      this.compile(pattern, assignment),
    );
    return regular.union(cases, this.budget);
  }

  compile(pattern: Pattern, assignment: number): Automaton {
    const relevant = assignment & factsOf(pattern).variables;
    const known = remember(this.compiled, pattern, () => new Map<number, Automaton>());
    return remember(known, relevant, () => this.build(pattern, relevant));
  }

  private build(pattern: Pattern, assignment: number): Automaton {
    const { budget } = this;
    if (isLeaf(pattern)) {
      const test = this.atomTests.get(pattern)?.get(assignment) ?? -1;
      return regular.oneOf(this.seenClasses.filter((label) => this.passed[label].has(test)));
    }
    if ('span' in pattern) return regular.oneOf([this[pattern.kind]]);
    budget.checkSize(factsOf(pattern).shortest, 0);
    const parts = pattern.parts.map((part) => this.compile(part, assignment));
    switch (pattern.kind) {
      case 'sequence':
        return regular.concatenate(parts, budget);
      case 'either':
        return regular.union(parts, budget);
      case 'both':
        return regular.intersection(parts[0], parts[1], budget);
      case 'minus':
        return regular.difference(parts[0], parts[1], budget);
      case 'not':
        return regular.difference(regular.anyString(this.seenClasses), parts[0], budget);
      case 'repeat':
        return regular.repeat(parts[0], pattern.least, pattern.most, budget);
    }
  }

  private collectTests(atoms: readonly Atom[], names: boolean): void {
    for (const atom of atoms) {
      const byAssignment = new Map<number, number>();
      for (const assignment of assignments(factsOf(atom).variables)) {
        const { input, output, labels, takesFused } = testOf(atom, assignment);
        const kept = atom.kind === 'symbols' && this.options.mapping === true;
        const index = this.testKeys.of(
          JSON.stringify([input && [...input], output && [...output], labels, kept, names]),
        );
        this.budget.spend(1 + (input?.size ?? 0) + (output?.size ?? 0));
        this.tests[index] = { input, output, labels, kept, names, takesFused: takesFused || !names };
        byAssignment.set(assignment, index);
      }
      this.atomTests.set(atom, byAssignment);
    }
  }

  /** Tests are run once for each kind of pair. */
  private classify(): Classes {
    const { space, tests, options } = this;
    const { inventory } = space;
    const { on = atomOf(inventory.segments), hidden = [] } = options;
    const tier = testsOf([on]);
    const kinds = space.kindsFor([...tests, ...tier, ...testsOf([atomOf(hidden)])], this.budget);
    const classes = new Numbering<string>();
    classes.of('unseen');
    /** For each input, the tests that allow it. */
    const fitting = new Map<number, number[]>();
    const classFor = (pair: PairKind): number => {
      const { input, output, names } = pair;
      const readsNothing = input === NOTHING || input === space.copied;
      if (hidden.includes(output) || (readsNothing && output === NOTHING)) return UNSEEN;
      if (options.inputOnly && (readsNothing || names.includes('Split'))) return UNSEEN;
      this.budget.spend(tests.length);
      const passed = remember(fitting, input, () =>
        range(tests.length).filter((index) => tests[index].input?.has(input) ?? true),
      ).filter((index) => passes(inventory, tests[index], pair));
      const isSeen =
        options.mapping ||
        passed.some((index) => tests[index].names) ||
        tier.some((test) => passes(inventory, test, pair));
      if (!isSeen) return UNSEEN;
      const label = classes.of(passed.join());
      this.passed[label] ??= new Set(passed);
      return label;
    };
    const known = new Map<number | string, number>();
    const classAt = (pair: PairKind): number =>
      known.get(kinds.keyOf(pair)) ?? remember(known, kinds.keyOf(pair), () => classFor(pair));
    for (const pair of kinds.examples()) classAt(pair);
    return new Classes(this.passed.length, (pair) => classAt(space.kindOf(pair)));
  }
}
