// The linear system of one component, (I − A) x = b, where A has no negative entry. Its series converges just when
// elimination without pivoting meets only positive pivots, which a general solver that exchanges rows would not tell.
import type { Budget } from '../../util/budget';

/** A smaller pivot cannot be told from 0. */
const LEAST_PIVOT = 1e-13;

/** Turns I − A into its factors L and U in place. False if the series diverges. */
export function factor(matrix: Float64Array, size: number, budget: Budget): boolean {
  for (let k = 0; k < size; k++) {
    const pivot = matrix[k * size + k];
    if (!(pivot > LEAST_PIVOT)) return false;
    budget.spend(size - k);
    for (let row = k + 1; row < size; row++) {
      if (matrix[row * size + k] === 0) continue;
      const times = (matrix[row * size + k] /= pivot);
      for (let at = k + 1; at < size; at++) matrix[row * size + at] -= times * matrix[k * size + at];
    }
  }
  return true;
}

/** Solves in place, for the rows of `width` numbers that start with row `from` of `values`. */
export function solve(
  factors: Float64Array,
  size: number,
  values: Float64Array,
  from: number,
  width = 1,
): void {
  for (let row = 1; row < size; row++)
    for (let k = 0; k < row; k++)
      subtract(values, (from + row) * width, (from + k) * width, width, factors[row * size + k]);
  for (let row = size - 1; row >= 0; row--) {
    const own = (from + row) * width;
    for (let k = row + 1; k < size; k++)
      subtract(values, own, (from + k) * width, width, factors[row * size + k]);
    for (let at = own; at < own + width; at++) values[at] /= factors[row * size + row];
  }
}

function subtract(values: Float64Array, own: number, other: number, width: number, times: number): void {
  if (times !== 0) for (let at = 0; at < width; at++) values[own + at] -= times * values[other + at];
}

export function solveTransposed(
  factors: Float64Array,
  size: number,
  values: Float64Array,
  from: number,
): void {
  for (let k = 0; k < size; k++) {
    const value = (values[from + k] /= factors[k * size + k]);
    for (let at = k + 1; at < size; at++) values[from + at] -= factors[k * size + at] * value;
  }
  for (let k = size - 1; k > 0; k--)
    for (let at = 0; at < k; at++) values[from + at] -= factors[k * size + at] * values[from + k];
}
