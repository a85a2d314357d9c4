// Finite-state Optimality Theory (Ellison 1994): for each input, the candidates are a regular set of strings of pairs.
import { phonologyScope } from '../../language/phonology';
import type { Reading } from '../../theory/kind';
import { Assessors } from '../pairs/assessors';
import { warnOfIdle } from '../pairs/idle';
import { PairModel } from '../pairs/model';
import { PairAnalysis } from '../pairs/pair-analysis';
import type { PairGen } from '../pairs/pair-gen';
import { WholeGrammar } from './compile/whole-grammar';

export class StringGen extends PairAnalysis {
  readonly views = ['automata', 'transducer'];
  readonly pairGen: () => PairGen;
  readonly assessors: Assessors;
  readonly parser: WholeGrammar;

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const model = new PairModel(reading, phonologyScope(outline, [], reading.letters));
    super(model);
    this.pairGen = model.readGen(model.genLines());
    const constraints = outline.constraints.map((statement) => model.readConstraint(statement));
    this.assessors = new Assessors(model.space, constraints, budget, model.scope.classes());
    this.parser = new WholeGrammar(model, model.readLexicon(), this.allCandidates, this.assessors);
  }

  review(): void {
    warnOfIdle(this.model, this.pairGen, this.assessors.constraints);
  }
}
