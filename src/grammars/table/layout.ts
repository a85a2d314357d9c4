// The numbering of all that an operation can build on: first the leaves, and then the cells, block by block and
// level by level, so that a cell is built only from earlier blocks and from its own.
import { filled } from '../../util/collections';
import { categoryName, type CellCategory } from './categories';

/** Stands for the missing operand of an operation that has fewer than two. */
export const ABSENT = 0;

/** A position and the input segment that fills it. An unfilled one has no segment, and an unparsed segment no position. */
export interface Leaf {
  position?: number;
  segment?: number;
}

/** It covers `length` input segments. The base overparsing structures cover none, and start at 0. */
export interface Cell {
  category: number;
  start: number;
  length: number;
}

export class Layout {
  readonly firstCell: number;
  readonly size: number;
  /** The cell of the start category that covers the whole input. */
  readonly root: number;
  private readonly firstOfLevel: number[];

  constructor(
    readonly categories: readonly CellCategory[],
    readonly positions: number,
    readonly segments: number,
  ) {
    this.firstCell = (positions + 1) * (segments + 1);
    let next = this.firstCell;
    this.firstOfLevel = filled(segments + 1, 0);
    for (let length = 0; length <= segments; length++) {
      this.firstOfLevel[length] = next;
      next += this.blocks(length) * categories.length;
    }
    this.size = next;
    this.root = this.cell(0, 0, segments);
  }

  /** The number of blocks on a level. */
  blocks(length: number): number {
    return length === 0 ? 1 : this.segments - length + 1;
  }

  leaf({ position = -1, segment = -1 }: Leaf): number {
    return (segment + 1) * (this.positions + 1) + position + 1;
  }

  leafAt(node: number): Leaf {
    const position = (node % (this.positions + 1)) - 1;
    const segment = Math.floor(node / (this.positions + 1)) - 1;
    return { ...(position >= 0 && { position }), ...(segment >= 0 && { segment }) };
  }

  cell(category: number, start: number, length: number): number {
    return this.firstOfLevel[length] + (length === 0 ? 0 : start * this.categories.length) + category;
  }

  cellAt(node: number): Cell {
    const length = this.firstOfLevel.findLastIndex((first) => first <= node);
    const offset = node - this.firstOfLevel[length];
    const { length: width } = this.categories;
    return { category: offset % width, start: Math.floor(offset / width), length };
  }

  /** As the paper names it: [MF,1,3], or [X,0] for a base overparsing structure. */
  nameOf(node: number): string {
    const { category, start, length } = this.cellAt(node);
    const name = categoryName(this.categories[category]);
    return length === 0 ? `[${name},0]` : `[${name},${start + 1},${start + length}]`;
  }
}
