// What an atom asks of one pair, and the few kinds of pair that some atoms can tell apart.
import { Numbering, range } from '../util/collections';
import type { Inventory } from './inventory';
import { hasLabel, labelsToWrite, type LabelSystem, type PairKind } from './labels';
import { assignments, atomsOf, factsOf, NOTHING, type Atom, type LabelTest, type Pattern } from './pattern';

/** An atom under one assignment. An absent side is open. */
export interface PairTest {
  input?: ReadonlySet<number>;
  output?: ReadonlySet<number>;
  labels: readonly LabelTest[];
  /** Whether the two sides must be one symbol. */
  kept?: boolean;
  /** A Fused pair is matched only by an atom that has an input side or names that label. */
  takesFused: boolean;
}

export function testOf(atom: Atom, assignment: number): PairTest {
  const input = atom.kind === 'pair' ? atom.input?.under(assignment) : undefined;
  const { labels = [] } = atom;
  const takesFused = input !== undefined || labels.some(({ name, has }) => has && name === 'Fused');
  return { input, output: atom.output?.under(assignment), labels, takesFused };
}

export function testsOf(patterns: readonly Pattern[]): PairTest[] {
  return atomsOf(patterns).flatMap((atom) =>
    assignments(factsOf(atom).variables).map((one) => testOf(atom, one)),
  );
}

export function passes(inventory: Inventory, test: PairTest, pair: PairKind): boolean {
  return (
    (test.input?.has(pair.input) ?? true) &&
    (test.output?.has(pair.output) ?? true) &&
    (!test.kept || pair.input === pair.output) &&
    (test.takesFused || !pair.names.includes('Fused')) &&
    test.labels.every(({ name, has }) => hasLabel(inventory, pair, name) === has)
  );
}

/** Pairs are of one kind if these tests treat them alike. Inputs run to one past the last symbol, for a copy. */
export class PairKinds {
  /** The labels that matter, in order. */
  readonly asked: string[];
  private readonly inputGroup: number[];
  private readonly outputGroup: number[];

  constructor(
    private readonly inventory: Inventory,
    private readonly system: LabelSystem | undefined,
    tests: readonly PairTest[],
    private readonly spend: (steps: number) => void,
  ) {
    const tested = tests.flatMap(({ labels }) => labels.map(({ name }) => name));
    this.asked = [...labelsToWrite([...tested, ...(system?.implicit ?? [])])].sort();
    const group = (count: number, side: 'input' | 'output'): number[] => {
      const sets = [
        inventory.segments,
        new Set([NOTHING]),
        new Set([inventory.names.length]),
        ...new Set(tests.flatMap((test) => test[side] ?? [])),
      ];
      const groups = new Numbering<string>();
      spend(count * sets.length);
      return range(count).map((symbol) => groups.of(sets.map((set) => Number(set.has(symbol))).join('')));
    };
    this.inputGroup = group(inventory.names.length + 1, 'input');
    this.outputGroup = group(inventory.names.length, 'output');
  }

  /** Equal for pairs of one kind. */
  keyOf({ input, output, names }: PairKind): number | string {
    const symbols =
      2 * (this.inputGroup[input] * this.outputGroup.length + this.outputGroup[output]) +
      Number(input === output);
    const shown = names.length === 0 ? '' : this.asked.filter((name) => names.includes(name)).join();
    return shown ? `${symbols} ${shown}` : symbols;
  }

  /** One pair of each kind. The inputs of one group differ only where one of them is kept. */
  *examples(): Generator<PairKind> {
    const { segments, names } = this.inventory;
    const met = new Set<number | string>();
    const firstOfGroup: number[] = [];
    for (const [input, group] of this.inputGroup.entries()) {
      const first = (firstOfGroup[group] ??= input);
      for (const output of first === input ? range(names.length) : [first, input]) {
        const isNew =
          output < names.length && met.size < met.add(this.keyOf({ input, output, names: [] })).size;
        if (!isNew || (output === NOTHING && (input === NOTHING || input === names.length))) continue;
        const combinations = this.system?.combinations(
          this.asked,
          segments.has(input),
          segments.has(output),
        ) ?? [[]];
        this.spend(combinations.length);
        for (const labels of combinations) yield { input, output, names: labels };
      }
    }
  }
}
