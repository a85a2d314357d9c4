// One input with the outputs that are to be its only winners, and the rivals found for them so far.
import { compareLists, remember } from '../../util/collections';
import type { Form } from '../candidates';
import type { Competition, Entrant } from '../competition';
import { fits, giveJust } from '../fitting';
import { distinctTexts } from '../forms';
import type { EvalNode } from '../eval-node';
import type { Demand } from './demands';
import { ercOf, type Erc, type Strata } from './erc';

export class Datum {
  /** The profiles by which it could win. With several outputs, those that they all share. */
  readonly alignments: Entrant[];
  /** Candidates that must lose. One that ties with an alignment leaves that alignment no way to win. */
  readonly rivals: Entrant[];
  /** Whether the rivals are all that Gen makes, so that none is left to find. */
  readonly hasEveryRival: boolean;
  private readonly ercs = new Map<Entrant, Erc[]>();

  constructor(
    readonly competition: Competition,
    readonly wanted: readonly Form[],
    /** The input's place among those asked about. */
    readonly place = 0,
  ) {
    const [first, ...others] = wanted.map((form) => competition.alignments(form));
    this.alignments = first.filter((one) =>
      others.every((list) => list.some((other) => areTied(one, other))),
    );
    const rows = competition.rows();
    this.hasEveryRival = rows !== undefined;
    this.rivals = rows?.filter((row) => !this.wants(row.form) || !this.tiesWith(row)) ?? [];
  }

  wants(output: Form): boolean {
    return this.wanted.some((form) => fits(form, output));
  }

  /** The whole output that a wanted form stands for in each alignment. */
  parsesOf(wanted: Form): Form[] {
    const own = this.competition.alignments(wanted);
    return this.alignments.map((one) => (own.find((other) => areTied(one, other)) ?? one).form);
  }

  tiesWith(other: Entrant): boolean {
    return this.alignments.some((one) => areTied(one, other));
  }

  /** What it takes to beat these rivals. */
  demand(rivals: readonly Entrant[] = this.rivals): Demand {
    this.competition.con.budget.spend(4 * rivals.length * this.alignments.length);
    const ercs = rivals.map((rival) =>
      remember(this.ercs, rival, () => this.alignments.map(({ costs }) => ercOf(costs, rival.costs))),
    );
    return this.alignments.map((_, way) => ercs.map((byWay) => byWay[way]));
  }

  /** Whether every total order that fits the strata gives just the wanted outputs. */
  holdsUnder(strata: Strata): boolean {
    return !this.rivals.some((rival) => this.canSurvive(rival, strata)) && !this.offender(strata);
  }

  /** The same for one order, which may leave constraints out. */
  holdsInOrder(order: readonly number[]): boolean {
    this.competition.con.budget.spend(this.rivals.length);
    const beats = ({ costs }: Entrant, rival: Entrant): boolean => {
      const deciding = order.find((index) => compareLists(costs[index], rival.costs[index]) !== 0);
      return deciding !== undefined && compareLists(costs[deciding], rival.costs[deciding]) < 0;
    };
    if (this.hasEveryRival && distinctTexts(this.wanted).length === 1) {
      return this.rivals.every((rival) => this.alignments.some((one) => beats(one, rival)));
    }
    return this.isWon(this.competition.gen.through(order.map((index) => this.competition.criteria()[index])));
  }

  /** Adds a rival that wins under the strata, which rank every constraint, and says whether there was one. */
  learnFrom(strata: Strata): boolean {
    const node = this.offender(strata);
    if (node) this.rivals.push(this.competition.entrant(node, this.wanted));
    return node !== undefined;
  }

  /** Makes a rival of every contender that gives other outputs, so that beating the rivals is all it takes. */
  complete(): void {
    const { competition } = this;
    if (this.hasEveryRival) return;
    const losing = competition.contenders().filter(({ node }) => !this.isWon(node));
    this.rivals.length = 0;
    for (const { node } of losing) this.rivals.push(competition.entrant(node, this.wanted));
  }

  private offender(strata: Strata): EvalNode | undefined {
    if (this.hasEveryRival) return undefined;
    for (const node of this.competition.ends(strata)) if (!this.isWon(node)) return node;
    return undefined;
  }

  private isWon({ set }: EvalNode): boolean {
    return giveJust([set], this.wanted);
  }

  /** Whether some order that fits the strata lets no alignment beat this rival. */
  private canSurvive({ costs }: Entrant, strata: Strata): boolean {
    let level = this.alignments;
    for (let stratum of strata) {
      while (stratum.length > 0) {
        this.competition.con.budget.spend(1 + (stratum.length >> 3));
        const order = (one: Entrant, index: number): number => compareLists(one.costs[index], costs[index]);
        const standing = level;
        const isLost = (index: number): boolean => standing.some((one) => order(one, index) < 0);
        const lost = stratum.filter(isLost);
        if (lost.length === stratum.length) return false;
        const safe = stratum.filter((index) => !lost.includes(index));
        level = level.filter((one) => safe.every((index) => order(one, index) === 0));
        if (level.length === 0) return true;
        stratum = lost;
      }
    }
    return true;
  }
}

function areTied(a: Entrant, b: Entrant): boolean {
  return a.costs.every((cost, index) => compareLists(cost, b.costs[index]) === 0);
}
