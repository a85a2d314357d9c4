// A transducer is an automaton over pairs, with a table that says what each label reads. A pair that reads
// EPSILON is an insertion. Two paths are rivals when they read the same input.
import { EPSILON, relabel, trim, type Automaton } from '../automaton';
import type { Budget } from '../../util/budget';
import { readerOf, type Machine } from '../machine';
import { canonical } from '../minimize';
import { productOf, spelled } from '../product';

export interface Alphabet {
  /** For each label, a whole number below `inputCount`, or EPSILON. */
  input: readonly number[];
  inputCount: number;
  /** For each label, what a machine reads in its place. */
  example: readonly number[];
}

/**
 * Weights spelled into labels, so that a weighted transducer can be determinised and minimised as an automaton.
 * A further label at each end of a string carries the weight of starting or ending, and counts as an insertion.
 */
export class Weights {
  readonly inputCount: number;
  private readonly boundary: number;
  private readonly width: number;

  constructor(
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {
    this.inputCount = alphabet.inputCount;
    this.boundary = alphabet.input.length;
    this.width = this.boundary + 1;
  }

  input(label: number): number {
    const plain = this.unweighted(label);
    return plain === this.boundary ? EPSILON : this.alphabet.input[plain];
  }

  /** The same label with a weight of 0. */
  unweighted(label: number): number {
    return label % this.width;
  }

  weight(label: number): number {
    return Math.floor(label / this.width);
  }

  heaviest({ label }: Automaton): number {
    return this.weight(label.reduce((most, next) => Math.max(most, next), 0));
  }

  /** The canonical product of a canonical transducer with a machine. */
  spell(transducer: Automaton, machine: Machine): Automaton {
    const { boundary, width, budget } = this;
    const classOf = this.alphabet.example.map((example) => machine.classes.of(example));
    const reader = readerOf(machine, (label) => classOf[label]);
    const spell = (label: number, weight: number): number => weight * width + (label < 0 ? boundary : label);
    return canonical(trim(spelled(productOf(transducer, reader, budget), spell)).automaton, budget);
  }

  /** The canonical automaton with one path for each candidate, all of weight 0. */
  candidates(weighted: Automaton): Automaton {
    return canonical(
      relabel(weighted, (label) => this.unweighted(label)),
      this.budget,
    );
  }

  /** The canonical transducer that is left when the weights are rubbed out. */
  erase(weighted: Automaton): Automaton {
    const plain = (label: number): number =>
      this.unweighted(label) === this.boundary ? EPSILON : this.unweighted(label);
    return canonical(relabel(weighted, plain), this.budget);
  }
}
