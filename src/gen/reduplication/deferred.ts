// A folded lattice with filters that have yet to be applied. A filter over the whole word multiplies a lattice, and one
// on single pairs shrinks it, so it pays to put the first kind off. A constraint is just a filter once some candidate is
// known to satisfy it, and the few candidates that copy their base exactly are a cheap place to look for one. This
// changes only the order of the work: where no such witness is found, the whole lattice is made.
import { isEmpty, trimLattice, type Lattice } from '../../automata/lattice';
import { buildMachine, eachArc, NOT_FINAL, type Machine } from '../../automata/machine';
import { lazily, remember } from '../../util/collections';
import { foldedFilter, type Fold } from './folded-product';
import { readsBothParts, type Domain } from './tracks';

export interface DomainMachine {
  machine: Machine;
  domain: Domain;
  /** Whether what it charges for a copy lies at the location of the original. */
  isBR?: boolean;
}

const freeMachines = new WeakMap<Machine, Machine>();

export class Deferred {
  /** The candidates of `loose` that pass the filters. */
  readonly whole: () => Lattice = lazily(() => {
    const growth = ({ machine, domain }: DomainMachine): number =>
      machine.finalWeight.length ** (readsBothParts(domain) ? 3 : 1);
    return this.passing(
      this.loose,
      this.filters.toSorted((a, b) => growth(a) - growth(b)),
    );
  });
  /** Those of them that copy exactly. */
  private readonly witnesses: () => Lattice;

  /** @param loose a trimmed lattice */
  constructor(
    private readonly loose: Lattice,
    private readonly filters: readonly DomainMachine[],
    private readonly fold: Fold,
    witnesses?: Lattice,
  ) {
    const { space } = fold;
    const isExact = (pair: number): boolean => space.labels(pair).track !== 'copy' || space.isFaithful(pair);
    this.witnesses = lazily(
      () => witnesses ?? this.passing(trimLattice(loose, loose.label.map(isExact)), filters),
    );
  }

  isEmpty(): boolean {
    return (this.filters.length === 0 || isEmpty(this.witnesses())) && isEmpty(this.whole());
  }

  /** @param keep gives the part of a lattice that has some property */
  narrowed(keep: (lattice: Lattice) => Lattice): Deferred {
    return new Deferred(this.passing(keep(this.loose), this.filters), [], this.fold);
  }

  /** The candidates that these machines charge nothing, if a witness shows that there are any. */
  satisfying(readers: readonly DomainMachine[]): Deferred | undefined {
    const filters = readers.map(({ machine, domain }) => ({ machine: this.freePart(machine), domain }));
    const witnesses = this.passing(this.witnesses(), filters);
    if (isEmpty(witnesses)) return undefined;
    const isCheap = ({ machine }: DomainMachine): boolean => machine.finalWeight.length === 1;
    const loose = this.passing(this.loose, filters.filter(isCheap));
    const later = filters.filter((filter) => !isCheap(filter));
    if (loose === this.loose && later.length === 0) return this;
    return new Deferred(loose, [...this.filters, ...later], this.fold, witnesses);
  }

  private passing(lattice: Lattice, filters: readonly DomainMachine[]): Lattice {
    return filters.reduce(
      (kept, { machine, domain }) => foldedFilter(kept, machine, domain, this.fold),
      lattice,
    );
  }

  private freePart(machine: Machine): Machine {
    return remember(freeMachines, machine, () =>
      buildMachine(
        machine.classes,
        {
          starts: machine.starts.filter(({ weight }) => weight === 0),
          arcs: (state, labelClass, emit) =>
            eachArc(machine, state, labelClass, (next, weight) => weight === 0 && emit(next, 0)),
          finalWeight: (state) => (machine.finalWeight[state] === 0 ? 0 : NOT_FINAL),
        },
        this.fold.budget,
      ),
    );
  }
}
