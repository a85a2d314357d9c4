// Folding: the candidates of Albro 2000's figure 4 as a finite automaton.
//
// The grammar's tuples grow in step, so the half of a word up to the seam between RED and BASE can be read beside the
// half from the seam on. The copy then needs no arcs: it is the reduplicant's own track. Either half may rest while the
// other has an edge, which places the copy freely. The state at the seam is guessed when the second half starts, and
// checked when the first ends. The guess is part of a label, so the result is deterministic. The seam's own instant is
// in the half that holds BASE. Both halves lie on one path, so no winner is lost. The cost is at most the number of
// guesses times the product of the two halves' sizes.
import { arcsFrom, stateCount, type Automaton, type Description } from '../../../automata/automaton';
import { range, remember } from '../../../util/collections';
import { PairNumbering } from '../../../util/numbering';
import { CLOSES, copied, INSIDE, OPENS, OUTSIDE, stretchBefore, type TierSymbol, type Rows } from '../slices';
import { FIRST, tierSymbolIn, tierLabel, NONE, restBefore, SECOND, tierIn, type Alphabet } from './alphabet';
import { REJECT, type Scanner } from './scanner';

/** Where an instant stands with respect to RED and BASE. */
type Role = 'outside' | 'opening' | 'inside' | 'seam' | 'closing' | 'rest';

interface HeadArc {
  label: number;
  target: number;
  role: Role;
}

type Phase = typeof BEFORE | typeof BESIDE | typeof CLOSING | typeof AFTER;
const [BEFORE, BESIDE, CLOSING, AFTER] = [0, 1, 2, 3] as const;

export interface FoldState {
  first: number;
  second: number;
  seam: number;
  phase: Phase;
  /** Whether the second half has yet to give the tier that the first has just given. */
  lags: boolean;
  scanner: Scanner;
}

/** Takes an arc to the state with these parts. The phase and the seam stay as they are unless they are given. */
type Go = (
  label: number,
  first: number,
  second: number,
  phase?: Phase,
  seam?: number,
  lags?: boolean,
) => void;

/** Whether it is the second half that gives the next arc. */
const isSecondsTurn = ({ lags, phase }: FoldState): boolean => lags || phase === AFTER;

export class Fold {
  private readonly automaton: Automaton;
  private readonly headArcs = new Map<number, HeadArc[]>();
  private readonly pairLabels: number[] = [];
  private readonly pairNumbers = new PairNumbering();
  private readonly seams: number[];

  /** @param unfolded trimmed, deterministic and not empty */
  constructor(
    unfolded: Automaton,
    private readonly isPrefix: boolean,
    private readonly rows: Rows,
    private readonly alphabet: Alphabet,
  ) {
    const { starts, final, first, label, target } = unfolded;
    this.automaton = { starts, final: [...final], first: [...first], label: [...label], target: [...target] };
    const seams = range(stateCount(unfolded)).flatMap((state) =>
      this.atHead(state) ? this.heads(state).flatMap((arc) => this.seamsOf(state, arc)) : [],
    );
    this.seams = [...new Set(seams)];
  }

  /** The folded candidates that a scanner of folded scores accepts. */
  description(scanner: Scanner): Description<FoldState> {
    const [halves, places, states] = range(3).map(() => new PairNumbering());
    const start = { first: this.automaton.starts[0], second: NONE, seam: NONE };
    return {
      starts: [{ ...start, phase: BEFORE, lags: false, scanner }],
      key: ({ first, second, seam, phase, lags, scanner }) =>
        states.of(places.of(halves.of(first, second), seam * 8 + phase * 2 + +lags), scanner.id),
      isFinal: ({ phase, second, scanner }) =>
        phase === AFTER && this.automaton.final[second] && scanner.finalWeight !== REJECT,
      arcs: (state, emit) => this.arcs(state, emit),
    };
  }

  private arcs(state: FoldState, emit: (label: number, next: FoldState) => void): void {
    const go: Go = (label, first, second, phase = state.phase, seam = state.seam, lags = false) => {
      const scanner = state.scanner.step(label)?.to;
      if (!scanner) return;
      if (phase !== CLOSING || lags || !this.atHead(second))
        emit(label, { first, second, seam, phase, lags, scanner });
      else if (first === seam) emit(label, { first: NONE, second, seam: NONE, phase: AFTER, lags, scanner });
    };
    const mover = isSecondsTurn(state) ? state.second : state.first;
    if (this.atHead(mover)) for (const head of this.heads(mover)) this.openFrame(state, head, go);
    else this.giveTier(state, mover, go);
  }

  /** Side by side, the first half gives each tier and the second then gives the same one. */
  private giveTier(state: FoldState, mover: number, go: Go): void {
    const { first, label, target } = this.automaton;
    const { phase } = state;
    for (let arc = first[mover]; arc < first[mover + 1]; arc++) {
      if (isSecondsTurn(state))
        go(tierLabel(tierIn(label[arc]), SECOND, tierSymbolIn(label[arc])), state.first, target[arc]);
      else go(label[arc], target[arc], state.second, phase, state.seam, phase !== BEFORE);
    }
  }

