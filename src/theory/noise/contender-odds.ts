// The odds under noise where Gen makes the candidates: each contender's chance is shared among its outputs.
import type { Budget } from '../../util/budget';
import { compareLists, range, sum } from '../../util/collections';
import type { Cost, Form } from '../candidates';
import type { EvalNode } from '../eval-node';
import { isPartial } from '../fitting';
import { mergeForms } from '../forms';
import { firstOf, type Likely, type Odds, type Shown } from '../weights/odds';
import type { Probable } from '../weights/probable';
import { Contest, type NoisyTheory } from './contest';

/** The candidates with one profile, which has a cost for each weighted constraint. */
export interface Rival {
  node: EvalNode;
  costs: readonly Cost[];
}

/** A cost by location becomes its place among the rivals' costs. */
export function contestOf(theory: NoisyTheory, rivals: readonly Rival[]): Contest {
  const markOf = (cost: Cost, at: number): number =>
    cost.length === 1 ? cost[0] : rivals.filter(({ costs }) => compareLists(costs[at], cost) < 0).length;
  return new Contest(
    theory,
    rivals.map(({ costs }) => costs.map(markOf)),
  );
}

export class ContenderOdds implements Odds {
  /** @param contendersOf those of any set that is not empty */
  constructor(
    private readonly gen: EvalNode,
    private readonly contendersOf: (node: EvalNode) => Rival[],
    private readonly chances: readonly number[],
    private readonly theory: NoisyTheory,
    private readonly grammar: Probable,
    private readonly budget: Budget,
  ) {}

  likeliest(least: () => number): Likely[] {
    const shares = this.contendersOf(this.gen)
      .map(({ node }, at) => ({ node, share: this.chances[at] / outputCount(node) }))
      .sort((a, b) => a.share - b.share);
    // An output that only the slightest contenders have is too rare, even if all of them have it.
    let slight = 0;
    const weighty = shares.filter(({ share }) => (slight += share) >= least());
    return [...mergeForms(weighty.map(({ node }) => node.set.outputs()))]
      .map((form) => ({ form, probability: this.probabilityOf(form) }))
      .sort((a, b) => b.probability - a.probability);
  }

  probabilityOf(form: Form): number {
    const parts = this.contendersOf(this.gen).map(({ node }, at) => {
      this.budget.spend();
      if (this.chances[at] === 0) return 0;
      const fitted = node.withOutput(form);
      if (fitted.set.isEmpty()) return 0;
      if (outputCount(node) < Infinity) return (this.chances[at] * outputCount(fitted)) / outputCount(node);
      return isPartial(form) && node.set.withoutOutputs?.([form]).isEmpty() ? this.chances[at] : 0;
    });
    return Math.min(1, sum(parts));
  }

  /** That which would win with no noise. */
  best(form: Form): Shown | undefined {
    const fitted = this.gen.withOutput(form);
    if (fitted.set.isEmpty()) return undefined;
    const rivals = this.contendersOf(fitted);
    const contest = contestOf(this.theory, rivals);
    const values = Float64Array.from(contest.columns, (at) => this.grammar.values[at]);
    contest.best(values, Int32Array.from(range(rivals.length)));
    return firstOf(rivals[contest.found[0]].node, form, this.grammar);
  }
}

function outputCount(node: EvalNode): number {
  const size = node.keep('size', () => node.set.size());
  return size === 'infinite' ? Infinity : Number(size);
}
