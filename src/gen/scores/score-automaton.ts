// A regular set of scores, winnowed by intersection and pruning (Albro 2000, section 2.2).
//
// The automaton is deterministic and trimmed, and has arcs only for the surface tiers that have been needed so far;
// the others are free. A constraint costs a product and a minimisation, so about m log m in the arcs. Each tier that is
// in but little constrained multiplies the arcs.
import {
  explore,
  shortestString,
  stateCount,
  trim,
  type Automaton,
  type Description,
} from '../../automata/automaton';
import { bestPaths } from '../../automata/best-paths';
import { isFree } from '../../automata/lattice';
import { minimize } from '../../automata/minimize';
import { LimitError, type Budget } from '../../util/budget';
import { lazily } from '../../util/collections';
import { adviceOn } from './advice';
import { NONE, tierSymbolIn } from './machines/alphabet';
import { Fold } from './machines/fold';
import { sideBySide } from './machines/folded-scanners';
import type { Machinery } from './machines/machinery';
import { product } from './machines/product';
import { ACCEPT_ALL, costing, sumOf, type Scan, type Scanner } from './machines/scanner';
import { spineOf } from './machines/spine';
import { widen } from './machines/widen';
import { FIRST_HALF, UNSPELT, type Material } from './model';
import { has, isEdge, isOnAfter, maskOf } from './slices';

/** In choosing a score to show, an instant and a deleted stretch cost as much as so many edges. */
const [INSTANT_COST, DELETION_COST] = [8, 24];

export class ScoreAutomaton {
  private readonly fold = lazily(() => {
    const { rows, alphabet, budget } = this.machinery;
    budget.spend(this.automaton.label.length);
    return new Fold(this.automaton, this.material.red === FIRST_HALF, rows, alphabet);
  });

  private constructor(
    readonly machinery: Machinery,
    readonly material: Material,
    readonly automaton: Automaton,
    /** The mask of the tiers that are in. */
    readonly tiers: number,
    readonly isFolded: boolean,
  ) {}

  /** Gen, with the copy left out. */
  static of(machinery: Machinery, material: Material): ScoreAutomaton {
    const { system, alphabet, budget } = machinery;
    let scores = new ScoreAutomaton(
      machinery,
      material,
      spineOf(system, material, alphabet, budget),
      0,
      false,
    );
    for (const group of system.exclusive) {
      for (let size = Math.min(2, group.length); size <= group.length; size++)
        scores = scores.filter(machinery.exclusive(group.slice(0, size), size === group.length));
    }
    return scores;
  }

  isEmpty(): boolean {
    return !this.automaton.final.includes(true);
  }

  withTiers(tiers: readonly number[]): ScoreAutomaton {
    return tiers.reduce<ScoreAutomaton>((scores, tier) => scores.withTier(tier), this);
  }

  /** Those that a scan accepts. */
  filter(scan: Scan): ScoreAutomaton {
    const wide = this.withTiers(scan.tiers);
    return wide.minimal(product(wide.automaton, [wide.scannerFor(scan)], this.machinery.budget));
  }

  /** Those that cost least on the sum of some scans; this very set if none costs anything. */
  cheapest(scans: readonly Scan[]): { scores: ScoreAutomaton; cost: number } {
    const { budget } = this.machinery;
    const wide = this.withTiers(scans.flatMap(({ tiers }) => tiers));
    const scanner = sumOf(scans.map((scan) => wide.scannerFor(scan)));
    const weighted = product(wide.automaton, [scanner], budget);
    if (isFree(weighted)) return { scores: this, cost: 0 };
    const best = bestPaths(weighted, budget);
    return { scores: wide.minimal(best.automaton), cost: best.cost[0] };
  }

  /** Those that cost more than `bound` on the sum of some scans. */
  dearer(scans: readonly Scan[], bound: number): ScoreAutomaton {
    const wide = this.withTiers(scans.flatMap(({ tiers }) => tiers));
    const scanner = costing('more', bound, sumOf(scans.map((scan) => wide.scannerFor(scan))));
    return wide.minimal(product(wide.automaton, [scanner], this.machinery.budget));
  }

