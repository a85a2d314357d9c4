// A candidate set with the steps that led to it. Stages remember what follows them, so rankings that begin alike
// share their work.
import { blaming } from '../automata/budget';
import { remember } from '../automata/collections';
import type { Candidate, CandidateSet, Criterion, Form, Problem, Score, Winnowed } from './candidates';
import { formKey } from './forms';

export interface Step {
  before: Stage;
  criterion: Criterion;
  /** The score of every survivor. */
  score: Score;
  after: Stage;
}

export class Stage {
  private readonly winnowed: Step[] = [];
  private findings?: Map<string, unknown>;
  private last?: Step;

  /** @param results what criteria have made of the set; stages that hold one set share them */
  constructor(
    readonly set: CandidateSet,
    private readonly results = new Map<string, Winnowed>(),
  ) {}

  static first(problem: Problem): Stage {
    return new Stage(blaming('Gen', () => problem.candidates()));
  }

  winnow(criterion: Criterion): Step {
    const { key, name } = criterion;
    for (const step of this.winnowed)
      if (step.criterion.key === key && step.criterion.name === name) return step;
    const { survivors, score } = this.results.get(key) ?? this.winnowAfresh(criterion);
    const after = new Stage(survivors, survivors === this.set ? this.results : undefined);
    this.winnowed.push((after.last = { before: this, criterion, score, after }));
    return after.last;
  }

  private winnowAfresh(criterion: Criterion): Winnowed {
    const result = blaming(criterion.name, () => this.set.winnow(criterion));
    this.results.set(criterion.key, result);
    return result;
  }

  /** Eval under a total order. */
  through(criteria: readonly Criterion[]): Stage {
    return criteria.reduce<Stage>((stage, criterion) => stage.winnow(criterion).after, this);
  }

  sample(): Candidate {
    return this.keep('sample', () => this.set.sample());
  }

  /** The steps that led here, first to last. */
  steps(): Step[] {
    const steps: Step[] = [];
    for (let step = this.last; step; step = step.before.last) steps.push(step);
    return steps.reverse();
  }

  withOutput(form: Form): Stage {
    return this.narrow(`= ${formKey(form)}`, () => this.set.withOutput(form));
  }

  /** A subset that is made in some other way, remembered under a name. Its steps start afresh. */
  narrow(name: string, make: () => CandidateSet): Stage {
    return this.keep(`subset ${name}`, () => new Stage(make()));
  }

  /** Keeps what was found out about this stage for as long as it lasts. One name must always stand for one type. */
  keep<T>(name: string, find: () => T): T {
    return remember((this.findings ??= new Map<string, unknown>()), name, find) as T;
  }
}
