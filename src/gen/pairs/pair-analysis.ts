// What the kinds of Gen share whose inputs are strings of symbols and whose candidates are strings of pairs.
import { shortestString } from '../../automata/automaton';
import { filter, type Lattice } from '../../automata/lattice';
import type { Comparison } from '../../language/analysis';
import { refuseOtherLines, type InputStatement, type WrittenForm } from '../../language/inputs';
import type { CandidateSet, Form, Problem } from '../../theory/candidates';
import type { Gen } from '../../theory/kind';
import type { Parser } from '../../theory/parsing';
import { lazily } from '../../util/collections';
import type { Assessors } from './assessors';
import { LatticeSet } from './lattice-set';
import type { PairModel } from './model';
import type { PairGen } from './pair-gen';
import { whyNot } from './reasons';

export abstract class PairAnalysis implements Gen {
  abstract readonly views: string[];
  readonly comparable = true;
  abstract readonly assessors: Assessors;
  abstract readonly pairGen: () => PairGen;
  abstract readonly parser: Parser;

  constructor(readonly model: PairModel) {}

  get comparisons(): Comparison[] {
    return this.assessors.constraints.map(({ comparison }) => comparison);
  }

  problem(input: InputStatement): Problem {
    refuseOtherLines(input);
    const read = (form: WrittenForm): Form => this.model.readOutput(input, form);
    const { text } = input.form;
    return {
      ...this.problemIn(input),
      input: text,
      heading: `/${text}/`,
      attested: input.attested.map(read),
      tries: input.tries.map(read),
    };
  }

  problemOf(form: Form): Problem {
    const symbols = this.model.space.symbolsOf(form);
    return this.posed(
      form,
      () => this.candidatesFor(symbols),
      (output) => this.whyNot(symbols, output),
    );
  }

  protected problemIn(input: InputStatement): Problem {
    return this.problemOf(this.model.readForm(input, input.form));
  }

  protected posed({ text, symbols }: Form, make: () => PairSet, whyNot: Problem['whyNot']): Problem {
    const candidates = lazily(make);
    const faithful = (): CandidateSet => candidates().faithful();
    const locations = ['#', ...symbols];
    return {
      input: text,
      heading: `/${text}/`,
      locations,
      attested: [],
      tries: [],
      candidates,
      faithful,
      whyNot,
    };
  }

  protected candidatesFor(input: readonly number[]): PairSet {
    return this.setOf(this.pairGen().lattice(input));
  }

  protected whyNot(input: readonly number[], output?: Form): string {
    return whyNot(this.pairGen(), input, output, this.assessors.budget);
  }

  protected setOf(lattice: Lattice): LatticeSet {
    const { budget } = this.assessors;
    this.assessors.checkWeighableBy((machine) => shortestString(filter(lattice, machine, budget)));
    return new LatticeSet(lattice, this.assessors);
  }
}

export type PairSet = CandidateSet & { faithful(): CandidateSet };
