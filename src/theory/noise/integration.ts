// Stochastic OT without sampling. Evaluation passes from one set of survivors to a smaller one at the value x of the
// highest constraint that tells the set apart. So each set has a density over the x at which it is reached, which is one
// integral over those of larger sets. Values are in standard deviations, on a grid.
import jStat from 'jstat';
import type { Budget } from '../../util/budget';
import { filled, lazily, range, remember, sum } from '../../util/collections';
import type { Contest } from './contest';

/** The integrals are better than this, and chances that differ by less may be equal. */
export const SLACK = 1e-5;

const STEP = 0.1;
/** No noise is larger than this. */
const REACH = 7;
const WINDOW = Math.round((2 * REACH) / STEP);
const NEGLIGIBLE = 1e-12;
/** The points of the grid, summed over the sets. */
const MOST_POINTS = 8_000_000;

/** One constraint on the grid, from the point `from`. Before it, it lies above; after its window, below. */
interface Curve {
  from: number;
  below: Float64Array;
  /** Its density, given that it is no higher. */
  rate: Float64Array;
}

interface Survivors {
  rows: number[];
  /** Of arriving at each x, with all that tells the rows apart below it. */
  density: Float64Array;
}

/** The chance of each row, or undefined if the sets of survivors are too many. */
export function integrate(
  contest: Contest,
  values: readonly number[],
  noise: number,
  budget: Budget,
): number[] | undefined {
  const { columns, marks } = contest;
  const all = range(contest.found.length);
  const curves = placesOf(
    columns.map((at) => values[at]),
    noise,
  ).map(curveAt);
  const points = Math.max(0, ...curves.map(({ from }) => from)) + WINDOW;
  const chances = filled(all.length, 0);
  const waiting = range(all.length + 1).map(() => lazily(() => new Map<string, Survivors>()));
  let sets = 0;
  const markOf = (row: number, at: number): number => marks[row * columns.length + at];
  const pass = (rows: number[], density?: Float64Array): void => {
    const telling = range(columns.length).filter((at) =>
      rows.some((row) => markOf(row, at) !== markOf(rows[0], at)),
    );
    budget.spend(rows.length * columns.length + points);
    if (telling.length === 0) {
      const chance = density ? STEP * density.reduce((total, one) => total + one, 0) : 1;
      for (const row of rows) chances[row] += chance / rows.length;
      return;
    }
    const present = presence(
      allBelow(
        telling.map((at) => curves[at]),
        points,
      ),
      density,
    );
    for (const at of telling) {
      const { from, rate } = curves[at];
      let mass = 0;
      for (let point = 0; point < WINDOW; point++) mass += present[from + point] * rate[point];
      if (mass * STEP < NEGLIGIBLE) continue;
      const least = rows.reduce((low, row) => Math.min(low, markOf(row, at)), Infinity);
      const left = rows.filter((row) => markOf(row, at) === least);
      const next = remember(waiting[left.length](), left.join(), () => {
        sets++;
        return { rows: left, density: new Float64Array(points) };
      });
      for (let point = 0; point < WINDOW; point++)
        next.density[from + point] += present[from + point] * rate[point];
    }
  };
  pass(all);
  for (const ofSize of waiting.toReversed()) {
    for (const { rows, density } of ofSize().values()) {
      if (sets * points > MOST_POINTS) return undefined;
      pass(rows, density);
    }
    ofSize().clear();
  }
  const total = sum(chances);
  return chances.map((chance) => chance / total);
}

/** Gaps that no noise can cross are all alike, so they are narrowed. */
function placesOf(values: readonly number[], noise: number): number[] {
  const places = new Map<number, number>();
  let [last, place] = [Infinity, 0];
  for (const value of values.toSorted((a, b) => a - b)) {
    if (value > last) place += Math.min(2 * REACH, (value - last) / noise);
    places.set((last = value), place);
  }
  return values.map((value) => places.get(value) ?? 0);
}

function curveAt(place: number): Curve {
  const from = Math.ceil(place / STEP);
  const offsets = Float64Array.from(range(WINDOW), (point) => (from + point) * STEP - place - REACH);
  const below = offsets.map((x) => jStat.normal.cdf(x, 0, 1));
  const rate = offsets.map((x, at) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI) / below[at]);
  return { from, below, rate };
}

function allBelow(curves: readonly Curve[], points: number): Float64Array {
  const product = new Float64Array(points).fill(1, Math.max(...curves.map(({ from }) => from)));
  for (const { from, below } of curves) for (let at = 0; at < WINDOW; at++) product[from + at] *= below[at];
  return product;
}

/** For each x, the chance of having reached a set above x while nothing that tells it apart lies above x. */
function presence(below: Float64Array, density?: Float64Array): Float64Array {
  if (!density) return below;
  const plain = density.map((one, at) => (below[at] > 1e-200 ? one / below[at] : 0));
  const at = (point: number): number => (point >= 0 && point < plain.length ? plain[point] : 0);
  const present = new Float64Array(below.length);
  let above = 0;
  for (let point = below.length - 1; point >= 0; point--) {
    // The integral of the cubic through four points, between the middle two.
    above += (STEP / 24) * (13 * (at(point) + at(point + 1)) - at(point - 1) - at(point + 2));
    present[point] = Math.max(0, above) * below[point];
  }
  return present;
}
