// What a candidate does to its input, as rules to stand beside it: d→t, t→∅. The output itself stays plain, since a line
// under or through a letter reads as a diacritic.
import type { Piece } from '../../theory/candidates';
import { inputSymbolsOf, OPERATION_NAMES, printedText } from '../../theory/correspondents';
import type { TableauRow } from '../../theory/results';
import { remember } from '../../util/collections';
import { subscript } from './notation';

export interface Change {
  /** Such as `deleted` or `swapped`. */
  kind: string;
  rule: string;
  /** How often it applies. */
  times: number;
  /** The indices of the pieces that it makes. */
  pieces: number[];
  /** Whether the rule gives its symbols' places in the input. */
  isPlaced: boolean;
}

export const writeChange = ({ rule, times }: Change): string => (times > 1 ? `${rule}×${times}` : rule);

/** The pieces of each change. A swap, a fusion and a split have two. */
function groupsOf(pieces: readonly Piece[]): number[][] {
  const groups: number[][] = [];
  let lastRead: number[] = [];
  pieces.forEach(({ change, operation }, at) => {
    if (operation && operation !== 'overtaking') lastRead.push(at);
    else if (change === 'inserted') groups.push([at]);
    else if (change !== 'mark' && change !== 'copied') groups.push((lastRead = [at]));
  });
  return groups.filter((group) => group.length > 1 || pieces[group[0]].change !== 'kept');
}

function eachChange(pieces: readonly Piece[], isPlaced: boolean): Change[] {
  const symbols = inputSymbolsOf(pieces);
  const places = new Map(symbols.flatMap((symbol, place) => symbol.pieces.map((at) => [at, place])));
  const source = (place: number) => symbols[place].text + (isPlaced ? subscript(`${place + 1}`) : '');
  return groupsOf(pieces).map((group) => {
    const from = [...new Set(group.flatMap((at) => places.get(at) ?? []))].sort((a, b) => a - b);
    const to = group.map((at) => outputText(pieces[at]));
    const { operation, change } = pieces[group[group.length - 1]];
    const rule = `${from.map(source).join('') || '∅'}→${to.join('') || '∅'}`;
    const kind = operation ? OPERATION_NAMES[operation] : change;
    return { kind, rule, times: 1, pieces: group, isPlaced: isPlaced && from.length > 0 };
  });
}

function tallied(changes: Change[]): Change[] {
  const rules = new Map<string, Change>();
  for (const change of changes) {
    const first = remember(rules, change.rule, () => ({ ...change, times: 0, pieces: [] }));
    first.times++;
    first.pieces.push(...change.pieces);
  }
  return [...rules.values()];
}

export function outputText(piece: Piece): string {
  return piece.change === 'deleted' ? '' : printedText(piece);
}

export type Row = Pick<TableauRow, 'output' | 'pieces' | 'tree'>;

const VARIANT = 'same form, another structure';

/** The indices of the rows, with those that have the same key together. */
function alike(rows: readonly number[], keyOf: (row: number) => unknown[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const row of rows) remember(groups, JSON.stringify(keyOf(row)), () => []).push(row);
  return [...groups.values()];
}

/**
 * For each row. Rows that would look alike give every change by itself, with its place in the input. Those that differ
 * only in what is not spelled, such as the timing of gestures, are numbered.
 */
export function changesIn(rows: readonly Row[]): Change[][] {
  const changes = rows.map(({ pieces }) => tallied(eachChange(pieces, false)));
  const rules = (row: number) => changes[row].map(writeChange);
  // A form of one piece is the user's own, in a listed tableau.
  const made = [...rows.keys()].filter((row) => rows[row].pieces.length > 1 || changes[row].length > 0);
  const form = ({ output, tree, pieces }: Row) => [output, tree, pieces.flatMap(({ gloss }) => gloss ?? [])];
  for (const group of alike(made, (row) => [form(rows[row]), rules(row).sort()])) {
    if (group.length === 1) continue;
    const placed = (row: number) => eachChange(rows[row].pieces, true);
    const twins = alike(group, (row) =>
      placed(row).map(({ rule, kind, pieces }) => [rule, kind === 'inserted' && pieces]),
    );
    if (twins.length > 1) for (const row of group) changes[row] = placed(row);
    for (const same of twins)
      same.slice(1).forEach((row, at) =>
        changes[row].push({
          kind: VARIANT,
          rule: `variant ${at + 2}`,
          times: 1,
          pieces: [],
          isPlaced: false,
        }),
      );
  }
  return changes;
}

/** The pieces of the output that are set in a box. */
export function boxedBy(changes: readonly Change[]): Set<number> {
  return new Set(changes.flatMap(({ pieces }) => pieces));
}
