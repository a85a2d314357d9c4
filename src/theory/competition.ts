// The candidates of one input as all rankings see them: by their profiles, which hold a cost for each constraint.
// The contenders are the profiles that some total order picks (Samek-Lodovici and Prince 1999; Riggle 2004).
import { blaming, type Budget } from '../util/budget';
import { lazily, remember } from '../util/collections';
import type { Constraint, Criterion, Form, Problem, Cost } from './candidates';
import { costOf } from './cells';
import { ownCriteria } from './criteria';
import { formKey } from './forms';
import { compareProfiles, optima, type Optimum } from './optima';
import { ercOf, isTie, stratify, type Con, type Strata } from './ranking/erc';
import type { EvalNode } from './eval-node';
import { firstUnfitted, isPartial } from './fitting';

const ADVICE = 'Every ranking is considered here, so declare fewer constraints or let Gen do less';

/** An output by one of its alignments. */
export interface Entrant {
  form: Form;
  costs: Cost[];
}

function profileKey({ costs }: { costs: readonly Cost[] }): string {
  return costs.join(' ');
}

export class Competition {
  readonly con: Con;
  readonly criteria: () => Criterion[];

  constructor(
    readonly problem: Problem,
    readonly gen: EvalNode,
    readonly constraints: readonly Constraint[],
    budget: Budget,
  ) {
    this.con = { size: constraints.length, budget };
    this.criteria = lazily(() => criteriaOf(constraints));
  }

  /** Those that do best on the first constraints declared come first; in a listed tableau, the first rows. */
  contenders(): Optimum[] {
    if (this.gen.set.isEmpty()) return [];
    const rows = this.rows();
    return this.gen.keep('contenders', () => (rows ? this.contendersAmong(rows) : this.searchedContenders()));
  }

  /** The profiles by which an output is at its best under some order. None if Gen cannot make it. Each is whole. */
  alignments(form: Form): Entrant[] {
    const { place, text } = form;
    const rows = this.rows();
    if (rows)
      return rows.filter((row) => (place === undefined ? row.form.text === text : row.form.place === place));
    return this.gen.keep(`alignments of ${formKey(form)}`, () => {
      const node = this.gen.withOutput(form);
      const best = node.set.isEmpty() ? [] : [...optima(node, this.criteria(), this.con.budget)];
      return best
        .sort(compareProfiles)
        .map(({ node, costs }) => ({ form: isPartial(form) ? node.firstOutput() : form, costs }));
    });
  }

  /** Every candidate, if the set gives them one by one. */
  rows(): Entrant[] | undefined {
    const { problem, gen, con } = this;
    return gen.keep('rows', () =>
      gen.set.rows?.().map((form) => {
        con.budget.spend(con.size);
        const candidate = gen.set.withOutput(form).sample();
        const costs = this.criteria().map((one) => costOf(candidate, one, problem.locations.length));
        return { form, costs };
      }),
    );
  }

  /** What is left under each total order that fits the strata, found one at a time. */
  *ends(strata: Strata, from = this.gen): Generator<EvalNode> {
    if (strata.length === 0) {
      yield from;
      return;
    }
    const criteria = strata[0].map((index) => this.criteria()[index]);
    for (const { node } of optima(from, criteria, this.con.budget)) yield* this.ends(strata.slice(1), node);
  }

  /** The profile of a node that every constraint has winnowed, with its first output that none of some forms fits. */
  entrant(node: EvalNode, except: readonly Form[] = []): Entrant {
    const costs: Cost[] = [];
    for (const { criterion, cost } of node.eliminations()) costs[criterion.constraints[0]] = cost;
    return { form: firstUnfitted(node.set, except) ?? node.firstOutput(), costs };
  }

  private searchedContenders(): Optimum[] {
    const search = (): Optimum[] => [...optima(this.gen, this.criteria(), this.con.budget)];
    return blaming(`the contenders for ${this.problem.heading}`, search, ADVICE).sort(compareProfiles);
  }

  /** With every rival at hand, constraint demotion tells whether a row can win, and under what order. */
  private contendersAmong(rows: readonly Entrant[]): Optimum[] {
    const distinct = [...new Map(rows.map((row) => [profileKey(row), row.costs])).values()];
    return distinct.flatMap((costs) => {
      this.con.budget.spend(distinct.length * this.con.size);
      const ercs = distinct.map((rival) => ercOf(costs, rival)).filter((erc) => !isTie(erc));
      const order = stratify(ercs, this.con)?.flat();
      const deciding = order?.filter((index) => ercs.some(({ w }) => w.includes(index)));
      return deciding ? [{ costs, node: this.gen.through(deciding.map((at) => this.criteria()[at])) }] : [];
    });
  }
}

const knownCriteria = new WeakMap<readonly Constraint[], Criterion[]>();

function criteriaOf(constraints: readonly Constraint[]): Criterion[] {
  return remember(knownCriteria, constraints, () => ownCriteria(constraints));
}
