// Serial derivations under all the total orders that fit some strata. One order holds for a whole derivation, so the
// search carries ranking conditions, and parts only where a step has several winners that they still allow.
import { cite } from '../../language/mistakes/suggest';
import type { Cost, Criterion, Form } from '../../theory/candidates';
import type { EvalNode } from '../../theory/eval-node';
import { survivors } from '../../theory/optima';
import { ercOf, isConsistent, isTie, type Con, type Erc } from '../../theory/ranking/erc';
import type { Harmonic } from '../../theory/weights/harmonic';
import { LimitError, type Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { Onward, Station, Stations } from './stations';

const MAX_STEPS = 200;
const MAX_FORMS = 10_000;

/** The winners of a step under some orders, and what those orders have in common. */
interface Option {
  winners: EvalNode;
  conditions: Erc[];
}

export interface Visit {
  station: Station;
  /** How many steps lead to it. */
  depth: number;
  /** What the last of them changed. */
  change?: string;
  /** Absent if it has no candidates, or is yet to be evaluated. */
  winners?: EvalNode;
}

export interface Walk {
  /** Over the criteria, as the strata list them. */
  conditions: Erc[];
  /** Breadth first. */
  visits: Visit[];
  outputs: Onward['outputs'];
  endless?: LimitError;
}

export class Search {
  private readonly con: Con;
  private readonly options = new Map<Station, Option[]>();

  constructor(
    private readonly stations: Stations,
    private readonly strata: readonly Criterion[][],
    budget: Budget,
    /** If given, it picks the winners in place of the strata. */
    private readonly harmonic?: Harmonic,
  ) {
    this.con = { size: strata.flat().length, budget };
  }

  /**
   * Each order that meets `fixed` meets the conditions of just one walk.
   * @param isWanted a walk stops at the first output that fails it
   */
  *walks(
    start: Station,
    fixed: readonly Erc[] = [],
    isWanted: (output: Form) => boolean = () => true,
  ): Generator<Walk> {
    const pending: { walk: Walk; at: number }[] = [
      { walk: { conditions: [...fixed], visits: [{ station: start, depth: 0 }], outputs: [] }, at: 0 },
    ];
    for (let top; (top = pending.pop());) {
      const { walk } = top;
      const { visits, outputs } = walk;
      const seen = new Set(visits.map(({ station }) => station));
      for (let { at } = top; at < visits.length; at++) {
        const visit = visits[at];
        walk.endless = endlessAt(visit, at);
        if (walk.endless) break;
        const [taken, ...others] = this.allowed(visit.station, walk.conditions);
        for (const { conditions } of others) {
          this.con.budget.spend(visits.length);
          pending.push({ walk: { conditions, visits: [...visits], outputs: [...outputs] }, at });
        }
        if (!taken) continue;
        walk.conditions = taken.conditions;
        visits[at] = { ...visit, winners: taken.winners };
        const onward = this.stations.onward(visit.station, taken.winners);
        outputs.push(...onward.outputs);
        if (!onward.outputs.every(({ form }) => isWanted(form))) break;
        for (const { to, change } of onward.moves)
          if (seen.size < seen.add(to).size) visits.push({ station: to, depth: visit.depth + 1, change });
      }
      yield walk;
    }
  }

  /** Where one option is left, the conditions so far entail its own. */
  private allowed(station: Station, sofar: Erc[]): Option[] {
    this.con.budget.spend();
    const all = remember(this.options, station, () => this.optionsAt(station));
    const left = all
      .map(({ winners, conditions }) => ({ winners, conditions: [...sofar, ...conditions] }))
      .filter(({ conditions }) => all.length === 1 || isConsistent(conditions, this.con));
    return left.length === 1 ? [{ ...left[0], conditions: sofar }] : left;
  }

  private optionsAt(station: Station): Option[] {
    const weighed = this.harmonic?.winnersOf(station.candidates(), this.con.budget);
    if (weighed) return weighed.map((winners) => ({ winners, conditions: [] }));
    const ends = survivors(station.candidates(), this.strata, this.con.budget);
    const profiles = ends.map((end) => {
      const costs = new Map(end.eliminations().map(({ criterion, cost }) => [criterion.key, cost]));
      return this.strata.map((stratum) => stratum.map(({ key }) => costs.get(key) ?? []));
    });
    this.con.budget.spend(ends.length ** 2);
    return ends.map((winners, at) => ({
      winners,
      conditions: profiles.flatMap((rival) => beating(profiles[at], rival) ?? []),
    }));
  }
}

/** The first stratum in which two profiles differ decides between them. */
function beating(winner: readonly Cost[][], loser: readonly Cost[][]): Erc | undefined {
  let above = 0;
  for (const [stratum, costs] of winner.entries()) {
    const erc = ercOf(costs, loser[stratum]);
    if (!isTie(erc)) return { w: erc.w.map((at) => above + at), l: erc.l.map((at) => above + at) };
    above += costs.length;
  }
  return undefined;
}

function endlessAt({ depth, change = '' }: Visit, evaluated: number): LimitError | undefined {
  if (depth < MAX_STEPS && evaluated < MAX_FORMS) return undefined;
  return new LimitError(
    depth < MAX_STEPS ? `${MAX_FORMS.toLocaleString('en')} forms` : `${MAX_STEPS} steps`,
    `The derivation keeps making the change ${cite(change)}. Rank a constraint against it higher.`,
  );
}
