// From the lattice of an input to that of all that Gen's operations make of it, before any filter. A swap, a fusion and
// a split each make two pairs, with a state between them, and each pair still joins true correspondents.
import { arcsFrom, stateCount } from '../../automata/automaton';
import type { Lattice } from '../../automata/lattice';
import type { GenLines } from '../../language/gen-lines';
import { OPENS, SLOTS } from '../../language/labels';
import { NOTHING } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { remember } from '../../util/collections';
import type { Labels } from './pair';
import type { PairSpace } from './pair-space';

/** Some pairs that all lead to one state. */
type Bundle = [pairs: readonly number[], target: number];

/** The state within an operation. */
interface Halfway {
  layer: number;
  second: Bundle;
  between: readonly number[];
}

export class Operations {
  private readonly insertedMarks: number[];
  private readonly made = new Map<number, number[]>();

  /** @param pairsReading for each input symbol, and for NOTHING, the pairs with no labels that read it */
  constructor(
    private readonly space: PairSpace,
    private readonly pairsReading: readonly number[][],
    private readonly lines: Pick<GenLines, 'swaps' | 'fusions' | 'splits'>,
    private readonly budget: Budget,
  ) {
    this.insertedMarks = pairsReading[NOTHING].filter((pair) =>
      space.inventory.marks.has(space.output(pair)),
    );
  }

  /** Whether some operation makes two pairs. */
  get haveHalves(): boolean {
    const { swaps, fusions, splits } = this.lines;
    return swaps.length + fusions.length + splits.size > 0;
  }

  /** @param input labelled by the pairs that would keep each symbol */
  lattice(input: Lattice): Lattice {
    const { space, budget } = this;
    const lattice: Lattice = {
      starts: input.starts,
      final: [...input.final],
      first: [0],
      label: [],
      target: [],
      layer: [...input.layer],
    };
    const halves: Halfway[] = [];
    const enter = (half: Halfway): number => stateCount(input) + halves.push(half) - 1;
    const add = ([pairs, target]: Bundle): void => {
      budget.spend(pairs.length);
      for (const pair of pairs) {
        lattice.label.push(pair);
        lattice.target.push(target);
      }
    };
    const close = (): void => {
      lattice.first.push(lattice.label.length);
      budget.checkSize(lattice.first.length, lattice.label.length);
    };
    // A pair that is no part of the word stands last of all.
    const pastTheEnd = new Set(input.target.filter((_, arc) => space.input(input.label[arc]) === NOTHING));
    for (let state = 0; state < stateCount(input); state++) {
      for (let arc = input.first[state]; arc < input.first[state + 1]; arc++) {
        add([this.fates(input.label[arc]), input.target[arc]]);
        if (this.haveHalves) for (const [pairs, half] of this.openings(input, arc)) add([pairs, enter(half)]);
      }
      if (!pastTheEnd.has(state)) add([this.pairsReading[NOTHING], state]);
      close();
    }
    halves.forEach(({ layer, second, between }, index) => {
      add(second);
      add([between, stateCount(input) + index]);
      lattice.final.push(false);
      lattice.layer.push(layer);
      close();
    });
    return lattice;
  }

  /** A pair of each kind that these symbols of an input can give, in any order. What a swap reads is left out. */
  pairsFrom(kept: readonly number[]): number[] {
    const { space, lines } = this;
    const symbols = [...new Set(kept.map((pair) => space.input(pair)))];
    const pairs = kept.flatMap((pair) => {
      const symbol = space.input(pair);
      const fused = new Set(symbols.flatMap((other) => this.fusions(other, symbol)));
      const fusing = new Set(symbols.flatMap((other) => this.fusions(symbol, other)));
      const swaps = lines.swaps.some(({ from, to }) => from.has(symbol) || to.has(symbol));
      this.budget.spend(symbols.length * (1 + lines.fusions.length));
      return [
        ...this.fates(pair),
        ...(swaps ? this.survivals(pair, { names: ['Swapped'] }) : []),
        ...(lines.splits.has(symbol) ? this.survivals(pair, { names: ['Split'] }) : []),
        ...[...fusing].map((output) => this.becoming(pair, output)),
        ...[...fused].map((output) => this.becoming(pair, output, { names: ['Fused'] })),
      ];
    });
    return [...new Set([...this.pairsReading[NOTHING], ...pairs])];
  }

