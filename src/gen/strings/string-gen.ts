// Finite-state Optimality Theory (Ellison 1994): for each input, the candidates are a regular set of strings of pairs.
import type { Comparison } from '../../language/analysis';
import type { InputStatement } from '../../language/inputs';
import { readInventory } from '../../language/inventory';
import type { Pattern } from '../../language/pattern';
import { Scope } from '../../language/scope';
import type { Form, Problem } from '../../theory/candidates';
import type { Gen, Reading } from '../../theory/kind';
import type { Parser } from '../../theory/parsing';
import { Assessors } from '../pairs/assessors';
import { LatticeSet } from '../pairs/lattice-set';
import { PairModel, type RuleConstraint } from '../pairs/model';
import type { PairGen } from '../pairs/pair-gen';
import { whyNot } from '../pairs/reasons';
import { WholeGrammar } from './compile/whole-grammar';

export class StringGen implements Gen {
  readonly views = ['automata', 'transducer'];
  readonly comparable = true;
  readonly comparisons: Comparison[];
  readonly model: PairModel;
  readonly pairGen: () => PairGen;
  readonly constraints: RuleConstraint[];
  readonly assessors: Assessors;
  readonly lexicon?: Pattern;
  readonly whole: WholeGrammar;
  readonly parser: Parser;

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const model = new PairModel(reading, new Scope(outline, readInventory(outline)));
    this.model = model;
    this.pairGen = model.readGen(model.genLines());
    this.constraints = outline.constraints.map((statement) => model.readConstraint(statement));
    model.refuseDomains(this.constraints);
    this.comparisons = this.constraints.map(({ comparison }) => comparison);
    this.assessors = new Assessors(model.space, this.constraints, budget, model.scope.classes());
    this.lexicon = model.readLexicon();
    this.parser = this.whole = new WholeGrammar(model, this.lexicon, this.pairGen, this.assessors);
  }

  problem(input: InputStatement): Problem {
    return { ...this.problemOf(this.model.readForm(input, input.form)), ...this.model.asWritten(input) };
  }

  problemOf(form: Form): Problem {
    return this.model.problemOf(
      form,
      (symbols) => this.candidatesFor(symbols),
      (symbols, output) => whyNot(this.pairGen(), symbols, output, this.assessors.budget),
    );
  }

  candidatesFor(input: readonly number[]): LatticeSet {
    const lattice = this.pairGen().lattice(input);
    this.assessors.checkWeighable(lattice);
    return new LatticeSet(lattice, this.assessors);
  }

  review(): void {
    this.model.warnOfIdle(this.pairGen, this.constraints);
  }
}
