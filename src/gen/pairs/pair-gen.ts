// Gen for strings of pairs: the pairs that may occur, and the filters that the whole string must pass.
import { cheapest } from '../../automata/cheapest';
import { filter, isEmpty, type Lattice } from '../../automata/lattice';
import type { Machine } from '../../automata/machine';
import { labelsOfShapes, type GenLines } from '../../language/gen-lines';
import { either, NOTHING } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { range } from '../../util/collections';
import { Operations } from './operations';
import type { PairSpace } from './pair-space';
import { Projection } from './projection';
import { shapeFilter, structureFilters, type ShapeFilter } from './shape-filters';
import { filterMachine } from './whole-machines';

export class PairGen {
  /** For each input symbol, and for NOTHING, the pairs with no labels that read it. */
  readonly pairsReading: number[][];
  readonly operations: Operations;
  /** Those that its shapes test. */
  readonly labels: string[];
  readonly map?: Machine;
  /** Those of `syllables` and `feet` come first. */
  readonly shapes: ShapeFilter[];

  /** @param insertedMarks marks that Gen inserts besides those that its shapes name */
  constructor(
    readonly space: PairSpace,
    lines: GenLines,
    private readonly budget: Budget,
    insertedMarks: readonly number[] = [],
  ) {
    const placed = space.prosody?.marks ?? [];
    const outputs = range(space.width).map(() => new Set<number>());
    const shapes = [
      ...structureFilters(space, budget),
      ...lines.shapes.map((shape) => shapeFilter(space, shape, budget)),
    ];
    this.shapes = shapes;
    this.labels = labelsOfShapes(lines.shapes);
    if (lines.maps.length > 0) {
      const pattern = either(...lines.maps);
      this.map = filterMachine(
        new Projection(space, [pattern], { mapping: true, hidden: placed }, budget),
        pattern,
        budget,
      );
      for (const pair of pairsRead(this.map, space))
        if (!placed.includes(space.output(pair))) outputs[space.input(pair)].add(space.output(pair));
    } else {
      for (const symbol of space.inventory.symbols) outputs[symbol].add(symbol);
      for (const { from, to } of lines.operations) {
        budget.spend(from.size * to.size);
        for (const input of from) for (const output of to) outputs[input].add(output);
      }
      const named = [...space.inventory.marks].filter((mark) =>
        shapes.some(({ names }) => names(space.pair(NOTHING, mark))),
      );
      for (const mark of [...insertedMarks, ...named]) outputs[NOTHING].add(mark);
    }
    for (const mark of placed) {
      outputs[mark].clear();
      outputs[NOTHING].add(mark);
    }
    this.pairsReading = outputs.map((set, input) => [...set].map((output) => space.pair(input, output)));
    this.operations = new Operations(space, this.pairsReading, lines, budget);
  }

  /** The map, if there is one, and the shapes. */
  get filters(): Machine[] {
    return [...(this.map ? [this.map] : []), ...this.shapes.map(({ machine }) => machine)];
  }

  /** The candidates for an input, before any shape. A state's layer is its location. */
  unshaped(input: Lattice): Lattice {
    const lattice = this.operations.lattice(input);
    return this.map ? filter(lattice, this.map, this.budget) : lattice;
  }

  shaped(lattice: Lattice): Lattice {
    return this.shapes.reduce(
      (kept, { machine }) => cheapest(kept, machine, this.budget, true).lattice,
      lattice,
    );
  }

  lattice(input: Lattice): Lattice {
    return this.shaped(this.unshaped(input));
  }

  /** The first shape that, with those before it, leaves nothing of a lattice. */
  firstUnmetShape(lattice: Lattice): ShapeFilter | undefined {
    return this.shapes.find(({ machine }) => isEmpty((lattice = filter(lattice, machine, this.budget))));
  }
}

/** The pairs that some arc of a machine reads. */
function pairsRead({ first, classes }: Machine, space: PairSpace): number[] {
  const read = new Set<number>();
  for (let slot = 0; slot + 1 < first.length; slot++)
    if (first[slot] < first[slot + 1]) read.add(slot % classes.count);
  return range(space.pair(space.copied, NOTHING)).filter((pair) => pair > 0 && read.has(classes.of(pair)));
}
