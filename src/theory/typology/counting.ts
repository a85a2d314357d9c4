// The number of total orders that meet some conditions, without listing them. Whichever constraint is ranked first
// settles the rows in which it has a W, and what is left is a smaller problem of the same kind. Constraints that no row
// names go anywhere, parts that share no constraint are counted apart, and each problem is counted once. Counting linear
// extensions is #P-complete, so the worst case is exponential in the number of rows that hang together.
import { Numbering, remember } from '../../util/collections';
import { ercKey, type Con, type Erc } from '../ranking/erc';

const PROBLEMS_KEPT = 500_000;

interface Row extends Erc {
  id: number;
  named: number[];
}

export class OrderCounter {
  private readonly factorials = [1n];
  private readonly ids = new Numbering<string>();
  private readonly known = new Map<string, bigint>();

  constructor(private readonly con: Con) {
    for (let n = 1; n <= con.size; n++) this.factorials.push(this.factorials[n - 1] * BigInt(n));
  }

  count(ercs: readonly Erc[]): bigint {
    const rows = ercs.map((erc) => ({
      w: erc.w,
      l: erc.l,
      id: this.ids.of(ercKey(erc)),
      named: [...erc.w, ...erc.l],
    }));
    return this.among(
      rows.sort((a, b) => a.id - b.id),
      this.con.size,
    );
  }

  /** The orders of `size` constraints, which include all that the rows name. */
  private among(rows: readonly Row[], size: number): bigint {
    let orders = this.factorials[size];
    for (let rest = rows; rest.length > 0;) {
      const named = connected(rest);
      const part = rest.filter((row) => named.includes(row.named[0]));
      rest = part.length === rest.length ? [] : rest.filter((row) => !part.includes(row));
      orders = (orders / this.factorials[named.length]) * this.ofPart(part, named);
    }
    return orders;
  }

  private ofPart(rows: readonly Row[], named: readonly number[]): bigint {
    if (this.known.size > PROBLEMS_KEPT) this.known.clear();
    return remember(this.known, rows.map(({ id }) => id).join(), () => {
      this.con.budget.spend(rows.length * named.length);
      let orders = 0n;
      for (const top of named) {
        if (rows.some(({ l }) => l.includes(top))) continue;
        orders += this.among(
          rows.filter(({ w }) => !w.includes(top)),
          named.length - 1,
        );
      }
      return orders;
    });
  }
}

/** The constraints that the rows link to those of the first. */
function connected(rows: readonly Row[]): number[] {
  const named = [...rows[0].named];
  for (let before = 0; before < named.length;) {
    before = named.length;
    for (const row of rows) {
      if (!row.named.some((index) => named.includes(index))) continue;
      for (const index of row.named) if (!named.includes(index)) named.push(index);
    }
  }
  return named;
}
