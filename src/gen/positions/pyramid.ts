// The table as Tesar 1996 shows it (section 3): every cell, with one best description and the operation that made it.
import { range } from '../../util/collections';
import { UNTAGGED } from '../../grammars/mcfg';
import { categoryName } from '../../grammars/table/categories';
import { fill } from '../../grammars/table/fill';
import { ABSENT } from '../../grammars/table/layout';
import { kindOf, type OperationKind, type Table } from '../../grammars/table/operations';
import type { Criterion, Piece } from '../../theory/candidates';
import { reachesCap } from '../../theory/criteria';
import { pairsOf, under, type Description } from './description';
import type { InputTable } from './input-table';

/** A cell, by its index, or the text for a leaf. */
export type Operand = { cell: number } | { leaf: string };

export interface PyramidCell {
  /** Such as [MF,1,3]. */
  name: string;
  layer: number;
  /** It covers `length` segments from `start`; a base overparsing structure covers none. */
  start: number;
  length: number;
  description: string;
  pieces: Piece[];
  /** For each of the pyramid's criteria. */
  violations: number[];
  operation: OperationKind;
  /** The category of the node that the operation makes, if it completes a rule. */
  node?: string;
  operands: Operand[];
}

export interface Pyramid {
  input: string[];
  layers: string[];
  /** The criteria that filled it, highest first. */
  criteria: string[];
  /** Those that are not local, and so had no say in it. */
  notLocal: string[];
  /** A category that yields nothing has no cells. */
  cells: PyramidCell[];
  root: number;
}

export function pyramidOf(source: InputTable, order: readonly Criterion[]): Pyramid {
  const { layout, assessor } = source;
  const { space, structure, notation, budget } = assessor;
  const { table, applied, notLocal } = fillInOrder(source, order);
  const nodes = range(layout.size).filter((node) => table.first[node] < table.first[node + 1]);
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const choices = new Map(nodes.map((node) => [node, choose(table, node)]));

  const describe = (node: number): Description => {
    const operation = choices.get(node);
    budget.spend();
    if (operation === undefined) return [source.pairOf(layout.leafAt(node))];
    return under(table.rule[operation], operandsOf(table, operation).flatMap(describe));
  };
  const operand = (node: number): Operand => {
    const cell = indexOf.get(node);
    return cell === undefined ? { leaf: writeLeaf(source, node) } : { cell };
  };

  const cells = [...choices].map(([node, operation]): PyramidCell => {
    const { category, start, length } = layout.cellAt(node);
    const description = describe(node);
    return {
      name: layout.nameOf(node),
      layer: category,
      start,
      length,
      description: notation.picture(description).tree,
      pieces: pairsOf(description).map((pair) => space.piece(pair)),
      violations: applied.map(({ best }) => best[node]),
      operation: kindOf(table, node, operation),
      ...(table.rule[operation] !== UNTAGGED && { node: structure.categories[category] }),
      operands: operandsOf(table, operation).map(operand),
    };
  });
  return {
    input: source.input.map((segment) => space.inventory.names[segment]),
    layers: layout.categories.map(categoryName),
    criteria: applied.map(({ name }) => name),
    notLocal,
    cells,
    root: nodes.indexOf(layout.root),
  };
}

/** Last of all it keeps the smallest descriptions, so that no cell is left to be built from itself. */
function fillInOrder(
  source: InputTable,
  order: readonly Criterion[],
): { table: Table; applied: { name: string; best: Float64Array }[]; notLocal: string[] } {
  const { structure, budget } = source.assessor;
  const applied = [];
  const notLocal = [];
  let table = source.full();
  for (const criterion of order) {
    const { name, comparison } = criterion;
    const costs = source.costs(criterion);
    const filled = costs && fill(table, costs, budget);
    if (!filled) notLocal.push(name);
    else if (!reachesCap(filled.best[source.layout.root], comparison)) {
      table = filled.table;
      applied.push({ name, best: filled.best });
    }
  }
  const size = { rule: structure.rules.map(() => 1), leaf: () => 0 };
  return { table: fill(table, size, budget).table, applied, notLocal };
}

/** Of tied operations, underparsing comes last, so that it shows only where it is needed. */
function choose(table: Table, cell: number): number {
  const operations = range(table.first[cell + 1] - table.first[cell]).map(
    (offset) => table.first[cell] + offset,
  );
  return operations.find((operation) => kindOf(table, cell, operation) !== 'underparsing') ?? operations[0];
}

function operandsOf({ left, right }: Table, operation: number): number[] {
  return [left[operation], right[operation]].filter((node) => node !== ABSENT);
}

function writeLeaf({ layout, input, assessor: { space } }: InputTable, node: number): string {
  const { position, segment } = layout.leafAt(node);
  const sound = segment === undefined ? undefined : space.inventory.names[input[segment]];
  if (position === undefined) return `⟨${sound}⟩`;
  return `${space.positions[position].name} ${sound === undefined ? 'unfilled' : `filled with ${sound}`}`;
}
