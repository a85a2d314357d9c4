// The candidates of Primitive Optimality Theory, with the copy of a reduplicant folded in as late as can be.
//
// The copy can always be put somewhere, so until a constraint names the copy the unfolded automaton says all
// there is to say. After that it goes on serving for as long as such constraints can all be obeyed: the set is then
// the unfolded scores with the placements that a scanner accepts, and each step is proved by finding one candidate that
// is left. When none is, the step is done again on the folded automaton. So every cost reported is the true one.
import { chain, stateCount } from '../../automata/automaton';
import { determinize } from '../../automata/determinize';
import { flat } from '../../automata/lattice';
import type { Candidate, CandidateSet, Criterion, Form, Scale, Winnowed } from '../../theory/candidates';
import { lazily } from '../../util/collections';
import { candidateOf, decode } from './candidate';
import {
  ACCEPT_ALL,
  costing,
  readerOfScanner,
  rejecting,
  sumOf,
  together,
  type Scan,
  type Scanner,
} from './machines/scanner';
import { Outputs } from './outputs';
import type { ScoreSetPicture, Specimen } from './pictures';
import type { ScoreAutomaton } from './score-automaton';
import { has, type Slice } from './slices';

const SPECIMEN_STEPS = 1_000_000;

interface Applied {
  constraints: readonly number[];
  cost: number;
}

export class ScoreSet implements CandidateSet {
  readonly isEmpty = lazily(() => (this.obeyed ? !this.scores.canFold(this.obeyed) : this.scores.isEmpty()));
  readonly isInfinite = this.lazilyAdvising(
    () => Outputs.areInfinite(this.scores) && (!this.obeyed || Outputs.areInfinite(this.folded())),
  );
  readonly size = this.lazilyAdvising(() => (this.isInfinite() ? 'infinite' : this.written().count()));
  readonly folded = lazily(() =>
    this.isUnplaced ? this.scores.folded(this.obeyed ?? ACCEPT_ALL) : this.scores,
  );
  private readonly written = this.lazilyAdvising(
    () => new Outputs(this.obeyed ? this.folded() : this.scores),
  );

  /**
   * @param obeyed accepts the placements of the copy that are left, if `scores` is unfolded and not all are
   * @param step what made it, if it is the result of winnowing
   */
  constructor(
    readonly scores: ScoreAutomaton,
    readonly obeyed?: Scanner,
    readonly step?: Applied,
  ) {}

  winnow({ constraints }: Criterion): Winnowed {
    return this.scores.advising(
      () =>
        (this.needsCopy(constraints) ? this.obeying(constraints) : this.prunedAsItIs(constraints)) ??
        this.pruned(this.folded(), constraints),
    );
  }

  scale(criteria: readonly Criterion[]): Scale {
    const constraints = criteria.flatMap((criterion) => criterion.constraints);
    const from = this.obeyed || this.needsCopy(constraints) ? this.folded() : this.scores;
    const wide = from.withTiers(this.scans(constraints).flatMap(({ tiers }) => tiers));
    return {
      lattice: flat(wide.automaton),
      grows: true,
      reader: (criterion) => readerOfScanner(wide.scannerFor(this.scans(criterion.constraints)[0])),
      holding: (part) => new ScoreSet(wide.minimal(determinize(part, wide.machinery.budget))),
    };
  }

  withoutOutputs(forms: readonly Form[]): ScoreSet {
    const writer = this.scores.machinery.writer();
    const others = forms.reduce((scores, { symbols }) => {
      const { start, tiers } = writer.filter(symbols);
      return scores.filter({ start: rejecting(start), tiers });
    }, this.scores);
    return new ScoreSet(others, this.obeyed);
  }

  without(survivors: CandidateSet): ScoreSet {
    if (!(survivors instanceof ScoreSet) || !survivors.step) return this;
    const { constraints, cost } = survivors.step;
    if (!this.needsCopy(constraints))
      return new ScoreSet(this.scores.dearer(this.scans(constraints), cost), this.obeyed);
    return this.placing(constraints, (scanner) => costing('more', cost, scanner));
  }

  withOutput({ symbols }: Form): ScoreSet {
    return this.scores.advising(() => new ScoreSet(this.scores.withOutput(symbols), this.obeyed));
  }

