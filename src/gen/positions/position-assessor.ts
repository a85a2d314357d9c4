// What the constraints say of position structures: the costs that fill Tesar's table, and one description's marks.
import type { Budget } from '../../util/budget';
import { eachArc, type Machine } from '../../automata/machine';
import type { Derivation } from '../../grammars/derivation';
import type { Candidate, Criterion } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import type { DerivationAssessor } from '../grammar/grammar-set';
import type { GrammarConstraint } from '../grammar/rule-constraints';
import { Assessors } from '../pairs/assessors';
import { describe, Notation, pairsOf } from './description';
import type { PositionSpace } from './position-space';
import type { Structure } from './structure';

export class PositionAssessor implements DerivationAssessor {
  readonly assessors: Assessors;
  readonly notation: Notation;

  constructor(
    readonly space: PositionSpace,
    readonly structure: Structure,
    readonly constraints: readonly GrammarConstraint[],
    readonly budget: Budget,
  ) {
    this.assessors = new Assessors(space, constraints, budget);
    this.notation = new Notation(structure, space);
  }

  /** What each use of a rule of the structure costs, if the criterion counts any. */
  ruleWeight({ constraints }: Criterion): ((rule: number) => number) | undefined {
    const counted = constraints.flatMap((index) => this.constraints[index].tags ?? []);
    const weights = this.structure.tags.map((tag) => counted.filter((other) => other === tag).length);
    return counted.length > 0 ? (rule) => weights[rule] ?? 0 : undefined;
  }

  /**
   * What each pair costs, if the criterion is local (Tesar 1996, section 2): it adds up what it finds in one rule or
   * at one position, so its machine has nothing to remember.
   */
  localCost(criterion: Criterion): ((pair: number) => number) | undefined {
    if (isDirectional(criterion.comparison) || !this.assessors.isFiniteState(criterion)) return undefined;
    const machine = this.assessors.machine(criterion);
    if (!isMemoryless(machine)) return undefined;
    return (pair) => {
      let least = Infinity;
      eachArc(machine, 0, machine.classes.of(pair), (_, weight) => (least = Math.min(least, weight)));
      return least;
    };
  }

  candidate(derivation: Derivation): Candidate {
    const description = describe(derivation);
    const candidate = this.assessors.candidate(pairsOf(description));
    const marks = this.constraints.map(({ tags }) => tags && this.notation.uses(description, tags));
    const detail = this.notation.picture(description);
    return {
      ...candidate,
      counts: candidate.counts.map((count, index) => marks[index]?.length ?? count),
      violations: candidate.violations.map((own, index) => marks[index] ?? own),
      tree: detail.tree,
      detail,
    };
  }
}

function isMemoryless({ starts, finalWeight }: Machine): boolean {
  return finalWeight.length === 1 && finalWeight[0] === 0 && starts.some(({ weight }) => weight === 0);
}
