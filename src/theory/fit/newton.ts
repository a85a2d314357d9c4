// Newton's method for a smooth function of numbers with a lower bound. Each step goes to the least point of the
// function's quadratic model within the bounds, so what the model still promises says how near the optimum is.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { range } from '../../util/collections';

export interface Slopes {
  value: number;
  gradient: Float64Array;
  /** A square matrix by rows. */
  hessian: Float64Array;
}

/** Undefined where the function is infinite. */
export type Smooth = (point: Float64Array) => Slopes | undefined;

export interface Minimum extends Slopes {
  point: Float64Array;
  converged: boolean;
}

const MOST_STEPS = 300;
const MOST_HALVINGS = 50;
const MOST_EXCHANGES = 40;
/** What the model may still promise at the end, and the same where rounding allows no further step. */
const [SETTLED, NEARLY_SETTLED] = [1e-11, 1e-7];
const ROUNDING = 1e-14;
const FIRST_RADIUS = 4;
/** The first two only make up for rounding. */
const DAMPINGS = [0, 1e-11, ...range(24).map((power) => 1e-3 * 4 ** power)];

/** Undefined if the function is infinite at the start. */
export function minimise(
  smooth: Smooth,
  start: Float64Array,
  floor: number,
  onStep: (value: number) => void,
): Minimum | undefined {
  const first = smooth(start);
  if (!first) return undefined;
  let here = { ...first, point: start };
  let radius = FIRST_RADIUS;
  for (let count = 0; count < MOST_STEPS; count++) {
    onStep(here.value);
    const { point, value } = here;
    const step = stepFrom(here, point, floor);
    if (!step) break;
    const { move, slope, isDamped } = step;
    if (-slope < SETTLED) return { ...here, converged: !isDamped };
    const longest = move.reduce((most, one) => Math.max(most, Math.abs(one)), 0);
    const noise = ROUNDING * Math.abs(value);
    let length = Math.min(1, radius / longest);
    let next: typeof here | undefined;
    for (let halvings = 0; !next && halvings < MOST_HALVINGS; halvings++) {
      const tried = point.map((own, at) => Math.max(floor, own + length * move[at]));
      const there = smooth(tried);
      if (there && there.value <= value + 1e-4 * length * slope + noise) next = { ...there, point: tried };
      else length /= 2;
    }
    if (!next || (next.value >= value && -slope < NEARLY_SETTLED))
      return { ...(next ?? here), converged: !isDamped && -slope < NEARLY_SETTLED };
    radius = Math.max(FIRST_RADIUS, 2 * length * longest);
    here = next;
  }
  return { ...here, converged: false };
}

/** Where the model has no least point, its diagonal is raised until it has. */
function stepFrom(
  slopes: Slopes,
  point: Float64Array,
  floor: number,
): { move: Float64Array; slope: number; isDamped: boolean } | undefined {
  for (const damping of DAMPINGS) {
    const move = leastOfModel(slopes, point, floor, damping);
    const slope = move?.reduce((total, one, at) => total + one * slopes.gradient[at], 0) ?? NaN;
    if (move && slope < SETTLED) return { move, slope, isDamped: damping > DAMPINGS[1] };
  }
  return undefined;
}

/** Guesses which numbers end on the bound, and exchanges the wrong guesses: all at once, and later one at a time. */
function leastOfModel(
  { gradient, hessian }: Slopes,
  point: Float64Array,
  floor: number,
  damping: number,
): Float64Array | undefined {
  const size = point.length;
  const all = range(size);
  const model = hessian.slice();
  for (const at of all) model[at * size + at] += damping * (Math.abs(model[at * size + at]) + 1e-3);
  const isHeld = all.map((at) => point[at] <= floor && gradient[at] >= 0);
  for (let round = 0; round < MOST_EXCHANGES; round++) {
    const move = point.map((own, at) => (isHeld[at] ? floor - own : 0));
    const slopeAt = (row: number): number => {
      let slope = gradient[row];
      for (let at = 0; at < size; at++) slope += model[row * size + at] * move[at];
      return slope;
    };
    const free = all.filter((at) => !isHeld[at]);
    if (free.length > 0) {
      const factors = factorsOf(model, size, free);
      if (!factors) return undefined;
      const solved = factors.solve(Matrix.columnVector(free.map(slopeAt)));
      free.forEach((at, row) => (move[at] = -solved.get(row, 0)));
    }
    const wrong = all.filter((at) => (isHeld[at] ? slopeAt(at) < -SETTLED : point[at] + move[at] < floor));
    if (wrong.length === 0) return move;
    for (const at of round < MOST_EXCHANGES / 4 ? wrong : wrong.slice(-1)) isHeld[at] = !isHeld[at];
  }
  return undefined;
}

function factorsOf(
  square: Float64Array,
  size: number,
  kept: readonly number[],
): CholeskyDecomposition | undefined {
  const matrix = new Matrix(kept.length, kept.length);
  for (let row = 0; row < kept.length; row++) {
    for (let column = 0; column <= row; column++) {
      const entry = square[kept[row] * size + kept[column]];
      if (!Number.isFinite(entry)) return undefined;
      matrix.set(row, column, entry).set(column, row, entry);
    }
  }
  const factors = new CholeskyDecomposition(matrix);
  return factors.isPositiveDefinite() ? factors : undefined;
}

/** The roots of the diagonal of the inverse Hessian, over the numbers that are off the bound. */
export function errorsAt({ point, hessian }: Minimum, floor: number): (number | null)[] {
  const all = range(point.length);
  const free = all.filter((at) => point[at] > floor);
  const factors = free.length > 0 ? factorsOf(hessian, point.length, free) : undefined;
  const variances = factors?.solve(Matrix.eye(free.length)).diag();
  return all.map((at) => (variances && free.includes(at) ? Math.sqrt(variances[free.indexOf(at)]) : null));
}
