// All that the inputs of one analysis share: the alphabet, and the scanners with what they have worked out so far.
import type { Budget } from '../../../util/budget';
import { remember } from '../../../util/collections';
import type { Implication, System } from '../model';
import { has, maskOf, type Rows } from '../slices';
import { Alphabet } from './alphabet';
import { foldScanner } from './folded-scanners';
import { exclusive, faithful, wellFormed } from './gen-readers';
import { ImplicationReader } from './implication-reader';
import { scanOf, type Reader, type Scan, type Scanner } from './scanner';
import { Writer } from './writer';

export class Machinery {
  readonly rows: Rows;
  readonly alphabet: Alphabet;
  /** The tiers in the order of their arcs. Those that Gen holds tightest come first, and so narrow the rest. */
  readonly order: number[];
  /** The mask of the tiers that follow a head in some `spell` line. */
  readonly features: number;
  private readonly scans = new Map<string, Scan>();
  private readonly writers = new Map<number, Writer>();
  private readonly foldedScans = new WeakMap<Scan, Scanner>();

  constructor(
    readonly system: System,
    readonly implications: readonly Implication[],
    readonly budget: Budget,
  ) {
    this.rows = system.rows;
    this.alphabet = new Alphabet(this.rows.tiers.length);
    const tight = system.whole | maskOf(system.exclusive.flat());
    this.order = [...this.rows.tiers.keys()].sort((a, b) => +has(tight, b) - +has(tight, a));
    this.features = system.segments.reduce((mask, { features }) => mask | features, 0);
  }

  constraint(index: number): Scan {
    return this.scan(`constraint ${index}`, () => new ImplicationReader(this.implications[index], this.rows));
  }

  namesCopy(index: number): boolean {
    const { left, right } = this.implications[index];
    return [...left, ...right].some(({ row }) => this.rows.isCopied(row));
  }

  wellFormed(tier: number): Scan {
    return this.scan(`tier ${tier}`, () => wellFormed(this.system, tier));
  }

  exclusive(tiers: readonly number[], isWholeGroup: boolean): Scan {
    return this.scan(`exclusive ${tiers} ${isWholeGroup}`, () => exclusive(this.rows, tiers, isWholeGroup));
  }

  faithful(tier: number): Scan {
    return this.scan(`faithful ${tier}`, () => faithful(this.rows, tier));
  }

  writer(watched = this.features): Writer {
    return remember(this.writers, watched, () => new Writer(this.system, this.alphabet, watched));
  }

  /** A scan for folded scores. `seams` is asked for the states at the seam if the scan cannot list its own. */
  folded(scan: Scan, seams: () => Scanner[] = () => []): Scanner {
    const fold = (): Scanner => foldScanner(scan.start, scan.states?.() ?? seams(), this.rows, this.alphabet);
    return scan.states ? remember(this.foldedScans, scan, fold) : fold();
  }

  private scan<State>(key: string, reader: () => Reader<State>): Scan {
    return remember(this.scans, key, () => scanOf(reader(), this.rows, this.alphabet));
  }
}
