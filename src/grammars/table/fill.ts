// Fills the table (Tesar 1996, section 6.3). Where the paper keeps one description in a cell, this keeps every
// operation that ties for the best, so the table still holds all the best descriptions and the next constraint can
// fill it again. No cost is negative, so a block settles within as many passes as there are cell categories, even
// where an overparsing cycle is free. The time is linear in the operations, and so cubic in the input.
import type { Budget } from '../../util/budget';
import { UNTAGGED } from '../mcfg';
import { ABSENT, type Leaf } from './layout';
import { spendOn, type Table } from './operations';

export interface Costs {
  rule: readonly number[];
  leaf(leaf: Leaf): number;
}

export interface Filled {
  table: Table;
  /** By node: the cost of the best description, or Infinity if there is none. */
  best: Float64Array;
}

export function fill(table: Table, costs: Costs, budget: Budget): Filled {
  const { layout, first, rule, left, right } = table;
  const best = new Float64Array(layout.size).fill(Infinity);
  for (let node = 0; node < layout.firstCell; node++) {
    best[node] = node === ABSENT ? 0 : costs.leaf(layout.leafAt(node));
  }
  const ruleCost = Float64Array.from([0, ...costs.rule]);
  const costOf = (operation: number): number =>
    ruleCost[rule[operation] - UNTAGGED] + best[left[operation]] + best[right[operation]];

  /** Tries the operations that build on `oldest` or later, and says whether any did better than what was there. */
  const pass = (block: number, oldest: number): boolean => {
    let changed = false;
    for (let cell = block; cell < block + layout.categories.length; cell++) {
      let least = best[cell];
      let operation = first[cell + 1] - 1;
      for (
        ;
        operation >= first[cell] && (left[operation] >= oldest || right[operation] >= oldest);
        operation--
      ) {
        least = Math.min(least, costOf(operation));
      }
      spendOn(budget, first[cell + 1] - operation);
      changed ||= least < best[cell];
      best[cell] = least;
    }
    return changed;
  };
  for (let block = layout.firstCell; block < layout.size; block += layout.categories.length) {
    let changed = pass(block, ABSENT);
    while (changed) changed = pass(block, block);
  }
  const isBest = (cell: number, operation: number): boolean =>
    best[cell] < Infinity && costOf(operation) === best[cell];
  return { table: keeping(table, isBest), best };
}

/** Empties the cells that no description of the whole input uses. */
export function trimTable(table: Table): Table {
  const used = new Uint8Array(table.layout.size);
  for (const cell of usedCells(table)) used[cell] = 1;
  return keeping(table, (cell) => used[cell] === 1);
}

/** The root, and then each cell that it is built from. */
export function usedCells({ layout, first, left, right }: Table): number[] {
  const seen = new Uint8Array(layout.size).fill(1, 0, layout.firstCell);
  const cells: number[] = [];
  const visit = (node: number): void => {
    if (seen[node] === 0) cells.push(node);
    seen[node] = 1;
  };
  visit(layout.root);
  for (const cell of cells) {
    for (let operation = first[cell]; operation < first[cell + 1]; operation++) {
      visit(left[operation]);
      visit(right[operation]);
    }
  }
  return cells;
}

function operationCount({ layout, first }: Table): number {
  return first[layout.size];
}

/** The same table, if every operation is kept. */
function keeping(table: Table, keeps: (cell: number, operation: number) => boolean): Table {
  const { layout } = table;
  const first = new Int32Array(layout.size + 1);
  const kept = new Int32Array(operationCount(table));
  let count = 0;
  for (let cell = layout.firstCell; cell < layout.size; cell++) {
    for (let operation = table.first[cell]; operation < table.first[cell + 1]; operation++) {
      if (keeps(cell, operation)) kept[count++] = operation;
    }
    first[cell + 1] = count;
  }
  if (count === kept.length) return table;
  const pick = (values: Int32Array): Int32Array => {
    const picked = new Int32Array(count);
    for (let at = 0; at < count; at++) picked[at] = values[kept[at]];
    return picked;
  };
  return { layout, first, rule: pick(table.rule), left: pick(table.left), right: pick(table.right) };
}
