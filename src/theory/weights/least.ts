// The least weights under which each attested output beats every candidate with another output by 1.
//
// The rivals may be infinitely many, so they are found as they are needed: the weights that beat those that are known
// are tried on all of Gen, and whatever comes too close is added. An output that can win by several candidates is
// held to one of them only once it fails, and then each is tried.
import type { Budget } from '../../util/budget';
import { lazily } from '../../util/collections';
import { exactSum } from '../../util/decimal';
import type { Criterion, Form, Problem } from '../candidates';
import { capped } from '../criteria';
import { EvalNode } from '../eval-node';
import { weightedContenders } from './contenders';
import { lightestWithin, termsOf } from './lightest';
import { Conflict, Corner, leastFor, type Demand } from './linear';
import { dot, listedProfiles, minus, type Vector } from './profiles';

interface Rival {
  output: string;
  counts: Vector;
}

/** The first of the most frequent. The rows of one listed output count together. */
export function meantOf({ attested }: Problem): Form | undefined {
  const often = attested.map(({ text }) =>
    exactSum(attested.flatMap((one) => (one.text === text ? (one.frequency ?? 0) : []))),
  );
  const form = attested.at(often.indexOf(often.reduce((a, b) => Math.max(a, b), 0)));
  return form && { ...form, place: undefined };
}

/** An attested output, with the rivals that have been met. */
export class Goal {
  /** The profiles by which it is at its best under some weights. None if Gen cannot make it. */
  readonly ways: Vector[];
  readonly rivals: Rival[] = [];
  readonly margin: bigint = 1n;
  private readonly others = lazily(() => {
    const { set } = this.gen;
    if (!set.withoutOutputs) throw new Error('A set that is not listed must be able to leave out an output.');
    return new EvalNode(set.withoutOutputs([this.form]));
  });

  constructor(
    readonly problem: Problem,
    private readonly gen: EvalNode,
    readonly form: Form,
    private readonly criteria: readonly Criterion[],
    private readonly budget: Budget,
  ) {
    if (!gen.set.rows) {
      this.ways = weightedContenders(gen.withOutput(form), criteria, budget).map(({ counts }) => counts);
      return;
    }
    const { rows, unit } = listedProfiles(gen, budget);
    const all = rows.map((row) => ({
      output: row.form.text,
      counts: criteria.map(({ constraints }) => row.counts[constraints[0]]),
    }));
    this.ways = all.filter(({ output }) => output === form.text).map(({ counts }) => counts);
    this.rivals = all.filter(({ output }) => output !== form.text);
    this.margin = unit;
  }

  /** Whether a way wins by the margin. If not, some rival that is known shows it. */
  isMet(way: Vector, { weights, divisor }: Corner<Owned>): boolean {
    const needed = dot(way, weights) + this.margin * divisor;
    this.budget.spend(1 + this.rivals.length);
    if (this.rivals.some(({ counts }) => dot(counts, weights) < needed)) return false;
    if (this.gen.set.rows || this.others().set.isEmpty()) return true;
    const best = lightestWithin(this.others(), termsOf(this.criteria, weights), needed - 1n, this.budget);
    if (!best) return true;
    const { output, counts } = best.sample();
    const costs = this.criteria.map(({ constraints, comparison }) =>
      BigInt(capped(counts[constraints[0]], comparison)),
    );
    this.rivals.push({ output, counts: costs });
    return false;
  }
}

/** A demand, with the goal and the rival that make it. */
export interface Owned extends Demand {
  goal: Goal;
  rival: string;
}

/** Every goal must have a way. In a conflict, no goal can be spared. */
export function leastWeightsFor(
  goals: readonly Goal[],
  size: number,
  budget: Budget,
): Corner<Owned> | Conflict<Owned> {
  let found = new Search(goals, size, budget).run();
  if (found instanceof Corner) return found;
  const goalsOf = ({ demands }: Conflict<Owned>): Goal[] =>
    goals.filter((goal) => demands.some((one) => one.goal === goal));
  for (const spared of goalsOf(found)) {
    if (!goalsOf(found).includes(spared)) continue;
    const fewer: Goal[] = goalsOf(found).filter((goal) => goal !== spared);
    const again: Corner<Owned> | Conflict<Owned> = new Search(fewer, size, budget).run();
    if (again instanceof Conflict) found = again;
  }
  return found;
}

type Chosen = ReadonlyMap<Goal, Vector>;

class Search {
  private best?: Corner<Owned>;
  private readonly blamed: Owned[] = [];

  constructor(
    private readonly goals: readonly Goal[],
    private readonly size: number,
    private readonly budget: Budget,
  ) {}

  run(): Corner<Owned> | Conflict<Owned> {
    const pending: Chosen[] = [
      new Map(this.goals.flatMap((goal) => (goal.ways.length === 1 ? [[goal, goal.ways[0]]] : []))),
    ];
    for (let chosen; (chosen = pending.pop());) pending.push(...this.explore(chosen));
    return this.best ?? new Conflict(this.blamed);
  }

  /** Gives the narrower choices that are left to try, the most promising last. */
  private explore(chosen: Chosen): Chosen[] {
    for (;;) {
      const demands = [...chosen].flatMap(([goal, way]) =>
        goal.rivals.map(({ output, counts }) => ({
          gains: minus(counts, way),
          margin: goal.margin,
          goal,
          rival: output,
        })),
      );
      const corner = leastFor(demands, this.size, this.budget);
      if (corner instanceof Conflict) {
        this.blamed.push(...corner.demands);
        return [];
      }
      if (this.best && corner.total * this.best.divisor >= this.best.total * corner.divisor) return [];
      if ([...chosen].filter(([goal, way]) => !goal.isMet(way, corner)).length > 0) continue;
      const heavyFirst = ({ ways }: Goal): Vector[] =>
        ways.toSorted((a, b) => Number(dot(b, corner.weights) - dot(a, corner.weights)));
      const unmet = this.goals.find(
        (goal) => !chosen.has(goal) && !goal.isMet(heavyFirst(goal)[goal.ways.length - 1], corner),
      );
      if (unmet) return heavyFirst(unmet).map((way) => new Map(chosen).set(unmet, way));
      this.best = corner;
      return [];
    }
  }
}
