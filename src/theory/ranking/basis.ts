// The necessary rankings, without redundancy: the skeletal basis of Brasoveanu and Prince 2011, with one L to a row.
// It is reached by tests of entailment and not by fusion, so with one way to win the cost is polynomial: a row follows
// from others just when constraint demotion, barred from ranking its Ws, cannot rank its L.
import { range, sortShort } from '../../util/collections';
import { solve, type Demand } from './demands';
import { dominates, levelsUnder, UNRANKED, type Con, type Erc } from './erc';

function entails(ercs: readonly Erc[], { w, l }: Erc, con: Con): boolean {
  return levelsUnder(ercs, con, w)[l[0]] === UNRANKED;
}

/** A row for each L of each condition, unless the rows before it entail it. */
function rowsOf(ercs: readonly Erc[], con: Con): Erc[] {
  const all: Erc[] = [];
  for (const { w, l } of ercs) {
    if (l.length === 0) continue;
    const levels = levelsUnder(all, con, w);
    for (const lower of l) if (levels[lower] !== UNRANKED) all.push({ w, l: [lower] });
  }
  return all;
}

function withoutRedundancy(rows: Erc[], con: Con): Erc[] {
  return rows.reduceRight((kept, row) => {
    const others = kept.filter((other) => other !== row);
    return entails(others, row, con) ? others : kept;
  }, rows);
}

/** The conditions must be consistent. */
export function basisOf(ercs: readonly Erc[], con: Con): Erc[] {
  const simplestFirst = sortShort([...ercs], (a, b) => a.w.length - b.w.length);
  const rows = withoutRedundancy(rowsOf(simplestFirst, con), con);
  const sharpened = rows.map((row) =>
    row.w.reduce((kept: Erc, dropped) => {
      const sharper = { w: kept.w.filter((index) => index !== dropped), l: row.l };
      return sharper.w.length > 0 && entails(rows, sharper, con) ? sharper : kept;
    }, row),
  );
  const isSame = sharpened.every((row, at) => row === rows[at]);
  return sortShort(
    isSame ? rows : withoutRedundancy(sharpened, con),
    (a, b) => a.w[0] - b.w[0] || a.l[0] - b.l[0],
  );
}

/** What holds when a row does not: its L is above all its Ws. */
export function denial({ w, l }: Erc): Erc[] {
  return w.map((index) => dominates(l[0], index));
}

/** The basis of all that holds in every solution. With several ways to win, an order may meet it and still fail. */
export function necessaryRankings(demands: readonly Demand[], fixed: readonly Erc[], con: Con): Erc[] {
  if (demands.every((demand) => demand.length === 1)) return basisOf([...fixed, ...demands.flat(2)], con);
  return basisOf(
    range(con.size).flatMap((lower) => rowsAbove(lower, demands, fixed, con)),
    con,
  );
}

/** The least sets that always have a member above `lower`: they cut across all that can stand above it (Berge). */
function rowsAbove(lower: number, demands: readonly Demand[], fixed: readonly Erc[], con: Con): Erc[] {
  const canOutrank = (w: number[]): boolean =>
    solve(demands, [...fixed, ...denial({ w, l: [lower] })], con) !== undefined;
  const proved: number[][] = [];
  for (let open: number[][] = [[]], guess; (guess = open.pop());) {
    if (!canOutrank(guess)) {
      proved.push(guess);
      continue;
    }
    const beneath = [...guess];
    const above: number[] = [];
    for (const index of range(con.size)) {
      if (index !== lower && !beneath.includes(index))
        (canOutrank([...beneath, index]) ? beneath : above).push(index);
    }
    const cuts = (set: number[]): boolean => set.some((index) => above.includes(index));
    const missed = [guess, ...open.filter((set) => !cuts(set))];
    open = open.filter(cuts);
    const kept = [...proved, ...open];
    for (const set of missed.flatMap((short) => above.map((index) => [...short, index]))) {
      con.budget.spend(kept.length);
      if (!kept.some((other) => other.every((index) => set.includes(index)))) open.push(set);
    }
  }
  return proved.map((w) => ({ w: w.sort((a, b) => a - b), l: [lower] }));
}