  /** Outside RED and BASE a head stands alone. Within them it is paired with each head of the second half that fits. */
  private openFrame(state: FoldState, one: HeadArc, go: Go): void {
    const { first, second } = state;
    if (one.role === 'outside') {
      if (isSecondsTurn(state)) go(this.pair(NONE, one.label), first, one.target);
      else go(this.pair(one.label, NONE), one.target, second);
    } else if (one.role === 'opening') {
      const partner: Role = this.isPrefix ? 'seam' : 'rest';
      for (const seam of this.seams) {
        for (const other of this.heads(seam).filter(({ role }) => role === partner))
          go(this.pair(one.label, other.label, seam), one.target, other.target, BESIDE, seam);
      }
    } else {
      for (const other of this.heads(second)) {
        const next = this.phaseAfter(one.role, other.role);
        if (next === undefined || (next === CLOSING && this.isPrefix && first !== state.seam)) continue;
        go(this.pair(one.label, other.label), one.target, other.target, next);
      }
    }
  }

  private phaseAfter(first: Role, second: Role): Phase | undefined {
    if (second === 'closing') return first === (this.isPrefix ? 'rest' : 'seam') ? CLOSING : undefined;
    if (first === 'inside') return second === 'inside' || second === 'rest' ? BESIDE : undefined;
    return first === 'rest' && second === 'inside' ? BESIDE : undefined;
  }

  private pair(first: number, second: number, seam = NONE): number {
    const number = this.pairNumbers.of(this.pairNumbers.of(first, second), -2 - seam);
    return (this.pairLabels[number] ??= this.newPair(first, second, seam));
  }

  /** The label for two heads, in which the one in BASE is given its RDEL. */
  private newPair(first: number, second: number, seam: number): number {
    const { rows, alphabet, isPrefix } = this;
    if (first === NONE || second === NONE) return alphabet.pairs.label({ first, second, seam });
    const [red, base] = (isPrefix ? [first, second] : [second, first]).map((one) => alphabet.heads.at(one));
    const symbols = base.symbols.with(rows.RDEL, copied(red.symbols[rows.DEL], base.symbols[rows.BASE]));
    const host = alphabet.heads.label({ ...base, symbols });
    return alphabet.pairs.label(isPrefix ? { first, second: host, seam } : { first: host, second, seam });
  }

  private atHead(state: number): boolean {
    const { first, label } = this.automaton;
    return first[state] === first[state + 1] || label[first[state]] >= this.alphabet.firstHead;
  }

  /** The states between the halves that an arc leads through. */
  private seamsOf(state: number, { role, target }: HeadArc): number[] {
    if (role !== 'seam') return [];
    if (this.isPrefix) return [state];
    const { first } = this.automaton;
    const reached = new Set([target]);
    for (const at of reached) {
      if (!this.atHead(at))
        for (const next of this.automaton.target.slice(first[at], first[at + 1])) reached.add(next);
    }
    return [...reached].filter((at) => this.atHead(at));
  }

  /** The heads that leave a state, and within RED or BASE a rest. */
  private heads(state: number): HeadArc[] {
    return remember(this.headArcs, state, () => {
      const { label, target } = this.automaton;
      const arcs = arcsFrom(this.automaton, state).map((arc): HeadArc => ({
        label: label[arc],
        target: target[arc],
        role: this.roleOf(label[arc]),
      }));
      const isWithin = arcs.some(({ role }) => role !== 'outside' && role !== 'opening');
      return isWithin ? [...arcs, this.rest(state, arcs[0])] : arcs;
    });
  }

  private roleOf(label: number): Role {
    const { symbols } = this.alphabet.heads.at(label);
    const [red, base] = [symbols[this.rows.RED], symbols[this.rows.BASE]];
    if (red !== OUTSIDE && base !== OUTSIDE) return 'seam';
    const roles: Record<TierSymbol, Role> = { [OPENS]: 'opening', [INSIDE]: 'inside', [CLOSES]: 'closing' };
    return roles[red + base] ?? 'outside';
  }

  /** Adds a frame without edges that leads back to a state. Any frame that leaves the state shows what is on there. */
  private rest(state: number, leaving: HeadArc): HeadArc {
    const { automaton, alphabet } = this;
    const label = alphabet.heads.label(restBefore(alphabet.heads.at(leaving.label).symbols));
    const start = this.atHead(leaving.target) ? state : stateCount(automaton);
    for (let at = leaving.target; !this.atHead(at);) {
      const shown = automaton.label[automaton.first[at]];
      at = automaton.target[automaton.first[at]];
      const next = this.atHead(at) ? state : stateCount(automaton) + 1;
      automaton.final.push(false);
      automaton.label.push(tierLabel(tierIn(shown), FIRST, stretchBefore(tierSymbolIn(shown))));
      automaton.first.push(automaton.target.push(next));
    }
    return { label, target: start, role: 'rest' };
  }
}
