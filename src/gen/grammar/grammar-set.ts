// A candidate set held as a multiple context-free grammar of pairs (Albro 2000). A criterion winnows it by weighted
// intersection, and the grammar that is recovered holds the survivors.
//
// A grammar of very many tied candidates is costly to write out. So a set may also be what a grammar and a lattice
// have in common: Gen's set begins so, and while the ties are many, the lattice is just cut down to the paths with
// the best cost that the grammar allows.
import { EPSILON } from '../../automata/automaton';
import {
  filter,
  flat,
  isFree,
  plain,
  product,
  subtract,
  trimLattice,
  type Lattice,
} from '../../automata/lattice';
import type { Machine } from '../../automata/machine';
import { anyString } from '../../automata/regular';
import { isInfinite, listStrings } from '../../automata/strings';
import type { Intersection } from '../../grammars/chart';
import { countYields, hasEndlessYields, yieldsAsAutomaton } from '../../grammars/count';
import { shortestDerivation, type Derivation } from '../../grammars/derivation';
import { chartFor, intersect, recoverTies, unweighted } from '../../grammars/intersect';
import { EMPTY_GRAMMAR, labelsOf, type Mcfg } from '../../grammars/mcfg';
import { recover } from '../../grammars/recovery';
import { listYields } from '../../grammars/yields';
import { NOTHING } from '../../language/pattern';
import type {
  Candidate,
  CandidateSet,
  Cost,
  Criterion,
  Form,
  Picture,
  Scale,
  Winnowed,
} from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import type { Budget } from '../../util/budget';
import { lazily } from '../../util/collections';
import type { Assessors } from '../pairs/assessors';
import { otherOutputsMachine, outputMachine, outputSide } from '../pairs/outputs';
import type { PairSpace } from '../pairs/pair-space';
import { costing, located } from './lattices';
import { PATIENCE } from './patience';
import { grammarPicture } from './pictures';
import { lightestDerivations } from './weighing';

/** What a kind of Gen says of its derivations. */
export interface DerivationAssessor {
  assessors: Assessors;
  /** What a criterion charges for each use of a rule, if it counts any. */
  ruleWeight?(criterion: Criterion): ((tag: number) => number) | undefined;
  candidate(derivation: Derivation): Candidate;
}

export class GrammarSet implements CandidateSet {
  /** The set as a grammar alone, each of whose rules is in some derivation. */
  readonly recovered = lazily((): Mcfg => {
    const { grammar, lattice } = this.settled();
    if (!lattice) return grammar;
    return intersect({ grammar, automaton: unweighted(lattice) }, this.budget)?.grammar ?? EMPTY_GRAMMAR;
  });
  readonly size = lazily(() =>
    this.isInfinite() ? 'infinite' : countYields(this.recovered(), this.writing, this.budget),
  );
  readonly isInfinite = lazily(
    () => this.hasEndlessPart() || hasEndlessYields(this.recovered(), this.writing, this.budget),
  );
  /** One with the fewest pairs. Undefined if the set is empty. */
  readonly derivation = lazily(() => {
    const { grammar, lattice } = this.settled();
    if (!lattice) return shortestDerivation(grammar, this.budget);
    const automaton = { ...unweighted(lattice), weight: lattice.label.map(() => 1) };
    return shortestDerivation(
      intersect({ grammar, automaton }, this.budget)?.grammar ?? EMPTY_GRAMMAR,
      this.budget,
    );
  });

  /** The same set: as a grammar alone if it is empty or small. */
  private readonly settled: () => GrammarSet = lazily(() => {
    const { grammar, lattice, budget } = this;
    if (!lattice) return this;
    const chart = chartFor({ grammar, automaton: unweighted(lattice) }, budget);
    const small = chart.findBest()
      ? budget.attempt(PATIENCE.newSet, () => recoverTies(chart, budget))
      : EMPTY_GRAMMAR;
    return small ? this.holding(small) : this;
  });
  private readonly anyOrder = lazily(() => flat(anyString(labelsOf(this.grammar))));

  /**
   * @param lattice if given, only the strings that it accepts are candidates; if not, each rule of the grammar must
   *   be in some derivation
   * @param inputLength how many symbols every candidate reads
   */
  constructor(
    readonly assessor: DerivationAssessor,
    readonly inputLength: number,
    readonly grammar: Mcfg,
    readonly lattice?: Lattice,
  ) {}

  isEmpty(): boolean {
    return this.settled().grammar.rules.length === 0;
  }

  winnow(criterion: Criterion, enough = Infinity): Winnowed {
    const set = this.settled();
    const best = (machine: Machine): Winnowed => set.best(criterion, machine, enough);
    const { survivors, cost } = this.assessor.assessors.exactly(criterion, best, enough);
    return { survivors: survivors === set ? this : survivors, cost };
  }

