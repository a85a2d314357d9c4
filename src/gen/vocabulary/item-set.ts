// A regular set of strings of items, winnowed as in Trommer 1999, section 1.2: by product and pruning for a constraint
// that counts, and by conditioned intersection, a structure at a time, for `parse` (his (9)). Each intersection can
// double the states, since choosing items to cover features is set cover; minimising keeps that rare.
import { shortestString, stateCount, type Automaton } from '../../automata/automaton';
import { bestPaths } from '../../automata/best-paths';
import { determinize } from '../../automata/determinize';
import {
  flat,
  isEmpty,
  plain,
  product,
  reweighed,
  type Lattice,
  type WeightedLattice,
} from '../../automata/lattice';
import type { Machine } from '../../automata/machine';
import { canonical } from '../../automata/minimize';
import type { Reader } from '../../automata/product';
import { intersection } from '../../automata/regular';
import { NUMBERS } from '../../automata/shortest-distance';
import { isInfinite } from '../../automata/strings';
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
import { filled, lazily, Numbering } from '../../util/collections';
import { LatticeSet } from '../pairs/lattice-set';
import type { Demand, InputMorphology, Morphology } from './morphology';
import { withSome } from './narrowing';

const STATES_WORTH_MINIMISING = 24;
const MINIMISING_STEPS_PER_ARC = 50;

export class ItemSet implements CandidateSet {
  readonly size = lazily(() => this.morphology.words.count(this.lattice));
  readonly lattice: Lattice;
  private readonly morphology: Morphology;

  /** @param strings a trimmed automaton */
  constructor(
    private readonly given: InputMorphology,
    strings: Automaton,
  ) {
    this.morphology = given.morphology;
    this.lattice = flat(strings);
  }

  static gen(given: InputMorphology): ItemSet {
    const all = new ItemSet(given, given.gen());
    given.checkWeighable(all.lattice);
    return all;
  }

  isEmpty(): boolean {
    return isEmpty(this.lattice);
  }

  isInfinite(): boolean {
    return isInfinite(this.lattice);
  }

  winnow(criterion: Criterion, enough?: number): Winnowed {
    const { comparison, constraints } = criterion;
    const demands = constraints.flatMap((constraint) => this.given.demands(constraint));
    if (isDirectional(comparison)) return this.meetInTurn(demands, comparison.by === 'right-to-left');
    const { assessors, budget } = this.morphology;
    const best = (machine: Machine) =>
      bestPaths(this.charging(product(this.lattice, machine, budget), demands), budget);
    const { automaton, cost } = assessors.exactly(criterion, best, enough);
    return { survivors: this.holding(this.compact(automaton)), cost };
  }

  scale(): Scale {
    const readers = this.morphology.assessors.readers();
    return {
      ...readers,
      lattice: this.lattice,
      reader: (criterion, reach, part) => {
        const demands = this.given.demands(criterion.constraints[0]);
        return demands.length > 0 ? this.meeting(demands) : readers.reader(criterion, reach, part);
      },
      isLocal: (criterion) =>
        this.given.demands(criterion.constraints[0]).length === 0 && readers.isLocal?.(criterion) === true,
      holding: (part) => this.holding(this.compact(plain(part))),
    };
  }

  withoutOutputs(forms: readonly Form[]): ItemSet {
    return forms.reduce<ItemSet>((set, form) => set.without(set.withOutput(form)), this);
  }

  withOutput({ text }: Pick<Form, 'text'>): ItemSet {
    return this.holding(this.morphology.words.spelling(this.lattice, text));
  }

  /** Whether any of these candidates is a string of a deterministic automaton. */
  meets(strings: Automaton): boolean {
    const { budget } = this.morphology;
    return intersection(determinize(this.lattice, budget), strings, budget).final.includes(true);
  }

  without(survivors: CandidateSet): ItemSet {
    return survivors instanceof ItemSet
      ? this.holding(this.pairs().without(survivors.pairs()).lattice)
      : this;
  }

  outputs(): Iterable<Form> {
    return this.morphology.words.list(this.lattice);
  }

  sample(): Candidate {
    return this.given.candidate(shortestString(this.lattice) ?? []);
  }

  picture(before?: CandidateSet): Picture {
    return this.pairs().picture(before instanceof ItemSet ? before.pairs() : undefined);
  }

  private meetInTurn(demands: readonly Demand[], backwards: boolean): Winnowed {
    const { vocabulary, budget } = this.morphology;
    const cost = filled(this.given.input.length + 1, 0);
    let strings: Automaton = this.lattice;
    for (const { location, items } of backwards ? demands.toReversed() : demands) {
      const meeting = items.size > 0 && withSome(strings, (pair) => items.has(vocabulary.item(pair)), budget);
      if (meeting && !isEmpty(meeting)) strings = this.compact(meeting);
      else cost[location] = 1;
    }
    return {
      survivors: strings === this.lattice ? this : this.holding(strings),
      cost: backwards ? cost.reverse() : cost,
    };
  }

  private charging(lattice: WeightedLattice, demands: readonly Demand[]): WeightedLattice {
    if (demands.length === 0) return lattice;
    return reweighed(lattice, this.meeting(demands), NUMBERS.plus, this.morphology.budget);
  }

  /** Charges a string one at its end for every demand that it has not met. */
  private meeting(demands: readonly Demand[]): Reader<number[], number> {
    const { vocabulary } = this.morphology;
    const lists = new Numbering<string>();
    return {
      zero: 0,
      starts: [{ state: [...demands.keys()], weight: 0 }],
      key: (unmet) => lists.of(unmet.join()),
      read(unmet, pair, emit) {
        const item = vocabulary.item(pair);
        const left = unmet.filter((index) => !demands[index].items.has(item));
        emit(left, 0);
      },
      finalWeight: (unmet) => unmet.length,
    };
  }

  private compact(strings: Automaton): Automaton {
    if (stateCount(strings) < STATES_WORTH_MINIMISING) return strings;
    const { budget } = this.morphology;
    const least = budget.attempt(MINIMISING_STEPS_PER_ARC * strings.label.length, () =>
      canonical(strings, budget),
    );
    return least && stateCount(least) < stateCount(strings) ? least : strings;
  }

  private pairs(): LatticeSet {
    return new LatticeSet(this.lattice, this.morphology.assessors);
  }

  private holding(strings: Automaton): ItemSet {
    return new ItemSet(this.given, strings);
  }
}
