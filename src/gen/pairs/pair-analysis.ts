// What the kinds of Gen share whose inputs are strings of symbols and whose candidates are strings of pairs.
import { shortestString } from '../../automata/automaton';
import { filter, type Lattice } from '../../automata/lattice';
import type { Comparison } from '../../language/analysis';
import type { Mistake } from '../../language/document';
import { refuseOtherLines, type InputStatement, type WrittenForm } from '../../language/inputs';
import { unevenAllomorphs } from '../../language/mistakes/phonology';
import { genLinesOf } from '../../language/outline';
import { plainPart, rolesOf, type InputPart } from '../../language/parts';
import { STRESS_MARKS } from '../../language/prosodic-marks';
import type { CandidateSet, Form, Problem } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import type { Evaluation } from '../../theory/evaluation';
import type { Gen } from '../../theory/kind';
import type { Parser } from '../../theory/parsing';
import { lazily } from '../../util/collections';
import { ofAllRoots, ofAnyMorphemes } from './all-candidates';
import type { Assessors } from './assessors';
import { inputLattice, ownSymbols, type PlacedPart } from './input-lattice';
import { LatticeSet } from './lattice-set';
import type { PairModel } from './model';
import type { PairGen } from './pair-gen';
import { whyNot } from './reasons';
import { surprisesIn } from './surprises';

const STRUCTURE = ['structure'];
const REARRANGING = ['swap', 'fuse', 'split'];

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

  get impliedSegments(): string[] | undefined {
    const { isImplied, segments, names } = this.model.scope.inventory;
    return isImplied ? [...segments].map((segment) => names[segment]) : undefined;
  }

  lettersBeyond(input: string, outputs: readonly string[]): string[] {
    return this.model.lettersBeyond(input, outputs);
  }

  /** The candidates of all the inputs that are one root. */
  readonly allCandidates = lazily(() => ofAllRoots(this.pairGen(), this.model.asked, this.assessors.budget));

  /** A pair of each kind that any input can give. */
  possiblePairs(): readonly number[] {
    return ofAnyMorphemes(this.pairGen(), [...this.model.asked], this.assessors.budget).pairs;
  }

  private readonly makesStructure = lazily(
    () =>
      this.model.space.prosody !== undefined ||
      genLinesOf(this.model.reading.outline).some(({ keyword }) => REARRANGING.includes(keyword.text)),
  );

  problem(input: InputStatement): Problem {
    refuseOtherLines(input);
    const read = (form: WrittenForm): Form => this.model.readOutput(input, form);
    const { text } = input.form;
    return {
      ...(this.makesStructure() && { views: STRUCTURE }),
      ...this.problemIn(input),
      input: text,
      heading: `/${text}/`,
      attested: input.attested.map(read),
      tries: input.tries.map(read),
    };
  }

  surprises(problems: readonly Problem[], evaluate: (input: number) => Evaluation): Mistake[] {
    const { model, pairGen, assessors } = this;
    return surprisesIn({ model, pairGen, constraints: assessors.constraints, problems, evaluate });
  }

  problemOf(form: Form): Problem {
    return this.problemOfParts(form.text, [plainPart(form.symbols)]);
  }

  protected problemIn(input: InputStatement): Problem {
    const parts = this.model.readParts(input, input.form);
    const uneven = parts.find(
      ({ allomorphs }) => new Set(allomorphs.map((one) => ownSymbols(this.model.space, one).length)).size > 1,
    );
    const directional = this.assessors.constraints.find(({ comparison }) => isDirectional(comparison));
    if (uneven && directional)
      input.document.error(unevenAllomorphs(input.form, uneven.name ?? '', directional.statement.name.text));
    return this.problemOfParts(input.form.text, parts);
  }

  /** @param likelyRoot the part from which to look for a root, if none is written */
  protected inputOf(parts: readonly InputPart[], areShown: boolean, likelyRoot = 0): Lattice {
    const roles = rolesOf(parts, likelyRoot);
    const placed = parts.map((part, place): PlacedPart => {
      const role = roles[place];
      return {
        ...part,
        role,
        shown: areShown ? { place, role, ...(part.name !== undefined && { name: part.name }) } : undefined,
      };
    });
    return inputLattice(this.model.space, placed, this.model.asked, this.assessors.budget);
  }

  /** Whether a tableau should tell an input's morphemes apart. */
  protected showsMorphemes(parts: readonly InputPart[]): boolean {
    return parts.length > 1;
  }

  private problemOfParts(text: string, parts: readonly InputPart[]): Problem {
    const { space } = this.model;
    const lattice = lazily(() => this.inputOf(parts, this.showsMorphemes(parts)));
    const own = parts.flatMap(({ allomorphs }) => ownSymbols(space, allomorphs[0]));
    const symbols = own.map((symbol) => space.inventory.names[symbol]);
    const isStressed =
      space.prosody?.feet && parts[0].allomorphs[0].some((name) => STRESS_MARKS.includes(name));
    const isPlain = parts.length === 1 && parts[0].name === undefined && !isStressed;
    const places = parts.some(({ movable }) => movable) ? symbols.map((_, at) => String(at + 1)) : symbols;
    return {
      ...this.posed(
        { text, symbols: places },
        () => this.candidatesFor(lattice()),
        (output) => this.whyNot(lattice(), output),
      ),
      ...(this.showsMorphemes(parts) && { views: STRUCTURE }),
      ...(isPlain && { form: { text, symbols } }),
    };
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

  protected candidatesFor(input: Lattice): PairSet {
    return this.setOf(this.pairGen().lattice(input));
  }

  protected whyNot(input: Lattice, output?: Form): string {
    return whyNot(this.pairGen(), input, output, this.assessors.budget);
  }

  protected setOf(lattice: Lattice): LatticeSet {
    const { budget } = this.assessors;
    this.assessors.checkWeighableBy((machine) => shortestString(filter(lattice, machine, budget)));
    return new LatticeSet(lattice, this.assessors);
  }
}

export type PairSet = CandidateSet & { faithful(): CandidateSet };
