// Biased Constraint Demotion (Prince and Tesar 2004): markedness is ranked as soon as it can be. When none can, the
// fewest faithfulness constraints that free some are ranked, and of such sets, the one that frees the most. The search
// for that set is exponential in its size, which is seldom more than two.
import { range } from '../../util/collections';
import { demote, type Con, type Erc, type Strata } from './erc';

/** The conditions must be consistent. */
export function lowFaithfulness(ercs: readonly Erc[], faithfulness: readonly number[], con: Con): Strata {
  const strata: Strata = [];
  let unmet = ercs;
  let unranked = range(con.size);
  while (unranked.length > 0) {
    const stratum = nextStratum(unmet, unranked, faithfulness, con);
    strata.push(stratum);
    unmet = after(unmet, stratum);
    unranked = unranked.filter((index) => !stratum.includes(index));
  }
  return strata;
}

function after(ercs: readonly Erc[], ranked: readonly number[]): Erc[] {
  return ercs.filter(({ w }) => !w.some((index) => ranked.includes(index)));
}

function nextStratum(
  unmet: readonly Erc[],
  unranked: number[],
  faithfulness: readonly number[],
  con: Con,
): number[] {
  const held = new Set(unmet.flatMap(({ l }) => l));
  const free = unranked.filter((index) => !held.has(index));
  if (free.length === 0) throw new Error('These conditions are not consistent.');
  const markedness = free.filter((index) => !faithfulness.includes(index));
  if (markedness.length > 0) return markedness;
  const active = free.filter((index) => unmet.some(({ w }) => w.includes(index)));
  if (active.length === 0) return free;
  const freedBy = (set: number[]): number =>
    demote(after(unmet, set), con, faithfulness)
      .strata.flat()
      .filter((index) => unranked.includes(index)).length;
  if (freedBy(active) === 0) return active;
  for (let size = 1; ; size++) {
    let best = { set: active, freed: 0 };
    for (const set of subsets(active, size)) {
      const freed = freedBy(set);
      if (freed > best.freed) best = { set, freed };
    }
    if (best.freed > 0) return best.set;
  }
}

function* subsets(items: readonly number[], size: number): Generator<number[]> {
  if (size === 0) {
    yield [];
    return;
  }
  for (const [at, item] of items.entries()) {
    for (const rest of subsets(items.slice(at + 1), size - 1)) yield [item, ...rest];
  }
}
