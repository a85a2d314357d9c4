// What a pattern sees. Pairs that none of its atoms tell apart form a class, and its automata read classes, so their
// size does not grow with the inventory. Class 0 holds the pairs that it skips.
import type { Automaton } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import * as regular from '../../automata/regular';
import {
  assignments,
  atomsOf,
  factsOf,
  NOTHING,
  variablesOf,
  type Atom,
  type Pattern,
} from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { Numbering, range, remember } from '../../util/collections';
import type { PairSpace } from './pair-space';

export const UNSEEN = 0;

export interface ProjectionOptions {
  /** The outputs that are seen even if no atom names them; by default, the segments. */
  on?: ReadonlySet<number>;
  /** As in `map`: every pair is seen, and a bare symbol is that symbol kept. */
  mapping?: boolean;
}

/** An atom under one assignment. An absent side is open. */
interface Test {
  input?: ReadonlySet<number>;
  output?: ReadonlySet<number>;
  kept: boolean;
}

export class Projection {
  readonly classes: Classes;
  /** Two further labels, for `#` and `!`. */
  readonly edge: number;
  readonly penalty: number;
  readonly assignments: number[];
  /** For each class, the tests that its pairs pass. */
  private readonly passed: Set<number>[] = [new Set()];
  private readonly tests: Test[] = [];
  private readonly testsOf = new Map<Atom, Map<number, number>>();
  private readonly compiled = new Map<Pattern, Map<number, Automaton>>();

  constructor(
    private readonly space: PairSpace,
    patterns: readonly Pattern[],
    private readonly options: ProjectionOptions,
    private readonly budget: Budget,
  ) {
    this.assignments = assignments(variablesOf(patterns));
    this.collectTests(atomsOf(patterns));
    this.classes = this.classify();
    this.edge = this.classes.count;
    this.penalty = this.classes.count + 1;
  }

  get seenClasses(): number[] {
    return range(this.classes.count).slice(1);
  }

  /** Whether some atom can match this pair. */
  names(pair: number): boolean {
    return this.passed[this.classes.of(pair)].size > 0;
  }

  /** The strings of classes that a pattern matches under some assignment. */
  language(pattern: Pattern): Automaton {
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
    if (pattern.kind === 'symbols' || pattern.kind === 'pair') {
      const test = this.testsOf.get(pattern)?.get(assignment) ?? -1;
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

  private collectTests(atoms: readonly Atom[]): void {
    const keys = new Numbering<string>();
    for (const atom of atoms) {
      const byAssignment = new Map<number, number>();
      for (const assignment of assignments(factsOf(atom).variables)) {
        const input = atom.kind === 'pair' ? atom.input?.under(assignment) : undefined;
        const output = atom.output?.under(assignment);
        const kept = atom.kind === 'symbols' && this.options.mapping === true;
        const index = keys.of(JSON.stringify([input && [...input], output && [...output], kept]));
        this.budget.spend(1 + (input?.size ?? 0) + (output?.size ?? 0));
        this.tests[index] = { input, output, kept };
        byAssignment.set(assignment, index);
      }
      this.testsOf.set(atom, byAssignment);
    }
  }

  /** Symbols are grouped first, side by side, so that tests are run once for each pair of groups. */
  private classify(): Classes {
    const { space, tests, options } = this;
    const on = options.on ?? space.inventory.segments;
    const fits = (side: ReadonlySet<number> | undefined, symbol: number): boolean =>
      !side || side.has(symbol);
    const group = (count: number, signature: (symbol: number) => boolean[]): number[] => {
      const groups = new Numbering<string>();
      this.budget.spend(count * tests.length);
      return range(count).map((symbol) => groups.of(signature(symbol).map(Number).join('')));
    };
    const inputGroup = group(space.width + 1, (symbol) => tests.map((test) => fits(test.input, symbol)));
    const outputGroup = group(space.width, (symbol) => [
      on.has(symbol),
      ...tests.map((test) => fits(test.output, symbol)),
    ]);
    const classes = new Numbering<string>();
    classes.of('unseen');
    /** For each input, the tests that allow it. */
    const fitting = new Map<number, number[]>();
    const classFor = (input: number, output: number): number => {
      this.budget.spend(tests.length);
      const passed = remember(fitting, input, () =>
        range(tests.length).filter((index) => fits(tests[index].input, input)),
      ).filter((index) => fits(tests[index].output, output) && (!tests[index].kept || input === output));
      if (passed.length === 0 && !options.mapping && !on.has(output)) return UNSEEN;
      const label = classes.of(passed.join());
      this.passed[label] ??= new Set(passed);
      return label;
    };
    const known = new Map<number, number>();
    const classAt = (input: number, output: number): number => {
      if (output === NOTHING && (input === NOTHING || input === space.copied)) return UNSEEN;
      const key = 2 * space.pair(inputGroup[input], outputGroup[output]) + Number(input === output);
      return known.get(key) ?? remember(known, key, () => classFor(input, output));
    };
    eachKindOfPair(space.width, inputGroup, classAt);
    return new Classes(this.passed.length, (pair) => classAt(space.input(pair), space.output(pair)));
  }
}

/** Visits a pair of every class. The inputs of one group differ only where one of them is kept or deleted. */
function eachKindOfPair(
  width: number,
  inputGroup: readonly number[],
  visit: (input: number, output: number) => void,
): void {
  const firstOfGroup: number[] = [];
  inputGroup.forEach((group, input) => {
    const first = (firstOfGroup[group] ??= input);
    for (const output of first === input ? range(width) : [NOTHING, first, input])
      if (output < width) visit(input, output);
  });
}
