// A regular candidate set (Ellison 1994): a trimmed lattice of pairs, winnowed by product and pruning.
import { isOnePath, shortestString, type Automaton } from '../../automata/automaton';
import { cheapest } from '../../automata/cheapest';
import { directionalBestPaths } from '../../automata/directional';
import {
  filter,
  isEmpty,
  partOf,
  plain,
  product,
  subtract,
  trimLattice,
  type Lattice,
} from '../../automata/lattice';
import type { Machine } from '../../automata/machine';
import { sameStrings } from '../../automata/minimize';
import { countStrings, isInfinite } from '../../automata/strings';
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
import type { Assessors } from './assessors';
import { latticePicture } from './lattice-picture';
import { listForms, otherOutputsMachine, outputSide, withOutput } from './outputs';

export class LatticeSet implements CandidateSet {
  private isOnePath?: boolean;
  private count?: bigint | 'infinite';

  constructor(
    readonly lattice: Lattice,
    readonly assessors: Assessors,
  ) {}

  isEmpty(): boolean {
    return isEmpty(this.lattice);
  }

  isOne(): boolean {
    return (this.isOnePath ??= isOnePath(this.lattice));
  }

  size(): bigint | 'infinite' {
    return (this.count ??= countStrings(this.outputSide(), this.assessors.budget));
  }

  isInfinite(): boolean {
    return isInfinite(this.outputSide());
  }

  winnow(criterion: Criterion, enough?: number): Winnowed {
    const { comparison } = criterion;
    const { budget } = this.assessors;
    const best = (machine: Machine): Winnowed & { survivors: LatticeSet } => {
      if (isDirectional(comparison)) {
        const weighted = product(this.lattice, machine, budget);
        const part = directionalBestPaths(weighted, comparison.by, budget);
        return { survivors: this.holding(partOf(weighted, part)), cost: part.cost };
      }
      const { lattice, cost } = cheapest(this.lattice, machine, budget);
      return { survivors: lattice === this.lattice ? this : this.holding(lattice), cost: [cost] };
    };
    return this.assessors.exactly(criterion, best, enough, ({ survivors }, machine) =>
      product(survivors.lattice, machine, budget).weight.reduce((a, b) => Math.max(a, b), 0),
    );
  }

  scale(): Scale {
    return {
      ...this.assessors.readers(),
      lattice: this.lattice,
      holding: (part) => this.holding(plain(part)),
    };
  }

  effortOf(criterion: Criterion): number {
    return this.assessors.machine(criterion).finalWeight.length;
  }

  withOutput(form: Form): LatticeSet {
    const { space, budget } = this.assessors;
    return this.holding(withOutput(space, this.lattice, form, budget));
  }

  withoutOutputs(forms: readonly Form[]): LatticeSet {
    const { space, budget } = this.assessors;
    return this.holding(filter(this.lattice, otherOutputsMachine(space, forms, budget), budget));
  }

  without(survivors: CandidateSet, criterion?: Criterion, cost?: Cost): LatticeSet {
    if (!(survivors instanceof LatticeSet)) return this;
    const dearer = criterion && cost && this.assessors.dearerThan(criterion, cost);
    if (dearer) return this.holding(cheapest(this.lattice, dearer, this.assessors.budget, true).lattice);
    return this.holding(subtract(this.lattice, survivors.lattice, this.assessors.budget));
  }

  faithful(): LatticeSet {
    const allowed = this.lattice.label.map((pair) => this.assessors.space.isFaithful(pair));
    return this.holding(trimLattice(this.lattice, allowed));
  }

  outputs(): Iterable<Form> {
    return listForms(this.assessors.space, this.outputSide(), this.assessors.budget);
  }

  sameOutputs(other: CandidateSet): boolean | undefined {
    if (!(other instanceof LatticeSet)) return undefined;
    return sameStrings(this.outputSide(), other.outputSide(), this.assessors.budget);
  }

  sample(): Candidate {
    return this.assessors.candidate(shortestString(this.lattice) ?? []);
  }

  picture(before?: CandidateSet): Picture {
    return latticePicture(
      this.assessors,
      this.lattice,
      before instanceof LatticeSet ? before.lattice : undefined,
    );
  }

  private outputSide(): Automaton {
    return outputSide(this.assessors.space, this.lattice);
  }

  private holding(lattice: Lattice): LatticeSet {
    return new LatticeSet(lattice, this.assessors);
  }
}
