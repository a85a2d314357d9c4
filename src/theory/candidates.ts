// The one interface between Optimality Theory and the kinds of Gen.
import type { Lattice, WeightedLattice } from '../automata/lattice';
import type { Reader } from '../automata/product';
import type { Comparison } from '../language/analysis';
import type { Openness } from '../language/hidden';

export interface Constraint {
  name: string;
  description: string;
  comparison: Comparison;
}

/** What Eval winnows by: a constraint, or several pooled, and how candidates are compared on it. */
export interface Criterion {
  /** Equal for criteria that winnow alike. */
  key: string;
  name: string;
  /** Indices in order of declaration. */
  constraints: readonly number[];
  comparison: Comparison;
}

/**
 * How a candidate does on a criterion. Costs compare lexicographically, less is better, and no entry is
 * negative. A directional cost has an entry for each location, in the order of comparison.
 */
export type Cost = readonly number[];

export interface Form {
  text: string;
  symbols: readonly string[];
  /** What it is put in order by, where its text leaves out some symbols. */
  fullText?: string;
  /** Set on a written form with hidden structure, which stands for every output that it fits. */
  open?: Openness;
  /** Its row in a listed tableau. Forms with a place are ordered by it. */
  place?: number;
  /** How often it is attested, where the text says so. Above 0, but for a form that is tried since it has 0. */
  frequency?: number;
}

/** A symbol of a candidate as the tableau prints it. */
export interface Piece {
  text: string;
  change: 'kept' | 'inserted' | 'deleted' | 'changed' | 'copied' | 'mark';
  /** What a changed symbol was. */
  from?: string;
  /** Set on a mark that the input has, as against one that Gen adds. */
  underlying?: true;
  gloss?: string;
  /** Where the input has several morphemes, the one that it comes from. */
  morpheme?: MorphemeOfPiece;
  /** Set on both of two swapped segments, and on the second pair of a fusion, which is not spelled again, or a split. */
  operation?: 'overtaking' | 'overtaken' | 'fused' | 'split';
  /** Set on a dot that the output leaves out. */
  unprinted?: true;
  /** Set on the marks that `syllables` and `feet` place. */
  prosodic?: true;
  /** Set on the segments of the output, where Gen makes syllables. */
  syllable?: PlaceInSyllable;
}

/** Each is absent where the analysis makes nothing of it. */
export interface PlaceInSyllable {
  part?: 'Onset' | 'Nucleus' | 'Coda';
  weight?: 'Heavy' | 'Light';
}

export interface MorphemeOfPiece {
  /** Among the parts of the input as it is written, from 0. */
  place: number;
  /** If it was written by its name. */
  name?: string;
  role: 'Root' | 'Prefix' | 'Suffix';
}

/** One violation, with the indices of the pieces that earn it. */
export interface Violation {
  location: number;
  pieces: number[];
}

/** Plain data that only one kind of Gen makes, and only the views of that kind read. */
export interface Picture {
  kind: string;
}

export interface Candidate {
  output: string;
  pieces: Piece[];
  /** The plain count for each constraint, in order of declaration. */
  counts: number[];
  /** Where a listed tableau has negative marks: what each count gains in a cost, so that no cost is negative. */
  offsets?: readonly number[];
  /** For each constraint, its violations from left to right; none where they have no place. */
  violations: Violation[][];
  /** The bracketed tree, where a candidate is one. */
  tree?: string;
  detail?: Picture;
}

/** One of the trees that share an output. */
export interface TiedTree {
  tree: string;
  /** The places in the output, from 0, that no input segment fills. Two trees may differ in nothing else. */
  unfilled: number[];
}

export interface Winnowed {
  survivors: CandidateSet;
  cost: Cost;
}

/** One constraint, compared by its count or with a cap, and its weight as a whole number. */
export interface Term {
  criterion: Criterion;
  weight: bigint;
}

export interface Weighed {
  survivors: CandidateSet;
  sum: bigint;
}

