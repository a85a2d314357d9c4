// Every operation that can fill a cell of the table (Tesar 1996, section 6.2, with the split running over every
// place, and with unit and empty rules among the base overparsing structures). There are O(n³) of them.
import { LimitError, MAX_ARCS, type Budget } from '../../util/budget';
import { sum } from '../../util/collections';
import { UNTAGGED } from '../mcfg';
import type { Production } from './categories';
import { ABSENT, type Cell, type Layout } from './layout';

/**
 * The operations of cell `c` are those from `first[c]` up to `first[c + 1]`. Each puts `left` before `right` and may
 * complete a rule. Those that build on the cell's own block stand last.
 */
export interface Table {
  layout: Layout;
  first: Int32Array;
  rule: Int32Array;
  left: Int32Array;
  right: Int32Array;
}

export type OperationKind = 'underparsing' | 'parsing' | 'overparsing';

type Emit = (rule: number, left: number, right: number) => void;

export function fullTable(layout: Layout, budget: Budget): Table {
  const most = mostOperations(layout);
  if (most > MAX_ARCS) {
    const limit = `${MAX_ARCS.toLocaleString('en')} operations in the table`;
    throw new LimitError(limit, 'Try a shorter input, or a grammar with fewer rules.');
  }
  const first = new Int32Array(layout.size + 1);
  const [rule, left, right] = [new Int32Array(most), new Int32Array(most), new Int32Array(most)];
  let count = 0;
  const emit: Emit = (completed, before, after) => {
    rule[count] = completed;
    left[count] = before;
    right[count++] = after;
  };
  for (let node = layout.firstCell; node < layout.size; node++) {
    const cell = layout.cellAt(node);
    const { productions } = layout.categories[cell.category];
    underparse(layout, cell, emit);
    for (const production of productions) parse(layout, cell, production, emit);
    for (const production of productions) overparse(layout, cell, production, emit);
    first[node + 1] = count;
    spendOn(budget, count - first[node]);
  }
  return { layout, first, rule, left, right };
}

/** An operation is a few array reads, far less work than a step of the budget. */
export function spendOn(budget: Budget, operations: number): void {
  budget.spend(1 + (operations >> 3));
}

function mostOperations(layout: Layout): number {
  const productions = layout.categories.flatMap((category) => category.productions);
  const binary = productions.filter(({ children }) => children.length === 2).length;
  const inBlock = (length: number): number =>
    2 * layout.categories.length + productions.length + binary * length;
  return sum(
    Array.from({ length: layout.segments + 1 }, (_, length) => layout.blocks(length) * inBlock(length)),
  );
}

function underparse(layout: Layout, { category, start, length }: Cell, emit: Emit): void {
  if (length === 0) return;
  emit(UNTAGGED, layout.cell(category, start, length - 1), layout.leaf({ segment: start + length - 1 }));
  emit(UNTAGGED, layout.leaf({ segment: start }), layout.cell(category, start + 1, length - 1));
}

/** In the base block it makes what needs no other cell: an unfilled position, or nothing at all. */
function parse(
  layout: Layout,
  { start, length }: Cell,
  { rule, children, position }: Production,
  emit: Emit,
): void {
  if (children.length === 2) {
    for (let split = 1; split < length; split++) {
      emit(
        rule,
        layout.cell(children[0], start, split),
        layout.cell(children[1], start + split, length - split),
      );
    }
  } else if (children.length === 0 && length === 0) {
    emit(rule, layout.leaf({ position }), ABSENT);
  } else if (position !== undefined && length === 1) {
    emit(rule, layout.leaf({ position, segment: start }), ABSENT);
  }
}

function overparse(
  layout: Layout,
  { start, length }: Cell,
  { rule, children }: Production,
  emit: Emit,
): void {
  const here = (child: number): number => layout.cell(children[child], start, length);
  const base = (child: number): number => layout.cell(children[child], 0, 0);
  if (children.length === 1) emit(rule, here(0), ABSENT);
  if (children.length === 2) emit(rule, here(0), base(1));
  if (children.length === 2 && length > 0) emit(rule, base(0), here(1));
}

export function kindOf({ layout, left, right }: Table, cell: number, operation: number): OperationKind {
  const { length } = layout.cellAt(cell);
  const operands = [left[operation], right[operation]].filter((node) => node !== ABSENT);
  const isLeaf = (node: number): boolean => node < layout.firstCell;
  if (operands.some((node) => isLeaf(node) && layout.leafAt(node).position === undefined))
    return 'underparsing';
  const addsNoInput = operands.some((node) => !isLeaf(node) && layout.cellAt(node).length === length);
  return length === 0 || addsNoInput ? 'overparsing' : 'parsing';
}
