// The candidates of a serial step before any filter: the input, and all that one change makes of it. The marks of
// syllables and feet stand anywhere.
import { arcsFrom, explore, stateCount } from '../../automata/automaton';
import { trimLattice, type Lattice } from '../../automata/lattice';
import { NOT_FINAL, type Machine } from '../../automata/machine';
import { noGenLines } from '../../language/gen-lines';
import { NOTHING } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { Operations } from '../pairs/operations';
import { PairGen } from '../pairs/pair-gen';
import type { PairSpace } from '../pairs/pair-space';
import type { DerivationLines } from './reading';

/** Any other phase is from 0 up, and lies within the change. */
const [BEFORE, AFTER] = [-1, -2];
const [HALF_KEPT, HALF_CHANGED] = [0, 1];

/** All that some lines make of an input, with the automaton that lets just one change through. */
interface Source {
  lattice: Lattice;
  next(phase: number, pair: number, target: number): number[];
}

type State = [source: number, state: number, phase: number];

export function isPlaced(space: PairSpace, pair: number): boolean {
  return space.prosody?.marks.includes(space.output(pair)) ?? false;
}

export function isChange(space: PairSpace, pair: number): boolean {
  return !isPlaced(space, pair) && (space.input(pair) !== space.output(pair) || !space.isFaithful(pair));
}

export class OneChange {
  private readonly operating: PairGen;
  private readonly rewriting?: { operations: Operations; map: Machine };

  constructor(
    private readonly space: PairSpace,
    { gen, steps }: DerivationLines,
    private readonly budget: Budget,
  ) {
    this.operating = new PairGen(space, { ...gen, shapes: [] }, budget);
    if (steps.length === 0) return;
    const { map, pairsReading } = new PairGen(space, { ...noGenLines(), maps: steps }, budget);
    const orKept = pairsReading.map((pairs, symbol) =>
      symbol === NOTHING ? pairs : [...new Set([space.pair(symbol, symbol), ...pairs])],
    );
    this.rewriting = map && { map, operations: new Operations(space, orKept, noGenLines(), budget) };
  }

  lattice(input: Lattice): Lattice {
    const { rewriting } = this;
    const sources = [this.byOperation(input)];
    if (rewriting) sources.push(this.byRewriting(rewriting.operations.lattice(input), rewriting.map));
    const { automaton, states } = explore<State>(
      {
        starts: sources.flatMap(({ lattice }, at) =>
          lattice.starts.map((state): State => [at, state, BEFORE]),
        ),
        key: (state) => state.join(),
        isFinal: ([at, state, phase]) =>
          sources[at].lattice.final[state] && (phase === AFTER || (at === 0 && phase === BEFORE)),
        arcs: ([at, state, phase], emit) => {
          const { lattice, next } = sources[at];
          for (const arc of arcsFrom(lattice, state)) {
            const [pair, target] = [lattice.label[arc], lattice.target[arc]];
            for (const after of isPlaced(this.space, pair) ? [phase] : next(phase, pair, target))
              emit(pair, [at, target, after]);
          }
        },
      },
      this.budget,
    );
    return trimLattice({
      ...automaton,
      layer: states.map(([at, state]) => sources[at].lattice.layer[state]),
    });
  }

  /** The states that the input lacks lie between the two pairs of a swap, a fusion or a split. */
  private byOperation(input: Lattice): Source {
    const { space } = this;
    const next = (phase: number, pair: number, target: number): number[] => {
      const isKept = space.input(pair) === space.output(pair);
      if (phase >= 0) {
        const isFused = space.written(pair) === NOTHING && space.output(pair) !== NOTHING;
        return isFused || (isKept && phase === HALF_KEPT) ? [AFTER] : [];
      }
      if (target >= stateCount(input)) return phase === BEFORE ? [isKept ? HALF_KEPT : HALF_CHANGED] : [];
      return isKept ? [phase] : phase === BEFORE ? [AFTER] : [];
    };
    return { lattice: this.operating.operations.lattice(input), next };
  }

  /** Within the stretch, the phase is the state of the machine. */
  private byRewriting(lattice: Lattice, { starts, classes, first, target, finalWeight }: Machine): Source {
    const read = (state: number, pair: number): number[] => {
      const slot = state * classes.count + classes.of(pair);
      return [...target.slice(first[slot], first[slot + 1])].flatMap((after) =>
        finalWeight[after] === NOT_FINAL ? [after] : [after, AFTER],
      );
    };
    const next = (phase: number, pair: number): number[] => {
      if (phase >= 0) return read(phase, pair);
      const outside = isChange(this.space, pair) ? [] : [phase];
      return phase === AFTER ? outside : [...outside, ...starts.flatMap(({ state }) => read(state, pair))];
    };
    return { lattice, next };
  }
}
