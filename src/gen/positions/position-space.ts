// The pairs of a position structure, numbered as patterns number them, but with what is pronounced as their output.
import { range } from '../../util/collections';
import type { Leaf } from '../../grammars/table/layout';
import type { Inventory } from '../../language/inventory';
import { NOTHING } from '../../language/pattern';
import { PairSpace } from '../pairs/pair-space';
import type { Position } from './positions';

export class PositionSpace extends PairSpace {
  private readonly segmentOf: number[];
  private readonly positionOf = new Map<number, Position>();

  constructor(
    inventory: Inventory,
    readonly positions: readonly Position[],
  ) {
    super(inventory);
    this.segmentOf = range(this.width);
    for (const position of positions) {
      position.copies.forEach((copy, segment) => {
        this.segmentOf[copy] = segment;
        this.positionOf.set(copy, position);
      });
    }
  }

  override output(pair: number): number {
    return this.segmentOf[super.output(pair)];
  }

  /** Undefined for an unparsed segment. */
  position(pair: number): Position | undefined {
    return this.positionOf.get(super.output(pair));
  }

  pairAt({ position, segment }: Leaf, input: readonly number[]): number {
    const read = segment === undefined ? NOTHING : input[segment];
    if (position === undefined) return this.pair(read, NOTHING);
    const { copies, sound } = this.positions[position];
    return this.pair(read, copies[read === NOTHING ? sound : read]);
  }

  override spell(pair: number): string {
    return `${this.inventory.names[this.input(pair)] || '0'}:${this.position(pair)?.name ?? '0'}`;
  }
}
