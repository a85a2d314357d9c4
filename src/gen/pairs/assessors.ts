// All the constraints of an analysis over strings of pairs.
import { addMachines, exceeding, readerOf, type Machine } from '../../automata/machine';
import type { Comparison } from '../../language/analysis';
import { Unreadable } from '../../language/document';
import { cannotWeigh } from '../../language/mistakes/bodies';
import type { ConstraintStatement } from '../../language/outline';
import type { Rule } from '../../language/rules';
import type { Candidate, Cost, Criterion, Scale } from '../../theory/candidates';
import { isDirectional } from '../../theory/criteria';
import { showForm } from '../../theory/forms';
import { blaming, type Budget } from '../../util/budget';
import { Recent, remember } from '../../util/collections';
import type { Assessment, Assessor } from './assessor';
import type { PairSpace } from './pair-space';
import { syllabifiedPieces } from './syllables/pieces';

const FIRST_REACH = 32;
const CANDIDATES_KEPT = 200;
const MOST_COUNTED = 3;

const dearerMachines = new WeakMap<Machine, Machine[]>();

export interface PairConstraint {
  statement: ConstraintStatement;
  /** Absent where the kind of Gen reads the body itself. */
  rule?: Rule;
  assessor: Assessor;
  comparison: Comparison;
}

export class Assessors {
  private readonly candidates = new Recent(CANDIDATES_KEPT);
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

  /** The parts of a `Scale` that these machines settle. */
  readers(): Pick<Scale, 'reader' | 'isLocal' | 'isBoundless'> {
    return {
      reader: (criterion, reach) => readerOf(this.machine(criterion, reach)),
      isLocal: (criterion) => this.machine(criterion).finalWeight.length === 1,
      isBoundless: (criterion) => !this.isFiniteState(criterion),
    };
  }

  /** One that accepts just what costs more than this. Undefined if it would be large, or if a string may have two costs. */
  dearerThan(criterion: Criterion, [cost]: Cost): Machine | undefined {
    const isAmbiguous = criterion.constraints.some((index) => this.constraints[index].assessor.unweighable);
    if (isAmbiguous || isDirectional(criterion.comparison) || cost > MOST_COUNTED) return undefined;
    const machine = this.machine(criterion);
    const known = remember(dearerMachines, machine, (): Machine[] => []);
    return (known[cost] ??= exceeding(machine, cost, this.budget));
  }

  /**
   * Calls `winnow` with the criterion's machine, and for `align` again with a longer reach until the
   * cost is exact or `enough`.
   * @param heaviest the most that a machine charges any of a result's candidates at one place, or more
   */
  exactly<T extends { cost: Cost }>(
    criterion: Criterion,
    winnow: (machine: Machine) => T,
    enough = Infinity,
    heaviest: (result: T, machine: Machine) => number = () => Infinity,
  ): T {
    for (let reach = FIRST_REACH; ; reach *= 4) {
      const machine = this.machine(criterion, reach);
      const result = winnow(machine);
      const isExact = this.isFiniteState(criterion) || result.cost.every((count) => count < reach);
      if (isExact || result.cost[0] >= enough || heaviest(result, machine) < reach) return result;
    }
  }

  candidate(pairs: readonly number[]): Candidate {
    return this.candidates.reuse(pairs.join(), () => this.assess(pairs));
  }

  private assess(pairs: readonly number[]): Candidate {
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
