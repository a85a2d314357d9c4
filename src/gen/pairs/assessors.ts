// All the constraints of an analysis over strings of pairs.
import { addMachines, type Machine } from '../../automata/machine';
import type { Comparison } from '../../language/analysis';
import { Unreadable } from '../../language/document';
import { cannotWeigh } from '../../language/mistakes/bodies';
import type { ConstraintStatement } from '../../language/outline';
import type { Rule } from '../../language/rules';
import type { Candidate, Cost, Criterion } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import { showForm } from '../../theory/forms';
import { blaming, type Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { Assessment, Assessor } from './assessor';
import type { PairSpace } from './pair-space';
import { syllabifiedPieces } from './syllables/pieces';

const FIRST_REACH = 32;

export interface PairConstraint {
  statement: ConstraintStatement;
  /** Absent where the kind of Gen reads the body itself. */
  rule?: Rule;
  assessor: Assessor;
  comparison: Comparison;
}

export class Assessors {
  private readonly pools = new Map<string, Machine>();

  constructor(
    readonly space: PairSpace,
    readonly constraints: readonly PairConstraint[],
    readonly budget: Budget,
    /** The names by which pictures may call sets of symbols. */
    readonly classes: ReadonlyMap<string, ReadonlySet<number>> = new Map(),
  ) {}

  isFiniteState(criterion: Criterion): boolean {
    return criterion.constraints.every((index) => this.constraints[index].assessor.finiteState);
  }

  /** The machine that charges for a criterion, without its cap. `reach` matters only if it is not finite-state. */
  machine(criterion: Criterion, reach = FIRST_REACH): Machine {
    const { constraints, comparison } = criterion;
    const machineOf = (index: number): Machine =>
      this.constraints[index].assessor.machine(reach, isDirectional(comparison));
    if (constraints.length === 1) return machineOf(constraints[0]);
    // A pool reads only the pairs that have been made so far.
    const { size } = this.space;
    return remember(this.pools, `${criterion.key} ${reach} ${size}`, () =>
      constraints.map(machineOf).reduce((a, b) => addMachines(a, b, size, this.budget)),
    );
  }

  /** Calls `winnow` with the criterion's machine, and for `align` again with a longer reach until the cost is exact or `enough`. */
  exactly<T extends { cost: Cost }>(
    criterion: Criterion,
    winnow: (machine: Machine) => T,
    enough = Infinity,
  ): T {
    for (let reach = FIRST_REACH; ; reach *= 4) {
      const result = winnow(this.machine(criterion, reach));
      const isExact = this.isFiniteState(criterion) || result.cost.every((count) => count < reach);
      if (isExact || result.cost[0] >= enough) return result;
    }
  }

  candidate(pairs: readonly number[]): Candidate {
    const { space } = this;
    const locations = space.locations(pairs);
    const assessments = this.constraints.map(({ statement, assessor, comparison }) =>
      blaming(statement.name.text, () => assessor.assess({ pairs, locations }, comparison)),
    );
    return candidateOf(space, pairs, assessments, this.budget);
  }

  /**
   * Throws if some `weigh` pattern cannot match a candidate.
   * @param example finds a candidate that a filter accepts
   */
  checkWeighableBy(example: (machine: Machine) => readonly number[] | undefined): void {
    const { space } = this;
    for (const { statement, assessor } of this.constraints) {
      const { name } = statement;
      const pairs = blaming(name.text, () => assessor.unweighable && example(assessor.unweighable()));
      if (!pairs) continue;
      const read = pairs.map((pair) => space.read(pair));
      const candidate = pairs.map((pair) => space.spell(pair)).join(' ');
      throw new Unreadable(
        cannotWeigh(name, name.text, showForm(space.formOf(read).text), showForm(candidate)),
      );
    }
  }
}

export function candidateOf(
  space: PairSpace,
  pairs: readonly number[],
  assessments: readonly Assessment[],
  budget: Budget,
): Candidate {
  return {
    output: space.formOf(pairs.map((pair) => space.written(pair))).text,
    pieces: syllabifiedPieces(space, pairs, budget),
    counts: assessments.map(({ count }) => count),
    violations: assessments.map(({ violations }) => violations),
  };
}
