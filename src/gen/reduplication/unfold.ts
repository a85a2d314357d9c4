// From one path of a folded lattice to the candidate that it stands for.
import { isSyllableLabel } from '../../language/labels';
import { NOTHING } from '../../language/pattern';
import type { Candidate } from '../../theory/candidates';
import { blaming, type Budget } from '../../util/budget';
import type { Assessment } from '../pairs/assessor';
import { candidateOf, type PairConstraint } from '../pairs/assessors';
import type { Labels } from '../pairs/pair';
import type { PairSpace } from '../pairs/pair-space';
import { labellerOf } from '../pairs/syllables/labeller';
import type { Chain, CorrespondencePicture } from './correspondence';
import { RED } from './input';
import { BLANK, foldedPiece, isLate, pairSeen, type Domain, type Side } from './tracks';

export interface DomainConstraint extends PairConstraint {
  domain: Domain;
  /** What its machines read: its domain, or `all` if they work out syllable labels there. */
  reads: Domain;
}

/** A pair, with the layer that it enters. */
export interface Move {
  label: number;
  layer: number;
}

/** A pair as some constraint reads it, with the pieces that show it. */
interface Seen {
  pair: number;
  location: number;
  pieces: number[];
}

export class Unfolded {
  /** The moves that leave a piece in the word, in the word's order. */
  private readonly word: Move[];
  private readonly pieceOf: Map<Move, number>;

  /** @param red the location of RED */
  constructor(
    private readonly space: PairSpace,
    private readonly moves: readonly Move[],
    private readonly side: Side,
    private readonly red: number,
    private readonly budget: Budget,
  ) {
    const shown = moves.filter(({ label }) => pairSeen(space, 'word', label) !== BLANK);
    this.word = [false, true].flatMap((late) =>
      shown.filter(({ label }) => isLate(space.labels(label), side) === late),
    );
    this.pieceOf = new Map(this.word.map((move, index) => [move, index]));
  }

  candidate(constraints: readonly DomainConstraint[]): Candidate {
    const { space } = this;
    const pairs = this.pairs('word');
    const assessments = constraints.map((constraint) =>
      blaming(constraint.statement.name.text, () => this.assess(constraint)),
    );
    const steps = this.moves.map(({ label }) => foldedPiece(space, label));
    const detail: CorrespondencePicture = { kind: 'correspondence', chains: this.chains(), steps };
    return { ...candidateOf(space, pairs, assessments, this.budget), detail };
  }

  pairs(domain: Domain): number[] {
    return this.seen(domain).map(({ pair }) => pair);
  }

  private seen(domain: Domain, withSyllables = false): Seen[] {
    const { space, moves } = this;
    const labelled = withSyllables ? labellerOf(space, this.budget)?.labelled(this.pairs('word')) : undefined;
    const syllableOf = (move: Move): Labels => ({
      names: space.labels(labelled?.[this.pieceOf.get(move) ?? -1] ?? BLANK).names?.filter(isSyllableLabel),
    });
    const piece = (move: Move): number[] | number => this.pieceOf.get(move) ?? [];
    const all = (domain === 'BR' ? moves : this.word).map((move, index): Seen => {
      const pair = pairSeen(
        space,
        domain,
        labelled ? space.labelled(move.label, syllableOf(move)) : move.label,
      );
      if (domain !== 'BR')
        return {
          pair,
          location: space.labels(move.label).track === 'copy' ? this.red : move.layer,
          pieces: [index],
        };
      const linked = space.input(pair) === NOTHING ? [move] : [moves[index - 1], move];
      return { pair, location: move.layer, pieces: linked.flatMap(piece) };
    });
    return all.filter(({ pair }) => pair !== BLANK);
  }

  /** Blanks stand in for the locations that the domain lacks, so that its edges lie at the first and the last. */
  private assess({ assessor, comparison, domain, reads }: DomainConstraint): Assessment {
    const string: Seen[] = [];
    let reached = 0;
    const end: Seen = { pair: BLANK, location: this.moves.at(-1)?.layer ?? 0, pieces: [] };
    for (const seen of [...this.seen(domain, reads === 'all'), end]) {
      while (reached < seen.location) string.push({ pair: BLANK, location: ++reached, pieces: [] });
      string.push(seen);
    }
    const { count, violations } = assessor.assess(
      { pairs: string.map(({ pair }) => pair), locations: string.map(({ location }) => location) },
      comparison,
    );
    return {
      count,
      violations: violations.map(({ location, pieces }) => ({
        location,
        pieces: pieces.flatMap((at) => string[at].pieces),
      })),
    };
  }

  private chains(): Chain[] {
    const { space } = this;
    const { names, marks } = space.inventory;
    const chains: Chain[] = [];
    for (const move of this.moves) {
      const record = space.record(move.label);
      const { track } = record.labels;
      const [input, output] = [record.input, record.output].map((symbol) => names[symbol] || undefined);
      const isMark = marks.has(record.output || record.input);
      const piece = this.pieceOf.get(move);
      if (track === 'copy') {
        if (input === undefined) chains.push({ part: 'base', isMark });
        Object.assign(chains[chains.length - 1], { copy: output, copyPiece: piece });
      } else if (input ?? output) {
        chains.push({
          part: track === 'base' || track === 'seam' ? track : 'outer',
          input,
          output,
          isMark,
          piece,
        });
      } else if (track === (this.side === 'prefix' ? 'open' : 'close')) {
        chains.push({ part: 'red', input: RED, isMark: false });
      }
    }
    return chains;
  }
}
