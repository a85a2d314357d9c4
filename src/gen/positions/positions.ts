// The `position` lines. Each position gets its own copy of every segment, spelled the same, and a candidate's outputs
// are those copies. So a position is the class of its copies, a segment's name stands for all of its own, and
// patterns need know nothing more.
import { remember } from '../../util/collections';
import { Unreadable, type Document, type Word } from '../../language/document';
import { MAX_SYMBOLS, type Inventory } from '../../language/inventory';
import { badName } from '../../language/mistakes/symbols';
import type { Outline } from '../../language/outline';
import { fixedSet, type Pattern } from '../../language/pattern';
import { unquote } from '../../language/quotes';
import { Scope } from '../../language/scope';
import { blockLines, type Line } from '../../language/statements';
import { writeSymbol, type Token } from '../../language/tokens';
import * as mistake from './mistakes';

export interface Position {
  name: string;
  /** The segment that is pronounced when it is unfilled. */
  sound: number;
  /** By segment: the symbol for that segment pronounced here. */
  copies: number[];
}

/** Adds the copies to the inventory. */
export function readPositions(outline: Outline, inventory: Inventory): Position[] {
  const { document, gen } = outline;
  if (!gen) return [];
  const lines = blockLines(document, gen, ['position']);
  if (lines.length === 0) document.error(mistake.noPositions(gen.span));
  const segments = [...inventory.segments];
  const positions: Position[] = [];
  for (const line of lines) {
    document.recover(() => {
      const { name, sound } = splitLine(document, line);
      checkName(name, inventory, positions);
      const copies: number[] = [];
      positions.push({ name: name.text, sound: readSound(document, inventory, sound), copies });
      document.define('position', name.text, `Pronounced ${sound.text} when unfilled`, name);
      if (inventory.names.length + segments.length > MAX_SYMBOLS + 1)
        throw new Unreadable(mistake.tooManyPositions(line.span, positions.length - 1));
      for (const segment of segments) copies[segment] = inventory.add(inventory.names[segment], 'segment');
    });
  }
  return positions;
}

function splitLine(document: Document, { keyword, rest, span }: Line): { name: Word; sound: Word } {
  if (keyword.text !== 'position') throw new Unreadable(mistake.notAPositionLine(keyword));
  const words = document.words(rest, /"[^"\n]*"|=|[^\s=]+/g);
  if (words.length !== 3 || words[1].text !== '=') throw new Unreadable(mistake.badPosition(span));
  return { name: words[0], sound: words[2] };
}

function checkName(name: Word, inventory: Inventory, earlier: readonly Position[]): void {
  const taken = (what: string): Unreadable => new Unreadable(mistake.positionNameTaken(name, what));
  const symbol = inventory.numberOf(name.text);
  if (writeSymbol(name.text) !== name.text) throw new Unreadable(badName(name));
  if (symbol !== undefined) throw taken(`a ${inventory.kindOf(symbol)}`);
  if (name.text === 'Segment') throw taken('a class');
  if (earlier.some((position) => position.name === name.text)) throw taken('a position');
}

function readSound(document: Document, inventory: Inventory, word: Word): number {
  const name = unquote(word.text);
  const symbol = inventory.numberOf(name) ?? 0;
  if (inventory.segments.has(symbol)) document.use('segment', name, word);
  else document.error(mistake.notASegment(word));
  return symbol;
}

export function copiesOf({ copies }: Position): number[] {
  return Object.values(copies);
}

export function positionScope(outline: Outline, inventory: Inventory, positions: readonly Position[]): Scope {
  const classes = new Map(positions.map((position) => [position.name, copiesOf(position)]));
  const everywhere = new Map<number, Pattern>();

  class PositionScope extends Scope {
    override resolve(token: Token, depth?: number): Pattern {
      const pattern = super.resolve(token, depth);
      if (token.kind === 'name' && classes.has(token.text)) this.document.use('position', token.text, token);
      const segment = inventory.numberOf(token.text) ?? 0;
      if (token.kind === 'bundle' || this.definitionOf(token) || !inventory.segments.has(segment))
        return pattern;
      return remember(everywhere, segment, () => ({
        kind: 'symbols',
        output: fixedSet([segment, ...positions.flatMap(({ copies }) => copies[segment] ?? [])]),
      }));
    }
  }

  const scope = new PositionScope(outline, inventory, { classes });
  for (const [name, members] of scope.classes()) {
    const spellings = new Set([...members].map((symbol) => inventory.names[symbol]));
    outline.document.define('class', name, [...spellings].join(' '));
  }
  return scope;
}
