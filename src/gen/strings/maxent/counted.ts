// Some of an input's candidates, each once and with its counts. Nothing here depends on the weights, so it is kept
// while they move.
import { shortestString, trim } from '../../../automata/automaton';
import { bestPaths } from '../../../automata/best-paths';
import { isEmpty, partOf, reweighed, weightedPartOf, type WeightedLattice } from '../../../automata/lattice';
import type { Reader } from '../../../automata/product';
import type { Form } from '../../../theory/candidates';
import { advance, NO_FIT } from '../../../theory/fitting';
import { networkOf, NO_ARC } from '../../../theory/maxent/network';
import { lazily, Recent } from '../../../util/collections';
import { LatticeSet } from '../../pairs/lattice-set';
import type { Counter } from './counting';

const OUTPUTS_KEPT = 64;
/** Weights are compared as whole numbers of this part, so that equal sums tie. */
const GRAIN = 1e9;

export class Counted {
  readonly network = lazily(() => networkOf(this.lattice));
  /** What each arc of the network writes. */
  readonly spellings = lazily(() =>
    Array.from(this.network().origin, (arc) => (arc === NO_ARC ? '' : this.spell(this.lattice.label[arc]))),
  );
  private readonly narrowed = new Recent(OUTPUTS_KEPT);

  constructor(
    readonly lattice: WeightedLattice,
    readonly counter: Counter,
  ) {}

  isEmpty(): boolean {
    return isEmpty(this.lattice);
  }

  /** Those that a form fits. */
  withOutput(form: Form): Counted {
    if (!form.open) return this.spelling(form.symbols.join(''));
    const next = (passed: number, name: string): number => advance(form, passed, name);
    return this.narrowed.reuse(JSON.stringify([form.symbols, form.open]), () =>
      this.where(next, form.symbols.length),
    );
  }

  /** Those whose symbols, with the unprinted ones, spell a text. */
  spelling(text: string): Counted {
    const next = (passed: number, name: string): number =>
      text.startsWith(name, passed) ? passed + name.length : NO_FIT;
    return this.narrowed.reuse(JSON.stringify(text), () => this.where(next, text.length));
  }

  /** The output of one of the candidates. */
  form(): Form {
    const { space } = this.counter.assessors;
    return space.formOf((shortestString(this.lattice) ?? []).map((pair) => space.written(pair)));
  }

  /** Those of the greatest harmony, where no weight is negative. */
  best(weights: readonly number[]): LatticeSet {
    const { lattice } = this;
    const { profiles, assessors } = this.counter;
    const costs = profiles.costs(weights.map((weight) => Math.round(weight * GRAIN)));
    const costed = (own: number[]): number[] => own.map((profile) => costs[profile]);
    const weighted = {
      ...lattice,
      weight: costed(lattice.weight),
      startWeight: costed(lattice.startWeight),
      finalWeight: costed(lattice.finalWeight),
    };
    return new LatticeSet(partOf(lattice, bestPaths(weighted, assessors.budget)), assessors);
  }

  spell(pair: number): string {
    const { space } = this.counter.assessors;
    return space.inventory.names[space.written(pair)];
  }

  private where(next: (passed: number, name: string) => number, end: number): Counted {
    const names: string[] = [];
    const reader: Reader<number, number> = {
      zero: 0,
      starts: [{ state: 0, weight: 0 }],
      key: (passed) => passed,
      read: (passed, pair, emit) => {
        const name = (names[pair] ??= this.spell(pair));
        const after = name === '' ? passed : next(passed, name);
        if (after !== NO_FIT) emit(after, 0);
      },
      finalWeight: (passed) => (passed === end ? 0 : undefined),
    };
    const whole = reweighed(this.lattice, reader, (profile) => profile, this.counter.assessors.budget);
    return new Counted(weightedPartOf(whole, trim(whole)), this.counter);
  }
}
