// Weights of at least 1, with the least total, that meet some linear demands (Potts and others 2010).
//
// YALPS solves the programme in floating point. Its answer is used only to say which demands hold the optimum. The
// corner where those meet is then reached in whole numbers, by pivots of the dual simplex method, and is checked
// against every demand. If one fails, the pivots go on, so a rounding error can cost time but never the answer.
import { solve } from 'yalps';
import type { Budget } from '../../util/budget';
import { filled, range } from '../../util/collections';
import { dot, type Vector } from './profiles';

const TIGHT = 1e-6;
const MOST_CELLS = 2_000_000;

/** The weighted sum of `gains` must be at least `margin`. */
export interface Demand {
  gains: Vector;
  margin: bigint;
}

/** Some demands that no weights meet together, though they meet any fewer. */
export class Conflict<D extends Demand> {
  constructor(readonly demands: D[]) {}
}

/** The least weights for the demands that it has met so far. It never changes. */
export class Corner<D extends Demand> {
  /**
   * @param weights each is to be divided by `divisor`
   * @param held the demands that hold it in place, where undefined is a weight's floor
   * @param edges for each of those, the way that loosens only it
   */
  private constructor(
    readonly weights: Vector,
    readonly divisor: bigint,
    private readonly held: readonly (D | undefined)[],
    private readonly edges: readonly Vector[],
  ) {}

  static first<D extends Demand>(size: number): Corner<D> {
    return new Corner<D>(
      filled(size, 1n),
      1n,
      filled(size, undefined),
      range(size).map((at) => axis(size, at)),
    );
  }

  /** To be divided by `divisor`. */
  get total(): bigint {
    return this.weights.reduce((a, b) => a + b, 0n);
  }

  /** By how much a demand is missed, times `divisor`. */
  shortfall({ gains, margin }: Demand): bigint {
    return margin * this.divisor - dot(gains, this.weights);
  }

  /** @param demands all of them, with those that it has met */
  meeting(demands: readonly D[], budget: Budget): Corner<D> | Conflict<D> {
    let corner: Corner<D> | Conflict<D> = new Corner(this.weights, this.divisor, this.held, this.edges);
    while (corner instanceof Corner) {
      const size: number = corner.weights.length;
      budget.spend(demands.length + size * size);
      const { weights, divisor }: Corner<D> = corner;
      const low: number = weights.findIndex((weight) => weight < divisor);
      const worst: D | undefined = low < 0 ? corner.worstOf(demands) : undefined;
      if (low < 0 && !worst) break;
      corner = corner.pivot(worst ?? { gains: axis(size, low), margin: 1n }, worst);
    }
    return corner;
  }

  private worstOf(demands: readonly D[]): D | undefined {
    let [worst, most]: [D | undefined, bigint] = [undefined, 0n];
    for (const demand of demands) {
      const missed = this.shortfall(demand);
      if (missed > most) [worst, most] = [demand, missed];
    }
    return worst;
  }

  /** Moves along the edge that meets a demand for the least rise. Every division is exact (Edmonds 1967). */
  private pivot(demand: Demand, own?: D): Corner<D> | Conflict<D> {
    const { edges, divisor, held } = this;
    const rates = edges.map((edge) => dot(demand.gains, edge));
    const useful = range(edges.length).filter((at) => rates[at] > 0n);
    if (useful.length === 0)
      return new Conflict(
        [own, ...held.filter((_, at) => rates[at] < 0n)].filter((one) => one !== undefined),
      );
    const taken = useful.reduce((a, b) => (risesLess(edges[b], rates[b], edges[a], rates[a]) ? b : a));
    const moved = (from: Vector, times: bigint): Vector =>
      from.map((entry, at) => (entry * rates[taken] + edges[taken][at] * times) / divisor);
    return new Corner(
      moved(this.weights, this.shortfall(demand)),
      rates[taken],
      held.with(taken, own),
      edges.map((edge, at) => (at === taken ? edge : moved(edge, -rates[at]))),
    );
  }
}

function axis(size: number, at: number): Vector {
  return filled(size, 0n).with(at, 1n);
}

/** By the total, and then by each weight in turn, so that no corner is met twice. */
function risesLess(a: Vector, rateOfA: bigint, b: Vector, rateOfB: bigint): boolean {
  const totals = a.reduce((x, y) => x + y, 0n) * rateOfB - b.reduce((x, y) => x + y, 0n) * rateOfA;
  if (totals !== 0n) return totals < 0n;
  const at = a.findIndex((entry, index) => entry * rateOfB !== b[index] * rateOfA);
  return a[at] * rateOfB < b[at] * rateOfA;
}

export function leastFor<D extends Demand>(
  demands: readonly D[],
  size: number,
  budget: Budget,
): Corner<D> | Conflict<D> {
  const near = Corner.first<D>(size).meeting(likelyToHold(demands, size, budget), budget);
  return near instanceof Corner ? near.meeting(demands, budget) : near;
}

/** The library cannot be stopped, so it is given only what it solves at once. Its unknowns are the weights less 1. */
function likelyToHold<D extends Demand>(demands: readonly D[], size: number, budget: Budget): D[] {
  if (demands.length * size > MOST_CELLS) return [];
  budget.spend(demands.length * size);
  const rows = demands.map(({ gains }) => gains.map(Number));
  const needs = demands.map(({ margin }, row) =>
    rows[row].reduce((left, gain) => left - gain, Number(margin)),
  );
  const { status, variables } = solve<number, number>(
    {
      direction: 'minimize',
      objective: -1,
      constraints: new Map(needs.map((min, row) => [row, { min }])),
      variables: new Map(
        range(size).map((at) => [at, new Map(rows.map((gains, row) => [row, gains[at]])).set(-1, 1)]),
      ),
    },
    { maxPivots: 20 * size },
  );
  if (status !== 'optimal') return [];
  const slack = (row: number): number =>
    variables.reduce((total, [at, value]) => total + rows[row][at] * value, -needs[row]);
  return demands.filter((_, row) => slack(row) < TIGHT);
}
