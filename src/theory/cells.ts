// The cells of a tableau: marks, the `!`, the shading, and W or L.
import { compareLists, filled, sum } from '../util/collections';
import { exactSum } from '../util/decimal';
import type { Candidate, Criterion, Violation, Cost } from './candidates';
import { capped, isDirectional } from './criteria';
import type { Cell } from './results';

export interface Heading {
  criterion: Criterion;
  /** Null if the ranking leaves it out. */
  stratum: number | null;
}

/** The costs of the winner that a loser keeps up with longest, and the stratum where it falls behind. */
interface Defeat {
  stratum: number;
  by: Cost[];
}

function countsByLocation(violations: readonly Violation[], locations: number): number[] {
  const counts = filled(locations, 0);
  for (const violation of violations) counts[violation.location]++;
  return counts;
}

export function costOf(
  candidate: Candidate,
  { constraints, comparison }: Criterion,
  locations: number,
  offsets = candidate.offsets,
): Cost {
  if (isDirectional(comparison)) {
    const counts = countsByLocation(candidate.violations[constraints[0]], locations);
    return comparison.by === 'left-to-right' ? counts : counts.reverse();
  }
  const count =
    exactSum(constraints.map((index) => candidate.counts[index])) +
    sum(constraints.map((index) => offsets?.[index] ?? 0));
  return [capped(count, comparison)];
}

/** Fills in rows by comparing them with the winners. */
export class CellFiller {
  private readonly winnerCosts: Cost[][];

  /** @param winners one for each winning profile; the first is the one that W and L refer to */
  constructor(
    private readonly headings: readonly Heading[],
    private readonly locations: number,
    winners: readonly Candidate[],
  ) {
    this.winnerCosts = winners.map((winner) => this.costs(winner));
  }

  /** A winner's row is left unshaded; see `shadeAfter`. */
  cells(candidate: Candidate, wins: boolean): Cell[] {
    const costs = this.costs(candidate);
    const defeat = wins ? undefined : this.defeat(costs);
    const cells = this.headings.map(({ criterion }, column) => {
      const cell = this.plainCell(candidate, criterion);
      const order = compareLists(this.winnerCosts[0][column], costs[column]);
      if (order !== 0) cell.prefers = order < 0 ? 'W' : 'L';
      if (defeat && this.isFatal(defeat, costs, column)) {
        this.markFatal(cell, criterion, costs[column], defeat.by[column]);
      }
      return cell;
    });
    return defeat ? this.shadeAfter(cells, defeat.stratum) : cells;
  }

  /** Those under which a loser has a `!`. */
  fatalCriteria(candidate: Candidate): Criterion[] {
    const costs = this.costs(candidate);
    const defeat = this.defeat(costs);
    return this.headings.flatMap(({ criterion }, column) =>
      this.isFatal(defeat, costs, column) ? criterion : [],
    );
  }

  shadeAfter(cells: readonly Cell[], last: number): Cell[] {
    return cells.map((cell, column) => ({
      ...cell,
      shaded: (this.headings[column].stratum ?? Infinity) > last,
    }));
  }

  /** Without offsets, so that they count the violations as the cells show them. */
  private costs(candidate: Candidate): Cost[] {
    return this.headings.map(({ criterion }) => costOf(candidate, criterion, this.locations, []));
  }

  private plainCell(candidate: Candidate, { constraints, comparison }: Criterion): Cell {
    const violations = constraints
      .flatMap((index) => candidate.violations[index])
      .sort((a, b) => a.location - b.location);
    if (!isDirectional(comparison)) {
      return {
        count: exactSum(constraints.map((index) => candidate.counts[index])),
        violations,
        shaded: false,
      };
    }
    if (comparison.by === 'right-to-left') violations.reverse();
    const byLocation = { counts: countsByLocation(violations, this.locations) };
    return { count: violations.length, violations, shaded: false, byLocation };
  }

  private isFatal(defeat: Defeat | undefined, costs: Cost[], column: number): boolean {
    return (
      defeat?.stratum === this.headings[column].stratum && compareLists(defeat.by[column], costs[column]) < 0
    );
  }

  private defeat(costs: Cost[]): Defeat | undefined {
    const defeats = this.winnerCosts.flatMap((by) => {
      const orders = this.headings.map((_, column) => compareLists(by[column], costs[column]));
      const stratum = this.headings.find((_, column) => orders[column] !== 0)?.stratum ?? null;
      const within = orders.filter((_, column) => this.headings[column].stratum === stratum);
      if (stratum === null || !within.some((order) => order < 0)) return [];
      return [{ stratum, by, comebacks: within.filter((order) => order > 0).length }];
    });
    return defeats.sort((a, b) => b.stratum - a.stratum || a.comebacks - b.comebacks).at(0);
  }

  private markFatal(cell: Cell, { comparison }: Criterion, cost: Cost, winning: Cost): void {
    const place = cost.findIndex((count, index) => count !== winning[index]);
    cell.fatal = Math.max(0, sum(cost.slice(0, place)) + Math.floor(winning[place]) + 1);
    if (cell.byLocation)
      cell.byLocation.fatal = comparison.by === 'right-to-left' ? cost.length - 1 - place : place;
  }
}
