// Generalized Alignment. No finite machine counts it (Eisner 2000, section 1), but one whose counter stops at `reach`
// never overcharges, and is right about every candidate that it charges less than `reach` at each place. So if the
// best cost stays below the reach it is exact, and otherwise the reach is raised.
import { Classes } from '../../automata/classes';
import { follow } from '../../automata/determinize';
import { buildMachine, NOT_FINAL, type Machine } from '../../automata/machine';
import type { AlignBody } from '../../language/bodies';
import type { Pattern } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { range } from '../../util/collections';
import type { PairSpace } from './pair-space';
import { Projection } from './projection';

const TARGET = 1;
const COUNTED = 2;

export class Alignment {
  /** A pair's class is the sum of its roles. */
  private readonly roles: Classes;

  constructor(
    space: PairSpace,
    private readonly body: AlignBody,
    private readonly budget: Budget,
  ) {
    const matcher = (pattern: Pattern): ((pair: number) => boolean) => {
      const projection = new Projection(space, [pattern], {}, budget);
      const language = projection.language(pattern);
      return (pair) => follow(language, 0, projection.classes.of(pair)) >= 0;
    };
    const [isTarget, isCounted] = [body.target, body.counting].map(matcher);
    this.roles = new Classes(4, (pair) => (isTarget(pair) ? TARGET : 0) + (isCounted(pair) ? COUNTED : 0));
  }

  /** Unless it must be `located`, the charge for the right edge falls on the counted symbols, which needs no guess. */
  machine(reach: number, located: boolean): Machine {
    if (this.body.edge === 'left') return this.countingUp(reach, COUNTED, TARGET);
    return located ? this.countingDown(reach) : this.countingUp(reach, TARGET, COUNTED);
  }

  /** Each violation, as the index of its target and that of the symbol that stands in the way. */
  violations(pairs: readonly number[]): [target: number, counted: number][] {
    const having = (role: number): number[] =>
      range(pairs.length).filter((at) => this.roles.of(pairs[at]) & role);
    const counted = having(COUNTED);
    let total = 0;
    return having(TARGET).flatMap((target) => {
      const between = counted.filter((at) => (this.body.edge === 'left' ? at < target : at > target));
      this.budget.spend(counted.length);
      this.budget.checkSize(0, (total += between.length));
      return between.map((at): [number, number] => [target, at]);
    });
  }

  private countingUp(reach: number, raises: number, pays: number): Machine {
    return buildMachine(
      this.roles,
      {
        starts: [{ state: 0, weight: 0 }],
        arcs: (count, role, emit) =>
          emit(role & raises ? Math.min(count + 1, reach) : count, role & pays ? count : 0),
        finalWeight: () => 0,
      },
      this.budget,
    );
  }

  /** The state is a guess at how many counted symbols are still to come; `reach` stands for that many or more. */
  private countingDown(reach: number): Machine {
    return buildMachine(
      this.roles,
      {
        starts: range(reach + 1).map((state) => ({ state, weight: 0 })),
        arcs(toCome, role, emit) {
          const go = (next: number): void => emit(next, role & TARGET ? next : 0);
          if (role & COUNTED && toCome > 0) go(toCome - 1);
          if (!(role & COUNTED) || toCome === reach) go(toCome);
        },
        finalWeight: (toCome) => (toCome === 0 ? 0 : NOT_FINAL),
      },
      this.budget,
    );
  }
}