  /** Those with no gap, whose tiers of segments show just what their twins do. */
  faithful(): ScoreSet {
    const { machinery } = this.scores;
    const { segments } = machinery.system;
    const spelt = machinery.order.filter(
      (tier) => has(machinery.features, tier) || segments.some(({ head }) => head === tier),
    );
    const scores = spelt.reduce((kept, tier) => kept.filter(machinery.faithful(tier)), this.scores);
    return new ScoreSet(scores, this.obeyed);
  }

  outputs(): Iterable<Form> {
    return this.written().list();
  }

  sample(): Candidate {
    return candidateOf(this.plainest(), this.scores.machinery);
  }

  /** A score that is easy to read. Tiers that are still free are left empty. */
  plainest(): Slice[] {
    const { scores, obeyed } = this;
    const one = this.isUnplaced && !obeyed ? new ScoreSet(scores.holding(chain(scores.plainest()))) : this;
    const placed = one.folded();
    return decode(placed.plainest(), placed.isFolded, scores.machinery);
  }

  /** An automaton with one tier an arc is no use to the eye, so this shows scores. */
  picture(before?: CandidateSet): ScoreSetPicture {
    const { automaton, tiers, machinery, isFolded } = this.scores;
    const earlier = before instanceof ScoreSet && before !== this ? before : undefined;
    const applied = (earlier && this.step?.constraints) ?? [];
    const shown = applied.map((index) => machinery.implications[index].name);
    const specimen = (from: () => ScoreSet) =>
      machinery.budget.attempt(SPECIMEN_STEPS, () => from().specimen(shown));
    return {
      kind: 'scores',
      states: stateCount(automaton),
      arcs: automaton.label.length,
      free: machinery.rows.tiers.filter((_, tier) => !has(tiers, tier)),
      isFolded,
      kept: specimen(() => this),
      cut: earlier && specimen(() => earlier.without(this)),
    };
  }

  /** One score, with its violations of the constraints that are named. */
  private specimen(shown: readonly string[]): Specimen | undefined {
    if (this.isEmpty()) return undefined;
    const { output, detail } = candidateOf(this.plainest(), this.scores.machinery);
    const violations = detail.violations.filter(({ constraint }) => shown.includes(constraint));
    return { output, score: { ...detail, violations } };
  }

  private get isUnplaced(): boolean {
    return this.scores.material.red !== undefined && !this.scores.isFolded;
  }

  private scans(constraints: readonly number[]): Scan[] {
    return constraints.map((index) => this.scores.machinery.constraint(index));
  }

  private needsCopy(constraints: readonly number[]): boolean {
    return this.isUnplaced && constraints.some((index) => this.scores.machinery.namesCopy(index));
  }

  /** The placements that cost nothing on a scanner made from that of some constraints. */
  private placing(
    constraints: readonly number[],
    make: (scanner: Scanner) => Scanner,
    step?: Applied,
  ): ScoreSet {
    const scans = this.scans(constraints);
    const scanner = make(sumOf(scans.map((scan) => this.scores.machinery.folded(scan))));
    const scores = this.scores.withTiers(scans.flatMap(({ tiers }) => tiers));
    return new ScoreSet(scores, together(this.obeyed ?? ACCEPT_ALL, scanner, 0), step);
  }

  private obeying(constraints: readonly number[]): Winnowed | undefined {
    const survivors = this.placing(constraints, (scanner) => scanner, { constraints, cost: 0 });
    return survivors.isEmpty() ? undefined : { survivors, cost: [0] };
  }

  private prunedAsItIs(constraints: readonly number[]): Winnowed | undefined {
    const winnowed = this.pruned(this.scores, constraints, this.obeyed);
    return winnowed.survivors !== this && winnowed.survivors.isEmpty() ? undefined : winnowed;
  }

  private pruned(from: ScoreAutomaton, constraints: readonly number[], obeyed?: Scanner): Winnowed {
    const { scores, cost } = from.cheapest(this.scans(constraints));
    const survivors = scores === this.scores ? this : new ScoreSet(scores, obeyed, { constraints, cost });
    return { survivors, cost: [cost] };
  }

  private lazilyAdvising<T>(make: () => T): () => T {
    return lazily(() => this.scores.advising(make));
  }
}
