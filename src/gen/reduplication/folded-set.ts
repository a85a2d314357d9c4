// The candidates of an input with RED: a trimmed folded lattice, winnowed by product and pruning. Base and reduplicant
// lie on one path, so they are optimised together.
import { shortestPath } from '../../automata/automaton';
import { bestPaths } from '../../automata/best-paths';
import { isFree, partOf, plain, subtract, trimLattice, type Lattice } from '../../automata/lattice';
import type { Machine } from '../../automata/machine';
import type { Comparison } from '../../language/analysis';
import type {
  Candidate,
  CandidateSet,
  Criterion,
  Form,
  Picture,
  Scale,
  Winnowed,
} from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import { compareLists, filled, lazily } from '../../util/collections';
import type { Assessors } from '../pairs/assessors';
import { Deferred, type DomainMachine } from './deferred';
import { foldedDirectional } from './folded-directional';
import { foldedPicture } from './folded-picture';
import { foldedFilter, foldedProduct, foldedReader, type Fold } from './folded-product';
import type { Domain } from './tracks';
import { Unfolded, type DomainConstraint } from './unfold';
import { wordsOf, writing, writingNone } from './writing';

/** Lower than for plain strings, since a fold cubes the states of the machine for `align`. */
const FIRST_REACH = 4;

/** What all the candidate sets of one input share. */
export interface Setting extends Fold {
  constraints: readonly DomainConstraint[];
  /** The location of RED, and the last one. */
  red: number;
  last: number;
  /** For naming sets of pairs in pictures. */
  assessors: Assessors;
}

interface Best extends Winnowed {
  survivors: FoldedSet;
}

export class FoldedSet implements CandidateSet {
  readonly size = lazily(() => (this.isEmpty() ? 0n : this.words().count()));
  readonly isInfinite = lazily(() => this.words().isInfinite());
  private readonly words = lazily(() => wordsOf(this.lattice, this.setting));

  constructor(
    private readonly held: Deferred,
    private readonly setting: Setting,
  ) {}

  private get lattice(): Lattice {
    return this.held.whole();
  }

  isEmpty(): boolean {
    return this.held.isEmpty();
  }

  winnow({ constraints, comparison }: Criterion, enough = Infinity): Winnowed {
    const { setting } = this;
    const members = constraints.map((index) => setting.constraints[index]);
    const readers = (reach: number, located: boolean): DomainMachine[] =>
      members.map(({ assessor, reads, domain }) => ({
        machine: assessor.machine(reach, located),
        domain: reads,
        isBR: domain === 'BR',
      }));
    const perfect = this.held.satisfying(readers(1, false));
    if (perfect) {
      const survivors = perfect === this.held ? this : new FoldedSet(perfect, setting);
      return { survivors, cost: filled(isDirectional(comparison) ? setting.last + 1 : 1, 0) };
    }
    const machines = (reach: number): DomainMachine[] => readers(reach, isDirectional(comparison));
    const isFiniteState = members.every(({ assessor }) => assessor.finiteState);
    return isFiniteState
      ? this.best(machines(1), comparison)
      : this.bestAligned(machines, comparison, enough);
  }

  scale(): Scale {
    const { setting } = this;
    const memberOf = ({ constraints }: Criterion): DomainConstraint => setting.constraints[constraints[0]];
    return {
      lattice: this.lattice,
      reader(criterion, reach, part) {
        const { assessor, reads } = memberOf(criterion);
        return foldedReader(part, assessor.machine(reach, false), reads, setting);
      },
      isLocal: (criterion) => memberOf(criterion).assessor.machine(1, false).finalWeight.length === 1,
      isBoundless: (criterion) => !memberOf(criterion).assessor.finiteState,
      holding: (part) => this.holding(plain(part)),
    };
  }

  withOutput(form: Form): FoldedSet {
    return this.narrowed((lattice) => writing(lattice, form, this.setting));
  }

  withoutOutputs(forms: readonly Form[]): FoldedSet {
    return this.narrowed((lattice) => writingNone(lattice, forms, this.setting));
  }

  without(survivors: CandidateSet): FoldedSet {
    if (!(survivors instanceof FoldedSet)) return this;
    return this.holding(subtract(this.lattice, survivors.lattice, this.setting.budget));
  }

  /** The input unchanged, and copied whole. */
  faithful(): FoldedSet {
    const isFaithful = (pair: number): boolean => this.setting.space.isFaithful(pair);
    return this.narrowed((lattice) => trimLattice(lattice, lattice.label.map(isFaithful)));
  }

  /** What a domain holds in some candidate that a filter accepts. */
  example(machine: Machine, domain: Domain): number[] | undefined {
    const accepted = this.narrowed((lattice) => foldedFilter(lattice, machine, domain, this.setting));
    return accepted.isEmpty() ? undefined : accepted.unfolded().pairs(domain);
  }

  *outputs(): Generator<Form> {
    if (this.isEmpty()) return;
    for (const word of this.words().list()) yield this.setting.space.formOf(word);
  }

  sample(): Candidate {
    return this.unfolded().candidate(this.setting.constraints);
  }

  picture(before?: CandidateSet): Picture {
    const { assessors, side } = this.setting;
    return foldedPicture(
      assessors,
      side,
      this.lattice,
      before instanceof FoldedSet ? before.lattice : undefined,
    );
  }

  /**
   * The machine for `align` never overcharges, and is exact for costs below its reach. So the best cost within a short
   * reach is the true one if some survivor still has it under a reach beyond that cost.
   */
  private bestAligned(
    machines: (reach: number) => DomainMachine[],
    comparison: Comparison,
    enough: number,
  ): Best {
    for (let reach = FIRST_REACH; ; reach *= 2) {
      const rough = this.best(machines(reach), comparison);
      const most = Math.max(...rough.cost);
      if (most < reach || most >= enough) return rough;
      const exact = rough.survivors.best(machines(2 ** Math.ceil(Math.log2(most + 1))), comparison);
      if (compareLists(exact.cost, rough.cost) === 0) return exact;
    }
  }

  private best([first, ...others]: readonly DomainMachine[], comparison: Comparison): Best {
    const { setting } = this;
    const charge = (lattice: Lattice, { machine, domain }: DomainMachine) =>
      foldedProduct(lattice, machine, domain, setting);
    const weighted = others.reduce(charge, charge(this.lattice, first));
    if (isDirectional(comparison)) {
      const { best, cost } = foldedDirectional(
        weighted,
        comparison.by,
        first.isBR === true,
        setting.red,
        setting,
      );
      return { survivors: this.holding(best), cost };
    }
    if (isFree(weighted)) return { survivors: this, cost: [0] };
    const best = bestPaths(weighted, setting.budget);
    return { survivors: this.holding(partOf(weighted, best)), cost: best.cost };
  }

  private unfolded(): Unfolded {
    const { label, target, layer } = this.lattice;
    const { space, side, red } = this.setting;
    const arcs = shortestPath(this.lattice)?.arcs ?? [];
    const moves = arcs.map((arc) => ({ label: label[arc], layer: layer[target[arc]] }));
    return new Unfolded(space, moves, side, red, this.setting.budget);
  }

  private narrowed(keep: (lattice: Lattice) => Lattice): FoldedSet {
    return new FoldedSet(this.held.narrowed(keep), this.setting);
  }

  private holding(lattice: Lattice): FoldedSet {
    return new FoldedSet(new Deferred(lattice, [], this.setting), this.setting);
  }
}