/** A set as a lattice that several constraints can read at once, which is how it is weighed. */
export interface Scale {
  /** It accepts every candidate. */
  lattice: Lattice;
  /** Set if the lattice serves only the criteria that it was asked for, and is larger for each. */
  grows?: true;
  /** What charges for one constraint, without its cap, in a part of the lattice. */
  reader(criterion: Criterion, reach: number, part: Lattice): Reader<unknown, number>;
  /** Whether the reader has nothing to remember. */
  isLocal?(criterion: Criterion): boolean;
  /** Whether the reader is right only about what it charges less than `reach` at each place, as for `align`. */
  isBoundless?(criterion: Criterion): boolean;
  /** The candidates that a trimmed part of the lattice accepts. */
  holding(part: Lattice): CandidateSet;
  /** The lightest candidates, where they are not simply the lightest paths. */
  search?(part: WeightedLattice<bigint>, terms: readonly Term[]): Weighed | undefined;
}

/** Candidates, even infinitely many, held in finite space. It never changes. */
export interface CandidateSet {
  isEmpty(): boolean;
  /** Whether it is seen at once to hold just one candidate, which no winnowing could change. */
  isOne?(): boolean;
  /**
   * The candidates that do best on this criterion, by its direction or else its plain count, ties included. The set
   * must not be empty. Once it knows that the count is `enough` or more, it may give any such count and any survivors.
   */
  winnow(criterion: Criterion, enough?: number): Winnowed;
  /** How slow it is to winnow by this criterion, as against others. Offered where their order does little harm. */
  effortOf?(criterion: Criterion): number;
  /** Those with this output, or with any that it fits; may be empty. */
  withOutput(form: Form): CandidateSet;
  /** Where there are no rows: those that `withOutput` gives for none of these. */
  withoutOutputs?(forms: readonly Form[]): CandidateSet;
  /**
   * Those not among `survivors`, which the criterion left of this set with that cost. It only serves to find rivals,
   * so a set may give just the best of them, and one that cannot tell gives itself.
   */
  without(survivors: CandidateSet, criterion: Criterion, cost: Cost): CandidateSet;
  /** Distinct outputs, in the order of `compareForms`. */
  outputs(): Iterable<Form>;
  /** Where the candidates are given one by one, and so need no search: a form that picks out each. */
  rows?(): Form[];
  /** Where there are rows: just these, in their order. */
  among?(rows: readonly Form[]): CandidateSet;
  /** Every set that has no rows has this. */
  scale?(criteria: readonly Criterion[]): Scale;
  /** Whether there is no end to the outputs. */
  isInfinite(): boolean;
  /** The number of distinct outputs. */
  size(): bigint | 'infinite';
  /** Whether another set for the same input has just these outputs; undefined if that cannot be told at once. */
  sameOutputs?(other: CandidateSet): boolean | undefined;
  /** Any one candidate, the same each time. The set must not be empty. */
  sample(): Candidate;
  /** Where candidates are trees: up to `limit` distinct ones. With a limit of 1, it is that of `sample`. */
  trees?(limit: number): TiedTree[];
  /** The set for the Winnowing view, showing what was cut if the set that it came from is given. */
  picture(before?: CandidateSet): Picture;
}

/** One input, and all that Eval needs to know about it. */
export interface Problem {
  /** The bare form: no slashes, no quotes. */
  input: string;
  /** As it heads a tableau, such as `/apka/`. */
  heading: string;
  /** A label for each location of a directional constraint, from 0. */
  locations: string[];
  /** Set if the input is no more than a string of symbols, as `Gen.problemOf` takes it. */
  form?: Form;
  /** The views that fit it, beyond those of its kind of Gen. */
  views?: string[];
  attested: Form[];
  /** The outputs of its `try` lines that need a row of their own. */
  tries: Form[];
  candidates(): CandidateSet;
  /** The candidates that change nothing, where that has a meaning. */
  faithful?(): CandidateSet;
  /** A sentence on why Gen cannot make this output, or with no output, why it makes nothing. */
  whyNot(output?: Form): string;
}
