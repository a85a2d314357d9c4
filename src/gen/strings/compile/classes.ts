// The alphabet over which a grammar is compiled. Two input symbols are alike when Gen lets them read the same classes
// of pairs; a label is then a class of pairs with a class of inputs. Inputs that are alike symbol by symbol have the
// same strings of labels as candidates, with the same costs, so it is enough to find the winners for one of them.
import { EPSILON, explore, relabel, type Automaton } from '../../../automata/automaton';
import type { Lattice } from '../../../automata/lattice';
import type { Machine } from '../../../automata/machine';
import { canonical } from '../../../automata/minimize';
import type { Alphabet } from '../../../automata/transducers/weights';
import { NOTHING } from '../../../language/pattern';
import type { Budget } from '../../../util/budget';
import { Numbering, remember } from '../../../util/collections';
import type { AllCandidates } from '../../pairs/all-candidates';
import type { PairSpace } from '../../pairs/pair-space';

export class PairClasses implements Alphabet {
  readonly input: number[] = [];
  readonly inputCount: number;
  readonly example: number[];
  /** For each label, its pairs. */
  private readonly members: number[][] = [];

  /** @param symbols those that an input may hold */
  constructor(
    private readonly gen: AllCandidates,
    space: PairSpace,
    machines: readonly Machine[],
    symbols: readonly number[],
    private readonly budget: Budget,
  ) {
    const joint = gen.classesFor(machines);
    const pairsReading = new Map<number, number[]>();
    for (const pair of gen.pairs) remember(pairsReading, space.read(pair), () => []).push(pair);
    const inputs = new Numbering<string>();
    const labels = new Map<number, number[]>();
    for (const symbol of [NOTHING, ...symbols]) {
      const pairs = pairsReading.get(symbol) ?? [];
      budget.spend(pairs.length);
      const classes = [...new Set(pairs.map((pair) => joint.of(pair)))].sort((a, b) => a - b);
      const input = symbol === NOTHING ? EPSILON : inputs.of(classes.join());
      for (const pair of pairs) {
        remember(labels, input * joint.count + joint.of(pair), () => this.addLabel(input)).push(pair);
      }
    }
    this.inputCount = inputs.keys.length;
    this.example = this.members.map(([pair]) => pair);
  }

  /** Gen for all inputs, with one pair standing for each label. */
  examples(): Lattice {
    return this.gen.stringsOf(this.example);
  }

  /** Gen for all inputs, as a canonical automaton over labels. */
  candidates(): Automaton {
    const labelOf = new Map(this.example.map((pair, label) => [pair, label]));
    return canonical(
      relabel(this.examples(), (pair) => labelOf.get(pair) ?? EPSILON),
      this.budget,
    );
  }

  /** A canonical automaton over labels, as the canonical automaton over their pairs. */
  expand({ first, label, target, final }: Automaton): Automaton {
    const arcs = (state: number, emit: (pair: number, next: number) => void): void => {
      const leaving: [pair: number, next: number][] = [];
      for (let arc = first[state]; arc < first[state + 1]; arc++) {
        for (const pair of this.members[label[arc]]) leaving.push([pair, target[arc]]);
      }
      for (const [pair, next] of leaving.sort((a, b) => a[0] - b[0])) emit(pair, next);
    };
    const isFinal = (state: number): boolean => final[state];
    return explore({ starts: [0], key: (state) => state, isFinal, arcs }, this.budget).automaton;
  }

  private addLabel(input: number): number[] {
    const pairs: number[] = [];
    this.input.push(input);
    this.members.push(pairs);
    return pairs;
  }
}
