// A candidate set with the eliminations that led to it. Nodes remember what follows them, so rankings that begin
// alike share their work.
import { blaming } from '../util/budget';
import { remember, take } from '../util/collections';
import type { Candidate, CandidateSet, Criterion, Form, Problem, Cost, Winnowed } from './candidates';
import { formKey } from './forms';
import { capOf } from './criteria';

export interface Elimination {
  before: EvalNode;
  criterion: Criterion;
  /** The cost of every survivor. */
  cost: Cost;
  after: EvalNode;
}

/** What is known of a set, for all the nodes that hold it. */
interface Shared {
  /** What each criterion has made of it. */
  results: Map<string, Outcome>;
  run: Run;
  sample?: Candidate;
  firstOutput?: Form;
}

interface Outcome extends Winnowed {
  shared: Shared;
}

/** Criteria that cost the survivors nothing, one after another. They leave the same set in any order. */
interface Run {
  /** The keys of those so far. */
  satisfied: readonly string[];
  /** What was left of the run's first set by such criteria, under their keys in order. */
  known: Map<string, Outcome>;
}

function nothingKnown(run: Run = { satisfied: [], known: new Map() }): Shared {
  return { results: new Map(), run };
}

export class EvalNode {
  private readonly winnowed: Elimination[] = [];
  private findings?: Map<string, unknown>;
  private last?: Elimination;

  constructor(
    readonly set: CandidateSet,
    private readonly shared = nothingKnown(),
  ) {}

  static first(problem: Problem): EvalNode {
    return new EvalNode(blaming('Gen', () => problem.candidates()));
  }

  winnow(criterion: Criterion): Elimination {
    const { key, name } = criterion;
    for (const known of this.winnowed)
      if (known.criterion.key === key && known.criterion.name === name) return known;
    const { survivors, cost, shared } = remember(this.shared.results, key, () => this.outcomeOf(criterion));
    const after = new EvalNode(survivors, shared);
    this.winnowed.push((after.last = { before: this, criterion, cost, after }));
    return after.last;
  }

  private outcomeOf(criterion: Criterion): Outcome {
    const { set, shared } = this;
    const { known } = shared.run;
    const mayRun = set.effortOf !== undefined && criterion.comparison.by === 'count';
    const satisfied = mayRun ? [...shared.run.satisfied, criterion.key].sort() : [];
    const name = satisfied.join();
    const inAnotherOrder = known.get(name);
    if (inAnotherOrder) return inAnotherOrder;
    const { survivors, cost } = this.winnowAfresh(criterion);
    if (survivors === set) return { survivors, cost, shared };
    if (!mayRun || cost[0] > 0) return { survivors, cost, shared: nothingKnown() };
    return remember(known, name, () => ({ survivors, cost, shared: nothingKnown({ satisfied, known }) }));
  }

  /** Sets winnow by the plain count, and `at most` is applied here. */
  private winnowAfresh(criterion: Criterion): Winnowed {
    const cap = capOf(criterion.comparison);
    const best = cap > 0 ? blaming(criterion.name, () => this.set.winnow(criterion, cap)) : undefined;
    return best && best.cost[0] < cap ? best : { survivors: this.set, cost: [cap] };
  }

  /** Eval under a total order. */
  through(criteria: readonly Criterion[]): EvalNode {
    return criteria.reduce<EvalNode>((node, criterion) => node.winnow(criterion).after, this);
  }

  /** The same set, with no record of the criteria that come once a single candidate is left. */
  bestBy(criteria: readonly Criterion[]): EvalNode {
    return criteria.reduce<EvalNode>(
      (node, criterion) => (node.set.isOne?.() ? node : node.winnow(criterion).after),
      this,
    );
  }

  sample(): Candidate {
    return (this.shared.sample ??= this.set.sample());
  }

  /** The set must not be empty. */
  firstOutput(): Form {
    return (this.shared.firstOutput ??= take(this.set.outputs(), 1)[0]);
  }

  /** Those that led here, first to last. */
  eliminations(): Elimination[] {
    const found: Elimination[] = [];
    for (let one = this.last; one; one = one.before.last) found.push(one);
    return found.reverse();
  }

  withOutput(form: Form): EvalNode {
    return this.narrow(`= ${formKey(form)}`, () => this.set.withOutput(form));
  }

  /** A subset that is made in some other way, remembered under a name. Its eliminations start afresh. */
  narrow(name: string, make: () => CandidateSet): EvalNode {
    return this.keep(`subset ${name}`, () => new EvalNode(make()));
  }

  /** Keeps what was found out about this node for as long as it lasts. One name must always stand for one type. */
  keep<T>(name: string, find: () => T): T {
    return remember((this.findings ??= new Map<string, unknown>()), name, find) as T;
  }
}
