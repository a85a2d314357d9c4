// The cell categories of Tesar 1996, section 3: a grammar's non-terminals, and one for each left-aligned stretch of a
// long right-hand side, so that no production joins more than two cells.
import { remember } from '../../util/collections';
import { UNTAGGED } from '../mcfg';

/** A category, or any one of some positions. */
export type Part = { category: number } | { positions: readonly number[] };

/** A context-free grammar whose terminals are positions. Category 0 is the start. */
export interface PositionGrammar {
  categories: string[];
  positions: string[];
  rules: { head: number; parts: Part[] }[];
}

export interface Production {
  /** The rule that it completes, or UNTAGGED if it makes only a part of a right-hand side. */
  rule: number;
  /** At most two cell categories; none for an empty rule or a position. */
  children: number[];
  position?: number;
}

export interface CellCategory {
  /** The names that it stands for: one, or those of a stretch of a right-hand side. */
  names: string[];
  productions: Production[];
}

/** The grammar's own categories come first, under their own numbers. */
export function cellCategories(grammar: PositionGrammar): CellCategory[] {
  const categories = grammar.categories.map((name): CellCategory => ({ names: [name], productions: [] }));
  const added = new Map<string, number>();
  const add = (names: string[], productions: Production[]): number =>
    remember(added, JSON.stringify(productions), () => categories.push({ names, productions }) - 1);
  const placing = (rule: number, positions: readonly number[]): Production[] =>
    positions.map((position) => ({ rule, children: [], position }));
  const single = (part: Part): number => {
    if ('category' in part) return part.category;
    // A position with sisters needs cells of its own, for the unparsed segments beside it.
    const name = part.positions.map((position) => grammar.positions[position]).join('|');
    return add([name], placing(UNTAGGED, part.positions));
  };
  const join = (left: number, right: number): number =>
    add(
      [...categories[left].names, ...categories[right].names],
      [{ rule: UNTAGGED, children: [left, right] }],
    );

  grammar.rules.forEach(({ head, parts }, rule) => {
    const { productions } = categories[head];
    if (parts.length === 1 && 'positions' in parts[0]) {
      productions.push(...placing(rule, parts[0].positions));
      return;
    }
    const cells = parts.map(single);
    const children = cells.length <= 2 ? cells : [cells.slice(0, -1).reduce(join), ...cells.slice(-1)];
    productions.push({ rule, children });
  });
  return categories;
}

/** Single letters run together, as in the paper's MF. */
export function categoryName({ names }: CellCategory): string {
  return names.join(names.every((name) => name.length === 1) ? '' : ' ');
}
