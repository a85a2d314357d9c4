// Gen for strings, run several times: Harmonic Serialism (McCarthy 2008) and Stratal OT (Kiparsky 2000).
import type { Comparison } from '../../language/analysis';
import { refuseOtherLines, type InputStatement, type WrittenForm } from '../../language/inputs';
import { unevenAllomorphs } from '../../language/mistakes/phonology';
import type { InputPart } from '../../language/parts';
import { phonologyScope } from '../../language/phonology';
import type { CandidateSet, Form, Problem } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import type { Derived } from '../../theory/derivation';
import type { Ranked } from '../../theory/grammar';
import type { Gen, Reading } from '../../theory/kind';
import type { Harmonic } from '../../theory/weights/harmonic';
import { lazily } from '../../util/collections';
import { Assessors } from '../pairs/assessors';
import { ownSymbols } from '../pairs/input-lattice';
import { PairModel } from '../pairs/model';
import { PairGen } from '../pairs/pair-gen';
import { Derivation, type Deriving } from './derivation';
import { DerivedGrammar, type DerivedProblem } from './derived-grammar';
import { OneChange } from './one-change';
import { checkJoining, readLevels, readLines } from './reading';
import { Stations } from './stations';

/** Forms that differ in these are different forms, whether or not a constraint tests them. */
const KEPT_LABELS = ['Affix', 'Prefix', 'Suffix', 'First', 'Last', 'Accented'];

export class DerivationGen implements Gen {
  readonly views = [];
  readonly comparable = true;
  readonly comparisons: Comparison[];
  readonly impliedSegments?: string[];
  private readonly model: PairModel;
  private readonly deriving: Deriving;

  constructor(reading: Reading) {
    const { outline, budget } = reading;
    const scope = phonologyScope(outline, [], reading.letters);
    const model = (this.model = new PairModel(
      reading,
      scope,
      scope.labels?.keywords.has('serial') ? 'serial' : '',
    ));
    const { space } = model;
    const lines = readLines(outline, scope, model.genLines());
    const constraints = outline.constraints.map((statement) => model.readConstraint(statement));
    model.readLexicon();
    const { isImplied, segments, names } = scope.inventory;
    if (isImplied) this.impliedSegments = [...segments].map((segment) => names[segment]);
    this.comparisons = constraints.map(({ comparison }) => comparison);
    this.deriving = {
      assessors: new Assessors(space, constraints, budget, scope.classes()),
      pairGen: lazily(() => new PairGen(space, lines.gen, budget)),
      oneChange: lines.isSerial ? lazily(() => new OneChange(space, lines, budget)) : undefined,
      asked: new Set([...model.asked, ...KEPT_LABELS, ...(scope.labels?.own ?? [])]),
      levels: readLevels(outline, this.comparisons),
    };
  }

  lettersBeyond(input: string, outputs: readonly string[]): string[] {
    return this.model.lettersBeyond(input, outputs);
  }

  derived(ranked: Ranked, harmonic?: Harmonic): Derived {
    return new DerivedGrammar(this.deriving.levels, ranked, harmonic);
  }

  /** Its candidates are those of one step from the whole input. */
  problem(input: InputStatement): Problem {
    refuseOtherLines(input);
    const { model, deriving } = this;
    const { text } = input.form;
    const parts = model.readParts(input, input.form);
    checkJoining(input.document, input.form, parts, deriving.levels);
    this.checkAllomorphs(input, parts);
    const read = (form: WrittenForm): Form => model.readOutput(input, form);
    const first = lazily(() => new Stations(deriving).first(parts, text));
    const problem: DerivedProblem = {
      input: text,
      heading: `/${text}/`,
      locations: [],
      attested: input.attested.map(read),
      tries: input.tries.map(read),
      candidates: (): CandidateSet => first().candidates().set,
      whyNot: (): string => first().whyEmpty(),
      derivation: (ranked, harmonic) => new Derivation(deriving, problem, parts, ranked, harmonic),
    };
    return problem;
  }

  private checkAllomorphs({ document, form }: InputStatement, parts: readonly InputPart[]): void {
    const { space, constraints } = this.deriving.assessors;
    const uneven = parts.find(
      ({ allomorphs }) => new Set(allomorphs.map((one) => ownSymbols(space, one).length)).size > 1,
    );
    const directional = constraints.find(({ comparison }) => isDirectional(comparison));
    if (uneven && directional)
      document.error(unevenAllomorphs(form, uneven.name ?? '', directional.statement.name.text));
  }
}
