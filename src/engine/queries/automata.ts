import type { AutomatonPicture } from '../../gen/pairs/automaton-picture';
import { latticePicture } from '../../gen/pairs/lattice-picture';
import { LatticeSet } from '../../gen/pairs/lattice-set';
import { machinePicture } from '../../gen/pairs/machine-picture';
import { PairAnalysis } from '../../gen/pairs/pair-analysis';
import { productPicture } from '../../gen/pairs/product-picture';
import { PositionGen } from '../../gen/positions/position-gen';
import type { Span } from '../../language/text';
import type { Cost, Criterion } from '../../theory/candidates';
import { criterionOf } from '../../theory/criteria';
import { blaming } from '../../util/budget';
import { unsuitable } from '../failure';
import { orderFor, type Order } from '../order';
import type { InputChoice } from '../protocol';
import { onlyRanked } from '../refusals';
import type { Session } from '../session';

/** How far the picture of an `align` constraint counts. */
const PICTURED_REACH = 3;
const PRODUCT_STEPS = 3_000_000;

function automataGen(session: Session): PairAnalysis {
  const gen = session.gen();
  if (!(gen instanceof PairAnalysis) || gen instanceof PositionGen)
    throw unsuitable('The constraints of this kind of analysis are not automata.');
  return gen;
}

export interface AutomatonAnswer {
  /** Null for Gen. */
  constraint: string | null;
  span?: Span;
  picture: AutomatonPicture;
  /** For `align`, which no finite automaton counts: the number at which this one stops counting. */
  reach?: number;
}

/** A constraint's automaton, or with no name Gen's, for all inputs at once. */
export function automaton(session: Session, { constraint }: { constraint: string | null }): AutomatonAnswer {
  const gen = automataGen(session);
  const { assessors } = gen;
  const { outline, constraints } = session.analysis;
  if (constraint === null) {
    const everything = blaming('Gen', () => gen.allCandidates().lattice());
    return {
      constraint,
      span: outline.gen?.span,
      picture: blaming('Gen', () => latticePicture(assessors, everything)),
    };
  }
  const index = constraints.findIndex(({ name }) => name === constraint);
  if (index < 0) throw unsuitable(`There is no constraint named ${constraint}.`);
  const criterion = criterionOf(constraints, [index]);
  return blaming(constraint, () => ({
    constraint,
    span: outline.constraints[index].span,
    picture: machinePicture(assessors, assessors.machine(criterion, PICTURED_REACH), gen.possiblePairs()),
    reach: assessors.isFiniteState(criterion) ? undefined : PICTURED_REACH,
  }));
}

export interface ProductAnswer extends Pick<Order, 'choice'> {
  heading: string;
  picture: AutomatonPicture;
  /** What the entries of a cost stand for. */
  criteria: string[];
  /** The cost of a best path. */
  cost: Cost;
  /** The criteria that are not judged by their totals, and those that are counted only as far as is needed. */
  notByTotal: string[];
  cutShort: string[];
}

/** Gen's candidates for an input times all the ranked constraints, in an order under which `output` wins. */
export function product(
  session: Session,
  { input, output }: { input: InputChoice; output?: string },
): ProductAnswer {
  const evaluation = session.evaluate(session.grammar(onlyRanked('Winnowing by automata')), input);
  const { set } = evaluation.gen;
  if (!(set instanceof LatticeSet)) {
    throw unsuitable(
      'These candidates are not held in one automaton, so there is no product to draw. Choose a constraint.',
    );
  }
  if (set.isEmpty()) throw unsuitable(evaluation.problem.whyNot());
  const { assessors, lattice } = set;
  const { eliminations, choice } = orderFor(evaluation, output);
  const factors = eliminations.map(({ criterion, cost }) => ({
    // A counter that can pass the best cost is exact for the best paths.
    machine: assessors.machine(criterion, cost.reduce((most, count) => Math.max(most, count), 0) + 1),
    comparison: criterion.comparison,
  }));
  const drawn = session.budget.attempt(PRODUCT_STEPS, () => productPicture(assessors, lattice, factors));
  if (!drawn) {
    throw unsuitable(
      'The product of all the constraints at once is too large to draw. Winnowing shows them one at a time.',
    );
  }
  const names = (test: (criterion: Criterion) => boolean): string[] =>
    eliminations.flatMap(({ criterion }) => (test(criterion) ? criterion.name : []));
  return {
    ...drawn,
    heading: evaluation.problem.heading,
    choice,
    criteria: names(() => true),
    notByTotal: names(({ comparison }) => comparison.by !== 'count'),
    cutShort: names((criterion) => !assessors.isFiniteState(criterion)),
  };
}
