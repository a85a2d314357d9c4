// Gen for reduplication (McCarthy and Prince 1995). The words are not a regular set, but their folded strings are, since a copy
// is read beside its original. Each candidate has just one such string, because what the reduplicant inserts is
// read straight after the base segment before it. A state's layer is its location in the input.
import { explore, relabel, stateCount } from '../../automata/automaton';
import { Classes } from '../../automata/classes';
import { isEmpty, trimLattice, type Lattice } from '../../automata/lattice';
import { buildMachine, eachArc, type Machine } from '../../automata/machine';
import { inTurn, wired } from '../../automata/regular';
import { NOTHING } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { lazily, remember } from '../../util/collections';
import { lineOf } from '../pairs/input-lattice';
import type { Track } from '../pairs/pair';
import type { PairGen } from '../pairs/pair-gen';
import type { ShapeFilter } from '../pairs/shape-filters';
import { Deferred, type DomainMachine } from './deferred';
import { foldedFilter, type Fold } from './folded-product';
import type { Morphemes } from './input';
import { BLANK } from './tracks';

const POINT: Lattice = { starts: [0], final: [true], first: [0, 0], label: [], target: [], layer: [0] };

/** Within the fold a state either owes the copy of a segment, and is the pair that would keep it, or is one of these. */
const MAY_INSERT = 0;
const MAY_NOT_INSERT = -1;

export class FoldedGen {
  private readonly copies = new Map<number, number[]>();
  private readonly copyMap = lazily(() => this.gen.map && this.leavingOut(this.gen.map));

  constructor(
    readonly gen: PairGen,
    private readonly hyphen: number,
    private readonly budget: Budget,
  ) {}

  candidates(morphemes: Morphemes): Deferred {
    const shapes = this.gen.shapes.map(({ machine }): DomainMachine => ({ machine, domain: 'word' }));
    return new Deferred(this.unshaped(morphemes), shapes, this.foldOf(morphemes));
  }

  unshaped(morphemes: Morphemes): Lattice {
    const [before, after] = [this.outer(morphemes.before, 'before'), this.outer(morphemes.after, 'after')];
    const both = this.withCopy(this.gen.unshaped(lineOf(morphemes.base)));
    const seam = this.on('seam', this.gen.space.pair(this.hyphen, this.hyphen));
    const [open, close] = [this.on('open', BLANK), this.on('close', BLANK)];
    const { join } = this;
    const whole = trimLattice(
      morphemes.side === 'prefix'
        ? join(join(join(before, open, 1, POINT), seam, 1, both), close, 0, after)
        : join(join(join(before, open, 0, both), seam, 1, POINT), close, 1, after),
    );
    const map = this.copyMap();
    return map ? foldedFilter(whole, map, 'BR', this.foldOf(morphemes)) : whole;
  }

  /** The first shape that, with those before it, leaves nothing of a lattice. */
  firstUnmetShape(lattice: Lattice, morphemes: Morphemes): ShapeFilter | undefined {
    const fold = this.foldOf(morphemes);
    return this.gen.shapes.find(({ machine }) =>
      isEmpty((lattice = foldedFilter(lattice, machine, 'word', fold))),
    );
  }

  private on(track: Track, pair: number): number {
    return this.gen.space.labelled(pair, { track });
  }

  /** One lattice, then a pair that reads `rise` input symbols, then another. */
  private readonly join = (left: Lattice, pair: number, rise: number, right: Lattice): Lattice => {
    const height = (left.layer[left.final.indexOf(true)] ?? 0) + rise;
    const layer = left.layer.concat(right.layer.map((own) => own + height));
    return { ...wired([left, right], inTurn([left, right]), pair, this.budget), layer };
  };

  private foldOf({ side }: Morphemes): Fold {
    return { space: this.gen.space, side, budget: this.budget };
  }

  /** A `map` that knows no hyphen is not asked to read the one that faces the fold. */
  private outer(kept: readonly number[], track: Track): Lattice {
    const { gen, hyphen, join } = this;
    const made = (input: readonly number[]): Lattice => {
      if (input.length === 0) return POINT;
      const lattice = gen.unshaped(lineOf(input));
      return { ...lattice, ...relabel(lattice, (pair) => this.on(track, pair)) };
    };
    const facing = kept.at(track === 'before' ? -1 : 0);
    if (facing !== gen.space.pair(hyphen, hyphen) || gen.pairsReading[hyphen].length > 0) return made(kept);
    const joint = this.on(track, gen.space.pair(hyphen, hyphen));
    return track === 'before'
      ? join(made(kept.slice(0, -1)), joint, 1, POINT)
      : join(POINT, joint, 1, made(kept.slice(1)));
  }

  /** The pairs `base:reduplicant` for a segment of the base, which have its labels; for `0:0`, the insertions. */
  private copiesOf(original: number): number[] {
    const { space, pairsReading } = this.gen;
    const { input, labels } = space.record(original);
    return remember(this.copies, original, () => {
      const pairs =
        input === NOTHING ? pairsReading[input] : [...pairsReading[input], space.pair(input, NOTHING)];
      return [...new Set(pairs)].map((pair) => space.labelled(pair, { ...labels, track: 'copy' }));
    });
  }

  private withCopy(base: Lattice): Lattice {
    const { space } = this.gen;
    const labelled = base.label.map((pair) => this.on('base', pair));
    const originals = base.label.map((pair) =>
      space.labelled(space.pair(space.output(pair), space.output(pair)), { names: space.labels(pair).names }),
    );
    const { automaton, states } = explore<[state: number, owed: number]>(
      {
        starts: base.starts.map((state) => [state, MAY_INSERT]),
        key: ([state, owed]) => (owed + 1) * stateCount(base) + state,
        isFinal: ([state, owed]) => base.final[state] && owed <= MAY_INSERT,
        arcs: ([state, owed], emit) => {
          const paid: [number, number] = [state, MAY_INSERT];
          if (owed >= MAY_INSERT) for (const pair of this.copiesOf(owed)) emit(pair, paid);
          if (owed > MAY_INSERT) return;
          for (let arc = base.first[state]; arc < base.first[state + 1]; arc++) {
            const output = space.output(base.label[arc]);
            const idle = this.gen.pairsReading[NOTHING].length > 0 ? MAY_NOT_INSERT : MAY_INSERT;
            const next = space.inventory.segments.has(output) ? originals[arc] : idle;
            emit(labelled[arc], [base.target[arc], next]);
          }
        },
      },
      this.budget,
    );
    return { ...automaton, layer: states.map(([state]) => base.layer[state]) };
  }

  /** The map as the reduplicant obeys it: any segment may also be left out before the map reads it. */
  private leavingOut(map: Machine): Machine {
    const { space } = this.gen;
    const classes = new Classes(
      2 * map.classes.count,
      (pair) =>
        2 * map.classes.of(pair) + Number(space.output(pair) === NOTHING && space.input(pair) !== NOTHING),
    );
    return buildMachine(
      classes,
      {
        starts: map.starts,
        arcs(state, labelClass, emit) {
          eachArc(
            map,
            state,
            labelClass >> 1,
            (next) => (next !== state || !(labelClass & 1)) && emit(next, 0),
          );
          if (labelClass & 1) emit(state, 0);
        },
        finalWeight: (state) => map.finalWeight[state],
      },
      this.budget,
    );
  }
}