  scale(): Scale {
    const { assessor, budget } = this;
    const set = this.settled();
    return {
      ...assessor.assessors.readers(),
      lattice: set.strings(),
      holding: (part) => this.holding(set.grammar, plain(part)),
      search: (part, terms) => {
        const onRules = terms.flatMap((term) => {
          const uses = assessor.ruleWeight?.(term.criterion);
          return uses ? { ...term, uses } : [];
        });
        const best = lightestDerivations(set.grammar, part, onRules, budget);
        return best && { survivors: this.holding(best.grammar), sum: best.sum };
      },
    };
  }

  /** What winnowing by this criterion's machine comes to. */
  task(criterion: Criterion, machine: Machine): Intersection {
    const { comparison } = criterion;
    const direction = isDirectional(comparison) ? comparison.by : undefined;
    const strings = direction
      ? located(this.strings(), this.inputLength, this.space, this.budget)
      : this.strings();
    const automaton = product(strings, machine, this.budget);
    return {
      grammar: this.grammar,
      automaton,
      direction,
      ruleWeight: this.assessor.ruleWeight?.(criterion),
    };
  }

  /** A lattice that accepts every candidate. */
  strings(): Lattice {
    return this.lattice ?? this.anyOrder();
  }

  withOutput(form: Form): GrammarSet {
    return this.accepted(outputMachine(this.space, form, this.budget));
  }

  withoutOutputs(forms: readonly Form[]): GrammarSet {
    return this.accepted(otherOutputsMachine(this.space, forms, this.budget));
  }

  /** A lattice cannot count the uses of a rule, so it cannot tell what such a criterion eliminates. */
  without(_: CandidateSet, criterion: Criterion, cost: Cost): GrammarSet {
    if (this.assessor.ruleWeight?.(criterion)) return this;
    const set = this.settled();
    const { machine } = this.assessor.assessors.exactly(criterion, (machine) => ({ machine, cost }));
    const best = costing(set.task(criterion, machine), cost, this.budget);
    return this.holding(set.grammar, subtract(set.strings(), best, this.budget));
  }

  /** Those that a machine accepts, whatever they cost. */
  accepted(machine: Machine): GrammarSet {
    const set = this.settled();
    return this.holding(set.grammar, filter(set.strings(), machine, this.budget));
  }

  faithful(): GrammarSet {
    const lattice = this.strings();
    const allowed = lattice.label.map((pair) => this.space.isFaithful(pair));
    return this.holding(this.grammar, trimLattice(lattice, allowed));
  }

  *outputs(): Generator<Form> {
    const { space } = this;
    const { spelling } = space;
    const automaton = yieldsAsAutomaton(this.recovered(), this.writing, this.budget);
    const strings = automaton
      ? listStrings(automaton, spelling, this.budget)
      : listYields(this.recovered(), this.writing, spelling, this.budget);
    for (const symbols of strings) yield space.formOf(symbols);
  }

  sample(): Candidate {
    const derivation = this.derivation();
    if (!derivation) throw new Error('An empty set has no sample.');
    return this.assessor.candidate(derivation);
  }

  picture(before?: CandidateSet): Picture {
    const earlier = before instanceof GrammarSet ? before.settled() : undefined;
    return grammarPicture(this.assessor.assessors, this.settled(), earlier);
  }

  private get budget(): Budget {
    return this.assessor.assessors.budget;
  }

  private get space(): PairSpace {
    return this.assessor.assessors.space;
  }

  private readonly writing = (pair: number): number =>
    this.space.written(pair) === NOTHING ? EPSILON : this.space.written(pair);

  private best(criterion: Criterion, machine: Machine, enough: number): Winnowed {
    const { budget } = this;
    const task = this.task(criterion, machine);
    const { automaton, direction, ruleWeight } = task;
    if (!direction && !ruleWeight && isFree(automaton)) return { survivors: this, cost: [0] };
    const chart = chartFor(task, budget);
    const cost = chart.findBest();
    if (!cost) throw new Error('An empty set cannot be winnowed.');
    if (cost[0] >= enough) return { survivors: this, cost };
    if (this.lattice && !ruleWeight) {
      const small = budget.attempt(PATIENCE.survivors, () => recoverTies(chart, budget));
      return {
        survivors: small ? this.holding(small) : this.holding(this.grammar, costing(task, cost, budget)),
        cost,
      };
    }
    chart.findTies();
    return {
      survivors: this.lattice || chart.mayHaveCut() ? this.holding(recover(chart, budget)) : this,
      cost,
    };
  }

  /** Looks for a cycle among the derivations that are found first, which is enough when there is one. */
  private hasEndlessPart(): boolean {
    const { budget } = this;
    const { grammar, lattice } = this.settled();
    if (!lattice || !isInfinite(outputSide(this.space, lattice))) return false;
    const chart = chartFor({ grammar, automaton: unweighted(lattice) }, budget);
    chart.findBest();
    chart.findTies(PATIENCE.endlessPart);
    return hasEndlessYields(recover(chart, budget), this.writing, budget);
  }

  private holding(grammar: Mcfg, lattice?: Lattice): GrammarSet {
    return new GrammarSet(this.assessor, this.inputLength, grammar, lattice);
  }
}