  /** The first pairs of each operation that starts with an arc's symbol, and the state that they lead to. */
  private *openings(input: Lattice, arc: number): Generator<[number[], Halfway]> {
    const { space, lines } = this;
    const [first, middle] = [input.label[arc], input.target[arc]];
    const a = space.input(first);
    const halfway = (second: number[], target: number, between: readonly number[]): Halfway => ({
      layer: input.layer[middle],
      second: [second, target],
      between,
    });
    if (lines.splits.has(a))
      yield [
        this.survivals(first),
        halfway(this.survivals(this.again(first), { names: ['Split'] }), middle, this.insertedMarks),
      ];
    for (const next of arcsFrom(input, middle)) {
      const [second, end] = [input.label[next], input.target[next]];
      const b = space.input(second);
      if (lines.swaps.some(({ from, to }) => (from.has(a) && to.has(b)) || (from.has(b) && to.has(a)))) {
        const [early, late] = this.reversed(first, second);
        yield [
          this.survivals(early, { reads: a }),
          halfway(this.survivals(late, { names: ['Swapped'], reads: b }), end, this.pairsReading[NOTHING]),
        ];
      }
      for (const output of this.fusions(a, b))
        yield [
          [this.becoming(first, output)],
          halfway([this.becoming(second, output, { names: ['Fused'] })], end, []),
        ];
    }
  }

  /** The pairs for a symbol of the input on its own. */
  private fates(kept: number): readonly number[] {
    const { space } = this;
    const symbol = space.input(kept);
    if (symbol === NOTHING) return [kept];
    if (kept === space.pair(symbol, symbol)) return this.pairsReading[symbol];
    return remember(this.made, kept, () =>
      this.pairsReading[symbol].map((pair) => this.becoming(kept, space.output(pair))),
    );
  }

  /** Those that keep or change it. */
  private survivals(kept: number, added: Labels = {}): number[] {
    const { space } = this;
    return this.fates(kept).flatMap((pair) =>
      space.inventory.segments.has(space.output(pair)) ? space.labelled(pair, added) : [],
    );
  }

  private becoming(kept: number, output: number, added: Labels = {}): number {
    const { input, labels } = this.space.record(kept);
    return this.space.labelled(this.space.labelled(this.space.pair(input, output), labels), added);
  }

  /** The second pair of a split neither opens its morpheme nor is charged for it again. */
  private again(kept: number): number {
    const { input, labels } = this.space.record(kept);
    const names = labels.names?.filter((name) => name !== OPENS);
    return this.space.labelled(this.space.pair(input, input), { ...labels, names, passedOver: undefined });
  }

  /** Two neighbours in their new order. If the first opened the morpheme of both, the other now does. */
  private reversed(first: number, second: number): [number, number] {
    const { space } = this;
    const opens = (pair: number): boolean => space.labels(pair).names?.includes(OPENS) ?? false;
    const slotOf = (pair: number): string | undefined =>
      space.labels(pair).names?.find((name) => SLOTS.includes(name));
    if (!opens(first) || opens(second) || slotOf(first) !== slotOf(second)) return [second, first];
    return [
      space.labelled(second, { names: [OPENS] }),
      space.labelled(this.again(first), { passedOver: space.labels(first).passedOver }),
    ];
  }

  /** Either of two neighbours, and any segment each of whose values is that of one of them. */
  private fusions(a: number, b: number): number[] {
    if (!this.lines.fusions.some(({ from, to }) => from.has(a) && to.has(b))) return [];
    const { features, names, segments } = this.space.inventory;
    return remember(this.made, -1 - this.space.pair(a, b), () => {
      this.budget.spend(segments.size * features.names.length);
      const isOfOne = (segment: number, feature: string): boolean =>
        [a, b].some((one) => features.value(names[one], feature) === features.value(names[segment], feature));
      return [...segments].filter((segment) => features.names.every((feature) => isOfOne(segment, feature)));
    });
  }
}
