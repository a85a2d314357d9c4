// Violation profiles as whole numbers, for exact sums.
import type { Budget } from '../../util/budget';
import { decimalOf, inOneUnit } from '../../util/decimal';
import type { Form, Term } from '../candidates';
import type { EvalNode } from '../eval-node';

export type Vector = readonly bigint[];

export interface ListedProfiles {
  /** What one violation comes to: a power of ten that makes every mark of the tableau whole. */
  unit: bigint;
  rows: { form: Form; marks: readonly number[]; counts: Vector }[];
}

/** For a set that has `rows`. */
export function listedProfiles(node: EvalNode, budget: Budget): ListedProfiles {
  return node.keep('listed profiles', () => {
    const forms = node.set.rows?.() ?? [];
    const marks = forms.map((form) => node.set.withOutput(form).sample().counts);
    const all = marks.flat();
    budget.spend(all.length);
    const { units, places } = all.every(Number.isInteger)
      ? { units: all.map(BigInt), places: 0 }
      : inOneUnit(all.map(decimalOf));
    const rows = forms.map((form, at) => {
      const { length } = marks[at];
      return { form, marks: marks[at], counts: units.slice(at * length, (at + 1) * length) };
    });
    return { unit: 10n ** BigInt(places), rows };
  });
}

export function sumUnder(terms: readonly Term[], counts: Vector): bigint {
  return terms.reduce(
    (total, { criterion, weight }) => total + weight * counts[criterion.constraints[0]],
    0n,
  );
}

export function dot(a: Vector, b: Vector): bigint {
  let total = 0n;
  for (let at = 0; at < a.length; at++) if (a[at] !== 0n) total += a[at] * b[at];
  return total;
}

export function minus(a: Vector, b: Vector): Vector {
  return a.map((count, at) => count - b[at]);
}

/** Divided by its greatest common divisor. */
export function reduced(vector: Vector): Vector {
  let divisor = 0n;
  for (let other of vector) while (other !== 0n) [divisor, other] = [other, divisor % other];
  return divisor === 0n ? vector : vector.map((count) => count / (divisor < 0n ? -divisor : divisor));
}
