// A reader with one path for each string, which charges what a machine's cheapest path does. It guesses from which of
// the machine's states the rest of the string can be read, and follows those together, each with how far it lags.
import { eachArc, NOT_FINAL, type Machine } from '../../../automata/machine';
import type { Reader } from '../../../automata/product';
import type { Budget } from '../../../util/budget';
import { filled, range, remember } from '../../../util/collections';
import { ListNumbering } from '../../../util/numbering';

/** Thrown when a way through the machine falls ever further behind, and may yet be the cheapest. */
export class EndlessLag extends Error {}

const LARGEST_COMPARED = 40;

/** @param cap a count from which all are alike */
export function onePathReader(
  machine: Machine,
  cap: number,
  longestLag: number,
  budget: Budget,
): Reader<number, number> {
  const { futures, after, leads } = remember(studies, machine, () => studyOf(machine, budget));
  const states = new ListNumbering();
  type Move = { state: number; weight: number };
  const moveTo = (future: number, costs: Map<number, number>): Move[] => {
    const ways = [...costs].filter(([own]) => futures[future].has(own));
    const kept: typeof ways = [];
    for (const [own, cost] of ways.sort((a, b) => a[1] - b[1] || a[0] - b[0]))
      if (!kept.some(([other, least]) => leads && least + leads[own][other] <= cost)) kept.push([own, cost]);
    if (kept.length === 0) return [];
    const weight = kept[0][1];
    const lags = kept.sort((a, b) => a[0] - b[0]).map(([own, cost]) => [own, Math.min(cost - weight, cap)]);
    if (cap === Infinity && lags.some(([, lag]) => lag > longestLag)) throw new EndlessLag();
    return [{ state: states.of([future, ...lags.flat()]), weight }];
  };
  const lower = (costs: Map<number, number>, own: number, cost: number): unknown =>
    costs.set(own, Math.min(cost, costs.get(own) ?? Infinity));
  const movesOf = (state: number, labelClass: number): Move[] => {
    const [future, ...lags] = states.at(state);
    const costs = new Map<number, number>();
    for (let at = 0; at < lags.length; at += 2)
      eachArc(machine, lags[at], labelClass, (next, weight) => lower(costs, next, lags[at + 1] + weight));
    budget.spend(lags.length);
    return (after.get(future * machine.classes.count + labelClass) ?? []).flatMap((next) =>
      moveTo(next, costs),
    );
  };
  const starts = new Map<number, number>();
  for (const { state, weight } of machine.starts) lower(starts, state, weight);
  const moves = new Map<number, Move[]>();
  return {
    zero: 0,
    starts: futures.flatMap((_, future) => moveTo(future, starts)),
    key: (state) => state,
    read(state, label, emit) {
      const labelClass = machine.classes.of(label);
      const known = remember(moves, state * machine.classes.count + labelClass, () =>
        movesOf(state, labelClass),
      );
      for (const move of known) emit(move.state, move.weight);
    },
    finalWeight(state) {
      const [future, ...lags] = states.at(state);
      if (future !== 0) return undefined;
      return Math.min(
        ...range(lags.length / 2).map((at) => machine.finalWeight[lags[2 * at]] + lags[2 * at + 1]),
      );
    },
  };
}

interface Study {
  /** The sets of states from which some string can be read to its end. The first is that of the empty string. */
  futures: Set<number>[];
  /** For a future and a class, the futures that may follow. */
  after: Map<number, number[]>;
  /** The most that going on from the second state can cost beyond going on from the first. */
  leads?: number[][];
}

const studies = new WeakMap<Machine, Study>();

function studyOf(machine: Machine, budget: Budget): Study {
  const { classes, finalWeight, first, target } = machine;
  const all = range(finalWeight.length);
  const sets = new ListNumbering();
  const futures: Set<number>[] = [];
  const after = new Map<number, number[]>();
  sets.of(all.filter((state) => finalWeight[state] !== NOT_FINAL));
  for (let later = 0; later < sets.size; later++) {
    const future = new Set(sets.at(later));
    futures.push(future);
    for (let labelClass = 0; labelClass < classes.count; labelClass++) {
      budget.spend(all.length);
      const earlier = all.filter((state) => {
        const slot = state * classes.count + labelClass;
        return target.slice(first[slot], first[slot + 1]).some((next) => future.has(next));
      });
      if (earlier.length > 0)
        remember(after, sets.of(earlier) * classes.count + labelClass, () => []).push(later);
    }
    budget.checkSize(sets.size, sets.totalLength);
  }
  return { futures, after, leads: all.length <= LARGEST_COMPARED ? leadsOf(machine, budget) : undefined };
}

/** The second state answers each arc of the first as well as it can. A lead that keeps growing is taken as endless. */
function leadsOf(machine: Machine, budget: Budget): number[][] {
  const { finalWeight, classes } = machine;
  const all = range(finalWeight.length);
  const ending = finalWeight.map((weight) => (weight === NOT_FINAL ? Infinity : weight));
  const leads = all.map((p) =>
    ending[p] === Infinity ? filled(all.length, -Infinity) : all.map((q) => ending[q] - ending[p]),
  );
  for (let round = 0, isSettled = false; !isSettled; round++) {
    isSettled = true;
    for (const p of all) {
      for (const q of all) {
        let lead = leads[p][q];
        budget.spend(classes.count);
        for (let labelClass = 0; labelClass < classes.count && lead < Infinity; labelClass++) {
          eachArc(machine, p, labelClass, (next, weight) => {
            let answer = Infinity;
            eachArc(machine, q, labelClass, (other, own) => {
              answer = Math.min(answer, own - weight + leads[next][other]);
            });
            lead = Math.max(lead, answer);
          });
        }
        if (lead === leads[p][q]) continue;
        leads[p][q] = round > 4 * all.length ? Infinity : lead;
        isSettled = false;
      }
    }
  }
  return leads;
}