  /** Each feature that is still free is held to the output as it comes in, so that they are never all free at once. */
  withOutput(symbols: readonly string[]): ScoreAutomaton {
    const { machinery } = this;
    const free = machinery.order.filter((tier) => has(machinery.features & ~this.tiers, tier));
    const passes = [machinery.features & this.tiers, ...free.map((tier) => maskOf([tier]))];
    if (free.length > 0 && symbols.includes(UNSPELT)) passes.push(machinery.features);
    return passes.reduce<ScoreAutomaton>(
      (scores, watched) =>
        scores.isEmpty() ? scores : scores.filter(machinery.writer(watched).filter(symbols)),
      this,
    );
  }

  /** Every placement of the copy that a scanner of folded scores accepts. */
  folded(scanner: Scanner): ScoreAutomaton {
    const { automaton } = explore(this.fold().description(scanner), this.machinery.budget);
    const least = minimize(automaton, this.machinery.budget);
    return new ScoreAutomaton(this.machinery, this.material, least, this.tiers, true);
  }

  /** Whether `folded` would leave anything. It stops at the first candidate that it finds. */
  canFold(scanner: Scanner): boolean {
    return !this.isEmpty() && acceptsAnything(this.fold().description(scanner), this.machinery.budget);
  }

  /** The states in which a scan can end the first half of these folded scores. */
  seams(scan: Scan): Scanner[] {
    const { rows, alphabet, budget } = this.machinery;
    const free = { weight: () => 0, finalWeight: () => 0 };
    const scanned = product(
      this.automaton,
      [sideBySide(scan.start, ACCEPT_ALL, free, rows, alphabet)],
      budget,
    );
    return [
      ...new Set(scanned.scanner.filter((_, state) => scanned.final[state]).map(({ state }) => state.first)),
    ];
  }

  /** The labels of a score with few deletions, instants and edges. */
  plainest(): number[] {
    const { rows, alphabet, budget } = this.machinery;
    const all = product(this.automaton, [ACCEPT_ALL], budget);
    const costOf = (head: number): number =>
      head !== NONE && isOnAfter(alphabet.heads.at(head).symbols[rows.DEL]) ? DELETION_COST : 0;
    const weight = all.label.map((label) => {
      if (label < alphabet.firstHead) return +isEdge(tierSymbolIn(label));
      const { first, second } = alphabet.halves(label, this.isFolded);
      return INSTANT_COST + costOf(first) + costOf(second);
    });
    return shortestString(bestPaths({ ...all, weight }, budget).automaton) ?? [];
  }

  holding(automaton: Automaton, tiers = this.tiers): ScoreAutomaton {
    return new ScoreAutomaton(this.machinery, this.material, automaton, tiers, this.isFolded);
  }

  /** Runs work on this set, and says what to change if it is too big. */
  advising<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitError) error.advice ??= adviceOn(this.machinery.system, this.material);
      throw error;
    }
  }

  private withTier(tier: number): ScoreAutomaton {
    if (has(this.tiers, tier)) return this;
    const { machinery } = this;
    const wide = widen(this.automaton, tier, this.isFolded, machinery);
    const { automaton } = trim(
      product(wide, [this.scannerFor(machinery.wellFormed(tier))], machinery.budget),
    );
    return this.holding(automaton, this.tiers | maskOf([tier]));
  }

  scannerFor(scan: Scan): Scanner {
    return this.isFolded ? this.machinery.folded(scan, () => this.seams(scan)) : scan.start;
  }

  minimal(automaton: Automaton): ScoreAutomaton {
    return this.holding(stateCount(automaton) === 0 ? automaton : minimize(automaton, this.machinery.budget));
  }
}

function acceptsAnything<State>(description: Description<State>, budget: Budget): boolean {
  const seen = new Set<string | number>();
  const pending = [...description.starts];
  for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
    if (description.isFinal(state)) return true;
    description.arcs(state, (_, next) => {
      budget.spend();
      const key = description.key(next);
      if (!seen.has(key)) pending.push(next);
      seen.add(key);
    });
    budget.checkSize(seen.size, 0);
  }
  return false;
}
