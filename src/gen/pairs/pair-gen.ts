// Gen for strings of pairs: the pairs that may occur, and the filters that the whole string must pass.
import { jointClasses, type Classes } from '../../automata/classes';
import { filter, flat, isEmpty, trimLattice, type Lattice } from '../../automata/lattice';
import type { Machine } from '../../automata/machine';
import { anyString } from '../../automata/regular';
import type { GenLines } from '../../language/gen-lines';
import { NOTHING, type Pattern } from '../../language/pattern';
import type { Budget } from '../../util/budget';
import { range } from '../../util/collections';
import type { PairSpace } from './pair-space';
import { Projection } from './projection';
import { filterMachine } from './whole-machines';

export interface Filter {
  machine: Machine;
  /** The line that it comes from. */
  text: string;
}

export class PairGen {
  /** For each input symbol, and for NOTHING, the pairs that read it. */
  readonly pairsReading: number[][];
  readonly map?: Machine;
  readonly shapes: Filter[];

  /** @param insertedMarks marks that Gen inserts besides those that its shapes name */
  constructor(
    readonly space: PairSpace,
    lines: GenLines,
    private readonly budget: Budget,
    insertedMarks: Iterable<number> = [],
  ) {
    const outputs = range(space.width).map(() => new Set<number>());
    const shapes = lines.shapes.map((shape) => ({
      ...shape,
      projection: new Projection(space, [shape.pattern], shape, budget),
    }));
    this.shapes = shapes.map(({ projection, pattern, text }) => ({
      machine: filterMachine(projection, pattern, budget),
      text,
    }));
    if (lines.maps.length > 0) {
      const pattern: Pattern = { kind: 'either', parts: lines.maps };
      this.map = filterMachine(new Projection(space, [pattern], { mapping: true }, budget), pattern, budget);
      for (const pair of pairsRead(this.map, space)) outputs[space.input(pair)].add(space.output(pair));
    } else {
      for (const symbol of space.inventory.symbols) outputs[symbol].add(symbol);
      for (const { from, to } of lines.operations) {
        budget.spend(from.size * to.size);
        for (const input of from) for (const output of to) outputs[input].add(output);
      }
      for (const mark of insertedMarks) outputs[NOTHING].add(mark);
      for (const mark of space.inventory.marks) {
        if (shapes.some(({ projection }) => projection.names(space.pair(NOTHING, mark))))
          outputs[NOTHING].add(mark);
      }
    }
    this.pairsReading = outputs.map((set, input) => [...set].map((output) => space.pair(input, output)));
  }

  /** The map, if there is one, and the shapes. */
  get filters(): Machine[] {
    return [...(this.map ? [this.map] : []), ...this.shapes.map(({ machine }) => machine)];
  }

  /** The candidates for an input, before any shape. A state's layer is its location. */
  unshaped(input: readonly number[]): Lattice {
    const lattice: Lattice = { starts: [0], final: [], first: [0], label: [], target: [], layer: [] };
    const add = (pairs: readonly number[], target: number): void => {
      this.budget.spend(pairs.length);
      for (const pair of pairs) {
        lattice.label.push(pair);
        lattice.target.push(target);
      }
    };
    for (let location = 0; location <= input.length; location++) {
      if (location < input.length) add(this.pairsReading[input[location]], location + 1);
      add(this.pairsReading[NOTHING], location);
      lattice.final.push(location === input.length);
      lattice.first.push(lattice.label.length);
      lattice.layer.push(location);
      this.budget.checkSize(location, lattice.label.length);
    }
    return this.map ? filter(lattice, this.map, this.budget) : lattice;
  }

  shaped(lattice: Lattice): Lattice {
    return this.shapes.reduce((kept, { machine }) => filter(kept, machine, this.budget), lattice);
  }

  lattice(input: readonly number[]): Lattice {
    return this.shaped(this.unshaped(input));
  }

  /** The first shape that, with those before it, leaves nothing of a lattice. */
  firstUnmetShape(lattice: Lattice): Filter | undefined {
    return this.shapes.find(({ machine }) => isEmpty((lattice = filter(lattice, machine, this.budget))));
  }

  /** The classes of Gen's pairs that its filters and these machines tell apart. */
  classesFor(machines: readonly Machine[]): Classes {
    const parts = [...this.filters, ...machines].map(({ classes }) => classes);
    return jointClasses(parts, this.pairsReading.flat(), this.budget).classes;
  }

  /**
   * The candidates of all inputs at once, in one layer. Given machines, it keeps just one pair of each class that
   * they and Gen tell apart.
   */
  everything(distinguishedBy?: readonly Machine[]): Lattice {
    let label = this.pairsReading.flat();
    if (distinguishedBy) {
      const classes = this.classesFor(distinguishedBy);
      label = [...new Map(label.map((pair) => [classes.of(pair), pair])).values()];
    }
    return this.stringsOf(label);
  }

  /** The same, of only these pairs. */
  stringsOf(pairs: readonly number[]): Lattice {
    const free = trimLattice(flat(anyString(pairs)));
    return this.filters.reduce((kept, machine) => filter(kept, machine, this.budget), free);
  }
}

/** The pairs that some arc of a machine reads. */
function pairsRead({ first, classes }: Machine, space: PairSpace): number[] {
  const read = new Set<number>();
  for (let slot = 0; slot + 1 < first.length; slot++)
    if (first[slot] < first[slot + 1]) read.add(slot % classes.count);
  return range(space.pair(space.copied, NOTHING)).filter((pair) => pair > 0 && read.has(classes.of(pair)));
}
